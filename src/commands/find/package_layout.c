#include "commands/find/package_layout.h"

#include "base/list.h"
#include "base/memory.h"
#include "commands/find/paths.h"
#include "eval/variables.h"
#include "formats/ordering.h"
#include "os/directory.h"
#include "os/file.h"

// In a layout, <lib> is each directory for libraries and then share. The other parts are matched
// in any case: <name> is one of the package's names, and * is any text.
static const char *const plain_layouts[] = {
    "",
    "cmake",
    "<name>*",
    "<name>*/cmake",
    "<name>*/cmake/<name>*",
    "<lib>/cmake/<name>*",
    "<lib>/<name>*",
    "<lib>/<name>*/cmake",
    "<name>*/<lib>/cmake/<name>*",
    "<name>*/<lib>/<name>*",
    "<name>*/<lib>/<name>*/cmake",
    NULL,
};

static const char *const framework_layouts[] = {
    "<name>.framework/Resources",
    "<name>.framework/Resources/cmake",
    "<name>.framework/Versions/*/Resources",
    "<name>.framework/Versions/*/Resources/cmake",
    NULL,
};

static const char *const application_layouts[] = {
    "<name>.app/Contents/Resources",
    "<name>.app/Contents/Resources/cmake",
    NULL,
};

static const char *const cps_layouts[] = {
    "<name>/cps",       "<name>/*/cps",       "cps/<name>", "cps/<name>/*", "cps",
    "<lib>/cps/<name>", "<lib>/cps/<name>/*", "<lib>/cps",  NULL,
};

static const char *const *const layouts[] = {
    [LAYOUT_PLAIN] = plain_layouts,
    [LAYOUT_FRAMEWORK] = framework_layouts,
    [LAYOUT_APPLICATION] = application_layouts,
    [LAYOUT_CPS] = cps_layouts,
};

typedef struct {
    Interp *interp;
    const Search *search;
    LayoutVisitor *visit;
    void *context;
} Walk;

// Whether `entry` is `word`, in any case. A * at the end of the word stands for any text.
static bool matches_word(Text entry, Text word)
{
    if (text_ends_with(word, TEXT("*")) && entry.length >= word.length - 1)
        entry.length = --word.length;
    return text_equal_ignoring_case(entry, word);
}

static bool matches_part(Text entry, Text part, Args names)
{
    const Text placeholder = TEXT("<name>");
    if (!text_starts_with(part, placeholder))
        return matches_word(entry, part);
    for (size_t i = 0; i < names.count; i++) {
        Text name = args_text(names, i);
        if (entry.length >= name.length &&
            text_equal_ignoring_case(text_between(entry, 0, name.length), name) &&
            matches_word(text_from(entry, name.length), text_from(part, placeholder.length)))
            return true;
    }
    return false;
}

// By default the highest version comes first. An unknown order is none, and an unknown direction
// is upwards.
static void sort_matches(Interp *interp, ListView *names)
{
    Value *order = variable_get_named(interp, TEXT("CMAKE_FIND_PACKAGE_SORT_ORDER"));
    Ordering ordering = {.naturally = !order || value_is(order, "NATURAL")};
    if (!ordering.naturally && !value_is(order, "NAME"))
        return;
    Value *direction = variable_get_named(interp, TEXT("CMAKE_FIND_PACKAGE_SORT_DIRECTION"));
    ordering.descending = !direction || value_is(direction, "DEC");
    ordering_sort(ordering, names->items, names->count);
}

static void list_matches(const Walk *walk, Value *directory, Text part, Values *matches)
{
    Values entries = {0};
    (void)os_list_directory(directory->bytes, &entries); // If it fails, nothing matches.
    ListView names = list_view(NULL, KEEP_EMPTY);
    for (size_t i = 0; i < entries.count; i++) {
        if (matches_part(value_text(entries.items[i]), part, values_args(&walk->search->names)))
            ARRAY_PUSH(&names, value_text(entries.items[i]));
    }
    if (names.count > 1 && text_ends_with(part, TEXT("*")))
        sort_matches(walk->interp, &names);
    for (size_t i = 0; i < names.count; i++)
        values_push_text(matches, names.items[i]);
    list_view_free(&names);
    values_free(&entries);
}

static void list_library_folders(Interp *interp, Values *folders)
{
    Text architecture = search_setting(interp, "CMAKE_LIBRARY_ARCHITECTURE");
    if (architecture.length > 0)
        values_push(folders, search_join(TEXT("lib"), architecture));
    Text variant = search_library_variant(interp);
    if (variant.length > 0)
        values_push(folders, value_append(value_new(TEXT("lib")), variant));
    values_push_text(folders, TEXT("lib"));
    values_push_text(folders, TEXT("share"));
}

static bool walk_layout(const Walk *walk, Value *directory, Text layout)
{
    if (!os_is_directory(directory->bytes))
        return false;
    if (layout.length == 0)
        return walk->visit(walk->context, value_text(directory));
    Text part = text_cut(&layout, '/');
    Values choices = {0};
    if (text_is(part, "<lib>"))
        list_library_folders(walk->interp, &choices);
    else
        list_matches(walk, directory, part, &choices);
    bool ended = false;
    for (size_t i = 0; i < choices.count && !ended; i++) {
        Value *below = search_join(value_text(directory), value_text(choices.items[i]));
        ended = walk_layout(walk, below, layout);
        value_release(below);
    }
    values_free(&choices);
    return ended;
}

bool layout_walk(Interp *interp, const Search *search, LayoutFamily family, Value *prefix,
                 LayoutVisitor *visit, void *context)
{
    Walk walk = {interp, search, visit, context};
    for (const char *const *layout = layouts[family]; *layout; layout++) {
        if (walk_layout(&walk, prefix, text_of(*layout)))
            return true;
    }
    return false;
}
