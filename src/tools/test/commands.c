#include "tools/test/commands.h"

static void free_reason(Interp *interp, void *reason)
{
    (void)interp;
    value_release(*(Value **)reason);
}

static Value **reason_slot(Interp *interp)
{
    static const AttachmentKind kind = {sizeof(Value *), free_reason};
    return interp_attachment(interp, &kind);
}

Value *test_skip_reason(Interp *interp)
{
    return *reason_slot(interp);
}

static Status test_skip(Interp *interp, Args args)
{
    value_replace(reason_slot(interp), args_join(args, TEXT(" ")));
    return STATUS_EXIT;
}

const CommandSpec test_commands[] = {
    {"cmk_assert",
     test_assert,
     {0, MANY},
     "cmk_assert(<condition>...)",
     "Fails the test unless the condition, written as in if(), is true."},
    {"cmk_assert_equal",
     test_assert_equal,
     {2, 2},
     "cmk_assert_equal(<actual> <expected>)",
     "Fails the test unless two values are the same text, and shows how they differ."},
    {"cmk_expect_error",
     test_expect_error,
     {4, MANY},
     "cmk_expect_error(MATCHES <regex> CALL <command> [<argument>...])",
     "Calls a command, and fails the test unless it raises an error that matches.",
     .keywords = KEYWORDS({"MATCHES", KEYWORD_VALUE}, {"CALL", KEYWORD_LIST})},
    {"cmk_capture",
     test_capture,
     {3, MANY},
     "cmk_capture(<out-var> CALL <command> [<argument>...])",
     "Calls a command in a test, and stores what it prints instead of showing it.",
     .keywords = KEYWORDS({"CALL", KEYWORD_LIST})},
    {"cmk_skip",
     test_skip,
     {1, MANY},
     "cmk_skip(<reason>...)",
     "Ends the test, which then counts as neither passed nor failed."},
    {"cmk_mock",
     test_mock,
     {1, MANY},
     "cmk_mock(<command>...)",
     "Replaces commands, for the rest of the test, by ones that only record their calls."},
    {"cmk_mock_calls",
     test_mock_calls,
     {2, 2},
     "cmk_mock_calls(<command> <out-var>)",
     "Gives the calls that a mocked command has received."},
    {0},
};
