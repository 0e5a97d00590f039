#include "tools/strict/rules.h"

#include "eval/diagnostic.h"
#include "eval/modules.h"

void strict_fail(Interp *interp, Span span, const char *format, ...)
{
    if (interp->halted || module_is_standard(interp, value_text(interp->frame->script->path)))
        return;
    Buffer message = {0};
    va_list arguments;
    va_start(arguments, format);
    buffer_vprintf(&message, format, arguments);
    va_end(arguments);
    Diagnostic diagnostic = diagnostic_here(interp, SEVERITY_FATAL);
    diagnostic.message = buffer_text(&message);
    diagnostic.notes = TEXT(STRICT_NOTE);
    diagnostic.span = span;
    diagnostic_report(interp, &diagnostic);
    buffer_free(&message);
}

Text written_argument(const Frame *frame, size_t index)
{
    if (index >= frame->node->argument_count)
        return TEXT("");
    Span span = frame->node->arguments[index].span;
    return (Text){frame->script->source->bytes + span.offset, span.length};
}

size_t find_word(const Frame *frame, Text word)
{
    for (size_t i = 0; i < frame->node->argument_count; i++)
        if (text_equal(written_argument(frame, i), word))
            return i;
    return NOT_FOUND;
}

Text lone_reference(Text written)
{
    if (!text_starts_with(written, TEXT("${")) ||
        text_find_byte(written, '}', 0) != written.length - 1)
        return TEXT("");
    return text_between(written, strlen("${"), written.length - 1);
}

bool mentions(Text text, const char *before, Text name, const char *after)
{
    Buffer wanted = STACK_BUFFER;
    buffer_printf(&wanted, "%s%.*s%s", before, TEXT_ARGS(name), after);
    bool is_there = text_find(text, buffer_text(&wanted), 0) != NOT_FOUND;
    buffer_free(&wanted);
    return is_there;
}

Text definition_text(const Callable *callable)
{
    return text_between(value_text(callable->script->source), callable->node->span.offset,
                        node_end(callable->node)->span.offset);
}

const Frame *enclosing_frame(const Interp *interp)
{
    const Frame *frame = interp->frame;
    while (frame->kind == FRAME_INDIRECT)
        frame = frame->caller;
    return frame;
}

bool is_condition(const Node *node)
{
    return node->kind == NODE_IF || node->kind == NODE_ELSEIF || node->kind == NODE_WHILE ||
           text_is(node->name->name, "cmk_assert");
}

const Operator *written_operator(const Node *node, size_t index)
{
    if (index >= node->argument_count || node->arguments[index].kind != ARGUMENT_UNQUOTED)
        return NULL;
    return operator_named(node->arguments[index].text);
}

const Operator *comparison_beside(const Node *node, size_t index, size_t *other)
{
    const Operator *after = written_operator(node, index + 1);
    const Operator *before = written_operator(node, index - 1);
    if (after && after->level == LEVEL_BINARY) {
        *other = index + 2;
        return after;
    }
    *other = index - 2;
    return before && before->level == LEVEL_BINARY ? before : NULL;
}
