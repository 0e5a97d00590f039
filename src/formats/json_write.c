// Writing JSON in CMake's layout.
#include <float.h>
#include <inttypes.h>
#include <stdio.h>

#include "formats/json.h"
#include "formats/json_quote.h"

// An array stays on one line if that is shorter than this, however far it is indented.
enum { LINE_LIMIT = 74 };

static void write_integer(Buffer *out, uint64_t magnitude, bool is_negative)
{
    if (is_negative)
        buffer_append_byte(out, '-');
    if (magnitude <= INT64_MAX)
        buffer_append_integer(out, (int64_t)magnitude);
    else
        buffer_printf(out, "%" PRIu64, magnitude);
}

// Seventeen digits are enough to read any double back exactly.
static void write_real(Buffer *out, double real)
{
    if (real > DBL_MAX || real < -DBL_MAX) {
        buffer_append_string(out, real < 0 ? "-1e+9999" : "1e+9999");
        return;
    }
    char digits[40];
    (void)snprintf(digits, sizeof digits, "%.17g", real);
    char *comma = strchr(digits, ','); // A program that embeds cmk may have chosen a locale.
    if (comma)
        *comma = '.';
    buffer_append_string(out, digits);
    if (!strpbrk(digits, ".e"))
        buffer_append(out, TEXT(".0"));
}

static bool has_entries(const Json *json)
{
    return json_is_container(json) && json->count > 0;
}

// For a value without entries.
static void write_leaf(Buffer *out, const Json *json)
{
    switch (json->kind) {
    case JSON_NULL:
        buffer_append(out, TEXT("null"));
        break;
    case JSON_BOOLEAN:
        buffer_append(out, json->truth ? TEXT("true") : TEXT("false"));
        break;
    case JSON_INTEGER:
        write_integer(out, json->integer.magnitude, json->integer.is_negative);
        break;
    case JSON_REAL:
        write_real(out, json->real);
        break;
    case JSON_STRING:
        json_append_quoted(out, json->string);
        break;
    case JSON_ARRAY:
        buffer_append(out, TEXT("[]"));
        break;
    case JSON_OBJECT:
        buffer_append(out, TEXT("{}"));
        break;
    }
}

// Writes nothing and returns false if the value needs more than one line.
static bool write_on_one_line(Buffer *out, const Json *json)
{
    if (!has_entries(json)) {
        write_leaf(out, json);
        return true;
    }
    if (json->kind == JSON_OBJECT)
        return false;
    size_t start = out->length, written = 0;
    while (written < json->count && out->length - start < LINE_LIMIT &&
           !has_entries(&json->entries[written].value)) {
        buffer_append(out, written == 0 ? TEXT("[ ") : TEXT(", "));
        write_leaf(out, &json->entries[written++].value);
    }
    buffer_append(out, TEXT(" ]"));
    if (written == json->count && out->length - start < LINE_LIMIT)
        return true;
    out->length = start;
    return false;
}

static void start_line(Buffer *out, size_t depth)
{
    buffer_append_byte(out, '\n');
    buffer_append_repeated(out, ' ', 2 * depth);
}

static void write_on_many_lines(Buffer *out, const Json *container, size_t depth)
{
    bool is_object = container->kind == JSON_OBJECT;
    buffer_append_byte(out, is_object ? '{' : '[');
    for (size_t i = 0; i < container->count; i++) {
        const JsonEntry *entry = &container->entries[i];
        if (i > 0)
            buffer_append_byte(out, ',');
        start_line(out, depth + 1);
        if (is_object) {
            json_append_quoted(out, entry->name);
            buffer_append(out, TEXT(" : "));
        }
        if (write_on_one_line(out, &entry->value))
            continue;
        if (is_object)
            start_line(out, depth + 1);
        write_on_many_lines(out, &entry->value, depth + 1);
    }
    start_line(out, depth);
    buffer_append_byte(out, is_object ? '}' : ']');
}

void json_write(Buffer *out, const Json *json)
{
    if (!write_on_one_line(out, json))
        write_on_many_lines(out, json, 0);
}
