#include "tools/debug/listing.h"

#include "base/ascii.h"
#include "formats/path.h"
#include "os/file.h"
#include "syntax/parser.h"
#include "tools/debug/frames.h"

enum { LINES_AT_ONCE = 10 };

static Script *current_script(const Debugger *debugger)
{
    const Frame *frame = frame_numbered(debugger, debugger->selected);
    return frame ? frame->script : debugger->run.script;
}

// Any mistakes in the file are left for the run to report.
static Script *parse_quietly(Interp *interp, Text name, Text directory)
{
    Buffer path = {0}, bytes = {0};
    path_collapse(&path, name, directory);
    bool is_read = os_file_kind(buffer_string(&path), FOLLOW_LINKS) == FILE_REGULAR &&
                   os_read_file(buffer_string(&path), &bytes) == 0;
    Value *absolute = value_from_buffer(&path), *source = source_from_file(&bytes);
    Script *script = is_read ? script_new(&interp->symbols, absolute, source) : NULL;
    Problems problems = {0};
    if (script)
        (void)parse_script(script, &problems);
    problems_free(&problems);
    value_release(absolute);
    value_release(source);
    return script;
}

// Looks in the working directory, beside the current file, and beside the main script.
static Script *find_file(const Debugger *debugger, Text name)
{
    Interp *interp = debugger->run.interp;
    const Script *neighbours[] = {current_script(debugger), debugger->run.script};
    Script *script = parse_quietly(interp, name, value_text(interp->directory));
    for (size_t i = 0; i < COUNT_OF(neighbours) && !script; i++)
        if (neighbours[i] && text_starts_with(value_text(neighbours[i]->path), TEXT("/")))
            script = parse_quietly(interp, name, path_directory(value_text(neighbours[i]->path)));
    return script;
}

// A macro's frame has a copy of its body alone.
static Script *whole_file(Script *script)
{
    while (script && script->origin)
        script = script->origin;
    return script ? script_retain(script) : NULL;
}

bool location_read(Debugger *debugger, Text text, Location *location)
{
    *location = (Location){text};
    if (text_ends_with(text, TEXT("()")))
        location->name.length -= strlen("()");
    if (is_identifier(location->name))
        return true;
    size_t colon = text_find_last_byte(text, ':');
    Text digits = text_from(text, colon == NOT_FOUND ? 0 : colon + 1);
    if (digits.length == 0 || !ascii_is_digit(digits.bytes[0]) || colon == 0) {
        dialogue_complain(&debugger->dialogue,
                          "%s is not a place" HINT "write <line>, <file>:<line> or <function>",
                          QUOTE_TEXT(text));
        return false;
    }
    if (!debugger_read_number(debugger, digits, 1, 1, &location->line))
        return false;
    location->name = colon == NOT_FOUND ? debugger->target.script : text_between(text, 0, colon);
    location->script = colon == NOT_FOUND ? whole_file(current_script(debugger))
                                          : find_file(debugger, location->name);
    return true;
}

Text defined_name(const Node *node)
{
    bool defines = node->kind == NODE_FUNCTION || node->kind == NODE_MACRO;
    return defines && node->argument_count > 0 ? node->arguments[0].text : TEXT("");
}

typedef struct {
    Text name;
    const Node *found;
} DefinitionSearch;

static void match_definition(Node *node, void *context)
{
    DefinitionSearch *search = context;
    if (text_equal_ignoring_case(defined_name(node), search->name))
        search->found = node;
}

const Node *location_of_definition(const Debugger *debugger, Text name, Script **script)
{
    const Callable *callable = definition_named(debugger->run.interp, name);
    if (callable) {
        *script = callable->script;
        return callable->node;
    }
    DefinitionSearch search = {name};
    *script = debugger->run.script;
    if (*script)
        nodes_visit((*script)->first, match_definition, &search);
    return search.found;
}

// Returns the number of the first line that is not shown. `marked` is zero for none.
static size_t append_lines(Buffer *out, Text source, size_t first, size_t last, size_t marked)
{
    size_t number = 1;
    for (; source.length > 0 && number <= last; number++) {
        Text line = text_cut(&source, '\n');
        if (number >= first)
            buffer_printf(out, "%s%4zu |%s%.*s\n", number == marked ? "=>" : "  ", number,
                          line.length > 0 ? " " : "", TEXT_ARGS(line));
    }
    return number;
}

void listing_append_command(Buffer *out, const Frame *frame)
{
    size_t first = frame->node->line, last = frame->node->last_line;
    append_lines(out, value_text(frame->script->source), first,
                 last < first + LINES_AT_ONCE ? last : first + LINES_AT_ONCE - 1, first);
}

void listing_forget(Debugger *debugger)
{
    value_replace(&debugger->listing.path, NULL);
    value_replace(&debugger->listing.source, NULL);
}

static void start_at(Debugger *debugger, const Script *script, size_t line, size_t lines_before)
{
    value_replace(&debugger->listing.path, value_retain(script->path));
    value_replace(&debugger->listing.source, value_retain(script->source));
    debugger->listing.next_line = line > lines_before ? line - lines_before : 1;
}

static bool start_at_location(Debugger *debugger, Text text, size_t lines_before)
{
    Location location;
    if (!location_read(debugger, text, &location))
        return false;
    Script *script = location.script;
    const Node *definition =
        location.line == 0 ? location_of_definition(debugger, location.name, &script) : NULL;
    bool is_found = definition || location.script;
    if (is_found)
        start_at(debugger, script, definition ? definition->line : location.line,
                 definition ? 0 : lines_before);
    else
        dialogue_complain(&debugger->dialogue, "cannot find the %s %s",
                          location.line > 0 ? "file" : "function or macro",
                          QUOTE_TEXT(location.name));
    script_release(location.script);
    return is_found;
}

static void list_up_to(Debugger *debugger, size_t last)
{
    const Frame *frame = frame_numbered(debugger, debugger->selected);
    bool is_here =
        frame && text_equal(value_text(frame->script->path), value_text(debugger->listing.path));
    Buffer out = {0};
    size_t next = append_lines(&out, value_text(debugger->listing.source),
                               debugger->listing.next_line, last, is_here ? frame->node->line : 0);
    if (out.length == 0 && next <= last)
        buffer_printf(&out, "The file ends at line %zu.\n", next - 1);
    debugger->listing.next_line = next;
    dialogue_print(&debugger->dialogue, &out);
}

// [<place>[,<last line>]]
void debug_list(Debugger *debugger, Text argument)
{
    const Frame *frame = frame_numbered(debugger, debugger->selected);
    Text place = text_trim(text_cut(&argument, ','));
    size_t last;
    if (!debugger_read_number(debugger, text_trim(argument), 1, 0, &last))
        return;
    if (place.length == 0 && !debugger->listing.source && frame)
        start_at(debugger, frame->script, frame->node->line, LINES_AT_ONCE / 2);
    else if ((place.length > 0 || !debugger->listing.source) &&
             !start_at_location(debugger, place.length > 0 ? place : TEXT("1"),
                                last > 0 ? 0 : LINES_AT_ONCE / 2))
        return;
    list_up_to(debugger, last > 0 ? last : debugger->listing.next_line + LINES_AT_ONCE - 1);
}
