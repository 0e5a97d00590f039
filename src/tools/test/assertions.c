// cmk_assert() and cmk_assert_equal().
#include "eval/condition.h"
#include "eval/diagnostic.h"
#include "eval/provenance.h"
#include "eval/variables.h"
#include "syntax/parser.h"
#include "tools/test/commands.h"
#include "tools/test/difference.h"

// Notes the variables that a condition looks up, as they were at that moment.
typedef struct {
    Observer observer;
    Values names;
    Buffer notes;
} Witness;

static void note_lookup(Observer *observer, Interp *interp, const Event *event)
{
    (void)interp;
    Witness *witness = (Witness *)observer;
    if (event->kind != EVENT_READ || event->cause < READ_BY_CONDITION ||
        args_find(values_args(&witness->names), event->name) != NOT_FOUND)
        return;
    values_push_text(&witness->names, event->name);
    if (event->value)
        buffer_printf(&witness->notes, "note: the variable %s is %s\n", QUOTE_TEXT(event->name),
                      QUOTE(event->value));
    else if (is_identifier(event->name))
        buffer_printf(&witness->notes, "note: no variable is named %s\n", QUOTE_TEXT(event->name));
}

// Appends the condition as it is written, on one line.
static void append_condition(Buffer *out, const Frame *frame)
{
    Text previous = TEXT("(");
    for (uint32_t i = 0; i < frame->node->argument_count; i++) {
        Span span = frame->node->arguments[i].span;
        Text word = {frame->script->source->bytes + span.offset, span.length};
        if (!text_is(previous, "(") && !text_is(word, ")"))
            buffer_append_byte(out, ' ');
        buffer_append_replacing(out, word, TEXT("\n"), TEXT(" "));
        previous = word;
    }
}

static Status fail_assertion(Interp *interp, Buffer *notes)
{
    Buffer message = {0};
    buffer_append(&message, TEXT("assertion failed: "));
    append_condition(&message, interp->frame);
    if (interp->frame->node->argument_count == 0)
        buffer_append(&message, TEXT("there is no condition, and that counts as false"));
    if (text_contains_byte(buffer_text(&message), '$'))
        provenance_note_arguments(interp, notes);
    Diagnostic diagnostic = diagnostic_here(interp, SEVERITY_FATAL);
    diagnostic.message = buffer_text(&message);
    diagnostic.notes = buffer_text(notes);
    Status status = diagnostic_report(interp, &diagnostic);
    buffer_free(&message);
    return status;
}

Status test_assert(Interp *interp, Args args)
{
    Witness witness = {{note_lookup}};
    bool truth = false;
    observer_attach(interp, &witness.observer);
    Status status = condition_evaluate(interp, args, &truth);
    observer_detach(interp, &witness.observer);
    if (status == STATUS_OK && !truth)
        status = fail_assertion(interp, &witness.notes);
    values_free(&witness.names);
    buffer_free(&witness.notes);
    return status;
}

Status test_assert_equal(Interp *interp, Args args)
{
    Value *actual = args.items[0];
    Value *expected = args.items[1];
    if (text_equal(value_text(actual), value_text(expected)))
        return STATUS_OK;
    Buffer message = {0};
    buffer_append(&message, TEXT("assertion failed: the values differ\n"));
    difference_describe(&message, actual, expected);
    const Argument *written = provenance_of(interp, actual);
    if (written && text_equal(written->text, value_text(actual)) && variable_get(interp, actual))
        buffer_printf(&message, HINT "this command takes values, not names: write \"${%s}\"",
                      actual->bytes);
    Status status = fail(interp, actual, "%s", buffer_string(&message));
    buffer_free(&message);
    return status;
}
