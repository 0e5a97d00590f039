#include "formats/portable_path.h"

#include "formats/path.h"

static bool is_slash(char byte)
{
    return byte == '/' || byte == '\\';
}

static bool slash_at(Text path, size_t offset)
{
    return offset < path.length && is_slash(path.bytes[offset]);
}

static bool has_drive(Text path)
{
    return path.length > 1 && path.bytes[1] == ':';
}

Text portable_root(Text path)
{
    size_t length = 0;
    if (slash_at(path, 0))
        length = path.length > 1 && path.bytes[1] == path.bytes[0] ? 2 : 1;
    else if (has_drive(path))
        length = slash_at(path, 2) ? 3 : 2;
    return text_between(path, 0, length);
}

void portable_slashes(Buffer *out, Text path)
{
    bool names_server = slash_at(path, 0) && slash_at(path, 1) && !slash_at(path, 2);
    char *to = buffer_reserve(out, path.length);
    size_t length = 0;
    for (size_t i = 0; i < path.length; i++) {
        if (!is_slash(path.bytes[i]))
            to[length++] = path.bytes[i];
        else if (i == 0 || !is_slash(path.bytes[i - 1]) || (i == 1 && names_server))
            to[length++] = '/';
    }
    out->length += length;
}

Text portable_directory(Text path)
{
    Text directory = path_directory(path);
    return directory.length == 2 && has_drive(directory) ? text_between(path, 0, 3) : directory;
}

typedef struct {
    Buffer *out;
    size_t start; // Where the names begin, after the root.
    size_t floor; // Where those begin that ".." can remove.
    bool has_root;
} Collapser;

static void add_name(Collapser *collapser, Text name)
{
    Buffer *out = collapser->out;
    bool is_parent = text_is(name, "..");
    if (is_parent && out->length > collapser->floor) {
        do
            out->length--;
        while (out->length > collapser->floor && out->bytes[out->length] != '/');
    } else if (is_parent ? !collapser->has_root : name.length > 0 && !text_is(name, ".")) {
        if (out->length > collapser->start)
            buffer_append_byte(out, '/');
        buffer_append(out, name);
        if (is_parent)
            collapser->floor = out->length;
    }
}

static void add_names(Collapser *collapser, Text names)
{
    for (size_t start = 0, end = 0; start < names.length; start = ++end) {
        while (end < names.length && !is_slash(names.bytes[end]))
            end++;
        add_name(collapser, text_between(names, start, end));
    }
}

void portable_collapse(Buffer *out, Text path, Text base)
{
    bool needs_base = portable_root(path).length == 0;
    Text first = needs_base ? base : path;
    Text root = portable_root(first);
    portable_slashes(out, root);
    Collapser collapser = {out, out->length, out->length, root.length > 0};
    add_names(&collapser, text_from(first, root.length));
    if (needs_base)
        add_names(&collapser, path);
}
