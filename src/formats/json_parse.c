// A recursive-descent reader for JSON.

#include "base/ascii.h"
#include "base/memory.h"
#include "base/utf8.h"
#include "formats/json.h"

#define BYTE_ORDER_MARK TEXT("\xEF\xBB\xBF")

// An entry of a container that is still open.
typedef struct {
    JsonEntry entry;
    size_t sequence; // Keeps members of the same name in order while they are sorted.
} Pending;

typedef struct {
    Text text;
    size_t at;
    size_t depth;
    Arena *arena;
    JsonError *error;
    struct {
        Pending *items;
        size_t count, capacity;
    } pending;
} Parser;

static bool refuse(const Parser *parser, JsonFault fault, size_t start)
{
    *parser->error = (JsonError){fault, start, parser->at};
    return false;
}

// A NUL at the end of the text.
static inline char peek(const Parser *parser)
{
    return (char)(parser->at < parser->text.length ? parser->text.bytes[parser->at] : '\0');
}

static inline bool take(Parser *parser, char wanted)
{
    if (peek(parser) != wanted)
        return false;
    parser->at++;
    return true;
}

static bool take_word(Parser *parser, Text word)
{
    if (!text_starts_with(text_from(parser->text, parser->at), word))
        return false;
    parser->at += word.length;
    return true;
}

// What lies between tokens.

static inline void skip_spaces(Parser *parser)
{
    for (char c; (c = peek(parser)) == ' ' || c == '\n' || c == '\t' || c == '\r';)
        parser->at++;
}

// The length of the comment that the text starts with, or zero.
static size_t comment_length(Text text)
{
    if (text_starts_with(text, TEXT("//"))) {
        size_t end = 2;
        while (end < text.length && text.bytes[end] != '\n' && text.bytes[end] != '\r')
            end++;
        return end;
    }
    if (!text_starts_with(text, TEXT("/*")))
        return 0;
    size_t end = text_find(text, TEXT("*/"), 2);
    if (end != NOT_FOUND)
        return end + 2;
    return text_ends_with(text, TEXT("/")) ? text.length : 0; // As CMake has it.
}

static inline void skip_spaces_and_comments(Parser *parser)
{
    for (skip_spaces(parser); peek(parser) == '/'; skip_spaces(parser)) {
        size_t length = comment_length(text_from(parser->text, parser->at));
        if (length == 0)
            return;
        parser->at += length;
    }
}

// Numbers.

static void skip_digits(Parser *parser)
{
    while (ascii_is_digit(peek(parser)))
        parser->at++;
}

// False if the token has more than a minus sign and digits, or does not fit in 64 bits.
static bool convert_integer(Text token, Json *json)
{
    bool has_minus = token.bytes[0] == '-';
    uint64_t limit = has_minus ? (uint64_t)INT64_MAX + 1 : UINT64_MAX;
    uint64_t magnitude = 0;
    for (size_t i = has_minus; i < token.length; i++) {
        uint64_t digit = (uint64_t)(token.bytes[i] - '0');
        if (digit > 9 || magnitude > (limit - digit) / 10)
            return false;
        magnitude = magnitude * 10 + digit;
    }
    *json = (Json){JSON_INTEGER, .integer = {magnitude, has_minus && magnitude > 0}};
    return true;
}

static bool convert_real(Text token, Json *json)
{
    Buffer digits = STACK_BUFFER;
    buffer_append(&digits, token);
    char *end;
    *json = (Json){JSON_REAL, .real = strtod(buffer_string(&digits), &end)};
    bool is_whole_token = *end == '\0';
    buffer_free(&digits);
    return is_whole_token;
}

static bool parse_number(Parser *parser, Json *json)
{
    size_t start = parser->at++;
    if (peek(parser) == 'I' && !ascii_is_digit(parser->text.bytes[start])) // -Infinity
        return refuse(parser, JSON_NO_VALUE, start);
    skip_digits(parser);
    if (take(parser, '.'))
        skip_digits(parser);
    if (take(parser, 'e') || take(parser, 'E')) {
        if (!take(parser, '+'))
            take(parser, '-');
        skip_digits(parser);
    }
    Text token = text_between(parser->text, start, parser->at);
    return convert_integer(token, json) || convert_real(token, json) ||
           refuse(parser, JSON_BAD_NUMBER, start);
}

// Strings.

// A string whose escapes are being resolved.
typedef struct {
    size_t start, end; // The offsets of its quotes.
    char *next;        // Where the next byte of the result goes.
} Unescaping;

static bool parse_code_unit(Parser *parser, const Unescaping *string, uint32_t *unit)
{
    if (string->end - parser->at < 4)
        return refuse(parser, JSON_SHORT_UNICODE, string->start);
    *unit = 0;
    for (int i = 0; i < 4; i++) {
        int digit = ascii_hex_value(parser->text.bytes[parser->at++]);
        if (digit < 0)
            return refuse(parser, JSON_BAD_UNICODE, string->start);
        *unit = *unit << 4 | (uint32_t)digit;
    }
    return true;
}

// A character above U+FFFF is written as two escapes, a surrogate pair.
static bool parse_unicode_escape(Parser *parser, Unescaping *string)
{
    uint32_t code, second;
    if (!parse_code_unit(parser, string, &code))
        return false;
    if (code >= 0xd800 && code <= 0xdbff) {
        if (string->end - parser->at < 6)
            return refuse(parser, JSON_SHORT_SURROGATE, string->start);
        if (!take(parser, '\\') || !take(parser, 'u')) {
            parser->at++;
            return refuse(parser, JSON_LONE_SURROGATE, string->start);
        }
        if (!parse_code_unit(parser, string, &second))
            return false;
        code = 0x10000 + ((code & 0x3ff) << 10) + (second & 0x3ff);
    }
    string->next += utf8_encode(code, string->next);
    return true;
}

static bool parse_escape(Parser *parser, Unescaping *string)
{
    static const char meanings[] = {
        ['"'] = '"',  ['\\'] = '\\', ['/'] = '/',  ['b'] = '\b',
        ['f'] = '\f', ['n'] = '\n',  ['r'] = '\r', ['t'] = '\t',
    };
    unsigned char letter = (unsigned char)parser->text.bytes[parser->at++];
    if (letter == 'u')
        return parse_unicode_escape(parser, string);
    if (letter >= sizeof meanings || !meanings[letter])
        return refuse(parser, JSON_BAD_ESCAPE, string->start);
    *string->next++ = meanings[letter];
    return true;
}

// No escape is shorter than what it stands for, so the result fits in the length of the source.
static bool unescape(Parser *parser, size_t end, Text *result)
{
    char *bytes = arena_allocate(parser->arena, end - parser->at);
    Unescaping string = {parser->at++, end, bytes};
    while (parser->at < end) {
        char c = parser->text.bytes[parser->at++];
        if (c != '\\')
            *string.next++ = c;
        else if (!parse_escape(parser, &string))
            return false;
    }
    *result = (Text){bytes, (size_t)(string.next - bytes)};
    return true;
}

static bool parse_string(Parser *parser, JsonFault if_unclosed, Text *result)
{
    Text text = parser->text;
    bool has_escapes = false;
    size_t end = parser->at + 1;
    for (; end < text.length && text.bytes[end] != '"'; end++) {
        if (UNLIKELY(text.bytes[end] == '\\')) {
            has_escapes = true;
            end++;
        }
    }
    if (end >= text.length)
        return refuse(parser, if_unclosed, parser->at);
    *result = text_between(text, parser->at + 1, end);
    if (has_escapes && !unescape(parser, end, result))
        return false;
    parser->at = end + 1;
    return true;
}

// Arrays and objects.

static bool parse_value(Parser *parser, Json *json);

static bool parse_entry(Parser *parser, Text name)
{
    Pending pending = {.entry.name = name, .sequence = parser->at};
    if (!parse_value(parser, &pending.entry.value))
        return false;
    ARRAY_PUSH(&parser->pending, pending);
    skip_spaces_and_comments(parser);
    return true;
}

static bool parse_elements(Parser *parser)
{
    do {
        skip_spaces(parser);
        if (peek(parser) == ']')
            break;
        if (!parse_entry(parser, TEXT("")))
            return false;
    } while (take(parser, ','));
    return take(parser, ']') || refuse(parser, JSON_OPEN_ARRAY, parser->at);
}

static bool parse_members(Parser *parser)
{
    do {
        skip_spaces_and_comments(parser);
        if (peek(parser) == '}')
            break;
        Text name;
        if (peek(parser) != '"')
            return refuse(parser, JSON_NO_NAME, parser->at);
        if (!parse_string(parser, JSON_NO_NAME, &name))
            return false;
        skip_spaces(parser);
        if (!take(parser, ':'))
            return refuse(parser, JSON_NO_COLON, parser->at);
        if (!parse_entry(parser, name))
            return false;
    } while (take(parser, ','));
    return take(parser, '}') || refuse(parser, JSON_OPEN_OBJECT, parser->at);
}

static int compare_members(const void *left, const void *right)
{
    const Pending *a = left, *b = right;
    int order = text_compare(a->entry.name, b->entry.name);
    return order != 0 ? order : (a->sequence > b->sequence) - (a->sequence < b->sequence);
}

// Sorts by name, keeps the last of each name, and returns how many are left.
static size_t sort_members(Pending *members, size_t count)
{
    size_t in_order = 1;
    while (in_order < count &&
           text_compare(members[in_order - 1].entry.name, members[in_order].entry.name) < 0)
        in_order++;
    if (in_order >= count)
        return count;

    qsort(members, count, sizeof *members, compare_members);
    size_t kept = 0;
    for (size_t i = 0; i < count; i++) {
        if (i + 1 == count || !text_equal(members[i].entry.name, members[i + 1].entry.name))
            members[kept++] = members[i];
    }
    return kept;
}

// Moves the pending entries from `first` on into the container, now that their number is known.
static void close_container(Parser *parser, size_t first, Json *container)
{
    size_t count = parser->pending.count - first;
    if (count == 0)
        return;
    Pending *pending = &parser->pending.items[first];
    container->count = container->kind == JSON_OBJECT ? sort_members(pending, count) : count;
    container->entries = arena_allocate(parser->arena, container->count * sizeof(JsonEntry));
    for (size_t i = 0; i < container->count; i++)
        container->entries[i] = pending[i].entry;
    parser->pending.count = first;
}

static bool parse_container(Parser *parser, JsonKind kind, Json *json)
{
    if (parser->depth == JSON_MAX_NESTING)
        return refuse(parser, JSON_TOO_DEEP, parser->at);
    size_t first = parser->pending.count;
    parser->at++;
    parser->depth++;
    if (!(kind == JSON_OBJECT ? parse_members(parser) : parse_elements(parser)))
        return false;
    parser->depth--;
    *json = (Json){kind, .entries = NULL, .count = 0};
    close_container(parser, first, json);
    return true;
}

static bool parse_value(Parser *parser, Json *json)
{
    skip_spaces_and_comments(parser);
    char first = peek(parser);
    if (first == '"') {
        json->kind = JSON_STRING;
        return parse_string(parser, JSON_OPEN_STRING, &json->string);
    }
    if (first == '{' || first == '[')
        return parse_container(parser, first == '{' ? JSON_OBJECT : JSON_ARRAY, json);
    if (ascii_is_digit(first) || first == '-' || first == '+')
        return parse_number(parser, json);
    if (take_word(parser, TEXT("true")) || take_word(parser, TEXT("false"))) {
        *json = (Json){JSON_BOOLEAN, .truth = first == 't'};
        return true;
    }
    *json = (Json){JSON_NULL};
    return take_word(parser, TEXT("null")) || refuse(parser, JSON_NO_VALUE, parser->at);
}

static size_t first_offset(Text text)
{
    return text_starts_with(text, BYTE_ORDER_MARK) ? BYTE_ORDER_MARK.length : 0;
}

bool json_parse(Text text, Arena *arena, Json *json, JsonError *error)
{
    Parser parser = {text, first_offset(text), .arena = arena, .error = error};
    bool is_valid = parse_value(&parser, json);
    free(parser.pending.items);
    return is_valid;
}

JsonPosition json_position(Text text, size_t offset)
{
    JsonPosition position = {1, 1};
    for (size_t i = first_offset(text); i < offset; i++) {
        bool ends_line =
            text.bytes[i] == '\n' ||
            (text.bytes[i] == '\r' && !text_starts_with(text_from(text, i), TEXT("\r\n")));
        position.line += ends_line;
        position.column = ends_line ? 1 : position.column + 1;
    }
    return position;
}
