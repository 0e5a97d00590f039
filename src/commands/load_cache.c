// load_cache(): reads entries from the CMakeCache.txt of a build directory.
#include "commands/builtins.h"
#include "eval/diagnostic.h"
#include "eval/variables.h"
#include "formats/cache_line.h"
#include "os/file.h"

// An entry whose value is empty unsets its variable.
static void load_entries(Interp *interp, Text contents, Text prefix, Args wanted)
{
    Buffer name = STACK_BUFFER;
    buffer_append(&name, prefix);
    while (contents.length > 0) {
        Text line = text_cut(&contents, '\n');
        line.length -= text_ends_with(line, TEXT("\r"));
        CacheLine entry;
        if (!cache_line_parse(line, &entry) || args_find(wanted, entry.name) == NOT_FOUND)
            continue;
        name.length = prefix.length;
        buffer_append(&name, entry.name);
        variable_set_named(interp, buffer_text(&name),
                           entry.value.length > 0 ? value_new(entry.value) : NULL);
    }
    buffer_free(&name);
}

static Status load_cache(Interp *interp, Args args)
{
    if (!args_is(args, 1, "READ_WITH_PREFIX"))
        return fail(interp, args.count > 1 ? args.items[1] : NULL,
                    "loading a whole cache needs a project" HINT
                    "in a script, name the entries: load_cache(<build-dir> READ_WITH_PREFIX "
                    "<prefix> <entry>...)");
    if (args.count < 3)
        return fail_usage(interp, args.items[1], "READ_WITH_PREFIX needs a prefix after it");
    Buffer path = STACK_BUFFER, contents = {0};
    buffer_printf(&path, "%s/CMakeCache.txt", args.items[0]->bytes);
    OsError error = os_read_file(buffer_string(&path), &contents);
    Status status = STATUS_OK;
    if (error)
        status = fail_os(interp, args.items[0], "read", buffer_text(&path), error);
    else
        load_entries(interp, buffer_text(&contents), args_text(args, 2), args_from(args, 3));
    buffer_free(&path);
    buffer_free(&contents);
    return status;
}

const CommandSpec load_cache_commands[] = {
    {"load_cache",
     load_cache,
     {1, MANY},
     "load_cache(<build-dir> READ_WITH_PREFIX <prefix> <entry>...)\n"
     "load_cache(<build-dir> [EXCLUDE <entry>...] [INCLUDE_INTERNALS <entry>...])",
     "Reads entries from another build's cache; scripts can use only the first form.",
     .keywords = KEYWORDS({"READ_WITH_PREFIX", KEYWORD_LIST}, {"EXCLUDE", KEYWORD_LIST},
                          {"INCLUDE_INTERNALS", KEYWORD_LIST})},
    {0},
};
