#include "cli/handover.h"

#include "cli/console.h"
#include "os/process.h"
#include "os/program.h"

bool needs_handover(Args command_line)
{
    static const char *const prefixes[] = {
        "-S",
        "-B",
        "-G",
        "-L",
        "--build",
        "--install",
        "--open",
        "--preset",
        "--list-presets",
        "--workflow",
        "--fresh",
        "--toolchain",
        "--find-package",
        "--system-information",
        "--help-",
    };
    bool needs = false;
    for (size_t i = 1; i < command_line.count && !args_is(command_line, i, "--"); i++) {
        Text word = args_text(command_line, i);
        if (text_starts_with(word, TEXT("-P")) ||
            (!needs && text_ends_with(word, TEXT(".cmake")) && word.bytes[0] != '-' &&
             !args_is(command_line, i - 1, "-C") && !text_contains_byte(word, '=')))
            return false;
        for (size_t k = 0; k < COUNT_OF(prefixes); k++)
            needs |= text_starts_with(word, text_of(prefixes[k]));
    }
    return needs;
}

int hand_over(Args command_line)
{
    const Environment environment = {0};
    Buffer own = {0};
    Buffer cmake = {0};
    os_own_path(command_line.items[0]->bytes, &own);
    bool found = os_find_program(&environment, TEXT("cmake"), buffer_string(&own), &cmake);
    buffer_free(&own);
    if (!found) {
        buffer_free(&cmake);
        return console_fail("this needs a real cmake, and there is none on PATH; cmk runs scripts, "
                            "but does not configure, build or install projects");
    }
    Values command = {0};
    values_push(&command, value_from_buffer(&cmake));
    values_push_all(&command, args_from(command_line, 1));
    OsError error = os_replace_process(&environment, values_args(&command));
    int status = console_fail("cannot start %s: %s", command.items[0]->bytes, os_error_text(error));
    values_free(&command);
    return status;
}
