#include "eval/closer.h"

#include "eval/diagnostic.h"
#include "eval/expand.h"

static bool written_alike(const Node *a, const Node *b)
{
    if (a->argument_count != b->argument_count)
        return false;
    for (uint32_t i = 0; i < a->argument_count; i++)
        if (a->arguments[i].kind != b->arguments[i].kind ||
            !text_equal(a->arguments[i].text, b->arguments[i].text))
            return false;
    return true;
}

static Status warn_of_mismatch(Interp *interp, const Node *opener, const Node *end)
{
    Buffer message = {0};
    buffer_printf(&message,
                  "the arguments of this %s() do not match the %s() on line %u" HINT
                  "they are not needed: write just %s()",
                  end->name->name.bytes, opener->name->name.bytes, (unsigned)opener->line,
                  end->name->name.bytes);
    Diagnostic diagnostic = diagnostic_outside_command(interp, SEVERITY_DEVELOPER);
    diagnostic.message = buffer_text(&message);
    diagnostic.excerpt = interp->frame->script;
    diagnostic.span = end->arguments[0].span;
    Status status = diagnostic_report(interp, &diagnostic);
    buffer_free(&message);
    return status;
}

Status closer_compare(Interp *interp, Node *opener, const Value *name)
{
    const Node *end = node_end(opener);
    if (opener->kind != NODE_BLOCK && written_alike(opener, end)) {
        opener->end_needs_check = false;
        return STATUS_OK;
    }
    Values given = {0};
    Status status = STATUS_OK;
    for (uint32_t i = 0; name && i < end->argument_count && status == STATUS_OK; i++)
        status = expand_argument(interp, &end->arguments[i], &given);
    bool matches =
        name && (given.count == 0 || text_equal(value_text(given.items[0]), value_text(name)));
    values_free(&given);
    if (matches && !text_contains_byte(end->arguments[0].text, '$') &&
        !text_contains_byte(opener->arguments[0].text, '$'))
        opener->end_needs_check = false;
    return status != STATUS_OK || matches ? status : warn_of_mismatch(interp, opener, end);
}

Status closer_announce(Interp *interp, Node *clause, Status status)
{
    interp->frame->node = clause;
    OBSERVE(interp, EVENT_COMMAND_ENTER, .node = clause, .status = status);
    OBSERVE(interp, EVENT_COMMAND_LEAVE, .node = clause, .status = status);
    return interp->halted ? STATUS_ERROR : status;
}
