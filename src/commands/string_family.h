// What the files behind string() share.
#ifndef CMK_COMMANDS_STRING_FAMILY_H
#define CMK_COMMANDS_STRING_FAMILY_H

#include "base/number.h"
#include "eval/command.h"

extern const CommandSpec string_inspect_subcommands[];
extern const CommandSpec string_edit_subcommands[];
extern const CommandSpec string_encode_subcommands[];
extern const CommandSpec string_generate_subcommands[];
extern const CommandSpec string_json_subcommands[];

// The longest string that may be asked for by a number, as in REPEAT and RANDOM.
enum { STRING_MAX_GENERATED = 1 << 30 };

COLD Status fail_too_long(Interp *interp, const Value *count);

// Reads an argument the way CMake does where it uses atoi(): as far as it looks like a number, and
// then cut to 32 bits.
static inline int32_t argument_as_int32(Value *value)
{
    int64_t number;
    if (!value_as_canonical_integer(value, &number))
        number = integer_prefix(value_text(value));
    return (int32_t)(uint32_t)number;
}

// Reads a whole argument as an unsigned number of up to 64 bits.
bool argument_as_count(Value *value, uint64_t *count);

#endif
