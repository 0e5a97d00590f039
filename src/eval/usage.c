#include "eval/usage.h"

#include "base/spelling.h"
#include "eval/diagnostic.h"
#include "eval/run.h"

// Takes over `message`.
static Status fail_with(Interp *interp, const Value *culprit, Buffer *message, bool shows_arguments)
{
    Status status = shows_arguments ? fail_with_arguments(interp, culprit, buffer_text(message))
                                    : fail(interp, culprit, "%s", buffer_string(message));
    buffer_free(message);
    return status;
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
        buffer_append_string(&message,
                             strchr(spec->usage, '\n') ? "the forms are\n" : "the form is ");
        buffer_append_string(&message, spec->usage);
    }
    return fail_with(interp, culprit, &message, true);
}

// Appends ", " or " and " or nothing, as fits before an item of a series.
static void append_series_item(Buffer *out, const char *name, bool is_first, bool is_last)
{
    buffer_printf(out, "%s%s", is_first ? "" : is_last ? " and " : ", ", name);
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
        buffer_append_string(&message,
                             keywords[1].name ? "the choices are " : "the only choice is ");
        for (const Keyword *keyword = keywords; keyword->name; keyword++)
            append_series_item(&message, keyword->name, keyword == keywords, !keyword[1].name);
    } else {
        buffer_append_string(&message, "remove it");
    }
    return fail_with(interp, word, &message, nearest.length == 0);
}

Status fail_unknown_subcommand(Interp *interp, const Value *word)
{
    const CommandSpec *spec = current_command(interp);
    Buffer message = {0};
    if (word)
        buffer_printf(&message, "%s is not a sub-command of %s" HINT, QUOTE(word), spec->name);
    else
        buffer_printf(&message, "%s needs a sub-command" HINT, spec->name);
    Text nearest = word ? command_nearest(spec->subcommands, value_text(word)) : TEXT("");
    if (nearest.length > 0) {
        buffer_printf(&message, "did you mean %.*s?", TEXT_ARGS(nearest));
        return fail_with(interp, word, &message, false);
    }
    buffer_append_string(&message, "the choices are ");
    CommandCursor cursor = {spec->subcommands};
    for (const CommandSpec *first = command_next(&cursor), *row = first, *next; row; row = next) {
        next = command_next(&cursor);
        append_series_item(&message, row->name, row == first, !next);
    }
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

// What to write instead of a command from another language, or null.
static const char *translate_command(Text name)
{
    static const struct {
        const char *foreign;
        const char *native;
    } translations[] = {
        {"print", "message"},  {"echo", "message"},
        {"printf", "message"}, {"for", "foreach"},
        {"elif", "elseif"},    {"def", "function"},
        {"import", "include"}, {"exit", "cmake_language(EXIT <code>)"},
    };
    for (size_t i = 0; i < COUNT_OF(translations); i++)
        if (text_is(name, translations[i].foreign))
            return translations[i].native;
    return NULL;
}

Status fail_unknown_command(Interp *interp)
{
    const Node *node = interp->frame->node;
    Values names = {0};
    command_names(interp, &names);
    Speller speller = speller_for(node->name->name);
    for (size_t i = 0; i < names.count; i++)
        speller_offer(&speller, value_text(names.items[i]));
    const char *meant = translate_command(node->name->name);
    if (!meant && speller.best.length > 0)
        meant = speller.best.bytes;

    Buffer message = {0};
    buffer_printf(&message, "there is no command named %s" HINT, QUOTE_TEXT(node->spelling));
    if (meant)
        buffer_printf(&message, "did you mean %s?", meant);
    else
        buffer_append_string(&message, "a function or macro must be defined, or its file "
                                       "include()d, before the line that calls it");
    values_free(&names);
    return fail_with(interp, NULL, &message, false);
}
