// The commands that make and manage breakpoints and watchpoints.
#include "base/memory.h"
#include "base/spelling.h"
#include "eval/run.h"
#include "tools/debug/frames.h"
#include "tools/debug/listing.h"
#include "tools/repl/entry.h"

// Takes "if <condition>" from the end of the text, and returns the condition or an empty text.
// Returns false, having complained, if there is an `if` with nothing after it.
static bool cut_condition(Debugger *debugger, Text *text, Text *condition)
{
    for (Text rest = *text; rest.length > 0;) {
        Text from_word = rest;
        Text word = entry_cut_word(&rest);
        if (!text_is(word, "if") && !text_starts_with(word, TEXT("if(")))
            continue;
        *condition = text_trim(text_from(from_word, strlen("if")));
        *text = text_trim(text_between(*text, 0, text->length - from_word.length));
        if (condition->length == 0)
            dialogue_complain(&debugger->dialogue,
                              "the condition is missing" HINT "write it as in if(): x GREATER 3");
        return condition->length > 0;
    }
    *condition = TEXT("");
    return true;
}

static char *copy_unless_empty(Text text)
{
    return text.length > 0 ? text_duplicate(text) : NULL;
}

static void add(Debugger *debugger, Breakpoint breakpoint, Text name, Text condition,
                const char *remark)
{
    breakpoint.name = text_duplicate(name);
    breakpoint.condition = copy_unless_empty(condition);
    Buffer out = {0};
    breakpoint_describe(&out, breakpoint_add(&debugger->breakpoints, breakpoint),
                        debugger->run.interp);
    buffer_printf(&out, "%s\n", remark);
    dialogue_print(&debugger->dialogue, &out);
}

typedef struct {
    size_t line;
    const Node *found;
} LineSearch;

static void match_line(Node *node, void *context)
{
    LineSearch *search = context;
    if (!search->found && node->last_line >= search->line && is_stopping_place(node))
        search->found = node;
}

// A line without a command stands for the next that has one.
static void break_at_line(Debugger *debugger, Breakpoint breakpoint, Location location,
                          Text condition)
{
    LineSearch search = {location.line};
    if (location.script)
        nodes_visit(location.script->first, match_line, &search);
    breakpoint.line = search.found ? search.found->line : (uint32_t)location.line;
    if (search.found)
        add(debugger, breakpoint, value_text(location.script->path), condition, "");
    else if (!location.script)
        add(debugger, breakpoint, location.name, condition,
            " (pending: no such file is known yet)");
    else
        dialogue_complain(&debugger->dialogue, "there is no command at or after line %zu",
                          location.line);
}

static void offer_definition(Node *node, void *speller)
{
    if (defined_name(node).length > 0)
        speller_offer(speller, defined_name(node));
}

static void break_at_command(Debugger *debugger, Breakpoint breakpoint, Text name, Text condition)
{
    const Run *run = &debugger->run;
    Script *script;
    Speller speller = speller_for(name);
    if (run->script)
        nodes_visit(run->script->first, offer_definition, &speller);
    bool is_known =
        location_of_definition(debugger, name, &script) || command_exists(run->interp, name);
    breakpoint.kind = BREAK_AT_COMMAND;
    add(debugger, breakpoint, name, condition,
        is_known ? "" : " (pending: no such command is defined yet)");
    if (!is_known && speller.best.length > 0)
        dialogue_say(&debugger->dialogue, "Did you mean %.*s?", TEXT_ARGS(speller.best));
}

static void set_breakpoint(Debugger *debugger, Text place, Breakpoint breakpoint)
{
    Text condition;
    Location location;
    if (!cut_condition(debugger, &place, &condition))
        return;
    if (place.length == 0) {
        const Frame *frame = frame_required(debugger);
        breakpoint.line = frame ? frame->node->line : 0;
        if (frame)
            add(debugger, breakpoint, value_text(frame->script->path), condition, "");
    } else if (location_read(debugger, place, &location)) {
        if (location.line > 0)
            break_at_line(debugger, breakpoint, location, condition);
        else
            break_at_command(debugger, breakpoint, location.name, condition);
        script_release(location.script);
    }
}

void debug_break(Debugger *debugger, Text argument)
{
    set_breakpoint(debugger, argument, (Breakpoint){BREAK_AT_LINE});
}

void debug_break_once(Debugger *debugger, Text argument)
{
    set_breakpoint(debugger, argument, (Breakpoint){BREAK_AT_LINE, .is_temporary = true});
}

void debug_watch(Debugger *debugger, Text argument)
{
    Text condition, label;
    if (!cut_condition(debugger, &argument, &condition))
        return;
    if (label_read(argument, &label))
        add(debugger, (Breakpoint){BREAK_ON_CHANGE}, label, condition, "");
    else
        dialogue_complain(&debugger->dialogue, "watch needs one variable" HINT
                                               "write watch x, watch CACHE{x} or watch ENV{X}");
}

// Complains and returns null if the word is not the number of one.
static Breakpoint *find(Debugger *debugger, Text word)
{
    size_t number;
    if (!debugger_read_number(debugger, word, 1, 0, &number))
        return NULL;
    Breakpoint *breakpoint = breakpoint_numbered(&debugger->breakpoints, number);
    if (!breakpoint)
        dialogue_complain(&debugger->dialogue,
                          "%s is not the number of a breakpoint" HINT "info breakpoints lists them",
                          QUOTE_TEXT(word));
    return breakpoint;
}

void debug_condition(Debugger *debugger, Text argument)
{
    Breakpoint *breakpoint = find(debugger, entry_cut_word(&argument));
    if (!breakpoint)
        return;
    free(breakpoint->condition);
    breakpoint->condition = copy_unless_empty(argument);
    Buffer out = {0};
    breakpoint_describe(&out, breakpoint, debugger->run.interp);
    buffer_append_byte(&out, '\n');
    dialogue_print(&debugger->dialogue, &out);
}

typedef void Alteration(Breakpoints *breakpoints, Breakpoint *breakpoint);

// Without numbers, alters them all.
static void alter(Debugger *debugger, Text numbers, Alteration *alteration)
{
    Breakpoints *breakpoints = &debugger->breakpoints;
    for (size_t i = breakpoints->count; numbers.length == 0 && i-- > 0;)
        alteration(breakpoints, &breakpoints->items[i]);
    while (numbers.length > 0) {
        Breakpoint *breakpoint = find(debugger, entry_cut_word(&numbers));
        if (breakpoint)
            alteration(breakpoints, breakpoint);
    }
}

static void disable(Breakpoints *breakpoints, Breakpoint *breakpoint)
{
    (void)breakpoints;
    breakpoint->is_disabled = true;
}

static void enable(Breakpoints *breakpoints, Breakpoint *breakpoint)
{
    (void)breakpoints;
    breakpoint->is_disabled = false;
}

void debug_delete(Debugger *debugger, Text argument)
{
    alter(debugger, argument, breakpoint_remove);
}

void debug_disable(Debugger *debugger, Text argument)
{
    alter(debugger, argument, disable);
}

void debug_enable(Debugger *debugger, Text argument)
{
    alter(debugger, argument, enable);
}

void debug_info_breakpoints(Debugger *debugger, Text argument)
{
    (void)argument;
    Buffer out = {0};
    for (size_t i = 0; i < debugger->breakpoints.count; i++) {
        const Breakpoint *breakpoint = &debugger->breakpoints.items[i];
        breakpoint_describe(&out, breakpoint, debugger->run.interp);
        if (breakpoint->hits > 0)
            buffer_printf(&out, ", hit %zu time%s", breakpoint->hits, plural(breakpoint->hits));
        buffer_append_string(&out, breakpoint->is_disabled ? ", disabled\n" : "\n");
    }
    if (out.length == 0)
        buffer_append_string(&out, "No breakpoints or watchpoints.\n");
    dialogue_print(&debugger->dialogue, &out);
}
