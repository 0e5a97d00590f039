#include "cli/console.h"

#include <stdlib.h>

#include "os/stream.h"

int console_print(Buffer *text)
{
    OsError error = os_write_all(OS_STDOUT, buffer_text(text));
    buffer_free(text);
    return error ? console_fail("cannot write to standard output: %s", os_error_text(error))
                 : EXIT_SUCCESS;
}

int console_fail(const char *format, ...)
{
    Buffer message = STACK_BUFFER;
    buffer_append_string(&message, "cmk: ");
    va_list arguments;
    va_start(arguments, format);
    buffer_vprintf(&message, format, arguments);
    va_end(arguments);
    buffer_append_byte(&message, '\n');
    (void)os_write_all(OS_STDERR, buffer_text(&message)); // There is nowhere else to say it.
    buffer_free(&message);
    return EXIT_FAILURE;
}
