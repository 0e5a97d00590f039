// foreach(i RANGE ${length}) includes the length itself, which is no index.
#include "tools/check/checker.h"

typedef struct {
    Text index;
    const Call *length_call;
    const Call *culprit; // The first call that uses the index on what was measured.
    bool is_settled;     // By that call, or by one that may keep the last index from it.
} Loop;

// Where string(JSON <out-var> [ERROR_VARIABLE <var>] <operation> ...) has its operation.
static size_t json_operation(const Call *call)
{
    return text_is(call_word(call, 1), "ERROR_VARIABLE") ? 3 : 1;
}

// The variable in which the call stores the length of a list or JSON array, or an empty text.
static Text length_variable(const Call *call)
{
    if (call_is_sub(call, "list", "LENGTH"))
        return call_word(call, 1);
    bool measures = call_is_sub(call, "string", "JSON") &&
                    text_is(call_word(call, json_operation(call)), "LENGTH");
    return measures ? call_word(call, 0) : TEXT("");
}

static bool is_index(const Call *call, size_t at, Text index)
{
    return at < call->count && text_equal(argument_variable(&call->arguments[at]), index);
}

static bool indexes_json(const Call *call, const Call *length_call, Text index)
{
    // An ERROR_VARIABLE shows that the failure is expected.
    if (!call_is_sub(call, "string", "JSON") || json_operation(call) != 1)
        return false;
    size_t at = 2;
    for (size_t i = json_operation(length_call) + 1; i < length_call->count; i++, at++)
        if (at >= call->count ||
            !text_equal(call->arguments[at].text, length_call->arguments[i].text))
            return false;
    return is_index(call, at, index);
}

static void follow_index(const Call *call, void *context)
{
    Loop *loop = context;
    if (loop->is_settled)
        return;
    bool is_json = call_is(loop->length_call, "string");
    bool is_on_list = !is_json && call_is(call, "list") && call->count > 0 &&
                      text_equal(call->arguments[0].text, loop->length_call->arguments[0].text);
    bool takes_index = call_is_sub(call, "list", "GET") || call_is_sub(call, "list", "REMOVE_AT");
    if (is_json ? indexes_json(call, loop->length_call, loop->index)
                : is_on_list && takes_index && is_index(call, 1, loop->index))
        loop->culprit = call;
    bool changes_index = text_equal(call_word(call, 0), loop->index);
    bool grows_list = is_on_list && call->uses[0] != USE_READ;
    loop->is_settled = loop->culprit || changes_index || grows_list ||
                       (call->condition && call_mentions(call, loop->index));
}

static void check_loop(Checker *checker, const Call *call)
{
    if (!text_is(call_word(call, 1), "RANGE") || call->count < 3 || call->count > 4)
        return;
    const Argument *stop = &call->arguments[call->count - 1];
    const Variable *length = table_find(&checker->variables, argument_variable(stop));
    Loop loop = {call_word(call, 0), length ? length->length_call : NULL};
    if (!loop.length_call || loop.index.length == 0)
        return;
    calls_visit(call->node, follow_index, &loop);
    if (loop.culprit)
        checker_flag(checker, RULE_RANGE_PAST_END, call->node, stop->span,
                     "RANGE includes its end, so the index on line %u goes one too far" HINT
                     "stop at math(EXPR last \"%.*s - 1\"), and skip the loop if the length is 0",
                     (unsigned)loop.culprit->node->line, TEXT_ARGS(stop->text));
}

void check_range(Checker *checker, const Call *call)
{
    if (call->node->kind == NODE_FOREACH)
        check_loop(checker, call);
    for (size_t i = 0; i < call->count && !call->condition; i++) {
        Variable *named = table_find(&checker->variables, call_word(call, i));
        bool grows = i == 0 && named && call->uses[0] != USE_READ;
        if (named)
            named->length_call = NULL;
        if (grows && named->length)
            named->length->length_call = NULL;
    }
    if (length_variable(call).length == 0)
        return;
    Variable *length = checker_variable(checker, length_variable(call));
    length->length_call = call;
    if (call_is(call, "list"))
        checker_variable(checker, call->arguments[0].text)->length = length;
}
