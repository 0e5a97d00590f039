// Commands that newer ones have replaced. Some still run; the others say what to use instead.
#include "base/list.h"
#include "commands/builtins.h"
#include "eval/diagnostic.h"
#include "eval/variables.h"
#include "os/directory.h"
#include "os/file.h"

// Unlike file(MAKE_DIRECTORY), this command lets a failure pass in silence.
static Status make_directory(Interp *interp, Args args)
{
    (void)interp;
    (void)os_make_directories(args_text(args, 0));
    return STATUS_OK;
}

// Drops from `elements` those that are among the `unwanted`.
static void drop_elements(ListView *elements, ListView *unwanted)
{
    Table set = {0};
    for (size_t i = 0; i < unwanted->count; i++) {
        if (!table_find(&set, unwanted->items[i]))
            table_insert(&set, &unwanted->items[i]);
    }
    size_t kept = 0;
    for (size_t i = 0; i < elements->count; i++) {
        if (!table_find(&set, elements->items[i]))
            elements->items[kept++] = elements->items[i];
    }
    elements->count = kept;
    table_free(&set);
}

static Status remove_values(Interp *interp, Args args)
{
    Value *list = args.count > 0 ? variable_get(interp, args.items[0]) : NULL;
    if (!list)
        return STATUS_OK;
    Value *values = args_join(args_from(args, 1), TEXT(";"));
    ListView elements = list_view(list, DROP_EMPTY), unwanted = list_view(values, DROP_EMPTY);
    drop_elements(&elements, &unwanted);
    variable_set(interp, args.items[0], list_view_join(&elements, TEXT(";")));
    list_view_free(&elements);
    list_view_free(&unwanted);
    value_release(values);
    return STATUS_OK;
}

// A read-only file is made writable for the moment.
static OsError write_despite_permissions(const char *path, Text contents, WriteMode mode)
{
    const unsigned owner_write = 0200;
    FileInfo info;
    bool is_unlocked = os_file_info(path, FOLLOW_LINKS, &info) == 0 &&
                       !(info.permissions & owner_write) &&
                       os_set_permissions(path, info.permissions | owner_write) == 0;
    OsError error = os_write_file(path, contents, mode);
    OsError restoring = is_unlocked ? os_set_permissions(path, info.permissions) : 0;
    return error ? error : restoring;
}

static Status write_file(Interp *interp, Args args)
{
    Value *path = args.items[0];
    WriteMode mode = WRITE_TRUNCATE;
    Buffer contents = STACK_BUFFER;
    for (size_t i = 1; i < args.count; i++) {
        if (args_is(args, i, "APPEND"))
            mode = WRITE_APPEND;
        else
            buffer_append(&contents, args_text(args, i));
    }
    buffer_append_byte(&contents, '\n');
    OsError error = os_make_parent_directories(value_text(path));
    if (!error)
        error = write_despite_permissions(path->bytes, buffer_text(&contents), mode);
    buffer_free(&contents);
    return error ? fail_os(interp, path, "write", value_text(path), error) : STATUS_OK;
}

static Status build_name(Interp *interp, Args args)
{
    (void)args;
    return fail(interp, NULL,
                "build_name() was removed in CMake 4.0 (policy CMP0036)" HINT
                "make a name from ${CMAKE_HOST_SYSTEM_NAME} or cmake_host_system_information()");
}

static Status use_mangled_mesa(Interp *interp, Args args)
{
    (void)args;
    return fail(interp, NULL,
                "use_mangled_mesa() was removed in CMake 4.0 (policy CMP0030)" HINT
                "copy and adapt the headers with file(READ), string(REPLACE) and file(WRITE)");
}

const CommandSpec deprecated_commands[] = {
    {"make_directory",
     make_directory,
     {1, 1},
     "make_directory(<directory>)",
     "Makes a directory; file(MAKE_DIRECTORY) has replaced it."},
    {"remove",
     remove_values,
     {0, MANY},
     "remove(<list> <value>...)",
     "Removes values from a list; list(REMOVE_ITEM) has replaced it."},
    {"write_file",
     write_file,
     {2, MANY},
     "write_file(<file> <text>... [APPEND])",
     "Writes a line to a file; file(WRITE) has replaced it.",
     .keywords = KEYWORDS({"APPEND"})},
    {"build_name",
     build_name,
     {0, MANY},
     "build_name(<out-var>)",
     "Has been removed; calling it is an error."},
    {"use_mangled_mesa",
     use_mangled_mesa,
     {0, MANY},
     "use_mangled_mesa(<mesa-dir> <output-dir>)",
     "Has been removed; calling it is an error."},
    {0},
};
