#include "eval/usage.h"

#include "eval/advice.h"
#include "eval/diagnostic.h"

enum { SERIES_WIDTH = 88 };

// Takes over `message`.
static Status fail_with(Interp *interp, const Value *culprit, Buffer *message, bool shows_arguments)
{
    Status status = shows_arguments ? fail_with_arguments(interp, culprit, buffer_text(message))
                                    : fail(interp, culprit, "%s", buffer_string(message));
    buffer_free(message);
    return status;
}

// A misspelt keyword is the likelier cause. If it is the culprit, the hint so far is beside the
// point.
static void append_misspelling(Buffer *message, const CommandSpec *spec, Args args,
                               const Value *culprit)
{
    Text meant;
    const Value *slip = find_misspelt_keyword(spec, args, culprit, &meant);
    if (slip && slip == culprit) {
        message->length = text_find_byte(buffer_text(message), HINT[0], 0) + 1;
        buffer_printf(message, "did you mean %.*s?\n", TEXT_ARGS(meant));
    } else if (slip) {
        buffer_printf(message, "did you mean %.*s instead of %s?\n", TEXT_ARGS(meant), QUOTE(slip));
    }
}

Status fail_usage(Interp *interp, const Value *culprit, const char *format, ...)
{
    Buffer message = {0};
    va_list arguments;
    va_start(arguments, format);
    buffer_vprintf(&message, format, arguments);
    va_end(arguments);
    const CommandSpec *spec = current_command(interp);
    if (spec && spec->usage) {
        buffer_append_string(&message, strstr(format, HINT) ? "\n" : HINT);
        if (interp->frame->args.items)
            append_misspelling(&message, spec, interp->frame->args, culprit);
        buffer_append_string(&message,
                             strchr(spec->usage, '\n') ? "the forms are\n" : "the form is ");
        buffer_append_string(&message, spec->usage);
    }
    return fail_with(interp, culprit, &message, true);
}

// Appends "the choices are A, B and C", over several lines if it is long, and frees `names`.
static void append_choices(Buffer *out, Values *names)
{
    size_t line_start = out->length;
    buffer_append_string(out, names->count > 1 ? "the choices are" : "the only choice is");
    for (size_t i = 0; i < names->count; i++) {
        buffer_append_string(out, i == 0 ? "" : i + 1 == names->count ? " and" : ",");
        bool fits = out->length - line_start + names->items[i]->length < SERIES_WIDTH;
        line_start = fits ? line_start : out->length;
        buffer_printf(out, "%c%s", fits ? ' ' : '\n', names->items[i]->bytes);
    }
    values_free(names);
}

Status fail_unknown_word(Interp *interp, const Value *word, const char *what,
                         const Keyword *keywords)
{
    Buffer message = {0};
    buffer_printf(&message, "%s is not a known %s here" HINT, QUOTE(word), what);
    Text nearest = keyword_nearest(keywords, value_text(word));
    if (nearest.length > 0) {
        buffer_printf(&message, "did you mean %.*s?", TEXT_ARGS(nearest));
    } else if (keywords && keywords->name) {
        Values names = {0};
        for (const Keyword *keyword = keywords; keyword->name; keyword++)
            values_push_text(&names, text_of(keyword->name));
        append_choices(&message, &names);
    } else {
        buffer_append_string(&message, "remove it");
    }
    return fail_with(interp, word, &message, nearest.length == 0);
}

// The word and the arguments after it.
static Args words_from(const Frame *frame, const Value *word)
{
    size_t index = 0;
    while (frame->args.items[index] != word)
        index++;
    return args_from(frame->args, index);
}

Status fail_unknown_subcommand(Interp *interp, const Value *word)
{
    const CommandSpec *spec = current_command(interp);
    Buffer message = {0};
    if (word)
        buffer_printf(&message, "%s is not a sub-command of %s" HINT, QUOTE(word), spec->name);
    else
        buffer_printf(&message, "%s needs a sub-command" HINT, spec->name);
    if (word && advise_on_subcommand(spec, words_from(interp->frame, word), &message))
        return fail_with(interp, word, &message, false);
    Values names = {0};
    CommandCursor cursor = {spec->subcommands};
    for (const CommandSpec *row; (row = command_next(&cursor));)
        values_push_text(&names, text_of(row->name));
    values_sort(&names);
    append_choices(&message, &names);
    return fail_with(interp, word, &message, true);
}

Status fail_argument_count(Interp *interp, Arity arity, Args args)
{
    bool too_few = args.count < arity.least;
    size_t limit = too_few ? arity.least : arity.most;
    const char *qualifier = too_few ? "at least " : "at most ";
    bool is_subcommand = args.count < interp->frame->args.count;
    return fail_usage(interp, too_few ? NULL : args.items[limit],
                      "%s%s takes %s%zu argument%s%s, but got %zu", current_command(interp)->name,
                      is_subcommand ? "" : "()", arity.least == arity.most ? "" : qualifier, limit,
                      plural(limit), is_subcommand ? " after it" : "", args.count);
}

Status fail_missing_parameters(Interp *interp, const Callable *callable, Args args)
{
    Args parameters = values_args(&callable->parameters);
    Buffer message = {0};
    buffer_printf(&message, "%s() needs %zu argument%s, but got %zu: there is none for %s" HINT,
                  callable->name->bytes, parameters.count, plural(parameters.count), args.count,
                  QUOTE(parameters.items[args.count]));
    buffer_printf(&message, "the form is %s(<", callable->name->bytes);
    args_join_into(&message, parameters, TEXT("> <"));
    buffer_printf(&message, ">), as defined at %.*s:%u",
                  TEXT_ARGS(diagnostic_path(interp, callable->script)),
                  (unsigned)callable->node->line);
    return fail_with(interp, NULL, &message, true);
}

Status fail_unknown_command(Interp *interp)
{
    const Node *node = interp->frame->node;
    Buffer message = {0};
    buffer_printf(&message, "there is no command named %s" HINT, QUOTE_TEXT(node->spelling));
    advise_on_command(interp, node->name->name, &message);
    return fail_with(interp, NULL, &message, false);
}

Status fail_unknown_variable(Interp *interp, const Value *name, const char *hint)
{
    Buffer message = {0};
    buffer_printf(&message, "there is no variable named %s" HINT, QUOTE(name));
    Value *nearest = variable_nearest(interp, value_text(name));
    if (nearest)
        buffer_printf(&message, "did you mean %s?", QUOTE(nearest));
    else
        buffer_append_string(&message, hint);
    value_release(nearest);
    return fail_with(interp, name, &message, false);
}
