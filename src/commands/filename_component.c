// get_filename_component(), the forerunner of cmake_path(). Its rules differ in small ways: a dot
// at the start of a name begins an extension, and DIRECTORY ignores a slash at the end.
#include "commands/builtins.h"
#include "commands/path_lookup.h"
#include "eval/cache.h"
#include "eval/diagnostic.h"
#include "eval/variables.h"
#include "formats/path.h"
#include "formats/portable_path.h"
#include "formats/truth.h"
#include "os/file.h"

typedef enum {
    MODE_DIRECTORY,
    MODE_NAME,
    MODE_EXT,
    MODE_NAME_WE,
    MODE_LAST_EXT,
    MODE_NAME_WLE,
    MODE_ABSOLUTE,
    MODE_REALPATH,
    MODE_PATH,
    MODE_PROGRAM,
    MODE_COUNT,
} Mode;

static const Keyword keywords[] = {
    [MODE_DIRECTORY] = {"DIRECTORY"},
    [MODE_NAME] = {"NAME"},
    [MODE_EXT] = {"EXT"},
    [MODE_NAME_WE] = {"NAME_WE"},
    [MODE_LAST_EXT] = {"LAST_EXT", .since = "3.14"},
    [MODE_NAME_WLE] = {"NAME_WLE", .since = "3.14"},
    [MODE_ABSOLUTE] = {"ABSOLUTE"},
    [MODE_REALPATH] = {"REALPATH"},
    [MODE_PATH] = {"PATH"},
    [MODE_PROGRAM] = {"PROGRAM"},
    {"BASE_DIR", KEYWORD_VALUE, "3.4"},
    {"PROGRAM_ARGS", KEYWORD_VALUE},
    {"CACHE"},
    {0},
};

enum { FIRST_OPTION = 3 };

// The argument after the last `keyword`, or null. Any other arguments are ignored.
static Value *option_value(Args args, const char *keyword)
{
    Value *value = NULL;
    for (size_t i = FIRST_OPTION; i + 1 < args.count; i++) {
        if (args_is(args, i, keyword))
            value = args.items[++i];
    }
    return value;
}

static bool wants_cache(Args args)
{
    return args.count > FIRST_OPTION && value_is(args_last(args), "CACHE");
}

// Consumes `value`.
static Status store(Interp *interp, Args args, Value *name, Value *value)
{
    if (!wants_cache(args)) {
        variable_set(interp, name, value);
        return STATUS_OK;
    }
    CacheType type = args_is(args, 2, "PATH") ? CACHE_FILEPATH : CACHE_STRING;
    return cache_declare(interp, value_text(name), value, type, TEXT(""), false);
}

// "[HKEY_...]" reads the Windows registry. Without one, it stands for "/registry".
static Value *without_registry_keys(Value *path)
{
    if (!value_has(path, TRAIT_BRACKET))
        return value_retain(path);
    Buffer out = STACK_BUFFER;
    Text rest = value_text(path);
    size_t open, close;
    while ((open = text_find(rest, TEXT("[HKEY"), 0)) != NOT_FOUND &&
           (close = text_find_byte(rest, ']', open)) != NOT_FOUND) {
        buffer_append(&out, text_between(rest, 0, open));
        buffer_append(&out, TEXT("/registry"));
        rest = text_from(rest, close + 1);
    }
    buffer_append(&out, rest);
    return value_from_buffer(&out);
}

static Value *part_of_name(Value *path, Mode mode)
{
    Text name = path_name(value_text(path));
    size_t start = path->length - name.length;
    size_t dot = NOT_FOUND;
    if (mode == MODE_EXT || mode == MODE_NAME_WE)
        dot = text_find_byte(name, '.', 0);
    else if (mode != MODE_NAME)
        dot = text_find_last_byte(name, '.');
    size_t extension = dot == NOT_FOUND ? path->length : start + dot;
    if (mode == MODE_EXT || mode == MODE_LAST_EXT)
        return value_slice(path, extension, path->length);
    return value_slice(path, start, extension);
}

static Value *directory_of(const Interp *interp, Text path)
{
    Buffer tidy = STACK_BUFFER;
    lookup_tidy_path(interp, path, &tidy);
    tidy.length = portable_directory(buffer_text(&tidy)).length;
    return value_from_buffer(&tidy);
}

static Value *full_path_of(const Interp *interp, Text path, Args args)
{
    Value *base = option_value(args, "BASE_DIR");
    Buffer full = STACK_BUFFER;
    lookup_full_path(interp, path, value_text(base ? base : interp->directory), &full);
    return value_from_buffer(&full);
}

// Consumes `path`, which is also the result if there is no such file.
static Value *resolve_links(Value *path)
{
    Buffer real = STACK_BUFFER;
    if (os_real_path(path->bytes, &real) == 0)
        value_replace(&path, value_from_buffer(&real));
    buffer_free(&real);
    return path;
}

static Status get_program(Interp *interp, Args args, Text line)
{
    Buffer program = STACK_BUFFER;
    Text arguments;
    lookup_command(interp, line, &program, &arguments);
    Value *name = option_value(args, "PROGRAM_ARGS");
    Status status = STATUS_OK;
    if (name && name->length > 0 && arguments.length > 0)
        status = store(interp, args, name, value_new(arguments));
    if (status == STATUS_OK)
        status = store(interp, args, args.items[0], value_from_buffer(&program));
    buffer_free(&program);
    return status;
}

static Value *component_of(const Interp *interp, Value *path, Mode mode, Args args)
{
    switch (mode) {
    case MODE_DIRECTORY:
    case MODE_PATH:
        return directory_of(interp, value_text(path));
    case MODE_ABSOLUTE:
        return full_path_of(interp, value_text(path), args);
    case MODE_REALPATH:
        return resolve_links(full_path_of(interp, value_text(path), args));
    default:
        return part_of_name(path, mode);
    }
}

static Status fail_mode(Interp *interp, Args args)
{
    Keyword modes[MODE_COUNT + 1] = {{0}};
    memcpy(modes, keywords, MODE_COUNT * sizeof *modes);
    for (size_t i = FIRST_OPTION; i < args.count; i++) {
        if (keyword_find(modes, args_text(args, i)))
            return fail_usage(interp, args.items[2], "expected one path before %s, but got %zu",
                              args.items[i]->bytes, i - 1);
    }
    return fail_unknown_word(interp, args.items[2], "component", modes);
}

static Status get_filename_component(Interp *interp, Args args)
{
    if (wants_cache(args)) {
        Value *known = variable_get(interp, args.items[0]);
        if (known && !is_not_found(value_text(known)))
            return STATUS_OK;
    }
    const Keyword *keyword = keyword_find(keywords, args_text(args, 2));
    Mode mode = keyword ? (Mode)(keyword - keywords) : MODE_COUNT;
    if (mode >= MODE_COUNT)
        return fail_mode(interp, args);
    Value *path = without_registry_keys(args.items[1]);
    Status status = mode == MODE_PROGRAM ? get_program(interp, args, value_text(path))
                                         : store(interp, args, args.items[0],
                                                 component_of(interp, path, mode, args));
    value_release(path);
    return status;
}

const CommandSpec filename_component_commands[] = {
    {"get_filename_component",
     get_filename_component,
     {3, MANY},
     "get_filename_component(<out-var> <path> DIRECTORY|NAME|EXT|NAME_WE|LAST_EXT|NAME_WLE "
     "[CACHE])\n"
     "get_filename_component(<out-var> <path> ABSOLUTE|REALPATH [BASE_DIR <dir>] [CACHE])\n"
     "get_filename_component(<out-var> <command> PROGRAM [PROGRAM_ARGS <args-var>] [CACHE])",
     "Reads a part of a path, makes it absolute, or finds a program.",
     .keywords = keywords},
    {0},
};
