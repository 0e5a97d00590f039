// Telling where control goes: into functions, macros, files and scopes, and out again.
#include "eval/diagnostic.h"
#include "eval/macro.h"
#include "tools/explain/narrator.h"

// A longer list of names loses its end.
enum { NAMES_WIDTH = 40 };

static Text callable_name(const Frame *frame)
{
    return value_text(frame->callable->name);
}

// A function's scope begins before its first command; any other belongs to the running command.
void scopes_push(Narrator *narrator)
{
    const Frame *frame = narrator->page.interp->frame;
    Buffer name = STACK_BUFFER;
    if (!frame->node && frame->callable)
        buffer_printf(&name, "in %s", WORD(callable_name(frame)));
    else if (frame->node)
        buffer_printf(&name, "in the %s on line %u", WORD(frame->node->name->name),
                      (unsigned)frame->node->line);
    values_push(&narrator->scopes, value_from_buffer(&name));
}

void scopes_pop(Narrator *narrator)
{
    if (narrator->scopes.count > 0)
        values_truncate(&narrator->scopes, narrator->scopes.count - 1);
}

const char *scope_name(const Narrator *narrator, size_t outward)
{
    if (outward < narrator->scopes.count)
        return narrator->scopes.items[narrator->scopes.count - 1 - outward]->bytes;
    if (narrator->page.interp->scopes.depth <= outward)
        return "at the top level";
    return outward > 0 ? "in the parent scope" : "in this scope"; // Older than the narration.
}

// One of the names that a call binds: a function's variable, or what a macro replaces.
static void tell_name(Page *page, const Frame *frame, Text name)
{
    size_t number = macro_name_number(frame->callable, name);
    Value *value = macro_replacement(frame->callable, frame->call_args, number);
    page_begin_note(page);
    if (frame->kind == FRAME_FUNCTION)
        page_write(page, INK_PLAIN, "  %s =", WORD(name));
    else
        page_write(page, INK_PLAIN, "  ${%s} %s", WORD(name), value ? "is replaced by" : "stays");
    if (value)
        page_value(page, value_text(value));
    else
        page_remark(page, INK_SURPRISE, "no such argument, so it reads a variable");
    page_end(page);
    value_release(value);
}

// Only the names that its body mentions.
static void tell_replacements(Page *page, const Frame *frame)
{
    const Callable *macro = frame->callable;
    Span opener = macro->node->span;
    Text body = text_between(value_text(macro->script->source), opener.offset + opener.length,
                             macro->node->clause->span.offset);
    Values told = {0};
    for (Text name; macro_next_mention(macro, &body, &name) != NOT_FOUND;) {
        if (args_find(values_args(&told), name) == NOT_FOUND) {
            values_push_text(&told, name);
            tell_name(page, frame, name);
        }
    }
    values_free(&told);
}

static void tell_parameters(Page *page, const Frame *frame)
{
    Args parameters = values_args(&frame->callable->parameters);
    for (size_t i = 0; i < parameters.count; i++)
        tell_name(page, frame, args_text(parameters, i));
    if (frame->call_args.count > parameters.count)
        tell_name(page, frame, TEXT("ARGN"));
}

static void write_frame(Page *page, const Frame *frame)
{
    if (frame->callable)
        page_write(page, INK_PLAIN, "%s %s", frame->kind == FRAME_MACRO ? "macro" : "function",
                   WORD(callable_name(frame)));
    else if (frame->kind == FRAME_EVAL)
        page_write(page, INK_PLAIN, "the evaluated code");
    else
        page_write(page, INK_PLAIN, "%s", WORD(diagnostic_path(page->interp, frame->script)));
}

void tell_frame_enter(Narrator *narrator, bool is_skipped)
{
    Page *page = &narrator->page;
    const Frame *frame = page->interp->frame;
    if (frame->kind == FRAME_INDIRECT)
        return;
    page_begin_note(page);
    page_write(page, INK_PLAIN, is_skipped ? "runs " : "enters ");
    write_frame(page, frame);
    if (is_skipped) {
        page_remark(page, INK_REMARK, "a standard module");
    } else {
        page_write(page, INK_PLAIN,
                   frame->kind == FRAME_FUNCTION ? ", in a new scope" : ", in the same scope");
        if (frame->call_args.count > 0)
            page_write(page, INK_PLAIN, ", with");
        page_values(page, frame->call_args);
    }
    page_end(page);
    if (!is_skipped && frame->kind == FRAME_FUNCTION)
        tell_parameters(page, frame);
    else if (!is_skipped && frame->kind == FRAME_MACRO)
        tell_replacements(page, frame);
}

// A function is left with its scope, which has more to tell.
void tell_frame_leave(Narrator *narrator)
{
    Page *page = &narrator->page;
    const Frame *frame = page->interp->frame;
    if (frame->kind == FRAME_INDIRECT || frame->kind == FRAME_FUNCTION)
        return;
    page_begin_note(page);
    page_write(page, INK_PLAIN, "leaves ");
    write_frame(page, frame);
    page_end(page);
}

void tell_definition(Narrator *narrator, Args args)
{
    page_note(&narrator->page, "defines %s; the body runs when it is called",
              WORD(args_text(args, 0)));
}

void tell_scope_enter(Narrator *narrator)
{
    const Node *node = narrator->page.interp->frame->node;
    if (node && node->kind == NODE_BLOCK)
        page_note(&narrator->page, "starts a new scope");
}

// The scope's log has an entry for each variable that it set.
static void remark_on_locals(Page *page)
{
    const Scopes *scopes = &page->interp->scopes;
    Buffer names = STACK_BUFFER;
    size_t left_out = 0;
    for (size_t i = scopes->base - 1; i < scopes->count; i++) {
        const Symbol *symbol = scopes->items[i].symbol;
        if (!symbol->value || scopes->items[i].changes_parent ||
            text_starts_with(symbol->name, TEXT("CMAKE_MATCH_")))
            continue;
        if (names.length > 0 && names.length + symbol->name.length > NAMES_WIDTH)
            left_out++;
        else
            buffer_printf(&names, "%s%s", names.length > 0 ? ", " : "", WORD(symbol->name));
    }
    if (left_out > 0)
        buffer_printf(&names, " and %zu more", left_out);
    if (names.length > 0)
        page_remark(page, INK_REMARK, "drops its own %s", buffer_string(&names));
    buffer_free(&names);
}

void tell_function_leave(Narrator *narrator)
{
    Page *page = &narrator->page;
    page_begin_note(page);
    page_write(page, INK_PLAIN, "leaves ");
    write_frame(page, page->interp->frame);
    remark_on_locals(page);
    page_end(page);
}

// Some built-ins use a scope of their own, which is nobody else's business.
void tell_scope_leave(Narrator *narrator)
{
    Page *page = &narrator->page;
    const Node *node = page->interp->frame->node;
    if (node->kind != NODE_END)
        return;
    if (narrator->shown != node)
        tell_command(narrator);
    page_begin_note(page);
    page_write(page, INK_PLAIN, "ends the scope");
    remark_on_locals(page);
    page_end(page);
}
