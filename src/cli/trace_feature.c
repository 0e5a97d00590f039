// The options that record a run in CMake's own formats.
#include "cli/features.h"
#include "eval/diagnostic.h"
#include "tools/timeline.h"
#include "tools/trace.h"

enum { TRACE, EXPAND, FORMAT, SOURCE, REDIRECT, PROFILING_FORMAT, PROFILING_OUTPUT };

static const Option options[] = {
    [TRACE] = {"--trace", .summary = "print each command as it runs"},
    [EXPAND] = {"--trace-expand", .summary = "the same, with variables expanded"},
    [FORMAT] = {"--trace-format", OPTION_VALUE, "<format>", "human or json-v1"},
    [SOURCE] = {"--trace-source", OPTION_VALUE, "<file>", "trace only this file; may be repeated"},
    [REDIRECT] = {"--trace-redirect", OPTION_VALUE, "<file>",
                  "write the trace there instead of stderr"},
    [PROFILING_FORMAT] = {"--profiling-format", OPTION_VALUE, "<format>",
                          "google-trace: record when each command ran"},
    [PROFILING_OUTPUT] = {"--profiling-output", OPTION_VALUE, "<file>",
                          "where to write that record"},
    {0},
};

typedef struct {
    bool traces;
    TraceOptions trace;
    Values sources;
    bool profiles;
    const char *profile_path;
} Choices;

static void free_choices(Interp *interp, void *state)
{
    (void)interp;
    values_free(&((Choices *)state)->sources);
}

static Choices *choices_of(Interp *interp)
{
    static const AttachmentKind kind = {sizeof(Choices), free_choices};
    return interp_attachment(interp, &kind);
}

static Status fail_format(Interp *interp, Word option, const char *formats)
{
    return report_bare(interp, SEVERITY_FATAL, "%s is not a format for %s" HINT "use %s",
                       QUOTE_TEXT(option.value), options[option.id].name, formats);
}

static Status take(Interp *interp, Word option)
{
    Choices *choices = choices_of(interp);
    choices->traces |= option.id < PROFILING_FORMAT;
    choices->trace.expand |= option.id == EXPAND;
    choices->profiles |= option.id == PROFILING_FORMAT;
    if (option.id == SOURCE)
        values_push_text(&choices->sources, option.value);
    else if (option.id == REDIRECT)
        choices->trace.redirect = option.value.bytes;
    else if (option.id == PROFILING_OUTPUT)
        choices->profile_path = option.value.bytes;
    else if (option.id == PROFILING_FORMAT && !text_is(option.value, "google-trace"))
        return fail_format(interp, option, "google-trace");
    else if (option.id == FORMAT && !text_is(option.value, "human") &&
             !text_is(option.value, "json-v1"))
        return fail_format(interp, option, "human or json-v1");
    else if (option.id == FORMAT)
        choices->trace.format = text_is(option.value, "human") ? TRACE_HUMAN : TRACE_JSON;
    return STATUS_OK;
}

static Status start(Interp *interp)
{
    Choices *choices = choices_of(interp);
    if (choices->profiles != (choices->profile_path != NULL))
        return report_bare(interp, SEVERITY_FATAL,
                           "--profiling-format and --profiling-output need each other" HINT
                           "write --profiling-format=google-trace --profiling-output=<file>");
    if (choices->profile_path &&
        timeline_start(interp, text_of(choices->profile_path)) != STATUS_OK)
        return STATUS_ERROR;
    choices->trace.sources = values_args(&choices->sources);
    return choices->traces ? trace_start(interp, choices->trace) : STATUS_OK;
}

static Status finish(Interp *interp)
{
    Status status = timeline_finish(interp);
    return trace_finish(interp) == STATUS_OK ? status : STATUS_ERROR;
}

const Feature trace_feature = {"Tracing", options, take, start, finish};
