// The commands that steer control flow. Those that form blocks are run by the evaluator, and their
// rows only describe them.
#include "commands/builtins.h"
#include "eval/diagnostic.h"

static Status leave_round(Interp *interp, Args args)
{
    (void)args;
    const CommandSpec *command = current_command(interp);
    if (interp->loop_depth == 0)
        return fail(interp, NULL,
                    "%s() is not inside a foreach() or while() loop" HINT
                    "a function cannot steer its caller's loop; to leave a function or a file, use "
                    "return()",
                    command->name);
    return (Status)command->variant;
}

static const Keyword return_keywords[] = {{"PROPAGATE", KEYWORD_LIST, "3.25"}, {0}};

static Status run_return(Interp *interp, Args args)
{
    values_truncate(&interp->propagated, 0);
    if (args.count == 0)
        return STATUS_RETURN;
    if (policy_state(interp, 140) == POLICY_OLD)
        return STATUS_OK;
    if (policy_state(interp, 140) == POLICY_UNSET)
        return warn_policy(interp, 140, args.items[0],
                           "a return() with arguments does nothing at all, not even return");
    if (!args_is(args, 0, "PROPAGATE"))
        return fail_usage(interp, args.items[0],
                          "return() cannot return a value such as %s" HINT
                          "set a variable and hand it to the caller with PROPAGATE",
                          QUOTE(args.items[0]));
    values_push_all(&interp->propagated, args_from(args, 1));
    return STATUS_RETURN;
}

// Shortcut "bare return": valid without arguments, when there is nothing to expand or check.
static Status return_shortcut(Interp *interp, Node *node)
{
    return node->argument_count == 0 ? run_return(interp, (Args){0}) : STATUS_DECLINED;
}

const CommandSpec flow_commands[] = {
    {"if",
     NULL,
     {0, MANY},
     "if(<condition>)",
     "Runs the commands up to the next elseif(), else() or endif() if the condition is true."},
    {"elseif",
     NULL,
     {0, MANY},
     "elseif(<condition>)",
     "Starts a branch that runs if its condition is the first true one."},
    {"else", NULL, {0, MANY}, "else()", "Starts the branch that runs if no condition was true."},
    {"endif", NULL, {0, MANY}, "endif()", "Ends an if()."},
    {"foreach",
     NULL,
     {1, MANY},
     "foreach(<variable> <item>...)\n"
     "foreach(<variable> RANGE [<start>] <stop> [<step>])\n"
     "foreach(<variable> IN [LISTS <list>...] [ITEMS <item>...])\n"
     "foreach(<variable>... IN ZIP_LISTS <list>...)",
     "Runs the commands up to endforeach() once for each item; a range includes its stop.",
     .keywords = KEYWORDS({"RANGE", KEYWORD_LIST}, {"IN"}, {"LISTS", KEYWORD_LIST},
                          {"ITEMS", KEYWORD_LIST}, {"ZIP_LISTS", KEYWORD_LIST, "3.17"})},
    {"endforeach", NULL, {0, MANY}, "endforeach()", "Ends a foreach()."},
    {"while",
     NULL,
     {1, MANY},
     "while(<condition>)",
     "Runs the commands up to endwhile() for as long as the condition is true."},
    {"endwhile", NULL, {0, MANY}, "endwhile()", "Ends a while()."},
    {"break",
     leave_round,
     {0, 0},
     "break()",
     "Leaves the innermost loop.",
     .variant = STATUS_BREAK},
    {"continue",
     leave_round,
     {0, 0},
     "continue()",
     "Skips to the next round of the innermost loop.",
     "3.2",
     .variant = STATUS_CONTINUE},
    {"function",
     NULL,
     {1, MANY},
     "function(<name> [<parameter>...])",
     "Defines a command whose body runs in a variable scope of its own."},
    {"endfunction", NULL, {0, MANY}, "endfunction()", "Ends a function()."},
    {"macro",
     NULL,
     {1, MANY},
     "macro(<name> [<parameter>...])",
     "Defines a command whose arguments are pasted into its body, which runs in the caller's "
     "scope."},
    {"endmacro", NULL, {0, MANY}, "endmacro()", "Ends a macro()."},
    {"return",
     run_return,
     {0, MANY},
     "return([PROPAGATE <variable>...])",
     "Leaves the current function or file.",
     .keywords = return_keywords,
     .shortcut = return_shortcut},
    {"block",
     NULL,
     {0, MANY},
     "block([SCOPE_FOR [POLICIES] [VARIABLES]] [PROPAGATE <variable>...])",
     "Runs the commands up to endblock() in a scope of their own.",
     "3.25",
     KEYWORDS({"SCOPE_FOR"}, {"POLICIES"}, {"VARIABLES"}, {"PROPAGATE", KEYWORD_LIST})},
    {"endblock", NULL, {0, MANY}, "endblock()", "Ends a block().", "3.25"},
    {0},
};
