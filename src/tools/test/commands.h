// The commands that exist only under `cmk test`.
#ifndef CMK_TOOLS_TEST_COMMANDS_H
#define CMK_TOOLS_TEST_COMMANDS_H

#include "eval/interp.h"

extern const CommandSpec test_commands[];

// Why cmk_skip() was called, borrowed; null if it was not.
Value *test_skip_reason(Interp *interp);

// The handlers behind the table.
Handler test_assert, test_assert_equal;  // assertions.c
Handler test_expect_error, test_capture; // interception.c
Handler test_mock, test_mock_calls;      // mocks.c

#endif
