#include "formats/xml.h"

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
    static const uint32_t smallest[] = {[2] = 0x80, [3] = 0x800, [4] = 0x10000};
    unsigned lead = (unsigned char)text.bytes[0];
    if (lead < 0x80)
        return is_allowed(lead);
    size_t length = lead >= 0xf0 ? 4 : lead >= 0xe0 ? 3 : 2;
    if (lead < 0xc0 || lead >= 0xf8 || length > text.length)
        return 0;
    uint32_t code = lead & (0x7fU >> length);
    for (size_t i = 1; i < length; i++) {
        unsigned next = (unsigned char)text.bytes[i];
        if ((next & 0xc0) != 0x80)
            return 0;
        code = code << 6 | (next & 0x3f);
    }
    return code >= smallest[length] && is_allowed(code) ? length : 0;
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
