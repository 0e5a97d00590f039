#include "commands/find/library.h"

#include "base/ascii.h"
#include "base/list.h"
#include "base/memory.h"
#include "commands/find/paths.h"
#include "commands/find/search.h"
#include "eval/properties.h"
#include "eval/variables.h"
#include "formats/truth.h"
#include "formats/version.h"
#include "os/directory.h"
#include "os/file.h"

// A project's platform files set these variables; a script gets the usual Unix values.
static ListView affixes(Interp *interp, Text variable, Text fallback)
{
    Value *given = variable_get_named(interp, variable);
    Value *list = given ? value_retain(given) : value_new(fallback);
    ListView view = list_view(list, KEEP_EMPTY);
    value_release(list);
    if (view.count == 0)
        ARRAY_PUSH(&view, TEXT(""));
    return view;
}

static ListView library_prefixes(Interp *interp)
{
    return affixes(interp, TEXT("CMAKE_FIND_LIBRARY_PREFIXES"), TEXT("lib"));
}

static ListView library_suffixes(Interp *interp)
{
    return affixes(interp, TEXT("CMAKE_FIND_LIBRARY_SUFFIXES"), TEXT(".so;.a"));
}

bool library_name_has_suffix(Interp *interp, Text name)
{
    ListView suffixes = library_suffixes(interp);
    bool has_suffix = false;
    for (size_t i = 0; i < suffixes.count && !has_suffix; i++) {
        Text suffix = suffixes.items[i];
        size_t at = text_find(name, suffix, 0);
        has_suffix = name.length > suffix.length && at != NOT_FOUND &&
                     (text_ends_with(name, suffix) || name.bytes[at + suffix.length] == '.');
    }
    list_view_free(&suffixes);
    return has_suffix;
}

// Consumes `choices`.
static void append_choices(Buffer *out, ListView choices)
{
    Value *joined = list_view_join(&choices, TEXT(","));
    buffer_printf(out, choices.count > 1 ? "{%s}" : "%s", joined->bytes);
    value_release(joined);
    list_view_free(&choices);
}

Value *library_pattern(Interp *interp, Text directory, Text name)
{
    Buffer file = STACK_BUFFER;
    append_choices(&file, library_prefixes(interp));
    buffer_append(&file, name);
    append_choices(&file, library_suffixes(interp));
    Value *pattern = search_join(directory, buffer_text(&file));
    buffer_free(&file);
    return pattern;
}

typedef struct {
    Text name;
    ListView prefixes, suffixes;
    bool allows_version;
} Naming;

static bool skip(Text *rest, Text start)
{
    if (!text_starts_with(*rest, start))
        return false;
    *rest = text_from(*rest, start.length);
    return true;
}

// Reads ".<major>.<minor>".
static bool read_version(Text text, unsigned version[2])
{
    if (!skip(&text, TEXT(".")))
        return false;
    size_t dots = 0;
    for (size_t i = 0; i < text.length; i++) {
        if (text.bytes[i] == '.')
            dots++;
        else if (!ascii_is_digit(text.bytes[i]))
            return false;
    }
    return dots == 1 && version_parse(text, version, 2) == 2;
}

static bool match_name(const Naming *naming, Text entry, LibraryFile *file)
{
    for (file->prefix = 0; file->prefix < naming->prefixes.count; file->prefix++) {
        Text ending = entry;
        if (!skip(&ending, naming->prefixes.items[file->prefix]) || !skip(&ending, naming->name))
            continue;
        for (file->suffix = 0; file->suffix < naming->suffixes.count; file->suffix++) {
            Text rest = ending;
            if (skip(&rest, naming->suffixes.items[file->suffix]) &&
                (rest.length == 0 || (naming->allows_version && read_version(rest, file->version))))
                return true;
        }
    }
    return false;
}

LibraryFiles library_files(Interp *interp, Text directory, Text name)
{
    Value *versioning = global_property_get(interp, TEXT("FIND_LIBRARY_USE_OPENBSD_VERSIONING"));
    Naming naming = {name, library_prefixes(interp), library_suffixes(interp),
                     is_true_constant(value_text_or_empty(versioning))};
    Value *folder = interp_absolute_path(interp, directory);
    Values entries = {0};
    (void)os_list_directory(folder->bytes, &entries); // If it fails, nothing is there.
    LibraryFiles files = {0};
    for (size_t i = 0; i < entries.count; i++) {
        LibraryFile file = {0};
        if (!match_name(&naming, value_text(entries.items[i]), &file))
            continue;
        file.path = search_join(value_text(folder), value_text(entries.items[i]));
        if (search_is_file(file.path))
            ARRAY_PUSH(&files, file);
        else
            value_release(file.path);
    }
    values_free(&entries);
    value_release(folder);
    list_view_free(&naming.suffixes);
    list_view_free(&naming.prefixes);
    return files;
}

void library_files_free(LibraryFiles *files)
{
    for (size_t i = 0; i < files->count; i++)
        value_release(files->items[i].path);
    free(files->items);
}

bool library_is_better(const LibraryFile *file, const LibraryFile *other)
{
    if (file->prefix != other->prefix)
        return file->prefix < other->prefix;
    if (file->suffix != other->suffix)
        return file->suffix < other->suffix;
    if (file->version[0] != other->version[0])
        return file->version[0] > other->version[0];
    return file->version[1] > other->version[1];
}

// Directories such as lib64.

static void add_if_directory(Value *path, Values *out)
{
    if (os_is_directory(path->bytes))
        values_push(out, value_retain(path));
}

// Adds the directories that result from extending any "lib" at or after `from` by `variant`.
static void add_spellings(Value *directory, size_t from, Text variant, Values *out)
{
    Text path = value_text(directory);
    size_t at = text_find(path, TEXT("lib/"), from);
    if (at == NOT_FOUND) {
        add_if_directory(directory, out);
        return;
    }
    size_t end = at + strlen("lib");
    Value *plain = value_new(text_between(path, 0, end));
    Value *extended = value_append(value_retain(plain), variant);
    if (os_is_directory(extended->bytes) && !os_same_file(extended->bytes, plain->bytes)) {
        extended = value_append(extended, text_from(path, end));
        add_spellings(extended, end + variant.length, variant, out);
    }
    if (os_is_directory(plain->bytes))
        add_spellings(directory, end, variant, out);
    value_release(extended);
    value_release(plain);
}

// Each spelling is preceded by its subdirectory named after the variant, such as lib/64.
static void add_variants_of(Text directory, Text variant, Values *out)
{
    Value *with_slash = search_join(directory, TEXT(""));
    Values spellings = {0};
    add_spellings(with_slash, 0, variant, &spellings);
    for (size_t i = 0; i < spellings.count; i++) {
        Value *inner = search_join(value_text(spellings.items[i]), variant);
        if (!os_same_file(inner->bytes, spellings.items[i]->bytes))
            add_if_directory(inner, out);
        value_release(inner);
        values_push(out, value_retain(spellings.items[i]));
    }
    values_free(&spellings);
    value_release(with_slash);
}

void library_add_variants(Interp *interp, Values *directories)
{
    Value *custom = variable_get_named(interp, TEXT("CMAKE_FIND_LIBRARY_CUSTOM_LIB_SUFFIX"));
    if (custom)
        value_retain(custom);
    Text variant = custom ? value_text(custom) : search_library_variant(interp);
    if (variant.length > 0) {
        Values plain = *directories;
        *directories = (Values){0};
        for (size_t i = 0; i < plain.count; i++)
            add_variants_of(value_text(plain.items[i]), variant, directories);
        values_free(&plain);
    }
    value_release(custom);
}
