#include "cli/tool.h"

#include "os/stream.h"

int tool_main(Args args)
{
    (void)args;
    os_write_all(OS_STDERR, TEXT("cmk: -E knows no such tool\n"));
    return 1;
}
