// Telling a command, and how its arguments expanded.
#include "base/list.h"
#include "tools/explain/narrator.h"

// A longer command loses its last arguments.
enum { COMMAND_WIDTH = 88 };

// A list up to this long is also shown whole, if splitting it loses something.
enum { LONGEST_BEFORE_SPLIT = 30 };

static Text as_written(const Script *script, const Argument *argument)
{
    return (Text){script->source->bytes + argument->span.offset, argument->span.length};
}

// In the copy of a macro's body, an argument that was changed no longer lies in the source.
static bool is_pasted(const Script *script, const Argument *argument)
{
    Text written = as_written(script, argument);
    return script->origin && argument->kind != ARGUMENT_BRACKET &&
           text_find(written, TEXT("${"), 0) != NOT_FOUND &&
           (uintptr_t)argument->text.bytes - (uintptr_t)written.bytes > written.length;
}

// A call that a built-in makes up has values for arguments, which are written nowhere.
static bool is_made_up(const Script *script, const Argument *argument)
{
    return argument->kind == ARGUMENT_BRACKET &&
           !text_starts_with(as_written(script, argument), TEXT("["));
}

static void append_argument(Buffer *out, const Script *script, const Argument *argument,
                            bool after_pasting)
{
    bool uses_text = is_made_up(script, argument) || (after_pasting && is_pasted(script, argument));
    const char *quote = uses_text && argument->kind != ARGUMENT_UNQUOTED ? "\"" : "";
    Text text = uses_text ? argument->text : as_written(script, argument);
    if (text.length == 0 && !*quote)
        return;
    bool is_tight = out->bytes[out->length - 1] == '(' || (!*quote && text_is(text, ")"));
    buffer_printf(out, "%s%s%s%s", is_tight ? "" : " ", quote, WORD(text), quote);
}

// On one line and without comments, however it was laid out.
static void write_command(Page *page, Ink ink, bool after_pasting)
{
    const Frame *frame = page->interp->frame;
    Buffer text = STACK_BUFFER;
    buffer_printf(&text, "%s(", WORD(frame->node->spelling));
    uint32_t count = 0;
    while (count < frame->node->argument_count && text.length < COMMAND_WIDTH)
        append_argument(&text, frame->script, &frame->node->arguments[count++], after_pasting);
    page_write(page, ink, "%s%s)", buffer_string(&text),
               count < frame->node->argument_count ? " ..." : "");
    buffer_free(&text);
}

static bool has_pasted_argument(const Frame *frame)
{
    for (uint32_t i = 0; i < frame->node->argument_count; i++)
        if (is_pasted(frame->script, &frame->node->arguments[i]))
            return true;
    return false;
}

void tell_command(Narrator *narrator)
{
    Page *page = &narrator->page;
    const Frame *frame = page->interp->frame;
    narrator->shown = frame->node;
    page_begin_command(page, frame->script, frame->node->line);
    write_command(page, INK_COMMAND, false);
    page_end(page);
    if (!has_pasted_argument(frame))
        return;
    page_begin_note(page);
    page_write(page, INK_PLAIN, "after pasting: ");
    write_command(page, INK_PLAIN, true);
    page_end(page);
}

void lookups_add(Narrator *narrator, const Event *event)
{
    if (event->cause == READ_BY_COMMAND || event->cause == READ_BY_DEFINED ||
        lookups_find(narrator, event->name))
        return;
    // When there is no more room, an undefined variable still gets the last place.
    if (narrator->lookup_count < MOST_LOOKUPS)
        narrator->lookup_count++;
    else if (event->value)
        return;
    Lookup *lookup = &narrator->lookups[narrator->lookup_count - 1];
    value_replace(&lookup->name, value_new(event->name));
    value_replace(&lookup->value, value_retain_if_any(event->value));
    lookup->place = event->place;
}

const Lookup *lookups_find(const Narrator *narrator, Text name)
{
    for (size_t i = 0; i < narrator->lookup_count; i++)
        if (text_equal(value_text(narrator->lookups[i].name), name))
            return &narrator->lookups[i];
    return NULL;
}

void lookups_clear(Narrator *narrator)
{
    while (narrator->lookup_count > 0) {
        Lookup *lookup = &narrator->lookups[--narrator->lookup_count];
        value_replace(&lookup->name, NULL);
        value_replace(&lookup->value, NULL);
    }
}

// Whether the name stands in the text as {name}, rather than being put together from references.
static bool is_spelt_out(Text text, const Value *name)
{
    Buffer braced = STACK_BUFFER;
    buffer_printf(&braced, "{%s}", name->bytes);
    bool is_found = text_find(text, buffer_text(&braced), 0) != NOT_FOUND;
    buffer_free(&braced);
    return is_found;
}

static void remark_on_lookup(Page *page, const Lookup *lookup, const Argument *argument)
{
    Text name = value_text(lookup->name);
    if (!lookup->value && lookup->place == PLACE_ENVIRONMENT)
        page_remark(page, INK_SURPRISE, "%s is not in the environment", WORD(name));
    else if (!lookup->value && lookup->place == PLACE_CACHE)
        page_remark(page, INK_SURPRISE, "%s is not in the cache", WORD(name));
    else if (!lookup->value)
        page_remark(page, INK_SURPRISE, "%s is not defined", WORD(name));
    else if (lookup->place == PLACE_CACHE)
        page_remark(page, INK_REMARK, "%s comes from the cache", WORD(name));
    else if (!is_spelt_out(argument->text, lookup->name))
        page_remark(page, INK_REMARK, "it reads %s", WORD(name));
}

// How many empty elements the splitting of an unquoted argument left out.
static size_t count_dropped(const Event *event)
{
    bool is_split = event->argument->kind == ARGUMENT_UNQUOTED;
    return is_split ? list_length(event->value) - event->args.count : 0;
}

static void write_outcome(Page *page, const Event *event)
{
    if (event->args.count == 0) {
        page_write(page, INK_SURPRISE, " vanished");
        return;
    }
    page_write(page, INK_PLAIN, " ->");
    if (count_dropped(event) > 0 && event->value->length <= LONGEST_BEFORE_SPLIT) {
        page_value(page, value_text(event->value));
        page_write(page, INK_PLAIN, " ->");
    }
    page_values(page, event->args);
}

static void remark_on_splitting(Page *page, const Event *event)
{
    size_t dropped = count_dropped(event);
    if (event->args.count > 1)
        page_remark(page, INK_SURPRISE, "split into %zu arguments", event->args.count);
    if (dropped > 0)
        page_remark(page, INK_SURPRISE, "%zu empty element%s vanished", dropped, plural(dropped));
    else if (event->args.count == 0 && page->remarks.count == 0)
        page_remark(page, INK_REMARK, "it is empty and has no quotes");
}

// Whether the argument gives just what it looks like.
static bool is_literal(const Event *event)
{
    const Argument *argument = event->argument;
    if (argument->kind != ARGUMENT_UNQUOTED)
        return argument->template.shape == TEMPLATE_CONSTANT;
    return event->args.count == 1 && text_equal(args_text(event->args, 0), argument->text);
}

void tell_argument(Narrator *narrator, const Event *event)
{
    Page *page = &narrator->page;
    if (!is_literal(event)) {
        page_begin_note(page);
        page_write(page, INK_PLAIN, "%s",
                   WORD(as_written(page->interp->frame->script, event->argument)));
        write_outcome(page, event);
        for (size_t i = 0; i < narrator->lookup_count; i++)
            remark_on_lookup(page, &narrator->lookups[i], event->argument);
        remark_on_splitting(page, event);
        page_end(page);
    }
    lookups_clear(narrator);
}
