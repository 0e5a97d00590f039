// A macro is pasted into its caller, so its arguments are not variables.
#include "base/take.h"
#include "tools/check/checker.h"

typedef struct {
    Checker *checker;
    Table parameters; // The texts of their arguments.
    Table assigned;   // The names that the body gives to real variables.
    const Definition *definition;
    bool reads_callers_arguments; // As in ${ARGV${i}}, which shows that the author knows.
} Macro;

static void note_assignments(const Call *call, void *context)
{
    Macro *macro = context;
    bool may_assign = call->command && !call->condition;
    for (size_t i = 0; i < call->count; i++) {
        Text text = call->arguments[i].text;
        if (may_assign && call->uses[i] == USE_OTHER && (i == 0 || !call_is(call, "set")))
            checker_add_name(macro->checker, &macro->assigned, text);
        macro->reads_callers_arguments |= text_find(text, TEXT("${ARGV${"), 0) != NOT_FOUND;
    }
}

static bool is_call_variable(Text name)
{
    if (!text_starts_with(name, TEXT("ARGV")))
        return text_is(name, "ARGC") || text_is(name, "ARGN");
    Text number = text_from(name, strlen("ARGV"));
    take_while(&number, ascii_is_digit);
    return number.length == 0;
}

static bool is_mistaken_for_variable(const Macro *macro, Text name)
{
    if (table_find(&macro->assigned, name))
        return false;
    if (is_call_variable(name))
        return !macro->reads_callers_arguments;
    // After m(${x}), the caller's x has the same value as the parameter x.
    return table_find(&macro->parameters, name) && !table_find(&macro->definition->passed, name);
}

static void check_names_read(const Call *call, void *context)
{
    Macro *macro = context;
    for (size_t i = 0; i < call->count; i++) {
        Text name = call_word(call, i);
        if (call->uses[i] != USE_READ || name.length == 0 || !is_mistaken_for_variable(macro, name))
            continue;
        checker_flag(macro->checker, RULE_MACRO_ARGUMENT, call->node, call->arguments[i].span,
                     "in a macro %.*s is not a variable, so this reads the caller's, if any" HINT
                     "copy \"${%.*s}\" into a variable with set() first, or use a function",
                     TEXT_ARGS(name), TEXT_ARGS(name));
    }
}

void check_macro_arguments(Checker *checker, const Node *definition)
{
    Macro macro = {checker, .definition = checker_definition(checker, definition)};
    for (size_t i = 1; i < definition->argument_count; i++)
        checker_add_name(checker, &macro.parameters, definition->arguments[i].text);
    calls_visit(definition, note_assignments, &macro);
    calls_visit(definition, check_names_read, &macro);
    table_free(&macro.parameters);
    table_free(&macro.assigned);
}
