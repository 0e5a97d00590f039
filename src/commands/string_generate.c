// The sub-commands of string() that draw on more than their arguments: chance, the clock,
// variables.
#include "commands/configure.h"
#include "commands/keywords.h"
#include "commands/string_family.h"
#include "eval/diagnostic.h"
#include "eval/variables.h"
#include "formats/random.h"
#include "formats/timestamp.h"

typedef struct {
    Random random;
    bool is_seeded;
} Generator;

static const AttachmentKind generator_kind = {sizeof(Generator)};

// The address tells apart runs that start in the same instant.
static uint32_t fresh_seed(const void *address)
{
    uint64_t mixed = (uint64_t)os_monotonic_nanoseconds() ^ (uint64_t)os_now().seconds << 32;
    mixed += (uintptr_t)address * UINT64_C(0x9e3779b97f4a7c15);
    return (uint32_t)(mixed ^ mixed >> 32);
}

// As in CMake 4.3.1, only a script's first call seeds the generator: a later seed has no effect.
static Random *generator_for(Interp *interp, Value *seed)
{
    Generator *generator = interp_attachment(interp, &generator_kind);
    if (!generator->is_seeded)
        random_seed(&generator->random,
                    seed ? (uint32_t)argument_as_int32(seed) : fresh_seed(generator));
    generator->is_seeded = true;
    return &generator->random;
}

enum { RANDOM_LENGTH, RANDOM_ALPHABET, RANDOM_SEED };
static const Keyword random_keywords[] = {
    [RANDOM_LENGTH] = {"LENGTH", KEYWORD_VALUE},
    [RANDOM_ALPHABET] = {"ALPHABET", KEYWORD_VALUE},
    [RANDOM_SEED] = {"RANDOM_SEED", KEYWORD_VALUE},
    {0},
};

// CMake passes over words that it does not know, and notices a missing value only in short calls.
static Status read_random_options(Interp *interp, Args args, Value *options[])
{
    if (args.count == 2 || args.count == 4)
        return fail_usage(interp, NULL,
                          "each keyword needs a value, and the output variable must come last");
    for (size_t i = 0; i + 2 < args.count; i++) {
        const Keyword *keyword = keyword_find(random_keywords, args_text(args, i));
        if (keyword)
            options[keyword - random_keywords] = args.items[++i];
    }
    return STATUS_OK;
}

static Status string_random(Interp *interp, Args args)
{
    Value *options[COUNT_OF(random_keywords)] = {0};
    if (read_random_options(interp, args, options) != STATUS_OK)
        return STATUS_ERROR;
    int32_t length = options[RANDOM_LENGTH] ? argument_as_int32(options[RANDOM_LENGTH]) : 5;
    if (length < 1)
        return fail(interp, options[RANDOM_LENGTH],
                    "%s is not a possible length" HINT "give a whole number from 1 to %d",
                    QUOTE(options[RANDOM_LENGTH]), STRING_MAX_GENERATED);
    if (length > STRING_MAX_GENERATED)
        return fail_too_long(interp, options[RANDOM_LENGTH]);
    Text alphabet = value_text_or_empty(options[RANDOM_ALPHABET]);
    if (alphabet.length == 0)
        alphabet = TEXT("qwertyuiopasdfghjklzxcvbnmQWERTYUIOPASDFGHJKLZXCVBNM0123456789");

    Random *random = generator_for(interp, options[RANDOM_SEED]);
    Buffer result = STACK_BUFFER;
    for (int32_t i = 0; i < length; i++)
        buffer_append_byte(&result, alphabet.bytes[random_index(random, alphabet.length)]);
    variable_set_buffer(interp, args_last(args), &result);
    return STATUS_OK;
}

// SOURCE_DATE_EPOCH stands in for the clock, so that a build can be reproduced.
static Status read_clock(Interp *interp, FileTime *moment)
{
    enum { BAD_EPOCH_EXIT_CODE = 27 };
    const char *epoch = environment_get(&interp->environment, TEXT("SOURCE_DATE_EPOCH"));
    bool is_fixed = epoch && *epoch;
    *moment = is_fixed ? (FileTime){0} : os_now();
    if (!is_fixed || integer_parse(text_of(epoch), &moment->seconds))
        return STATUS_OK;
    report_bare(interp, SEVERITY_ERROR,
                "string(TIMESTAMP) cannot use SOURCE_DATE_EPOCH, because %s is not an integer" HINT
                "set that environment variable to the seconds since 1970, or unset it",
                QUOTE_TEXT(text_of(epoch)));
    interp->failed = false; // Or the exit status would be 1, and CMake has its own for this.
    interp->exit_code = BAD_EPOCH_EXIT_CODE;
    return STATUS_EXIT;
}

static const Keyword timestamp_keywords[] = {{"UTC"}, {0}};

static Status string_timestamp(Interp *interp, Args args)
{
    bool has_format = args.count > 1 && !args_is(args, 1, "UTC");
    size_t zone_index = has_format ? 2 : 1;
    bool is_utc = args.count > zone_index;
    if (is_utc && !args_is(args, zone_index, "UTC"))
        return fail(interp, args.items[zone_index],
                    "only UTC may follow the format, not %s" HINT
                    "put a format that has spaces in quotes",
                    QUOTE(args.items[zone_index]));
    FileTime moment;
    Status status = read_clock(interp, &moment);
    if (status != STATUS_OK)
        return status;

    Buffer result = STACK_BUFFER;
    timestamp_append(&result, has_format ? args_text(args, 1) : TEXT(""), moment,
                     is_utc ? TIMESTAMP_UTC : TIMESTAMP_LOCAL, &interp->environment);
    variable_set_buffer(interp, args.items[0], &result);
    return STATUS_OK;
}

enum { CONFIGURE_AT_ONLY, CONFIGURE_ESCAPE_QUOTES };
static const Keyword configure_keywords[] = {
    [CONFIGURE_AT_ONLY] = {"@ONLY"},
    [CONFIGURE_ESCAPE_QUOTES] = {"ESCAPE_QUOTES"},
    {0},
};

static Status string_configure(Interp *interp, Args args)
{
    Clause clauses[COUNT_OF(configure_keywords)];
    if (keywords_parse(interp, configure_keywords, args_from(args, 2), clauses) != STATUS_OK)
        return STATUS_ERROR;
    ConfigureOptions options = {
        .culprit = args.items[0],
        .at_only = clauses[CONFIGURE_AT_ONLY].word,
        .escape_quotes = clauses[CONFIGURE_ESCAPE_QUOTES].word,
    };
    Buffer result = STACK_BUFFER;
    Status status = configure_text(interp, &options, args_text(args, 0), &result);
    if (status == STATUS_OK)
        variable_set_buffer(interp, args.items[1], &result);
    buffer_free(&result);
    return status;
}

const CommandSpec string_generate_subcommands[] = {
    {"CONFIGURE",
     string_configure,
     {2, MANY},
     "string(CONFIGURE <string> <out-var> [@ONLY] [ESCAPE_QUOTES])",
     "Fills in variables as configure_file() does.",
     .keywords = configure_keywords},
    {"RANDOM",
     string_random,
     {1, MANY},
     "string(RANDOM [LENGTH <length>] [ALPHABET <bytes>] [RANDOM_SEED <seed>] <out-var>)",
     "Makes a pseudo-random string.",
     .keywords = random_keywords},
    {"TIMESTAMP",
     string_timestamp,
     {1, 3},
     "string(TIMESTAMP <out-var> [<format>] [UTC])",
     "Gives the current date and time.",
     .keywords = timestamp_keywords},
    {0},
};
