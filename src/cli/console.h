// Printing for the parts of the program that have no interpreter. Both return an exit status.
#ifndef CMK_CLI_CONSOLE_H
#define CMK_CLI_CONSOLE_H

#include "base/buffer.h"

// Writes the buffer to standard output, and frees it.
int console_print(Buffer *text);

// Writes "cmk: ", the message and a newline to standard error.
int console_fail(const char *format, ...) PRINTF_LIKE(1, 2);

#endif
