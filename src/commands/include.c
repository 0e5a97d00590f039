// include() and include_guard().
#include "commands/builtins.h"
#include "commands/find/package_stack.h"
#include "eval/diagnostic.h"
#include "eval/files.h"
#include "eval/modules.h"
#include "eval/variables.h"
#include "formats/digest.h"
#include "formats/path.h"
#include "os/file.h"

typedef struct {
    bool is_optional;
    Value *result_variable;
    PolicyScoping scoping;
} IncludeOptions;

static const Keyword include_keywords[] = {
    {"OPTIONAL"}, {"RESULT_VARIABLE", KEYWORD_VALUE}, {"NO_POLICY_SCOPE"}, {0}};

static Status read_options(Interp *interp, Args args, IncludeOptions *options)
{
    for (size_t i = 1; i < args.count; i++) {
        Value *word = args.items[i];
        if ((value_is(word, "OPTIONAL") && options->is_optional) ||
            (value_is(word, "RESULT_VARIABLE") && options->result_variable))
            return fail_usage(interp, word, "%s is given twice", word->bytes);
        if (value_is(word, "OPTIONAL"))
            options->is_optional = true;
        else if (value_is(word, "NO_POLICY_SCOPE"))
            options->scoping = NO_POLICY_SCOPE;
        else if (value_is(word, "RESULT_VARIABLE") && ++i == args.count)
            return fail_usage(interp, word, "RESULT_VARIABLE needs a value after it");
        else if (value_is(word, "RESULT_VARIABLE"))
            options->result_variable = args.items[i]->length > 0 ? args.items[i] : NULL;
        else if (i > 1) // CMake overlooks anything in second place.
            return fail_unknown_word(interp, word, "keyword", include_keywords);
    }
    return STATUS_OK;
}

static Value *locate(Interp *interp, Value *name)
{
    if (module_bundled_at(interp, value_text(name)))
        return value_retain(name);
    Value *module = path_is_absolute(value_text(name))
                        ? NULL
                        : module_find(interp, value_text(name), MODULE_TO_INCLUDE);
    return module ? module : interp_absolute_path(interp, value_text(name));
}

static Status fail_missing(Interp *interp, const Value *name, const Value *path)
{
    Text text = value_text(name);
    if (os_is_directory(path->bytes))
        return fail_os(interp, name, "include", text, EISDIR);
    if (os_file_kind(path->bytes, FOLLOW_LINKS) != FILE_MISSING)
        return fail_os(interp, name, "include", text, EACCES);
    if (text_contains_byte(text, '/') || text_contains_byte(text, '.'))
        return fail_os(interp, name, "include", text, ENOENT);
    Buffer advice = {0};
    Value *with_suffix = value_append(value_new(value_text(path)), TEXT(".cmake"));
    if (script_exists(interp, with_suffix->bytes))
        buffer_printf(&advice,
                      "did you mean %s.cmake? Without the suffix it is taken for a module, and "
                      "sought in CMAKE_MODULE_PATH",
                      name->bytes);
    else
        module_advice(interp, text, &advice);
    value_release(with_suffix);
    fail(interp, name, "there is no module or file named %s" HINT "%s", QUOTE(name),
         buffer_string(&advice));
    buffer_free(&advice);
    return STATUS_ERROR;
}

static Status include_path(Interp *interp, const Value *name, Value *path, IncludeOptions options)
{
    bool exists = module_bundled_at(interp, value_text(path)) ||
                  (script_exists(interp, path->bytes) && !os_is_directory(path->bytes));
    if (!exists && !options.is_optional)
        return fail_missing(interp, name, path);
    Script *script = exists ? script_load(interp, path) : NULL;
    if (interp->halted)
        return STATUS_ERROR;
    if (!script && !options.is_optional)
        return fail(interp, name, "%s cannot be included, for the reason above", QUOTE(name));
    Status status = script ? script_include(interp, script, options.scoping) : STATUS_OK;
    if (options.result_variable && status == STATUS_OK)
        variable_set_text(interp, options.result_variable,
                          script ? value_text(path) : TEXT("NOTFOUND"));
    script_release(script);
    return status;
}

static Status run_include(Interp *interp, Args args)
{
    IncludeOptions options = {.scoping = OWN_POLICY_SCOPE};
    Value *name = args.items[0];
    if (package_check_not_unwinding(interp) != STATUS_OK ||
        read_options(interp, args, &options) != STATUS_OK)
        return STATUS_ERROR;
    if (name->length == 0)
        return report(interp, SEVERITY_DEVELOPER, name,
                      "the name of the file is empty, so nothing is included" HINT
                      "if it comes from a variable, check that the variable is set");
    Value *path = locate(interp, name);
    Status status = interp->halted ? STATUS_ERROR : include_path(interp, name, path, options);
    value_release(path);
    if (status != STATUS_OK || !package_is_unwinding(interp))
        return status;
    values_truncate(&interp->propagated, 0);
    return STATUS_RETURN;
}

static const Keyword guard_keywords[] = {{"DIRECTORY"}, {"GLOBAL"}, {0}};

// The guard is a variable, and so ends with its scope, or else a property.
static Status run_include_guard(Interp *interp, Args args)
{
    if (args.count > 0 && !keyword_find(guard_keywords, args_text(args, 0)))
        return fail_unknown_word(interp, args.items[0], "scope", guard_keywords);
    Buffer guard = STACK_BUFFER;
    buffer_append(&guard, TEXT("__INCGUARD_"));
    args_join_into(&guard, args, TEXT(""));
    digest_text(DIGEST_MD5, value_text_or_empty(symbol_peek(interp, interp->list_file)), &guard);
    buffer_append(&guard, TEXT("__"));
    Symbol *symbol = symbol_intern(&interp->symbols, buffer_text(&guard));
    buffer_free(&guard);

    if (args.count > 0 ? symbol->global_property : symbol->value) {
        values_truncate(&interp->propagated, 0);
        return STATUS_RETURN;
    }
    if (args.count > 0)
        symbol->global_property = value_retain(interp->digits[1]);
    else
        scope_bind(&interp->scopes, symbol, value_new(TEXT("ON")));
    return STATUS_OK;
}

const CommandSpec include_commands[] = {
    {"include",
     run_include,
     {1, 4},
     "include(<file-or-module> [OPTIONAL] [RESULT_VARIABLE <out-var>] [NO_POLICY_SCOPE])",
     "Runs another script in the current variable scope.",
     .keywords = include_keywords},
    {"include_guard",
     run_include_guard,
     {0, 1},
     "include_guard([DIRECTORY | GLOBAL])",
     "Returns from the current file if it has been run before.",
     "3.10",
     guard_keywords},
    {0},
};
