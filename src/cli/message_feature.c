// The options that choose which messages and warnings appear.
#include "base/take.h"
#include "cli/features.h"
#include "commands/find/log_choice.h"
#include "commands/message.h"
#include "eval/diagnostic.h"
#include "tools/uninitialized.h"

enum {
    LOG_LEVEL,
    OLD_LOG_LEVEL,
    LOG_CONTEXT,
    WARNING,
    UNINITIALIZED,
    SYSTEM_VARIABLES,
    DEBUG_OUTPUT,
    DEBUG_FIND,
    DEBUG_FIND_PACKAGE,
    DEBUG_FIND_VARIABLE
};

static const Option options[] = {
    [LOG_LEVEL] = {"--log-level", OPTION_VALUE, "<level>",
                   "ERROR, WARNING, NOTICE, STATUS, VERBOSE, DEBUG or TRACE"},
    [OLD_LOG_LEVEL] = {"--loglevel", OPTION_VALUE, "<level>"},
    [LOG_CONTEXT] = {"--log-context", .summary = "put CMAKE_MESSAGE_CONTEXT before messages"},
    [WARNING] = {"-W", OPTION_VALUE, "[no-][error=]<kind>",
                 "show, hide or fail on dev or deprecated warnings"},
    [UNINITIALIZED] = {"--warn-uninitialized",
                       .summary = "warn of ${name} where name was never set"},
    [SYSTEM_VARIABLES] = {"--check-system-vars",
                          .summary = "also in scripts outside the working directory"},
    [DEBUG_OUTPUT] = {"--debug-output"},
    [DEBUG_FIND] = {"--debug-find", .summary = "show where the find commands look"},
    [DEBUG_FIND_PACKAGE] = {"--debug-find-pkg", OPTION_VALUE, "<name>,...",
                            "do so only for these packages"},
    [DEBUG_FIND_VARIABLE] = {"--debug-find-var", OPTION_VALUE, "<name>,...",
                             "do so only for these result variables"},
    {0},
};

typedef struct {
    bool warn_uninitialized;
    bool check_system_variables;
    bool deprecation_is_chosen; // Until then it follows the choice for developer warnings.
} Choices;

static Choices *choices_of(Interp *interp)
{
    static const AttachmentKind kind = {sizeof(Choices)};
    return interp_attachment(interp, &kind);
}

static void adjust(WarningMode *mode, bool negated, bool about_errors)
{
    if (!about_errors && negated)
        *mode = WARNINGS_HIDDEN;
    else if (about_errors && !negated)
        *mode = WARNINGS_AS_ERRORS;
    else if (about_errors == (*mode == WARNINGS_AS_ERRORS))
        *mode = WARNINGS_SHOWN;
}

// Like CMake, this accepts kinds of warning that it does not know.
static Status take_warning(Interp *interp, Text kind)
{
    bool negated = take_prefix(&kind, TEXT("no-"));
    bool about_errors = take_prefix(&kind, TEXT("error="));
    if (kind.length == 0)
        return report_bare(interp, SEVERITY_FATAL,
                           "-W needs a kind of warning" HINT "the kinds are dev and deprecated");
    Choices *choices = choices_of(interp);
    if (text_is(kind, "dev"))
        adjust(&interp->settings.developer_warnings, negated, about_errors);
    if (text_is(kind, "deprecated") && !choices->deprecation_is_chosen) {
        choices->deprecation_is_chosen = true;
        interp->settings.deprecation_warnings = WARNINGS_DEFAULT;
    }
    if (text_is(kind, choices->deprecation_is_chosen ? "deprecated" : "dev"))
        adjust(&interp->settings.deprecation_warnings, negated, about_errors);
    return STATUS_OK;
}

static Status take_log_level(Interp *interp, Text name)
{
    interp->settings.log_level = log_level_named(name);
    if (interp->settings.log_level != LOG_UNSET)
        return STATUS_OK;
    return report_bare(interp, SEVERITY_FATAL, "%s is not a log level" HINT "use %s",
                       QUOTE_TEXT(name), options[LOG_LEVEL].summary);
}

static Status take(Interp *interp, Word option)
{
    if (option.id == LOG_LEVEL || option.id == OLD_LOG_LEVEL)
        return take_log_level(interp, option.value);
    if (option.id == WARNING)
        return take_warning(interp, option.value);
    if (option.id == DEBUG_FIND)
        find_log_everything(interp);
    if (option.id == DEBUG_FIND_PACKAGE)
        find_log_packages(interp, option.value);
    if (option.id == DEBUG_FIND_VARIABLE)
        find_log_variables(interp, option.value);
    interp->settings.debug_output |= option.id == DEBUG_OUTPUT;
    interp->settings.log_context |= option.id == LOG_CONTEXT;
    choices_of(interp)->warn_uninitialized |= option.id == UNINITIALIZED;
    choices_of(interp)->check_system_variables |= option.id == SYSTEM_VARIABLES;
    return STATUS_OK;
}

static Status start(Interp *interp)
{
    const Choices *choices = choices_of(interp);
    if (choices->warn_uninitialized)
        uninitialized_start(interp, choices->check_system_variables);
    return STATUS_OK;
}

const Feature message_feature = {"Messages", options, take, start};
