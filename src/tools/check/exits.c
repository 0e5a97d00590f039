// Where return(), break() and continue() lead. A macro has no way out of its own.
#include "tools/check/checker.h"

typedef struct {
    Checker *checker;
    bool in_macro;
    bool means_to_leave; // The macro shows that it is written to end its caller.
} Exits;

static void look_for_intent(const Call *call, void *context)
{
    Exits *exits = context;
    bool gives_up_search = call_is(call, "set") && call->count > 0 &&
                           text_ends_with(call->arguments[0].text, TEXT("_FOUND"));
    exits->means_to_leave |= gives_up_search || call_find(call, "PARENT_SCOPE") != NOT_FOUND ||
                             call_find(call, "PROPAGATE") != NOT_FOUND;
}

static void check_exit(const Exits *exits, const Node *node, bool in_loop)
{
    const Call *call = call_of(node);
    bool lacks_loop = !in_loop && (call_is(call, "break") || call_is(call, "continue"));
    if (!exits->in_macro && lacks_loop)
        checker_flag(exits->checker, RULE_NESTING, node, node_name_span(node),
                     "this %s() is not inside a loop" HINT "return() leaves a function or a file",
                     call->command->name);
    else if (exits->in_macro && !exits->means_to_leave && (lacks_loop || call_is(call, "return")))
        checker_flag(exits->checker, RULE_MACRO_EXIT, node, node_name_span(node),
                     "%s() in a macro acts on the %s that called it" HINT
                     "use a function, or put the rest of the macro in an if()",
                     call->command->name, lacks_loop ? "loop" : "function or file");
}

static void check_sequence(const Exits *exits, const Node *first, bool in_loop)
{
    for (const Node *node = first; node; node = node->next) {
        bool is_loop = node->kind == NODE_FOREACH || node->kind == NODE_WHILE;
        if (node->kind == NODE_COMMAND)
            check_exit(exits, node, in_loop);
        else if (!is_definition(node))
            for (const Node *clause = node; clause; clause = clause->clause)
                check_sequence(exits, clause->body, in_loop || is_loop);
    }
}

void check_exits(Checker *checker, const Node *definition)
{
    Exits exits = {checker, definition && definition->kind == NODE_MACRO};
    if (exits.in_macro) {
        exits.means_to_leave = has_any_part(definition->arguments[0].text,
                                            WORDS("return", "continue", "break", "guard"));
        calls_visit(definition, look_for_intent, &exits);
    }
    check_sequence(&exits, definition ? definition->body : checker->script->first, false);
}
