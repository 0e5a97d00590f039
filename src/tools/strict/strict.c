#include "tools/strict/strict.h"

#include "commands/execute_process.h"
#include "eval/modules.h"
#include "eval/variables.h"
#include "tools/strict/rules.h"

typedef struct {
    Observer observer;
    Properties foreseen;
} Strictness;

static void free_strictness(Interp *interp, void *state)
{
    (void)interp;
    properties_free(&((Strictness *)state)->foreseen);
}

static void check_argument(Interp *interp, const Event *event)
{
    const Node *node = interp->frame->node;
    uintptr_t offset = (uintptr_t)event->argument - (uintptr_t)node->arguments;
    size_t index = offset / sizeof(Argument);
    // The arguments of the command that ends a block expand while its opener is running.
    if (index >= node->argument_count || event->argument->kind != ARGUMENT_UNQUOTED)
        return;
    if (event->args.count != 1)
        check_splitting(interp, event, (uint32_t)index);
    else if (is_condition(node))
        check_operand(interp, event, (uint32_t)index);
}

static bool has_word(Args args, const char *word)
{
    return args_find(args, text_of(word)) != NOT_FOUND;
}

// A script that keeps a program's errors, or silences them to judge by its output, is looking.
static bool expects_failure(Args args)
{
    return has_word(args, "ERROR_VARIABLE") ||
           (has_word(args, "ERROR_QUIET") && has_word(args, "OUTPUT_VARIABLE"));
}

// The language has a setting for this rule, and a script that uses it has made its own choice.
static void watch_process(Interp *interp, Args args)
{
    Symbol *setting =
        symbol_find(&interp->symbols, TEXT("CMAKE_EXECUTE_PROCESS_COMMAND_ERROR_IS_FATAL"));
    bool is_exempt = (setting && symbol_peek(interp, setting)) || expects_failure(args) ||
                     module_is_standard(interp, value_text(interp->frame->script->path));
    *unchecked_failure_note(interp) = is_exempt ? NULL : STRICT_NOTE;
}

static void note_command(Strictness *strictness, Interp *interp, const Event *event)
{
    const Symbol *name = event->node->name;
    if (name->callable || !name->builtin)
        return;
    if (strcmp(name->builtin->name, "execute_process") == 0)
        watch_process(interp, event->args);
    // Appending nothing leaves a variable unset.
    if (event->args.count == 2 &&
        (args_is(event->args, 0, "APPEND") || args_is(event->args, 0, "PREPEND")))
        foresee_unset(interp, &strictness->foreseen, args_text(event->args, 1));
}

static void notify(Observer *observer, Interp *interp, const Event *event)
{
    Strictness *strictness = (Strictness *)observer;
    if (!interp->frame->node || !interp->frame->script)
        return;
    if (event->kind == EVENT_READ)
        check_read(interp, event, &strictness->foreseen);
    else if (event->kind == EVENT_WRITE && !event->value)
        foresee_unset(interp, &strictness->foreseen, event->name);
    else if (event->kind == EVENT_ARGUMENT)
        check_argument(interp, event);
    else if (event->kind == EVENT_EXPANDED)
        note_command(strictness, interp, event);
    else if (event->kind == EVENT_COMMAND_LEAVE)
        *unchecked_failure_note(interp) = NULL;
}

void strict_start(Interp *interp)
{
    static const AttachmentKind kind = {sizeof(Strictness), free_strictness};
    Strictness *strictness = interp_attachment(interp, &kind);
    strictness->observer.notify = notify;
    observer_attach(interp, &strictness->observer);
}
