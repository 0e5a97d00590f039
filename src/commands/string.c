// string(): the command's row, and the helpers that its sub-commands share.
#include <stdlib.h>

#include "commands/builtins.h"
#include "commands/string_family.h"
#include "eval/diagnostic.h"

Status fail_too_long(Interp *interp, const Value *count)
{
    return fail(interp, count,
                "%s would make a string longer than the limit of %d bytes (1 GiB)" HINT
                "check the number; to make a larger file, append to it piece by piece",
                QUOTE(count), STRING_MAX_GENERATED);
}

bool argument_as_count(Value *value, uint64_t *count)
{
    int64_t number;
    if (value_as_canonical_integer(value, &number)) {
        *count = (uint64_t)number;
        return number >= 0;
    }
    char *end;
    errno = 0;
    *count = strtoull(value->bytes, &end, 10);
    return errno == 0 && end != value->bytes && *end == '\0' && !strchr(value->bytes, '-');
}

const CommandSpec string_commands[] = {
    {"string", .usage = "string(<sub-command> ...)",
     .summary = "Searches, changes, converts and generates text.",
     .subcommands =
         TABLES(string_inspect_subcommands, string_edit_subcommands, string_regex_subcommands,
                string_encode_subcommands, string_generate_subcommands, string_json_subcommands)},
    {0},
};
