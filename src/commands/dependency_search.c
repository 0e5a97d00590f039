#include "commands/dependency_search.h"

#include "base/ascii.h"
#include "base/list.h"
#include "base/memory.h"
#include "commands/file_binary.h"
#include "eval/diagnostic.h"
#include "eval/matches.h"
#include "eval/variables.h"
#include "formats/path_parts.h"
#include "os/file.h"
#include "os/process.h"
#include "os/program.h"

enum { POLICY_NORMALIZED_PATHS = 207 };

// A file whose needs are still to be looked at.
typedef struct {
    Value *path;
    Values inherited; // The RPATH directories of the files that led to it, nearest last.
} Visit;

// Like the loader, the walk from one root goes breadth first and looks for each name once.
typedef struct {
    DependencySearch *search;
    struct {
        Visit *items;
        size_t count, capacity;
    } queue;
    Values found_names;
} Walk;

static bool find_ldconfig(Interp *interp, Buffer *out)
{
    static const char *const names[] = {"ldconfig", "/sbin/ldconfig", "/usr/sbin/ldconfig",
                                        "/usr/local/sbin/ldconfig"};
    buffer_append(out,
                  value_text_or_empty(variable_get_named(interp, TEXT("CMAKE_LDCONFIG_COMMAND"))));
    for (size_t i = 0; i < COUNT_OF(names) && out->length == 0; i++)
        os_find_program(&interp->environment, text_of(names[i]), NULL, out);
    return out->length > 0;
}

// The listing has a line "<directory>: ..." before the indented libraries of each directory.
static void read_ldconfig_listing(Text listing, Values *directories)
{
    while (listing.length > 0) {
        Text line = text_cut(&listing, '\n');
        if (text_contains_byte(line, ':') && line.bytes[0] != '\t')
            values_push_text(directories, text_cut(&line, ':'));
    }
}

static Status run_ldconfig(DependencySearch *search, Args command)
{
    Buffer output = {0};
    ProcessResult result = os_run_and_capture(&search->interp->environment, command, &output, NULL);
    Status status = STATUS_OK;
    if (process_succeeded(result)) {
        read_ldconfig_listing(buffer_text(&output), &search->system_directories);
    } else {
        output.length = 0;
        process_describe(result, &output);
        status = fail(search->interp, NULL, "cannot list the system's library directories: %s %s",
                      QUOTE(command.items[0]), buffer_string(&output));
    }
    buffer_free(&output);
    return status;
}

static Status find_system_directories(DependencySearch *search)
{
    if (search->knows_system_directories)
        return STATUS_OK;
    search->knows_system_directories = true;
    Buffer program = STACK_BUFFER;
    if (!find_ldconfig(search->interp, &program))
        return fail(search->interp, NULL,
                    "the program ldconfig, which lists the system's library directories, is not "
                    "installed" HINT "set CMAKE_LDCONFIG_COMMAND to its path");
    Value *words = value_from_buffer(&program);
    Values command = {0};
    list_split(words, DROP_EMPTY, &command);
    value_release(words);
    // List verbosely, and change neither the cache nor any link.
    values_push_text(&command, TEXT("-v"));
    values_push_text(&command, TEXT("-N"));
    values_push_text(&command, TEXT("-X"));
    Status status = run_ldconfig(search, values_args(&command));
    values_free(&command);
    return status;
}

// The length of a $ORIGIN or ${ORIGIN} at the start of the text, or zero.
static size_t origin_length(Text text)
{
    if (text_starts_with(text, TEXT("${ORIGIN}")))
        return TEXT("${ORIGIN}").length;
    size_t length = TEXT("$ORIGIN").length;
    bool is_whole = text.length <= length || !ascii_is_word(text.bytes[length]);
    return is_whole && text_starts_with(text, TEXT("$ORIGIN")) ? length : 0;
}

static Value *with_origin(Text directory, Text origin)
{
    Buffer out = STACK_BUFFER;
    for (size_t at = 0; at < directory.length;) {
        size_t length = origin_length(text_from(directory, at));
        buffer_append(&out, length > 0 ? origin : text_between(directory, at, at + 1));
        at += length > 0 ? length : 1;
    }
    return value_from_buffer(&out);
}

static void read_directories(const Elf *elf, ElfTag tag, Text file, Values *directories)
{
    size_t index = elf_find(elf, tag, 0);
    for (Text rest = index == NOT_FOUND ? TEXT("") : elf_string(elf, index); rest.length > 0;)
        values_push(directories, with_origin(text_cut(&rest, ':'), path_directory(file)));
}

// The loader passes over a library for another processor. `path` receives the one that it takes.
static size_t find_library(const DependencySearch *search, Args directories, Text name,
                           Buffer *path)
{
    for (size_t i = 0; i < directories.count; i++) {
        path->length = 0;
        buffer_printf(path, "%s/%.*s", directories.items[i]->bytes, TEXT_ARGS(name));
        Binary binary = binary_open(buffer_string(path));
        bool suits = binary.verdict == ELF_VALID && binary.elf.machine == search->machine;
        binary_close(&binary);
        if (suits)
            return i;
    }
    path->length = 0;
    return NOT_FOUND;
}

// Leaves `path` empty if the library is nowhere.
static Status resolve(DependencySearch *search, Args own_directories, Text name, Buffer *path)
{
    if (find_library(search, own_directories, name, path) != NOT_FOUND)
        return STATUS_OK;
    if (find_system_directories(search) != STATUS_OK)
        return STATUS_ERROR;
    if (find_library(search, values_args(&search->system_directories), name, path) != NOT_FOUND)
        return STATUS_OK;
    size_t extra = find_library(search, search->extra_directories, name, path);
    if (extra == NOT_FOUND)
        return STATUS_OK;
    Value *directory = search->extra_directories.items[extra];
    return report(search->interp, SEVERITY_WARNING, directory,
                  "%s was found only in %s, where the loader will not look" HINT
                  "add that directory to the runtime path of the file that needs it",
                  QUOTE_TEXT(name), QUOTE(directory));
}

static Status normalize(Interp *interp, Buffer *path)
{
    Buffer normal = {0};
    path_squeeze(&normal, buffer_text(path));
    PolicyState state = policy_state(interp, POLICY_NORMALIZED_PATHS);
    Status status = STATUS_OK;
    if (state == POLICY_NEW) {
        path->length = 0;
        buffer_append(path, buffer_text(&normal));
    } else if (state == POLICY_UNSET && normal.length != path->length) {
        status = warn_policy(interp, POLICY_NORMALIZED_PATHS, NULL,
                             "the path %s is filtered and reported as it is, not as %s",
                             QUOTE_TEXT(buffer_text(path)), QUOTE_TEXT(buffer_text(&normal)));
    }
    buffer_free(&normal);
    return status;
}

// A malformed pattern matches nothing.
static bool matches_any(Interp *interp, Args regexes, Text subject)
{
    for (size_t i = 0; i < regexes.count; i++) {
        Regex *regex = regex_try(interp, regexes.items[i], &(RegexError){0});
        RegexMatch match;
        if (regex && regex_search(regex, subject, 0, &match))
            return true;
    }
    return false;
}

static bool is_any_of(Args files, const char *path)
{
    for (size_t i = 0; i < files.count; i++) {
        if (os_same_file(files.items[i]->bytes, path))
            return true;
    }
    return false;
}

static bool passes(Interp *interp, const LibraryFilter *filter, const char *subject)
{
    if (is_any_of(filter->banned_files, subject))
        return false;
    if (matches_any(interp, filter->include_regexes, text_of(subject)) ||
        is_any_of(filter->include_files, subject))
        return true;
    return !matches_any(interp, filter->exclude_regexes, text_of(subject)) &&
           !is_any_of(filter->exclude_files, subject);
}

static ResolvedLibrary *library_named(DependencySearch *search, Text name)
{
    for (size_t i = 0; i < search->resolved.count; i++) {
        if (text_equal(value_text(search->resolved.items[i].name), name))
            return &search->resolved.items[i];
    }
    ARRAY_PUSH(&search->resolved, (ResolvedLibrary){value_new(name)});
    return &search->resolved.items[search->resolved.count - 1];
}

static void record(Walk *walk, Text name, const char *path, Args inherited)
{
    DependencySearch *search = walk->search;
    values_push_text(&walk->found_names, name);
    if (!passes(search->interp, &search->paths, path))
        return;
    Values *paths = &library_named(search, name)->paths;
    if (is_any_of(values_args(paths), path))
        return;
    Visit visit = {value_new(text_of(path))};
    values_push(paths, value_retain(visit.path));
    values_push_all(&visit.inherited, inherited);
    ARRAY_PUSH(&walk->queue, visit);
}

static Status follow(Walk *walk, const Visit *visit, Text name, Args directories)
{
    DependencySearch *search = walk->search;
    if (args_find(values_args(&walk->found_names), name) != NOT_FOUND ||
        !passes(search->interp, &search->names, name.bytes))
        return STATUS_OK;
    if (text_contains_byte(name, '/'))
        return fail(search->interp, visit->path,
                    "%s names the library %s by its path, which cannot be followed" HINT
                    "give that library a SONAME, or leave it out with PRE_EXCLUDE_REGEXES",
                    QUOTE(visit->path), QUOTE_TEXT(name));
    Buffer path = STACK_BUFFER;
    Status status = resolve(search, directories, name, &path);
    if (status == STATUS_OK)
        status = normalize(search->interp, &path);
    if (path.length > 0)
        record(walk, name, buffer_string(&path), values_args(&visit->inherited));
    else if (args_find(values_args(&search->unresolved), name) == NOT_FOUND)
        values_push_text(&search->unresolved, name);
    buffer_free(&path);
    return status;
}

// A RUNPATH stands alone. Without one, the file's RPATH and those that it inherits apply.
static Status follow_needs(Walk *walk, Visit *visit, const Elf *elf)
{
    Values directories = {0};
    read_directories(elf, ELF_RUNPATH, value_text(visit->path), &directories);
    if (directories.count == 0) {
        read_directories(elf, ELF_RPATH, value_text(visit->path), &directories);
        values_push_all(&directories, values_args(&visit->inherited));
    }
    read_directories(elf, ELF_RPATH, value_text(visit->path), &visit->inherited);
    Status status = STATUS_OK;
    for (size_t i = 0; status == STATUS_OK && (i = elf_find(elf, ELF_NEEDED, i)) != NOT_FOUND; i++)
        status = follow(walk, visit, elf_string(elf, i), values_args(&directories));
    values_free(&directories);
    return status;
}

static Status visit_binary(Walk *walk, Visit *visit, const Binary *binary)
{
    DependencySearch *search = walk->search;
    if (binary->verdict != ELF_VALID)
        return binary_fail(search->interp, visit->path, binary);
    if (search->knows_machine && binary->elf.machine != search->machine)
        return fail(search->interp, visit->path,
                    "%s is for another processor than the files before it" HINT
                    "use one call for each architecture",
                    QUOTE(visit->path));
    search->knows_machine = true;
    search->machine = binary->elf.machine;
    return follow_needs(walk, visit, &binary->elf);
}

Status dependency_search_add(DependencySearch *search, Value *file)
{
    Walk walk = {search};
    ARRAY_PUSH(&walk.queue, (Visit){value_retain(file)});
    Status status = STATUS_OK;
    for (size_t i = 0; i < walk.queue.count; i++) {
        Visit visit = walk.queue.items[i];
        if (status == STATUS_OK) {
            Binary binary = binary_open(visit.path->bytes);
            status = visit_binary(&walk, &visit, &binary);
            binary_close(&binary);
        }
        value_release(visit.path);
        values_free(&visit.inherited);
    }
    free(walk.queue.items);
    values_free(&walk.found_names);
    return status;
}

void dependency_search_free(DependencySearch *search)
{
    for (size_t i = 0; i < search->resolved.count; i++) {
        value_release(search->resolved.items[i].name);
        values_free(&search->resolved.items[i].paths);
    }
    free(search->resolved.items);
    values_free(&search->unresolved);
    values_free(&search->system_directories);
}
