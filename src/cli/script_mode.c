#include "cli/script_mode.h"

#include "base/memory.h"
#include "cli/features.h"
#include "cli/handover.h"
#include "eval/cache.h"
#include "eval/diagnostic.h"
#include "formats/glob.h"
#include "os/file.h"
#include "tools/session.h"

// These take effect one by one, in the order given: a -D after -P comes too late for the script.
enum { RUN, DEFINE, UNDEFINE, PRELOAD, FIRST_IGNORED };

static const Option actions[] = {
    [RUN] = {"-P", OPTION_VALUE, "<script>", "run the script; - reads standard input"},
    [DEFINE] = {"-D", OPTION_VALUE, "<name>[:<type>]=<value>",
                "set a cache variable; put it before -P"},
    [UNDEFINE] = {"-U", OPTION_VALUE, "<pattern>", "remove the cache variables that match"},
    [PRELOAD] = {"-C", OPTION_VALUE, "<script>", "run a script that fills the cache"},
    // An option of cmake that means nothing to a script.
    [FIRST_IGNORED] = {"--no-warn-unused-cli"},
    {0},
};

static const Feature *const features[] = {&message_feature, &trace_feature, &analysis_feature,
                                          &explain_feature};
enum { FEATURE_COUNT = COUNT_OF(features), ACTION_TABLE = FEATURE_COUNT };

typedef struct {
    Interp *interp;
    bool is_used[FEATURE_COUNT];
    struct {
        Word *items;
        size_t count, capacity;
    } actions;
    size_t scripts;
    Word first_plain;   // Without -P, this is the script.
    Word first_unknown; // After the script these are the script's own; before it, a slip.
} Plan;

static Status take_word(Plan *plan, Word word, bool is_past_options)
{
    if (word.word.length == 0 && !is_past_options)
        return diagnostic_report(
            plan->interp,
            &(Diagnostic){SEVERITY_WARNING,
                          TEXT("an empty argument is on the command line" HINT
                               "put -- before the arguments that are meant for the script")});
    if (word.kind == WORD_PLAIN && !plan->first_plain.kind)
        plan->first_plain = word;
    if (word.kind == WORD_UNKNOWN && !plan->first_unknown.kind && plan->scripts == 0 &&
        !plan->first_plain.kind)
        plan->first_unknown = word;
    if (word.kind != WORD_OPTION)
        return STATUS_OK;
    if (word.table != ACTION_TABLE) {
        plan->is_used[word.table] = true;
        return features[word.table]->take(plan->interp, word);
    }
    plan->scripts += word.id == RUN;
    if (word.id < FIRST_IGNORED)
        ARRAY_PUSH(&plan->actions, word);
    return STATUS_OK;
}

// CMake overlooks unknown options, so jobs may pass some. Only a likely slip deserves a word.
static Status warn_of_slip(Interp *interp, const OptionReader *reader, Word word)
{
    Buffer problem = {0};
    Status status = option_explain(reader, word, &problem)
                        ? report_bare(interp, SEVERITY_WARNING, "%s", buffer_string(&problem))
                        : STATUS_OK;
    buffer_free(&problem);
    return status;
}

static Status read_plan(Plan *plan, Args args)
{
    const Option *tables[FEATURE_COUNT + 2] = {[ACTION_TABLE] = actions};
    for (size_t i = 0; i < FEATURE_COUNT; i++)
        tables[i] = features[i]->options;
    OptionReader reader = {tables, args};
    for (Word word; (word = option_next(&reader)).kind != WORD_END;) {
        if (word.kind == WORD_LACKS_VALUE)
            return option_fail(plan->interp, &reader, word, "cmk");
        if (take_word(plan, word, reader.is_past_options) != STATUS_OK)
            return STATUS_ERROR;
    }
    if (plan->scripts > 0)
        return plan->first_unknown.kind ? warn_of_slip(plan->interp, &reader, plan->first_unknown)
                                        : STATUS_OK;
    if (plan->first_unknown.kind)
        return option_fail(plan->interp, &reader, plan->first_unknown, "cmk");
    if (!plan->first_plain.kind)
        return report_bare(plan->interp, SEVERITY_FATAL,
                           "there is no script to run" HINT
                           "write cmk -P <script>; cmk --help lists the options");
    ARRAY_PUSH(&plan->actions,
               (Word){WORD_OPTION, ACTION_TABLE, RUN, .value = plan->first_plain.word});
    return STATUS_OK;
}

// A script that was named without -P still finds its arguments where -P would have put them.
static void set_arguments(const Plan *plan, Args command_line)
{
    Values words = {0};
    for (size_t i = 0; i < command_line.count; i++) {
        if (plan->scripts == 0 && command_line.items[i]->bytes == plan->first_plain.word.bytes)
            values_push_text(&words, TEXT("-P"));
        values_push(&words, value_retain(command_line.items[i]));
    }
    session_set_arguments(plan->interp, values_args(&words));
    values_free(&words);
}

static void undefine(Interp *interp, Text pattern)
{
    Values names = {0};
    cache_names(interp, &names);
    for (size_t i = 0; i < names.count; i++)
        if (glob_matches(pattern, value_text(names.items[i]), GLOB_WITHIN_NAMES))
            cache_remove(interp, value_text(names.items[i]));
    values_free(&names);
}

// Scripts share the cache and their commands, but neither variables nor policies.
static Status run_apart(Interp *interp, Text path)
{
    size_t outer_policies = policies_enter(&interp->policies, (PolicyEntry){.is_fixed = true});
    uint32_t outer_scope = scope_enter(&interp->scopes);
    interp->scopes.depth--; // To the script, this is the outermost scope.
    Status status = session_run(interp, path);
    interp->scopes.depth++;
    scope_leave(&interp->scopes, outer_scope);
    (void)policies_leave(&interp->policies, outer_policies); // The script has been checked.
    return status;
}

static void run_actions(const Plan *plan)
{
    Interp *interp = plan->interp;
    Status status = STATUS_OK;
    for (size_t i = 0; i < plan->actions.count && status == STATUS_OK; i++) {
        Word action = plan->actions.items[i];
        if (action.id == DEFINE)
            status = session_define(interp, action.value);
        else if (action.id == UNDEFINE)
            undefine(interp, action.value);
        else if (i + 1 < plan->actions.count)
            status = run_apart(interp, action.value);
        else
            status = session_run(interp, action.value);
    }
}

// A feature that fails has said so, which sets the exit status.
static void run_with_features(Plan *plan)
{
    Interp *interp = plan->interp;
    size_t started = 0;
    for (; started < FEATURE_COUNT; started++) {
        const Feature *feature = features[started];
        plan->is_used[started] |= feature->is_wanted && feature->is_wanted(interp);
        if (plan->is_used[started] && feature->start && feature->start(interp) != STATUS_OK)
            break;
    }
    if (started == FEATURE_COUNT)
        run_actions(plan);
    while (started-- > 0)
        if (plan->is_used[started] && features[started]->finish)
            features[started]->finish(interp);
}

static int run_plan(Plan *plan, Args command_line)
{
    if (read_plan(plan, args_from(command_line, 1)) != STATUS_OK)
        return EXIT_FAILURE;
    // `cmake <folder>` configures a project.
    if (plan->scripts == 0 && os_is_directory(plan->first_plain.word.bytes))
        return hand_over(command_line);
    set_arguments(plan, command_line);
    run_with_features(plan);
    return session_exit_status(plan->interp);
}

int script_mode_main(Args command_line)
{
    Plan plan = {session_create(command_line.items[0]->bytes)};
    int status = run_plan(&plan, command_line);
    free(plan.actions.items);
    interp_destroy_at_exit(plan.interp);
    return status;
}

void script_mode_describe(Buffer *out)
{
    buffer_append_string(out, "\nRunning scripts:\n");
    options_describe(actions, out);
    for (size_t i = 0; i < FEATURE_COUNT; i++) {
        buffer_printf(out, "\n%s:\n", features[i]->title);
        options_describe(features[i]->options, out);
    }
}
