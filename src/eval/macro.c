#include "eval/macro.h"

#include "base/number.h"
#include "eval/macro_sharing.h"
#include "eval/run.h"

size_t macro_name_number(const Callable *macro, Text name)
{
    size_t count = macro->parameters.count;
    size_t parameter = args_find(values_args(&macro->parameters), name);
    if (parameter != NOT_FOUND || !text_starts_with(name, TEXT("ARG")))
        return parameter;
    if (text_is(name, "ARGC"))
        return count + MACRO_ARGC;
    if (text_is(name, "ARGN"))
        return count + MACRO_ARGN;
    if (text_is(name, "ARGV"))
        return count + MACRO_ARGV;
    int64_t index;
    if (text_starts_with(name, TEXT("ARGV")) &&
        integer_parse_canonical(text_from(name, strlen("ARGV")), &index) && index >= 0 &&
        index <= INT32_MAX)
        return count + MACRO_ARGV0 + (size_t)index;
    return NOT_FOUND;
}

Value *macro_replacement(const Callable *macro, Args args, size_t number)
{
    size_t count = macro->parameters.count;
    if (number < count)
        return value_retain(args.items[number]);
    if (number == count + MACRO_ARGC)
        return value_from_integer((int64_t)args.count);
    if (number < count + MACRO_ARGV0)
        return args_join(args_from(args, number == count + MACRO_ARGN ? count : 0), TEXT(";"));
    size_t index = number - count - MACRO_ARGV0;
    return index < args.count ? value_retain(args.items[index]) : NULL;
}

size_t macro_next_mention(const Callable *macro, Text *rest, Text *name)
{
    size_t close = 0;
    for (size_t open = 0; (open = text_find(*rest, TEXT("${"), open)) != NOT_FOUND;) {
        open += 2;
        if (close < open && (close = text_find_byte(*rest, '}', open)) == NOT_FOUND)
            break;
        *name = text_between(*rest, open, close);
        size_t number = macro_name_number(macro, *name);
        if (number != NOT_FOUND) {
            *rest = text_from(*rest, close + 1);
            return number;
        }
    }
    return NOT_FOUND;
}

typedef struct {
    const Callable *macro;
    Script *copy;
    ArgumentEditor *edit;
    void *context;
} Copier;

static void copy_arguments(const Copier *copier, Node *node, bool is_nested)
{
    Argument *originals = node->arguments;
    node->arguments = arena_allocate(&copier->copy->arena, node->argument_count * sizeof(Argument));
    for (uint32_t i = 0; i < node->argument_count; i++) {
        Argument *argument = &node->arguments[i];
        Text rest = originals[i].text;
        Text name;
        if (originals[i].kind == ARGUMENT_BRACKET ||
            macro_next_mention(copier->macro, &rest, &name) == NOT_FOUND) {
            argument_template(copier->macro->script, &originals[i]); // For all copies to share.
            *argument = originals[i];
        } else {
            *argument = originals[i];
            argument->template.shape = TEMPLATE_PENDING;
            copier->edit(copier->copy, argument, is_nested, copier->context);
        }
    }
}

static Node *copy_commands(const Copier *copier, const Node *first, bool is_nested);

// Copies a command with its bodies and clauses.
static Node *copy_command(const Copier *copier, const Node *original, bool is_nested)
{
    bool defines = original->kind == NODE_FUNCTION || original->kind == NODE_MACRO;
    Node *first = NULL;
    for (Node **link = &first; original; original = original->clause, link = &(*link)->clause) {
        Node *node = *link = arena_copy(&copier->copy->arena, original, sizeof *original);
        node->spec = NULL;
        node->plan = NULL;
        node->has_no_shortcut = node->has_run = node->reshapes_arguments = false;
        copy_arguments(copier, node, is_nested);
        node->body = copy_commands(copier, original->body, is_nested || defines);
    }
    return first;
}

static Node *copy_commands(const Copier *copier, const Node *first, bool is_nested)
{
    Node *copy = NULL;
    for (Node **link = &copy; first; first = first->next, link = &(*link)->next)
        *link = copy_command(copier, first, is_nested);
    return copy;
}

Script *macro_copy_body(const Callable *macro, ArgumentEditor *edit, void *context)
{
    Script *origin = macro->script;
    Copier copier = {macro, script_new(origin->symbols, origin->path, origin->source), edit,
                     context};
    copier.copy->origin = script_retain(origin);
    copier.copy->first = copy_commands(&copier, macro->node->body, false);
    return copier.copy;
}

// The lowest-numbered name from `least` on that the text mentions, or NOT_FOUND.
static size_t lowest_mention(const Callable *macro, Text text, size_t least, Text *name)
{
    size_t lowest = NOT_FOUND;
    Text mentioned;
    for (size_t number; (number = macro_next_mention(macro, &text, &mentioned)) != NOT_FOUND;) {
        if (number >= least && number < lowest) {
            lowest = number;
            *name = mentioned;
        }
    }
    return lowest;
}

// Names are replaced one after another, so what one puts in may be replaced by a later one.
static void paste_arguments(Script *copy, Argument *argument, bool is_nested, void *context)
{
    (void)is_nested;
    const Frame *call = context;
    Text name;
    for (size_t number = 0;
         (number = lowest_mention(call->callable, argument->text, number, &name)) != NOT_FOUND;
         number++) {
        Value *replacement = macro_replacement(call->callable, call->call_args, number);
        if (!replacement)
            break;
        Text mention = {name.bytes - strlen("${"), name.length + strlen("${}")};
        Buffer pasted = STACK_BUFFER;
        buffer_append_replacing(&pasted, argument->text, mention, value_text(replacement));
        argument->text = arena_copy_text(&copy->arena, buffer_text(&pasted));
        buffer_free(&pasted);
        value_release(replacement);
    }
}

static Status run_body(Interp *interp, Frame *frame, Script *body)
{
    frame->script = body;
    if (frame_enter(interp, frame, body->first) != STATUS_OK)
        return STATUS_ERROR;
    Status status = run_outermost_commands(interp, body->first, true);
    frame_leave(interp);
    return status;
}

Status macro_call(Interp *interp, Callable *macro, Args args)
{
    Frame frame = {.kind = FRAME_MACRO, .callable = macro, .call_args = args};
    Value *storage[8];
    Values outer_holes = values_on_stack(storage, COUNT_OF(storage));
    Script *body =
        interp->use_shortcuts ? shared_body_enter(interp, macro, args, &outer_holes) : NULL;
    if (body) {
        Status status = run_body(interp, &frame, body);
        shared_body_leave(macro, &outer_holes);
        return status;
    }
    body = macro_copy_body(macro, paste_arguments, &frame);
    Status status = run_body(interp, &frame, body);
    script_release(body);
    return status;
}
