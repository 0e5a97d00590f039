// Looking for a file, a library or a program in each directory of a search.
#include "commands/find/item.h"

#include "commands/find/library.h"
#include "commands/find/paths.h"
#include "commands/find/search_path.h"
#include "eval/diagnostic.h"
#include "eval/run.h"
#include "eval/variables.h"
#include "formats/path.h"
#include "os/directory.h"
#include "os/file.h"
#include "os/program.h"

enum { POLICY_PROGRAMS_ARE_EXECUTABLE = 109 };

typedef struct {
    Interp *interp;
    const ItemQuery *query;
    Values directories;
    Values *tried;
    Value *found;
    Status status;
} Seeker;

// Looks for one name in one directory.
typedef void Probe(Seeker *seeker, Text directory, Text name);

static bool is_over(const Seeker *seeker)
{
    return seeker->found || seeker->status != STATUS_OK;
}

// Consumes `path`, which stays valid for the rest of the search.
static Value *note(Seeker *seeker, Value *path)
{
    values_push(seeker->tried, path);
    return path;
}

// The validator runs below a scope of its own, so only its verdict gets out.
static bool is_valid(Seeker *seeker, Value *path)
{
    static const char *const verdicts[] = {[ITEM_FILE] = "CMAKE_FIND_FILE_VALIDATOR_STATUS",
                                           [ITEM_PATH] = "CMAKE_FIND_PATH_VALIDATOR_STATUS",
                                           [ITEM_LIBRARY] = "CMAKE_FIND_LIBRARY_VALIDATOR_STATUS",
                                           [ITEM_PROGRAM] = "CMAKE_FIND_PROGRAM_VALIDATOR_STATUS"};
    Interp *interp = seeker->interp;
    if (!seeker->query->validator)
        return true;
    Value *verdict = value_new(text_of(verdicts[seeker->query->kind]));
    uint32_t outer = scope_enter(&interp->scopes);
    OBSERVE(interp, EVENT_SCOPE_ENTER);
    variable_set_text(interp, verdict, TEXT("ON"));
    seeker->status = call_command(interp, value_text(seeker->query->validator),
                                  (Args){(Value *[]){verdict, path}, 2});
    bool accepted = seeker->status == STATUS_OK && variable_is_on(interp, value_text(verdict));
    OBSERVE(interp, EVENT_SCOPE_LEAVE);
    scope_leave(&interp->scopes, outer);
    value_release(verdict);
    return accepted;
}

// Consumes `path`.
static void offer(Seeker *seeker, Value *path)
{
    if (is_valid(seeker, path))
        seeker->found = path;
    else
        value_release(path);
}

// Files.

// Offers the file `name` in `directory`; for find_path(), `holder` in its place. Consumes `holder`.
static void offer_file(Seeker *seeker, Text directory, Text name, Value *holder)
{
    Value *file = note(seeker, search_join(directory, name));
    if (os_can_access(file->bytes, ACCESS_READ))
        offer(seeker, value_retain(seeker->query->kind == ITEM_PATH ? holder : file));
    value_release(holder);
}

static void probe_file(Seeker *seeker, Text directory, Text name)
{
    offer_file(seeker, directory, name, search_join(directory, TEXT("")));
}

// A/b.h is A.framework/Headers/b.h. Failing that, the name may be in any framework's headers.
static void probe_framework_header(Seeker *seeker, Text directory, Text name)
{
    Text header = name;
    Text stem = text_cut(&header, '/');
    if (header.length > 0) {
        Value *framework = value_append(search_join(directory, stem), TEXT(".framework"));
        Value *headers = search_join(value_text(framework), TEXT("Headers"));
        offer_file(seeker, value_text(headers), header, framework);
        value_release(headers);
    }
    Value *folder = value_new(directory);
    Values entries = {0};
    (void)os_list_directory(folder->bytes, &entries); // If it fails, nothing is there.
    for (size_t i = 0; i < entries.count && !is_over(seeker); i++) {
        Value *headers =
            value_append(search_join(directory, value_text(entries.items[i])), TEXT("/Headers"));
        if (os_is_directory(headers->bytes))
            probe_file(seeker, value_text(headers), name);
        value_release(headers);
    }
    values_free(&entries);
    value_release(folder);
}

// Programs.

static bool is_program(Seeker *seeker, Value *path)
{
    PolicyState state = policy_state(seeker->interp, POLICY_PROGRAMS_ARE_EXECUTABLE);
    if (state == POLICY_NEW)
        return os_is_program(path->bytes);
    bool readable = search_is_file(path);
    if (state == POLICY_UNSET && readable != os_is_program(path->bytes))
        seeker->status = warn_policy(
            seeker->interp, POLICY_PROGRAMS_ARE_EXECUTABLE, NULL, "%s %s", QUOTE(path),
            readable ? "is taken for a program because it can be read, but it cannot be executed"
                     : "is passed over because it cannot be read, but it can be executed");
    return readable && seeker->status == STATUS_OK;
}

static void probe_program(Seeker *seeker, Text directory, Text name)
{
    Value *written = path_is_absolute(name) ? value_new(name) : search_join(directory, name);
    Value *path = note(seeker, search_absolute_path(seeker->interp, value_text(written)));
    value_release(written);
    if (is_program(seeker, path))
        offer(seeker, value_retain(path));
}

// Libraries.

// Each file is validated in the order of the listing, and the best that passes is taken.
static void offer_best_library(Seeker *seeker, Text directory, Text name)
{
    LibraryFiles files = library_files(seeker->interp, directory, name);
    const LibraryFile *best = NULL;
    for (size_t i = 0; i < files.count && seeker->status == STATUS_OK; i++) {
        const LibraryFile *file = &files.items[i];
        if (is_valid(seeker, file->path) && (!best || library_is_better(file, best)))
            best = file;
    }
    if (best && seeker->status == STATUS_OK)
        seeker->found = value_retain(best->path);
    library_files_free(&files);
}

static void probe_library(Seeker *seeker, Text directory, Text name)
{
    if (library_name_has_suffix(seeker->interp, name)) {
        Value *path = note(seeker, search_join(directory, name));
        if (search_is_file(path))
            offer(seeker, interp_absolute_path(seeker->interp, value_text(path)));
    }
    if (!is_over(seeker)) {
        note(seeker, library_pattern(seeker->interp, directory, name));
        offer_best_library(seeker, directory, name);
    }
}

static void probe_framework(Seeker *seeker, Text directory, Text name)
{
    static const char *const extensions[] = {".xcframework", ".framework"};
    for (size_t i = 0; i < COUNT_OF(extensions) && !is_over(seeker); i++) {
        Value *path =
            note(seeker, value_append(search_join(directory, name), text_of(extensions[i])));
        if (os_is_directory(path->bytes))
            offer(seeker, interp_absolute_path(seeker->interp, value_text(path)));
    }
}

// The order of the search.

// Tries all of the names in each directory in turn.
static void sweep(Seeker *seeker, Probe *probe, Args names)
{
    // A program's name with a slash in it may be a path already.
    for (size_t n = 0; probe == probe_program && n < names.count && !is_over(seeker); n++) {
        if (text_contains_byte(args_text(names, n), '/'))
            probe(seeker, value_text(seeker->interp->directory), args_text(names, n));
    }
    for (size_t d = 0; d < seeker->directories.count; d++) {
        for (size_t n = 0; n < names.count && !is_over(seeker); n++)
            probe(seeker, value_text(seeker->directories.items[d]), args_text(names, n));
    }
}

// `probe` may be null, which finds nothing.
static void seek_with(Seeker *seeker, Probe *probe)
{
    Args names = values_args(&seeker->query->search.names);
    size_t step = seeker->query->names_per_directory ? names.count : 1;
    for (size_t n = 0; probe && n < names.count; n += step)
        sweep(seeker, probe, args_between(names, n, n + step));
}

Status item_search(Interp *interp, const ItemQuery *query, Values *tried, Value **found)
{
    // Only macOS can tell which program an application bundle holds.
    static const struct {
        Probe *plain, *bundled;
    } probes[] = {[SEEK_INCLUDE] = {probe_file, probe_framework_header},
                  [SEEK_LIBRARY] = {probe_library, probe_framework},
                  [SEEK_PROGRAM] = {probe_program, NULL}};
    const Search *search = &query->search;
    Seeker seeker = {interp, query, .tried = tried};
    search_directories(interp, search, &seeker.directories);
    if (query->kind == ITEM_LIBRARY)
        library_add_variants(interp, &seeker.directories);

    BundleOrder order = query->kind == ITEM_PROGRAM ? search->applications : search->frameworks;
    if (order == BUNDLES_FIRST || order == BUNDLES_ONLY)
        seek_with(&seeker, probes[search->sought].bundled);
    if (order != BUNDLES_ONLY)
        seek_with(&seeker, probes[search->sought].plain);
    if (order == BUNDLES_LAST)
        seek_with(&seeker, probes[search->sought].bundled);
    values_free(&seeker.directories);
    *found = seeker.found;
    return seeker.status;
}
