#include "tools/dump/dumper.h"

#include "base/quote.h"
#include "formats/json_quote.h"

// Members may be added without raising this.
enum { JSON_VERSION = 1 };

Dumper dumper_start(const Value *source, Buffer *out)
{
    return (Dumper){out, value_text(source), 0, {1, 1}};
}

static Position advance(Dumper *dumper, size_t offset)
{
    dumper->position = source_advance(dumper->source, dumper->position, dumper->offset, offset);
    dumper->offset = offset;
    return dumper->position;
}

void dumper_margin(Dumper *dumper, size_t offset)
{
    Position position = advance(dumper, offset);
    size_t start = dumper->out->length;
    buffer_printf(dumper->out, "%zu:%zu", position.line, position.column);
    size_t width = dumper->out->length - start;
    buffer_append_repeated(dumper->out, ' ', width < DUMP_MARGIN ? DUMP_MARGIN - width : 1);
}

// Added quotes would be mistaken for the argument's own.
void dumper_excerpt(Dumper *dumper, Span span)
{
    Quoted quoted = quote_text((Text){dumper->source.bytes + span.offset, span.length});
    Text text = text_of(quoted.string);
    buffer_append(dumper->out, text_between(text, 1, text.length - 1));
}

void dumper_json_begin(Dumper *dumper, Text name, const char *key)
{
    buffer_printf(dumper->out, "{\"version\":%d", JSON_VERSION);
    dumper_json_string(dumper, "file", name);
    buffer_printf(dumper->out, ",\"%s\":[", key);
}

void dumper_json_end(Dumper *dumper)
{
    buffer_append_string(dumper->out, "\n]}\n");
}

void dumper_json_position(Dumper *dumper, const char *key, size_t offset)
{
    Position position = advance(dumper, offset);
    buffer_printf(dumper->out, ",\"%s\":{\"line\":%zu,\"column\":%zu}", key, position.line,
                  position.column);
}

void dumper_json_string(Dumper *dumper, const char *key, Text text)
{
    buffer_printf(dumper->out, ",\"%s\":", key);
    json_append_quoted(dumper->out, text);
}
