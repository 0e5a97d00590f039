#include "formats/path_parts.h"

static bool has_root(Text path)
{
    return path.length > 0 && path.bytes[0] == '/';
}

static bool is_dot_name(Text name)
{
    return text_is(name, ".") || text_is(name, "..");
}

static Text relative_part(Text path)
{
    while (has_root(path))
        path = text_from(path, 1);
    return path;
}

static Text parent_path(Text path)
{
    if (relative_part(path).length == 0)
        return path;
    size_t end = path.length - path_name(path).length;
    while (end > 1 && path.bytes[end - 1] == '/')
        end--;
    return text_between(path, 0, end);
}

// These two give the offset of the extension in a file name, which is its length if it has none.

static size_t first_dot(Text name)
{
    size_t dot = name.length == 0 || is_dot_name(name) ? NOT_FOUND : text_find_byte(name, '.', 1);
    return dot == NOT_FOUND ? name.length : dot;
}

static size_t last_dot(Text name)
{
    size_t dot = is_dot_name(name) ? NOT_FOUND : text_find_last_byte(name, '.');
    return dot == NOT_FOUND || dot == 0 ? name.length : dot;
}

Text path_component(Text path, PathComponent component)
{
    Text name = path_name(path);
    Text last_stem = text_between(name, 0, last_dot(name));
    switch (component) {
    case PATH_ROOT_NAME:
        break;
    case PATH_ROOT_DIRECTORY:
    case PATH_ROOT_PATH:
        return text_between(path, 0, has_root(path));
    case PATH_FILENAME:
        return name;
    case PATH_EXTENSION:
        return text_from(name, first_dot(name));
    case PATH_STEM:
        return text_between(name, 0, first_dot(last_stem));
    case PATH_RELATIVE_PART:
        return relative_part(path);
    case PATH_PARENT_PATH:
        return parent_path(path);
    case PATH_LAST_EXTENSION:
        return text_from(name, last_stem.length);
    case PATH_LAST_STEM:
        return last_stem;
    }
    return text_between(path, 0, 0);
}

void path_join(Buffer *out, Text tail)
{
    if (has_root(tail))
        out->length = 0;
    path_append(out, tail);
}

bool path_has_prefix(Text path, Text prefix)
{
    PathWalk whole = {path}, front = {prefix};
    for (Text wanted, found; path_next(&front, &wanted);) {
        // The empty part after a final slash stands for any name.
        if (!path_next(&whole, &found) || (wanted.length > 0 && !text_equal(wanted, found)))
            return false;
    }
    return true;
}

static uint64_t little_endian(Text bytes)
{
    uint64_t word = 0;
    for (size_t i = bytes.length; i-- > 0;)
        word = word << 8 | (unsigned char)bytes.bytes[i];
    return word;
}

static uint64_t fold(uint64_t word)
{
    return word ^ word >> 47;
}

// MurmurHash64A.
static uint64_t hash_part(Text part)
{
    const uint64_t seed = 0xc70f6907;
    const uint64_t factor = UINT64_C(0xc6a4a7935bd1e995);
    uint64_t hash = seed ^ part.length * factor;
    for (; part.length >= 8; part = text_from(part, 8))
        hash = (hash ^ fold(little_endian(text_between(part, 0, 8)) * factor) * factor) * factor;
    if (part.length > 0)
        hash = (hash ^ little_endian(part)) * factor;
    return fold(fold(hash) * factor);
}

uint64_t path_hash(Text path)
{
    uint64_t hash = 0;
    PathWalk walk = {path};
    for (Text part; path_next(&walk, &part);)
        hash ^= hash_part(part) + 0x9e3779b9 + (hash << 6) + (hash >> 2);
    return hash;
}

void path_squeeze(Buffer *out, Text path)
{
    char *to = buffer_reserve(out, path.length);
    size_t length = 0;
    for (size_t i = 0; i < path.length; i++) {
        if (path.bytes[i] != '/' || i == 0 || path.bytes[i - 1] != '/')
            to[length++] = path.bytes[i];
    }
    out->length += length;
}

// Each name is written with a slash after it, and the last slash is taken back if it is not due.
void path_normalize(Buffer *out, Text path)
{
    size_t start = out->length;
    if (has_root(path))
        buffer_append_byte(out, '/');
    size_t floor = out->length; // ".." cannot remove what lies below this.
    PathWalk walk = {relative_part(path)};
    Text part = TEXT("");
    while (path_next(&walk, &part)) {
        bool is_parent = text_is(part, "..");
        if (is_parent && out->length > floor) {
            do
                out->length--;
            while (out->length > floor && out->bytes[out->length - 1] != '/');
        } else if (is_parent ? !has_root(path) : part.length > 0 && !text_is(part, ".")) {
            buffer_append(out, part);
            buffer_append_byte(out, '/');
            floor = is_parent ? out->length : floor;
        }
    }
    bool ends_in_name = part.length > 0 && !is_dot_name(part);
    if (out->length == start && path.length > 0)
        buffer_append_byte(out, '.');
    else if (ends_in_name || (out->length == floor && floor > start && !has_root(path)))
        out->length--;
}

// Moves both walks past the parts that they share.
static void skip_common_parts(PathWalk *a, PathWalk *b)
{
    PathWalk next_a = *a, next_b = *b;
    Text from_a, from_b;
    while (path_next(&next_a, &from_a) && path_next(&next_b, &from_b) &&
           text_equal(from_a, from_b)) {
        *a = next_a;
        *b = next_b;
    }
}

// How many levels down the remaining parts lead; negative for up.
static ptrdiff_t depth_of(PathWalk walk)
{
    ptrdiff_t depth = 0;
    for (Text part; path_next(&walk, &part);) {
        if (text_is(part, ".."))
            depth--;
        else if (part.length > 0 && !text_is(part, "."))
            depth++;
    }
    return depth;
}

void path_lexically_relative(Buffer *out, Text base, Text path)
{
    PathWalk from = {base}, to = {path};
    skip_common_parts(&from, &to);
    ptrdiff_t depth = depth_of(from);
    if (has_root(base) != has_root(path) || depth < 0)
        return;
    Text rest = relative_part(to.rest);
    if (depth == 0 && rest.length == 0)
        buffer_append_byte(out, '.');
    for (ptrdiff_t level = 0; level < depth; level++)
        buffer_append(out, level > 0 ? TEXT("/..") : TEXT(".."));
    if (depth > 0 && to.rest.length > 0)
        buffer_append_byte(out, '/');
    path_squeeze(out, rest);
}
