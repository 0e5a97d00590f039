// file(GLOB) and file(GLOB_RECURSE).
#include "commands/file.h"
#include "eval/variables.h"
#include "formats/glob.h"
#include "formats/path.h"
#include "formats/truth.h"
#include "os/directory.h"

enum { LIST_DIRECTORIES, RELATIVE, CONFIGURE_DEPENDS, FOLLOW_SYMLINKS };
static const Keyword glob_keywords[] = {
    [LIST_DIRECTORIES] = {"LIST_DIRECTORIES", KEYWORD_VALUE, "3.3"},
    [RELATIVE] = {"RELATIVE", KEYWORD_VALUE},
    [CONFIGURE_DEPENDS] = {"CONFIGURE_DEPENDS", KEYWORD_FLAG, "3.12"},
    [FOLLOW_SYMLINKS] = {"FOLLOW_SYMLINKS", KEYWORD_FLAG},
    {0},
};

// A directory that the search has left by a symlink. Leaving it again that way is a cycle.
typedef struct Departure {
    FileInfo directory;
    const struct Departure *earlier;
} Departure;

typedef struct {
    Interp *interp;
    bool recurses;
    bool lists_directories;
    bool follows_links;
    Text base; // What results are relative to, unless it is empty.

    Value *expression; // The latest, or null.
    Buffer path;       // Where the search is. The functions below leave it as they found it.
    const Departure *departures;
    Values found;
    Status status;
} Search;

static void add_result(Search *search)
{
    if (search->base.length == 0) {
        values_push_text(&search->found, buffer_text(&search->path));
        return;
    }
    // There is no way from a base that is itself relative, so the result is then empty.
    Buffer relative = STACK_BUFFER;
    if (path_is_absolute(search->base))
        file_relative_path(search->interp, search->base, buffer_text(&search->path), &relative);
    values_push(&search->found, value_from_buffer(&relative));
}

// Moves the path to an entry of the directory whose path has this length.
static void visit(Search *search, size_t directory_length, const ListingEntry *entry)
{
    search->path.length = directory_length;
    path_append(&search->path, entry->name);
}

static bool is_at_directory(Search *search, const ListingEntry *entry)
{
    return entry->kind == FILE_DIRECTORY ||
           (entry->kind == FILE_SYMLINK && os_is_directory(buffer_string(&search->path)));
}

// As in a shell, a directory that cannot be read has no matches.
static Listing list_here(Search *search)
{
    Listing listing;
    (void)os_read_listing(buffer_string(&search->path), &listing);
    return listing;
}

static void search_tree(Search *search, Text pattern);

static void enter_directory(Search *search, Text pattern)
{
    if (search->lists_directories)
        add_result(search);
    search_tree(search, pattern);
}

static bool has_departed(const Departure *departure, const FileInfo *directory)
{
    for (; departure; departure = departure->earlier)
        if (departure->directory.device == directory->device &&
            departure->directory.inode == directory->inode)
            return true;
    return false;
}

static void enter_link(Search *search, Text pattern)
{
    Departure departure = {.earlier = search->departures};
    Value *directory = value_new(path_directory(buffer_text(&search->path)));
    OsError error = os_file_info(directory->bytes, FOLLOW_LINKS, &departure.directory);
    value_release(directory);
    if (error || has_departed(search->departures, &departure.directory)) {
        search->status =
            report(search->interp, SEVERITY_DEVELOPER, search->expression,
                   "the symlink %s leads round in a cycle, so it is not followed again" HINT
                   "leave out FOLLOW_SYMLINKS, or remove the link",
                   QUOTE_TEXT(buffer_text(&search->path)));
        return;
    }
    search->departures = &departure;
    enter_directory(search, pattern);
    search->departures = departure.earlier;
}

// Finds the files of a matching name at any depth. The system's limit on paths bounds the depth.
static void search_tree(Search *search, Text pattern)
{
    size_t length = search->path.length;
    Listing listing = list_here(search);
    for (size_t i = 0; i < listing.count && !search->status; i++) {
        const ListingEntry *entry = &listing.items[i];
        visit(search, length, entry);
        if (entry->kind == FILE_DIRECTORY)
            enter_directory(search, pattern);
        else if (search->follows_links && is_at_directory(search, entry))
            enter_link(search, pattern);
        else if (glob_matches(pattern, entry->name, GLOB_WITHIN_NAMES))
            add_result(search);
    }
    search->path.length = length;
    listing_free(&listing);
}

static Text skip_slashes(Text text)
{
    while (text_starts_with(text, TEXT("/")))
        text = text_from(text, 1);
    return text;
}

// Matches the first part of `parts` against the entries here, and the others below them.
static void search_parts(Search *search, Text parts)
{
    Text pattern = text_cut(&parts, '/');
    parts = skip_slashes(parts);
    if (parts.length == 0 && search->recurses) {
        search_tree(search, pattern);
        return;
    }
    size_t length = search->path.length;
    Listing listing = list_here(search);
    for (size_t i = 0; i < listing.count && !search->status; i++) {
        const ListingEntry *entry = &listing.items[i];
        if (!glob_matches(pattern, entry->name, GLOB_WITHIN_NAMES))
            continue;
        visit(search, length, entry);
        if (parts.length > 0 && is_at_directory(search, entry))
            search_parts(search, parts);
        else if (parts.length == 0 &&
                 (search->lists_directories || !is_at_directory(search, entry)))
            add_result(search);
    }
    search->path.length = length;
    listing_free(&listing);
}

// The directories before the first wildcard are taken as they are written.
static void search_expression(Search *search, Value *expression)
{
    search->expression = expression;
    Value *full = file_full_path(search->interp, expression);
    Text text = value_text(full);
    size_t wildcard = glob_find_wildcard(text);
    size_t slash = text_find_last_byte(
        text_between(text, 0, wildcard == NOT_FOUND ? text.length : wildcard), '/');
    if (slash != NOT_FOUND && slash + 1 < text.length) {
        search->path.length = 0;
        buffer_append(&search->path, text_between(text, 0, slash + 1));
        search_parts(search, text_from(text, slash + 1));
    }
    value_release(full);
}

static Status choose_directories(Search *search, Args args, size_t at)
{
    if (at + 1 == args.count)
        return fail_usage(search->interp, args.items[at],
                          "LIST_DIRECTORIES needs true or false after it");
    Value *choice = args.items[at + 1];
    search->lists_directories = is_true_constant(value_text(choice));
    if (!search->lists_directories && !is_false_constant(value_text(choice)))
        return fail_usage(search->interp, choice,
                          "LIST_DIRECTORIES needs true or false, but got %s", QUOTE(choice));
    return STATUS_OK;
}

static Status refuse_configure_depends(const Search *search, const Value *keyword)
{
    if (search->expression &&
        report(search->interp, SEVERITY_DEVELOPER, keyword,
               "CONFIGURE_DEPENDS does not apply to the patterns before it" HINT
               "put it before the first"))
        return STATUS_ERROR;
    return fail(search->interp, keyword,
                "CONFIGURE_DEPENDS has a build system look for changes, and a script has none" HINT
                "leave the keyword out");
}

// Applies the keyword at `at`, which affects the expressions that follow it.
static Status apply_option(Search *search, size_t id, Args args, size_t at)
{
    Interp *interp = search->interp;
    size_t following = args.count - at - 1;
    switch (id) {
    case LIST_DIRECTORIES:
        return choose_directories(search, args, at);
    case RELATIVE:
        if (following < 2)
            return fail_usage(interp, args.items[at],
                              "RELATIVE needs a directory and then a pattern after it");
        search->base = args_text(args, at + 1);
        return STATUS_OK;
    case FOLLOW_SYMLINKS:
        if (following == 0 && search->recurses)
            return fail_usage(interp, args.items[at], "FOLLOW_SYMLINKS needs a pattern after it");
        search->follows_links = true;
        return STATUS_OK;
    default:
        return refuse_configure_depends(search, args.items[at]);
    }
}

static void store_sorted(Interp *interp, Value *name, Values *found)
{
    values_sort(found);
    Buffer list = {0};
    for (size_t i = 0; i < found->count; i++) {
        Text path = value_text(found->items[i]);
        if (i > 0 && text_equal(path, value_text(found->items[i - 1])))
            continue;
        if (i > 0)
            buffer_append_byte(&list, ';');
        buffer_append(&list, path);
    }
    variable_set_buffer(interp, name, &list);
}

static Status file_glob(Interp *interp, Args args)
{
    bool recurses = current_command(interp)->variant;
    Search search = {interp, recurses, .lists_directories = !recurses, .base = TEXT("")};
    for (size_t i = 1; i < args.count && !search.status; i++) {
        const Keyword *keyword = keyword_find(glob_keywords, args_text(args, i));
        if (!keyword) {
            search_expression(&search, args.items[i]);
            continue;
        }
        search.status = apply_option(&search, (size_t)(keyword - glob_keywords), args, i);
        i += keyword->kind == KEYWORD_VALUE;
    }
    if (!search.status)
        store_sorted(interp, args.items[0], &search.found);
    values_free(&search.found);
    buffer_free(&search.path);
    return search.status;
}

const CommandSpec file_glob_subcommands[] = {
    {"GLOB",
     file_glob,
     {1, MANY},
     "file(GLOB <out-var> [LIST_DIRECTORIES <bool>] [RELATIVE <directory>] <pattern>...)",
     "Lists the files whose paths match wildcard patterns.",
     .keywords = glob_keywords},
    {"GLOB_RECURSE",
     file_glob,
     {1, MANY},
     "file(GLOB_RECURSE <out-var> [FOLLOW_SYMLINKS] [LIST_DIRECTORIES <bool>] "
     "[RELATIVE <directory>] <pattern>...)",
     "Lists the files whose names match wildcard patterns, at any depth.",
     .keywords = glob_keywords,
     .variant = true},
    {0},
};
