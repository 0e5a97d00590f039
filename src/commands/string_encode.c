// The sub-commands of string() that turn text into codes, or codes into text.
#include "base/ascii.h"
#include "commands/keywords.h"
#include "commands/string_family.h"
#include "eval/diagnostic.h"
#include "eval/variables.h"
#include "formats/hex.h"
#include "formats/uuid.h"

static Status string_ascii(Interp *interp, Args args)
{
    Buffer result = STACK_BUFFER;
    for (size_t i = 0; i + 1 < args.count; i++) {
        int64_t code;
        if (!value_as_canonical_integer(args.items[i], &code))
            code = integer_prefix(args_text(args, i));
        if (code < 1 || code > 255) {
            buffer_free(&result);
            return fail(interp, args.items[i],
                        "%s is not the code of a byte" HINT
                        "give decimal numbers from 1 to 255, and then the output variable",
                        QUOTE(args.items[i]));
        }
        buffer_append_byte(&result, (char)code);
    }
    variable_set_buffer(interp, args_last(args), &result);
    return STATUS_OK;
}

static Status string_hex(Interp *interp, Args args)
{
    Buffer result = STACK_BUFFER;
    hex_append(&result, args_text(args, 0));
    variable_set_buffer(interp, args.items[1], &result);
    return STATUS_OK;
}

static Status string_make_c_identifier(Interp *interp, Args args)
{
    Text text = args_text(args, 0);
    Buffer result = STACK_BUFFER;
    if (text.length > 0 && ascii_is_digit(text.bytes[0]))
        buffer_append_byte(&result, '_');
    for (size_t i = 0; i < text.length; i++)
        buffer_append_byte(&result, (char)(ascii_is_word(text.bytes[i]) ? text.bytes[i] : '_'));
    variable_set_buffer(interp, args.items[1], &result);
    return STATUS_OK;
}

static Status string_hash(Interp *interp, Args args)
{
    Buffer result = STACK_BUFFER;
    digest_text((DigestKind)current_command(interp)->variant, args_text(args, 1), &result);
    variable_set_buffer(interp, args.items[0], &result);
    return STATUS_OK;
}

enum { UUID_NAMESPACE, UUID_NAME, UUID_TYPE, UUID_UPPER };
static const Keyword uuid_keywords[] = {
    [UUID_NAMESPACE] = {"NAMESPACE", KEYWORD_VALUE},
    [UUID_NAME] = {"NAME", KEYWORD_VALUE},
    [UUID_TYPE] = {"TYPE", KEYWORD_VALUE},
    [UUID_UPPER] = {"UPPER", KEYWORD_FLAG},
    {0},
};

// Gives each keyword its value, or a flag itself. Unlike in keywords_parse(), a value may look like
// a keyword: a name can be anything.
static Status read_uuid_options(Interp *interp, Args args, Value *options[])
{
    static const Keyword types[] = {{"MD5"}, {"SHA1"}, {0}};
    for (size_t i = 0; i < args.count; i++) {
        size_t id, type;
        if (keyword_choose(interp, uuid_keywords, args.items[i], "keyword", &id) != STATUS_OK)
            return STATUS_ERROR;
        if (id != UUID_UPPER && ++i == args.count)
            return fail_usage(interp, args_last(args), "%s needs a value after it",
                              args_last(args)->bytes);
        if (id == UUID_TYPE &&
            keyword_choose(interp, types, args.items[i], "UUID type", &type) != STATUS_OK)
            return STATUS_ERROR;
        options[id] = args.items[i];
    }
    return STATUS_OK;
}

static Status string_uuid(Interp *interp, Args args)
{
    Value *options[COUNT_OF(uuid_keywords)] = {0};
    if (read_uuid_options(interp, args_from(args, 1), options) != STATUS_OK)
        return STATUS_ERROR;
    if (!options[UUID_NAMESPACE])
        return fail_usage(interp, NULL, "the NAMESPACE is missing");
    Uuid name_space;
    if (!uuid_parse(value_text(options[UUID_NAMESPACE]), &name_space))
        return fail(interp, options[UUID_NAMESPACE],
                    "the namespace %s is not a UUID" HINT
                    "write 32 hexadecimal digits grouped like 6ba7b810-9dad-11d1-80b4-00c04fd430c8",
                    QUOTE(options[UUID_NAMESPACE]));

    bool is_sha1 = options[UUID_TYPE] && value_is(options[UUID_TYPE], "SHA1");
    Uuid uuid = uuid_from_name(&name_space, value_text_or_empty(options[UUID_NAME]),
                               is_sha1 ? DIGEST_SHA1 : DIGEST_MD5);
    Buffer result = STACK_BUFFER;
    uuid_append(&result, &uuid);
    for (size_t i = 0; options[UUID_UPPER] && i < result.length; i++)
        result.bytes[i] = ascii_to_upper(result.bytes[i]);
    variable_set_buffer(interp, args.items[0], &result);
    return STATUS_OK;
}

#define HASH(name, version)                                                   \
    {                                                                         \
#name, string_hash,                                                   \
            {2, 2 }, "string(" #name " <out-var> <input>)",                   \
             "Gives the " #name " hash of a string in hexadecimal.", version, \
             .variant = DIGEST_##name                                         \
    }

const CommandSpec string_encode_subcommands[] = {
    {"ASCII",
     string_ascii,
     {2, MANY},
     "string(ASCII <number>... <out-var>)",
     "Makes a string of the bytes with these codes."},
    {"HEX",
     string_hex,
     {2, 2},
     "string(HEX <string> <out-var>)",
     "Writes each byte as two hexadecimal digits.",
     "3.18"},
    {"MAKE_C_IDENTIFIER",
     string_make_c_identifier,
     {2, 2},
     "string(MAKE_C_IDENTIFIER <string> <out-var>)",
     "Puts underscores for the bytes that a name in C cannot have."},
    {"UUID",
     string_uuid,
     {1, MANY},
     "string(UUID <out-var> NAMESPACE <uuid> NAME <name> TYPE <MD5|SHA1> [UPPER])",
     "Derives a UUID from a name.",
     "3.1",
     uuid_keywords},
    HASH(MD5, NULL),
    HASH(SHA1, NULL),
    HASH(SHA224, NULL),
    HASH(SHA256, NULL),
    HASH(SHA384, NULL),
    HASH(SHA512, NULL),
    HASH(SHA3_224, "3.8"),
    HASH(SHA3_256, "3.8"),
    HASH(SHA3_384, "3.8"),
    HASH(SHA3_512, "3.8"),
    {0},
};
