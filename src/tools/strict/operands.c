// An unquoted ${x} in a condition whose value is taken for the name of another variable.
#include "base/quote.h"
#include "eval/variables.h"
#include "formats/truth.h"
#include "tools/strict/rules.h"

// Whether the code around treats the variable as one that holds a name.
static bool holds_a_name(const Frame *frame, Text variable)
{
    Text code =
        frame->callable ? definition_text(frame->callable) : value_text(frame->script->source);
    Buffer lower = STACK_BUFFER;
    buffer_append_lower(&lower, variable);
    bool says_so = mentions(buffer_text(&lower), "", TEXT("var"), "");
    buffer_free(&lower);
    return says_so || mentions(code, "${${", variable, "}}") ||
           mentions(code, "set(${", variable, "} ") || mentions(code, "DEFINED ${", variable, "}");
}

static bool is_parameter(const Frame *frame, Text variable)
{
    return frame->callable &&
           (args_find(values_args(&frame->callable->parameters), variable) != NOT_FOUND ||
            text_starts_with(variable, TEXT("ARG")));
}

// A macro's parameter is no variable, so ${x} is the only way to test the variable that it names.
// Names are also handed to a function or a loop to have their truth tested.
static bool is_meant(const Frame *frame, Text variable, bool is_compared)
{
    if (is_parameter(frame, variable) && (frame->kind == FRAME_MACRO || !is_compared))
        return true;
    Text source = value_text(frame->script->source);
    return holds_a_name(frame, variable) ||
           (!is_compared && mentions(source, "foreach(", variable, " "));
}

static bool is_looked_up(const Node *node, size_t index, Text word)
{
    size_t other;
    const Operator *comparison = comparison_beside(node, index, &other);
    if (!comparison) {
        const Operator *before = written_operator(node, index - 1);
        return !(before && before->level == LEVEL_UNARY) && !is_true_constant(word) &&
               !is_false_constant(word);
    }
    // The right side of MATCHES is never looked up, and that of IN_LIST has to be.
    Text name = text_of(comparison->name);
    return !text_is(name, "IS_NEWER_THAN") &&
           (other > index || !(text_is(name, "MATCHES") || text_is(name, "IN_LIST")));
}

void check_operand(Interp *interp, const Event *expansion, uint32_t index)
{
    const Node *node = interp->frame->node;
    Text variable = lone_reference(written_argument(interp->frame, index));
    Text word = args_text(expansion->args, 0);
    Symbol *symbol = variable.length > 0 ? symbol_find(&interp->symbols, word) : NULL;
    const Value *second = symbol ? symbol_peek(interp, symbol) : NULL;
    size_t other;
    if (!second || !is_looked_up(node, index, word) ||
        is_meant(enclosing_frame(interp), variable, comparison_beside(node, index, &other)))
        return;
    strict_fail(interp, expansion->argument->span,
                "${%.*s} gives %s, which names a variable, so the condition looks again and uses "
                "%s" HINT "write \"${%.*s}\" for the first value, or \"${${%.*s}}\" for the second",
                TEXT_ARGS(variable), QUOTE_TEXT(word), QUOTE(second), TEXT_ARGS(variable),
                TEXT_ARGS(variable));
}
