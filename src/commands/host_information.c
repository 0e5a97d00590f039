// cmake_host_system_information() and site_name().
#include "commands/host_information.h"

#include "base/take.h"
#include "commands/builtins.h"
#include "commands/keywords.h"
#include "eval/cache.h"
#include "eval/diagnostic.h"
#include "eval/variables.h"
#include "formats/command_line.h"
#include "formats/truth.h"
#include "os/host.h"
#include "os/process.h"

enum { VALUE_NAMES, SUBKEYS, VALUE, VIEW, SEPARATOR, ERROR_VARIABLE, REGISTRY_KEYWORD_COUNT };

static const Keyword registry_keywords[] = {
    [VALUE_NAMES] = {"VALUE_NAMES"},
    [SUBKEYS] = {"SUBKEYS"},
    [VALUE] = {"VALUE", KEYWORD_VALUE},
    [VIEW] = {"VIEW", KEYWORD_VALUE},
    [SEPARATOR] = {"SEPARATOR", KEYWORD_VALUE},
    [ERROR_VARIABLE] = {"ERROR_VARIABLE", KEYWORD_VALUE},
    {0},
};

static const Keyword views[] = {{"64"},   {"32"},     {"64_32"}, {"32_64"},
                                {"HOST"}, {"TARGET"}, {"BOTH"},  {0}};

// There is no registry to read, but the arguments are checked as on Windows.
static Status query_registry(Interp *interp, Value *result, Args args)
{
    if (args.count == 0)
        return fail_usage(interp, NULL, "WINDOWS_REGISTRY needs a key after it");
    Clause clauses[REGISTRY_KEYWORD_COUNT];
    if (keywords_parse(interp, registry_keywords, args_from(args, 1), clauses) != STATUS_OK)
        return STATUS_ERROR;
    int questions = !!clauses[VALUE_NAMES].word + !!clauses[SUBKEYS].word +
                    !!clause_nonempty_value(&clauses[VALUE]);
    if (questions > 1)
        return fail(interp, NULL,
                    "VALUE, VALUE_NAMES and SUBKEYS exclude each other" HINT
                    "ask for each in a call of its own");
    Value *view = clause_nonempty_value(&clauses[VIEW]);
    if (view && !keyword_find(views, value_text(view)))
        return fail_unknown_word(interp, view, "view", views);
    variable_set_text(interp, result, TEXT(""));
    Value *error_variable = clause_nonempty_value(&clauses[ERROR_VARIABLE]);
    if (error_variable)
        variable_set_text(interp, error_variable, TEXT("No Registry on this platform."));
    return STATUS_OK;
}

static Status query(Interp *interp, const Value *result, const Value *key, Buffer *out)
{
    const Text distribution = TEXT("DISTRIB_");
    Text name = value_text(key);
    if (text_starts_with(name, distribution))
        return host_query_distribution(interp, text_from(name, distribution.length),
                                       value_text(result), out);
    if (host_query_machine(name, out))
        return STATUS_OK;
    if (text_is(name, "MSYSTEM_PREFIX") || text_starts_with(name, TEXT("VS_")))
        return fail(interp, key,
                    "the key %s exists only on Windows" HINT
                    "ask for it inside if(CMAKE_HOST_WIN32)",
                    QUOTE(key));
    if (keyword_find(host_keywords, name))
        return fail_usage(interp, key, "%s cannot stand among the keys", key->bytes);
    return fail_unknown_word(interp, key, "key", host_keywords);
}

static Status host_system_information(Interp *interp, Args args)
{
    if (!args_is(args, 0, "RESULT"))
        return fail_usage(interp, args.items[0], "the first argument must be RESULT");
    if (!args_is(args, 2, "QUERY"))
        return fail_usage(interp, args.items[2], "the third argument must be QUERY");
    Value *result = args.items[1];
    if (args_is(args, 3, "WINDOWS_REGISTRY"))
        return query_registry(interp, result, args_from(args, 4));
    Buffer answers = STACK_BUFFER;
    Status status = STATUS_OK;
    for (size_t i = 3; i < args.count && status == STATUS_OK; i++) {
        if (answers.length > 0)
            buffer_append_byte(&answers, ';');
        status = query(interp, result, args.items[i], &answers);
    }
    if (status == STATUS_OK)
        variable_set_buffer(interp, result, &answers);
    buffer_free(&answers);
    return status;
}

// The variable HOSTNAME, if set, is a command that prints the name.
static void find_site_name(Interp *interp, Buffer *out)
{
    Value *line = variable_get_named(interp, TEXT("HOSTNAME"));
    if (!line) {
        os_host_name(HOST_NODE, out);
        return;
    }
    Values command = {0};
    command_line_split_unix(value_text(line), &command);
    if (command.count > 0 && !is_false_constant(value_text(line)))
        os_run_and_capture(&interp->environment, values_args(&command), out, NULL);
    values_free(&command);
}

static Status site_name(Interp *interp, Args args)
{
    if (variable_get(interp, args.items[0]))
        return STATUS_OK;
    Buffer output = STACK_BUFFER;
    find_site_name(interp, &output);
    Text rest = buffer_text(&output);
    Text name = take_word(&rest);
    Value *value = value_new(name.length > 0 ? name : TEXT("unknown"));
    buffer_free(&output);
    return cache_declare(interp, args_text(args, 0), value, CACHE_STRING,
                         TEXT("The name of this computer"), false);
}

const CommandSpec host_information_commands[] = {
    {"cmake_host_system_information",
     host_system_information,
     {4, MANY},
     "cmake_host_system_information(RESULT <out-var> QUERY <key>...)\n"
     "cmake_host_system_information(RESULT <out-var> QUERY WINDOWS_REGISTRY <key> "
     "[VALUE_NAMES|SUBKEYS|VALUE <name>] [VIEW <view>] [SEPARATOR <separator>] [ERROR_VARIABLE "
     "<out-var>])",
     "Asks about the machine's processor, memory, name and operating system.",
     .keywords = host_keywords},
    {"site_name",
     site_name,
     {1, 1},
     "site_name(<out-var>)",
     "Stores the computer's name in a cache variable, unless the variable is set."},
    {0},
};
