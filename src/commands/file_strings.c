// file(STRINGS): the lines of a text file, or the readable parts of a binary one, as a list.
#include "base/number.h"
#include "base/utf8.h"
#include "commands/file.h"
#include "eval/matches.h"
#include "eval/variables.h"
#include "formats/hex_records.h"
#include "formats/printable.h"
#include "os/file.h"
#include "os/stream.h"

enum {
    LENGTH_MAXIMUM,
    LENGTH_MINIMUM,
    LIMIT_COUNT,
    LIMIT_INPUT,
    LIMIT_OUTPUT,
    NUMBER_COUNT, // The keywords above take a number.
    NEWLINE_CONSUME = NUMBER_COUNT,
    NO_HEX_CONVERSION,
    REGEX,
    ENCODING,
};

static const Keyword strings_keywords[] = {
    [LENGTH_MAXIMUM] = {"LENGTH_MAXIMUM", KEYWORD_VALUE},
    [LENGTH_MINIMUM] = {"LENGTH_MINIMUM", KEYWORD_VALUE},
    [LIMIT_COUNT] = {"LIMIT_COUNT", KEYWORD_VALUE},
    [LIMIT_INPUT] = {"LIMIT_INPUT", KEYWORD_VALUE},
    [LIMIT_OUTPUT] = {"LIMIT_OUTPUT", KEYWORD_VALUE},
    [NEWLINE_CONSUME] = {"NEWLINE_CONSUME", KEYWORD_FLAG},
    [NO_HEX_CONVERSION] = {"NO_HEX_CONVERSION", KEYWORD_FLAG},
    [REGEX] = {"REGEX", KEYWORD_VALUE},
    [ENCODING] = {"ENCODING", KEYWORD_VALUE, "3.1"},
    {0},
};

static const Keyword encodings[] = {
    [ENCODING_UTF8] = {"UTF-8"},       [ENCODING_UTF16LE] = {"UTF-16LE"},
    [ENCODING_UTF16BE] = {"UTF-16BE"}, [ENCODING_UTF32LE] = {"UTF-32LE"},
    [ENCODING_UTF32BE] = {"UTF-32BE"}, {0},
};

typedef struct {
    uint64_t numbers[NUMBER_COUNT];
    bool converts_hex;
    Regex *regex; // Borrowed, or null.
    PrintableScanner scanner;

    Buffer list;
    uint64_t count;
    uint64_t size; // Of the strings with a separator each, before escaping.
    bool is_full;
    bool stores_match;
    bool has_match;
    Buffer last_match;
} Collector;

static Status parse_number(Interp *interp, const Clause *clause, uint64_t *number)
{
    Value *word = clause_value(clause);
    Text digits = text_trim(value_text(word));
    if (text_starts_with(digits, TEXT("+")) || text_starts_with(digits, TEXT("-")))
        digits = text_from(digits, 1);
    int64_t value = integer_prefix(value_text(word));
    if (value < 0 || (value == 0 && !text_starts_with(digits, TEXT("0"))))
        return fail(interp, word,
                    "%s needs a count, but got %s" HINT "give a whole number from 0 up",
                    clause->word->bytes, QUOTE(word));
    *number = (uint64_t)value;
    return STATUS_OK;
}

static Status use_regex(Interp *interp, Value *pattern, Collector *collector)
{
    PolicyState policy = policy_state(interp, 159);
    collector->stores_match = policy == POLICY_NEW;
    if (policy == POLICY_UNSET && wants_optional_warning(interp, 159)) {
        Status status = warn_policy(interp, 159, pattern,
                                    "under the new behaviour this REGEX sets CMAKE_MATCH_<n>");
        if (status)
            return status;
    }
    collector->regex = regex_for(interp, pattern);
    return collector->regex ? STATUS_OK : STATUS_ERROR;
}

static Status apply_option(Interp *interp, const Clause *clause, Collector *collector)
{
    Value *value = clause_value(clause);
    if (clause->id == NOT_FOUND)
        return fail_unknown_word(interp, clause->word, "keyword", strings_keywords);
    if (clause->id == NEWLINE_CONSUME)
        collector->scanner.joins_lines = true;
    if (clause->id == NO_HEX_CONVERSION)
        collector->converts_hex = false;
    if (!value)
        return STATUS_OK;
    if (clause->id == REGEX)
        return use_regex(interp, value, collector);
    if (clause->id != ENCODING)
        return parse_number(interp, clause, &collector->numbers[clause->id]);
    size_t encoding;
    Status status = keyword_choose(interp, encodings, value, "encoding", &encoding);
    if (!status)
        collector->scanner.encoding = (Encoding)encoding;
    return status;
}

static bool passes_filters(Collector *collector, Text string)
{
    RegexMatch match;
    if (string.length < collector->numbers[LENGTH_MINIMUM] ||
        (collector->regex && !regex_search(collector->regex, string, 0, &match)))
        return false;
    if (collector->stores_match) {
        collector->has_match = true;
        collector->last_match.length = 0;
        buffer_append(&collector->last_match, string);
    }
    return true;
}

// Adds the scanner's run to the list if the options allow, and empties it.
static void collect_run(Collector *collector)
{
    Text string = buffer_text(&collector->scanner.run);
    collector->scanner.run.length = 0;
    if (!passes_filters(collector, string))
        return;
    collector->size += string.length + 1;
    collector->is_full = collector->size >= collector->numbers[LIMIT_OUTPUT];
    if (collector->is_full)
        return;
    if (collector->count++ > 0)
        buffer_append_byte(&collector->list, ';');
    buffer_append_replacing(&collector->list, string, TEXT(";"), TEXT("\\;"));
    collector->is_full = collector->count == collector->numbers[LIMIT_COUNT];
}

// A file that is read piece by piece, since the options may be content with its start.
typedef struct {
    int descriptor;
    Buffer window;
    uint64_t offset; // Of the window in the file.
    bool has_ended;
} Input;

// Drops the first `used` bytes of the window and reads on.
static OsError advance(Input *input, size_t used)
{
    enum { FIRST_PIECE = 1 << 13, LATER_PIECE = 1 << 16 };
    Buffer *window = &input->window;
    if (used > 0)
        memmove(window->bytes, window->bytes + used, window->length - used);
    window->length -= used;
    input->offset += used;
    size_t size = input->offset == 0 ? FIRST_PIECE : LATER_PIECE;
    size_t before = window->length;
    OsError error = os_read_up_to(input->descriptor, size, window);
    input->has_ended = window->length - before < size;
    return error;
}

// CMake decodes by way of a scratch file in CMakeFiles, so only where that directory exists.
static OsError decode_hex_records(Interp *interp, Input *input)
{
    if (!hex_records_may_start(buffer_text(&input->window)))
        return 0;
    Value *scratch = interp_absolute_path(interp, TEXT("CMakeFiles"));
    bool is_wanted = os_is_directory(scratch->bytes);
    value_release(scratch);
    if (!is_wanted)
        return 0;
    OsError error = os_read_all(input->descriptor, &input->window);
    input->has_ended = true;
    Buffer decoded = {0};
    if (hex_records_decode(buffer_text(&input->window), &decoded)) {
        input->window.length = 0;
        buffer_append(&input->window, buffer_text(&decoded));
    }
    buffer_free(&decoded);
    return error;
}

static size_t skip_byte_order_mark(Text start, Encoding *encoding)
{
    Encoding marked;
    size_t length = encoding_from_mark(start, &marked);
    if (*encoding == ENCODING_ASCII)
        *encoding = marked;
    return length;
}

static OsError scan_input(Input *input, Collector *collector)
{
    PrintableScanner *scanner = &collector->scanner;
    for (size_t used = skip_byte_order_mark(buffer_text(&input->window), &scanner->encoding);;) {
        Text rest = text_from(buffer_text(&input->window), used);
        uint64_t end = input->offset + input->window.length;
        uint64_t limit = collector->numbers[LIMIT_INPUT];
        size_t beyond = end > limit ? (size_t)(end - limit) : 0;
        bool is_last = input->has_ended || beyond >= UTF8_LONGEST;
        while (!collector->is_full &&
               printable_scan(scanner, &rest, is_last ? beyond : UTF8_LONGEST))
            collect_run(collector);
        if (is_last || collector->is_full)
            return 0;
        OsError error = advance(input, input->window.length - rest.length);
        if (error)
            return error;
        used = 0;
    }
}

static OsError collect_file(Interp *interp, const char *path, Collector *collector)
{
    Input input = {0};
    OsError error = os_open_for_reading(path, &input.descriptor);
    if (error)
        return error;
    error = advance(&input, 0);
    if (!error && collector->converts_hex)
        error = decode_hex_records(interp, &input);
    error = error ? error : scan_input(&input, collector);
    if (collector->scanner.run.length > 0)
        collect_run(collector);
    buffer_free(&input.window);
    // As with file(READ), a directory has no text.
    return os_close(input.descriptor, error == EISDIR ? 0 : error);
}

static void store_last_match(Interp *interp, Collector *collector)
{
    Value *subject = value_from_buffer(&collector->last_match);
    RegexMatch match;
    if (regex_search(collector->regex, value_text(subject), 0, &match)) {
        matches_clear(interp);
        matches_store(interp, subject, &match);
    }
    value_release(subject);
}

static Status file_strings(Interp *interp, Args args)
{
    Collector collector = {.numbers = {[LIMIT_INPUT] = UINT64_MAX, [LIMIT_OUTPUT] = UINT64_MAX},
                           .converts_hex = true,
                           .scanner.encoding = ENCODING_ASCII};
    Status status = STATUS_OK;
    Args options = args_from(args, 2);
    for (Clause clause; !status && clause_next(strings_keywords, &options, &clause);)
        status = apply_option(interp, &clause, &collector);
    if (status)
        return status;
    collector.scanner.longest = (size_t)collector.numbers[LENGTH_MAXIMUM];
    Value *path = file_full_path(interp, args.items[0]);
    OsError error = collect_file(interp, path->bytes, &collector);
    if (error) {
        status = fail_os(interp, args.items[0], "read", value_text(path), error);
    } else {
        if (collector.has_match)
            store_last_match(interp, &collector);
        variable_set_buffer(interp, args.items[1], &collector.list);
    }
    value_release(path);
    buffer_free(&collector.list);
    buffer_free(&collector.last_match);
    buffer_free(&collector.scanner.run);
    return status;
}

const CommandSpec file_strings_subcommands[] = {
    {"STRINGS",
     file_strings,
     {2, MANY},
     "file(STRINGS <file> <out-var> [REGEX <regex>] [ENCODING <encoding>] [LIMIT_COUNT <n>] ...)",
     "Lists the lines of a text file, or the readable strings in a binary one.",
     .keywords = strings_keywords},
    {0},
};
