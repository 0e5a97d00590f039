// Tools that run another program, or stand in for a trivial one.
#include "cli/tool_table.h"

#include "base/memory.h"
#include "os/clock.h"
#include "os/process.h"

// Returns the program's exit status, or -1 after saying why it has none.
static int run_program(const Tool *tool, Args command, const Environment *environment,
                       const char *directory)
{
    ProcessResult result;
    OsError error = os_run_pipeline(&(Pipeline){&command, 1, environment, directory}, &result);
    if (error)
        result = (ProcessResult){PROCESS_NOT_STARTED, error};
    if (result.end == PROCESS_EXITED)
        return result.code;
    Buffer reason = STACK_BUFFER;
    process_describe(result, &reason);
    tool_fail(tool, "%s %s", QUOTE(command.items[0]), buffer_string(&reason));
    buffer_free(&reason);
    return -1;
}

static int change_directory(const Tool *tool, Args args)
{
    const char *directory = args.items[0]->bytes;
    if (!os_is_directory(directory))
        return tool_fail(tool, "%s is not a directory", QUOTE(args.items[0]));
    int status = run_program(tool, args_from(args, 1), NULL, directory);
    return status < 0 ? 1 : status;
}

static int time_program(const Tool *tool, Args args)
{
    int64_t start = os_monotonic_nanoseconds();
    int status = run_program(tool, args, NULL, NULL);
    Buffer line = STACK_BUFFER;
    buffer_printf(&line, "Elapsed time (seconds): %g\n",
                  (double)(os_monotonic_nanoseconds() - start) / 1e9);
    int printing = tool_print_buffer(tool, &line);
    // As in CMake, a program that ends without an exit status does not make this tool fail.
    return status > 0 ? status : printing;
}

typedef enum { SET, UNSET, RESET, APPEND, PREPEND } Change;

typedef struct {
    const char *name;
    Change change;
    const char *separator;
} Operation;

static const Operation operations[] = {
    {"set", SET},
    {"unset", UNSET},
    {"reset", RESET},
    {"string_append", APPEND, ""},
    {"string_prepend", PREPEND, ""},
    {"path_list_append", APPEND, ":"},
    {"path_list_prepend", PREPEND, ":"},
    {"cmake_list_append", APPEND, ";"},
    {"cmake_list_prepend", PREPEND, ";"},
};

static void extend(Environment *environment, Text name, const char *old, const Operation *operation,
                   Text more)
{
    Buffer joined = STACK_BUFFER;
    buffer_append(&joined, operation->change == APPEND ? text_of(old) : more);
    buffer_append_string(&joined, old[0] ? operation->separator : "");
    buffer_append(&joined, operation->change == APPEND ? more : text_of(old));
    environment_set(environment, name, buffer_text(&joined));
    buffer_free(&joined);
}

static void apply(Environment *environment, Text name, const Operation *operation, Text value)
{
    const char *original = environment_get(&(Environment){0}, name);
    const char *current = environment_get(environment, name);
    if (operation->change == SET)
        environment_set(environment, name, value);
    else if (operation->change == RESET && original)
        environment_set(environment, name, text_of(original));
    else if (operation->change == RESET || operation->change == UNSET)
        environment_unset(environment, name);
    else // As in CMake, extending an unset variable starts from its original value.
        extend(environment, name, current ? current : original ? original : "", operation, value);
}

static int modify(const Tool *tool, Environment *environment, const Value *modification)
{
    Text value = value_text(modification);
    Text name = text_cut(&value, '=');
    bool is_complete = text_contains_byte(value, ':');
    Text operation = text_cut(&value, ':');
    for (size_t i = 0; i < COUNT_OF(operations) && is_complete; i++) {
        if (text_is(operation, operations[i].name)) {
            apply(environment, name, &operations[i], value);
            return 0;
        }
    }
    return tool_fail(tool,
                     "%s is not of the form <name>=<operation>:<value>" HINT
                     "the operations are set, unset, reset, and string_, path_list_ or cmake_list_ "
                     "followed by append or prepend",
                     QUOTE(modification));
}

// Applies the options, and leaves the command in `rest`.
static int read_environment(const Tool *tool, Args *rest, Environment *environment)
{
    for (; rest->count > 0; *rest = args_from(*rest, 1)) {
        Text word = args_text(*rest, 0);
        Text value = word;
        Text name = text_cut(&value, '=');
        if (text_is(word, "--")) {
            *rest = args_from(*rest, 1);
            break;
        }
        if (text_is(word, "--modify")) {
            *rest = args_from(*rest, 1);
            if (rest->count == 0)
                return tool_fail_usage(tool, "--modify needs a value after it");
            if (modify(tool, environment, rest->items[0]))
                return 1;
        } else if (text_starts_with(word, TEXT("--unset="))) {
            environment_unset(environment, value);
        } else if (word.bytes[0] == '-') {
            return tool_fail_usage(tool, "there is no option %s", QUOTE_TEXT(word));
        } else if (name.length < word.length) {
            environment_set(environment, name, value);
        } else {
            break;
        }
    }
    return rest->count > 0 ? 0 : tool_fail_usage(tool, "there is no program to run");
}

static int env(const Tool *tool, Args args)
{
    Environment environment = {0};
    int status = read_environment(tool, &args, &environment);
    if (status == 0)
        status = run_program(tool, args, &environment, NULL);
    environment_free(&environment);
    return status < 0 ? 1 : status;
}

static int sleep_seconds(const Tool *tool, Args args)
{
    const double longest = 9e9; // As nanoseconds, this still fits in 64 bits.
    double total = 0;
    for (size_t i = 0; i < args.count; i++) {
        char *unit;
        double seconds = strtod(args.items[i]->bytes, &unit);
        bool is_duration = unit != args.items[i]->bytes && seconds >= 0;
        if (!is_duration || (unit[0] && strcmp(unit, "s") != 0))
            return tool_fail_usage(tool, "%s is not a number of seconds", QUOTE(args.items[i]));
        total += seconds;
    }
    return os_sleep((int64_t)((total < longest ? total : longest) * 1e9)) ? 0 : 1;
}

static int exit_with_variant(const Tool *tool, Args args)
{
    (void)args;
    return tool->variant;
}

const Tool process_tools[] = {
    {"chdir",
     change_directory,
     {2, MANY},
     "<directory> <program> [<argument>...]",
     "Runs a program in another directory."},
    {"env",
     env,
     {0, MANY},
     "[<name>=<value> | --unset=<name> | --modify <name>=<operation>:<value>]... [--] <program> "
     "[<argument>...]",
     "Runs a program in a changed environment."},
    {"time",
     time_program,
     {1, MANY},
     "<program> [<argument>...]",
     "Runs a program and prints how long it took."},
    {"sleep", sleep_seconds, {1, MANY}, "<seconds>...", "Waits; fractions are allowed."},
    {"true", exit_with_variant, {0, MANY}, "", "Exits with status 0.", 0},
    {"false", exit_with_variant, {0, MANY}, "", "Exits with status 1.", 1},
    {0},
};
