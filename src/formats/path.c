#include "formats/path.h"

bool path_is_absolute(Text path)
{
    return path.length > 0 && (path.bytes[0] == '/' || path.bytes[0] == '~');
}

Text path_name(Text path)
{
    size_t slash = text_find_last_byte(path, '/');
    return slash == NOT_FOUND ? path : text_from(path, slash + 1);
}

Text path_directory(Text path)
{
    size_t slash = text_find_last_byte(path, '/');
    if (slash == NOT_FOUND)
        return TEXT("");
    return text_between(path, 0, slash > 0 ? slash : 1);
}

void path_append(Buffer *out, Text name)
{
    if (out->length > 0 && out->bytes[out->length - 1] != '/')
        buffer_append_byte(out, '/');
    buffer_append(out, name);
}

// Adds each part as "/part" to the path that starts at offset `root` of the buffer.
static void descend(Buffer *out, size_t root, Text path)
{
    while (path.length > 0) {
        Text part = text_cut(&path, '/');
        if (text_is(part, "..")) {
            size_t slash = text_find_last_byte(text_from(buffer_text(out), root), '/');
            out->length = root + (slash == NOT_FOUND ? 0 : slash);
        } else if (part.length > 0 && !text_is(part, ".")) {
            buffer_append_byte(out, '/');
            buffer_append(out, part);
        }
    }
}

void path_collapse(Buffer *out, Text path, Text base)
{
    size_t root = out->length;
    if (!text_starts_with(path, TEXT("/")))
        descend(out, root, base);
    descend(out, root, path);
    if (out->length == root)
        buffer_append_byte(out, '/');
}

bool path_is_within(Text path, Text directory)
{
    return text_starts_with(path, directory) &&
           (path.length == directory.length || directory.length == 1 ||
            path.bytes[directory.length] == '/');
}

void path_relative(Buffer *out, Text directory, Text path)
{
    size_t start = out->length;
    for (; directory.length > 1 && !path_is_within(path, directory);
         directory = path_directory(directory))
        buffer_append(out, out->length > start ? TEXT("/..") : TEXT(".."));
    if (path.length <= directory.length)
        return;
    if (out->length > start)
        buffer_append_byte(out, '/');
    buffer_append(out, text_from(path, directory.length + (directory.length > 1)));
}

bool path_next(PathWalk *walk, Text *part)
{
    Text rest = walk->rest;
    if (rest.length == 0)
        return false;
    size_t start = 0;
    while (start < rest.length && rest.bytes[start] == '/')
        start++;
    size_t end = start;
    if (start > 0 && !walk->is_after_name) {
        *part = text_between(rest, 0, 1);
    } else {
        while (end < rest.length && rest.bytes[end] != '/')
            end++;
        *part = text_between(rest, start, end);
        walk->is_after_name = true;
    }
    walk->rest = text_from(rest, end);
    return true;
}

bool path_equal(Text a, Text b)
{
    PathWalk left = {a}, right = {b};
    Text left_part, right_part;
    while (path_next(&left, &left_part)) {
        if (!path_next(&right, &right_part) || !text_equal(left_part, right_part))
            return false;
    }
    return !path_next(&right, &right_part);
}
