// The option that narrates a run.
#include "cli/features.h"
#include "eval/diagnostic.h"
#include "eval/variables.h"
#include "tools/explain.h"
#include "tools/session.h"

static const Option options[] = {
    {"--explain", OPTION_OPTIONAL, "<where>",
     "narrate the run, or only a <function> or <file>:<line>"},
    {0},
};

static void free_words(Interp *interp, void *state)
{
    (void)interp;
    values_free(state);
}

// The options as they were written, in order.
static Values *words_of(Interp *interp)
{
    static const AttachmentKind kind = {sizeof(Values), free_words};
    return interp_attachment(interp, &kind);
}

static Status take(Interp *interp, Word option)
{
    values_push_text(words_of(interp), option.word);
    if (text_is(option.word, options[0].name))
        return STATUS_OK;
    Focus focus;
    if (!focus_parse(option.value, &focus))
        return report_bare(interp, SEVERITY_FATAL,
                           "--explain cannot be narrowed to %s" HINT
                           "name a function, a file, <file>:<line> or <file>:<first>-<last>",
                           QUOTE_TEXT(option.value));
    explain_narrow(interp, focus);
    return STATUS_OK;
}

// Unsets CMAKE_ARGV<index> and returns what it held, or null.
static Value *take_script_argument(Interp *interp, size_t index)
{
    Buffer name = STACK_BUFFER;
    buffer_printf(&name, "CMAKE_ARGV%zu", index);
    Value *word = value_retain_if_any(variable_get_named(interp, buffer_text(&name)));
    variable_set_named(interp, buffer_text(&name), NULL);
    buffer_free(&name);
    return word;
}

// Scripts find their arguments by position, so one more word would change what they do.
static void hide_from_script(Interp *interp, Args hidden)
{
    Values kept = {0};
    Value *word;
    for (size_t i = 0; (word = take_script_argument(interp, i)); i++) {
        if (args_is(hidden, 0, word->bytes))
            hidden = args_from(hidden, 1);
        else
            values_push(&kept, value_retain(word));
        value_release(word);
    }
    session_set_arguments(interp, values_args(&kept));
    values_free(&kept);
}

static Status start(Interp *interp)
{
    hide_from_script(interp, values_args(words_of(interp)));
    explain_start(interp);
    return STATUS_OK;
}

static Status finish(Interp *interp)
{
    explain_stop(interp);
    if (!interp->halted)
        explain_report_unreached(interp);
    return STATUS_OK;
}

const Feature explain_feature = {"Explaining", options, take, start, finish};
