#include "formats/xml.h"

#include "base/utf8.h"

static bool is_allowed(uint32_t code)
{
    if (code < ' ')
        return code == '\t' || code == '\n' || code == '\r';
    return code < 0xd800 || (code >= 0xe000 && code < 0xfffe) ||
           (code >= 0x10000 && code < 0x110000);
}

// The length of the first character; zero if it is not UTF-8 in its shortest form, or not allowed.
static size_t character_length(Text text)
{
    uint32_t code;
    size_t length = utf8_decode(text, &code);
    return length > 0 && length == utf8_length(code) && is_allowed(code) ? length : 0;
}

// A reader would change a bare carriage return, and in an attribute all white space.
static const char *reference_for(char c, bool in_attribute)
{
    switch (c) {
    case '&':
        return "&amp;";
    case '<':
        return "&lt;";
    case '>':
        return "&gt;";
    case '\r':
        return "&#13;";
    case '"':
        return in_attribute ? "&quot;" : NULL;
    case '\n':
        return in_attribute ? "&#10;" : NULL;
    case '\t':
        return in_attribute ? "&#9;" : NULL;
    default:
        return NULL;
    }
}

static void append_escaped(Buffer *out, Text text, bool in_attribute)
{
    while (text.length > 0) {
        size_t length = character_length(text);
        const char *reference = reference_for(text.bytes[0], in_attribute);
        if (reference)
            buffer_append_string(out, reference);
        else if (length > 0)
            buffer_append(out, text_between(text, 0, length));
        else
            buffer_printf(out, "\\x%02x", (unsigned char)text.bytes[0]);
        text = text_from(text, length > 0 ? length : 1);
    }
}

void xml_append_text(Buffer *out, Text text)
{
    append_escaped(out, text, false);
}

void xml_append_attribute(Buffer *out, const char *name, Text value)
{
    buffer_printf(out, " %s=\"", name);
    append_escaped(out, value, true);
    buffer_append_byte(out, '"');
}
