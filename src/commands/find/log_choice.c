#include "commands/find/log_choice.h"

#include "commands/find/package_stack.h"
#include "eval/variables.h"

typedef struct {
    bool everything;
    Values packages, variables;
} LogChoice;

static void destroy_choice(Interp *interp, void *state)
{
    (void)interp;
    LogChoice *choice = state;
    values_free(&choice->packages);
    values_free(&choice->variables);
}

static LogChoice *choice_of(Interp *interp)
{
    static const AttachmentKind kind = {sizeof(LogChoice), destroy_choice};
    return interp_attachment(interp, &kind);
}

static void add_names(Values *chosen, Text names)
{
    while (names.length > 0)
        values_push_text(chosen, text_cut(&names, ','));
}

static bool is_among(const Values *chosen, Text name)
{
    return args_find(values_args(chosen), name) != NOT_FOUND;
}

void find_log_everything(Interp *interp)
{
    choice_of(interp)->everything = true;
}

void find_log_packages(Interp *interp, Text names)
{
    add_names(&choice_of(interp)->packages, names);
}

void find_log_variables(Interp *interp, Text names)
{
    add_names(&choice_of(interp)->variables, names);
}

bool find_logs_search(Interp *interp, const Value *variable)
{
    const LogChoice *choice = choice_of(interp);
    const PackageCall *package = package_innermost(interp);
    return variable_is_on(interp, TEXT("CMAKE_FIND_DEBUG_MODE")) || choice->everything ||
           (package && is_among(&choice->packages, package->name)) ||
           (variable && is_among(&choice->variables, value_text(variable)));
}
