#include "eval/interp.h"

#include "base/memory.h"
#include "eval/cache.h"
#include "eval/callable.h"
#include "eval/function.h"
#include "eval/installation.h"
#include "eval/variables.h"
#include "eval/watch.h"
#include "formats/path.h"
#include "formats/version.h"
#include "os/directory.h"
#include "os/host.h"
#include "os/program.h"

static Value *working_directory(const Environment *environment)
{
    Buffer found = STACK_BUFFER;
    Buffer collapsed = STACK_BUFFER;
    if (os_working_directory(environment_get(environment, TEXT("PWD")), &found) == 0)
        path_collapse(&collapsed, buffer_text(&found), TEXT("/"));
    else // It has been removed. Only relative paths will suffer, and they will say so.
        buffer_append(&collapsed, TEXT("/(no working directory)"));
    buffer_free(&found);
    return value_from_buffer(&collapsed);
}

static void define(Interp *interp, const char *name, Value *value)
{
    variable_set_named(interp, text_of(name), value_retain(value));
}

static void define_version(Interp *interp)
{
    static const char *const names[] = {"CMAKE_MAJOR_VERSION", "CMAKE_MINOR_VERSION",
                                        "CMAKE_PATCH_VERSION", "CMAKE_TWEAK_VERSION"};
    unsigned parts[COUNT_OF(names)];
    version_parse(TEXT(CMAKE_VERSION), parts, COUNT_OF(parts));
    for (size_t i = 0; i < COUNT_OF(names); i++)
        variable_set_named(interp, text_of(names[i]), value_from_integer(parts[i]));
    variable_set_named(interp, TEXT("CMAKE_VERSION"), value_new(TEXT(CMAKE_VERSION)));
    variable_set_named(interp, TEXT("CMK_VERSION"), value_new(text_of(interp->library->version)));
}

static void define_host(Interp *interp)
{
    Buffer system = STACK_BUFFER;
    os_host_name(HOST_SYSTEM, &system);
    Value *one = interp->digits[1];
    define(interp, "UNIX", one);
    define(interp, "CMAKE_HOST_UNIX", one);
    if (text_is(buffer_text(&system), "Linux")) {
        define(interp, "LINUX", one);
        define(interp, "CMAKE_HOST_LINUX", one);
    } else if (text_is(buffer_text(&system), "Darwin")) {
        define(interp, "APPLE", one);
        define(interp, "CMAKE_HOST_APPLE", one);
    }
    variable_set_named(interp, TEXT("CMAKE_HOST_SYSTEM_NAME"), value_from_buffer(&system));
    define(interp, "CMAKE_HOST_EXECUTABLE_SUFFIX", interp->empty);
}

static void define_places(Interp *interp)
{
    define(interp, "CMAKE_SOURCE_DIR", interp->directory);
    define(interp, "CMAKE_BINARY_DIR", interp->directory);
    define(interp, "CMAKE_CURRENT_SOURCE_DIR", interp->directory);
    define(interp, "CMAKE_CURRENT_BINARY_DIR", interp->directory);
    variable_set_named(interp, TEXT("CMAKE_FILES_DIRECTORY"), value_new(TEXT("/CMakeFiles")));
    cache_store(interp, TEXT("CMAKE_COMMAND"), value_retain(interp->program), CACHE_INTERNAL,
                TEXT("Path to CMake executable."));
    installation_declare_variables(interp);
}

static Symbol *pinned(Interp *interp, const char *name)
{
    return symbol_pin(symbol_intern(&interp->symbols, text_of(name)));
}

// These cache variables take their first value from the environment variable of the same name.
static void import_from_environment(Interp *interp, Text name)
{
    const char *setting = environment_get(&interp->environment, name);
    if (setting && *setting)
        cache_store(interp, name, value_new(text_of(setting)), CACHE_STRING, TEXT(""));
}

Interp *interp_create(const Library *library, Text program)
{
    enum { STARTING_SYMBOLS = 128 };
    Interp *interp = memory_zeroed(1, sizeof *interp);
    interp->library = library;
    interp->frame = &interp->root;
    interp->empty = value_new(TEXT(""));
    interp->digits[0] = value_from_integer(0);
    interp->digits[1] = value_from_integer(1);
    interp->directory = working_directory(&interp->environment);
    interp->program = value_new(program);
    table_reserve(&interp->symbols.table, STARTING_SYMBOLS);
    interp->recursion_limit = pinned(interp, "CMAKE_MAXIMUM_RECURSION_DEPTH");
    interp->list_file = pinned(interp, "CMAKE_CURRENT_LIST_FILE");
    interp->list_directory = pinned(interp, "CMAKE_CURRENT_LIST_DIR");
    interp->parent_list_file = pinned(interp, "CMAKE_PARENT_LIST_FILE");
    policies_enter(&interp->policies, (PolicyEntry){.is_fixed = true});
    interp_choose_paths(interp);
    interp_allow_stack(interp, os_stack_size());

    call_variables_declare(interp);
    define_version(interp);
    define_host(interp);
    define_places(interp);
    import_from_environment(interp, interp->recursion_limit->name);
    import_from_environment(interp, TEXT("CMAKE_POLICY_VERSION_MINIMUM"));
    return interp;
}

// Values pin symbols, so everything that a symbol points to must go before any symbol does.
static void release_meanings(Symbols *symbols)
{
    size_t position = 0;
    for (Symbol *symbol; (symbol = table_next(&symbols->table, &position));) {
        value_release(symbol->value);
        value_release(symbol->global_property);
        cache_entry_free(symbol->cache);
        callable_release(symbol->callable);
    }
}

static void end_attachments(Interp *interp)
{
    interp->observers = NULL;
    frame_leave(interp);
    for (size_t i = interp->attachments.count; i-- > 0;) {
        struct Attachment attachment = interp->attachments.items[i];
        if (attachment.kind->destroy)
            attachment.kind->destroy(interp, attachment.state);
        free(attachment.state);
    }
    free(interp->attachments.items);
}

void interp_destroy_at_exit(Interp *interp)
{
#ifdef CMK_SANITIZED // Which looks for leaks.
    interp_destroy(interp);
#else
    end_attachments(interp);
#endif
}

void interp_destroy(Interp *interp)
{
    end_attachments(interp);
    watches_free(interp->watches);
    values_free(&interp->propagated);
    values_free(&interp->macro_names);
    value_release(interp->empty);
    value_release(interp->digits[0]);
    value_release(interp->digits[1]);
    value_release(interp->directory);
    value_release(interp->program);
    release_meanings(&interp->symbols);
    symbols_free(&interp->symbols);
    free(interp->argv_symbols.items);
    free(interp->scopes.items);
    free(interp->policies.items);
    environment_free(&interp->environment);
    free(interp);
    value_free_spares();
}

void interp_allow_stack(Interp *interp, size_t size)
{
    // The rest is for the command that is running when the limit is reached, and for its error.
    interp->stack_limit = stack_position() - size / 4 * 3;
}

void *interp_attachment(Interp *interp, const AttachmentKind *kind)
{
    for (size_t i = 0; i < interp->attachments.count; i++)
        if (interp->attachments.items[i].kind == kind)
            return interp->attachments.items[i].state;
    void *state = memory_zeroed(1, kind->size);
    ARRAY_PUSH(&interp->attachments, (struct Attachment){kind, state});
    return state;
}

void interp_choose_paths(Interp *interp)
{
    interp->is_watched = interp->observers || interp->watches;
    interp->use_shortcuts = SHORTCUTS && !interp->is_watched;
}

Value *interp_absolute_path(const Interp *interp, Text path)
{
    Buffer absolute = STACK_BUFFER;
    const char *home = text_is(path, "~") || text_starts_with(path, TEXT("~/"))
                           ? environment_get(&interp->environment, TEXT("HOME"))
                           : NULL;
    if (home)
        path_collapse(&absolute, text_from(path, path.length > 1 ? 2 : 1), text_of(home));
    else
        path_collapse(&absolute, path, value_text(interp->directory));
    return value_from_buffer(&absolute);
}
