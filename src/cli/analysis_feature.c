// The options that measure a run or hold it to a higher standard.
#include "cli/features.h"
#include "tools/coverage/coverage.h"
#include "tools/profile.h"
#include "tools/strict/strict.h"

enum { STRICT, COVERAGE, FAIL_UNDER, PROFILE };

static const Option options[] = {
    [STRICT] = {"--strict", .summary = "stop at likely mistakes, such as an unset variable"},
    [COVERAGE] = {"--coverage", OPTION_VALUE, "<file>", "write what ran as LCOV, with a summary"},
    [FAIL_UNDER] = {"--fail-under", OPTION_VALUE, "<percent>", "fail if fewer of the lines ran"},
    [PROFILE] = {"--profile", .summary = "show the costliest functions and lines"},
    {0},
};

typedef struct {
    bool is_strict;
    bool profiles;
    CoverageOptions coverage;
} Choices;

static Choices *choices_of(Interp *interp)
{
    static const AttachmentKind kind = {sizeof(Choices)};
    return interp_attachment(interp, &kind);
}

static Status take(Interp *interp, Word option)
{
    Choices *choices = choices_of(interp);
    if (option.id == COVERAGE)
        return coverage_choose_path(interp, &choices->coverage, option.value.bytes);
    if (option.id == FAIL_UNDER)
        return coverage_choose_minimum(interp, &choices->coverage, option.value.bytes);
    choices->is_strict |= option.id == STRICT;
    choices->profiles |= option.id == PROFILE;
    return STATUS_OK;
}

static Status start(Interp *interp)
{
    const Choices *choices = choices_of(interp);
    if (coverage_is_wanted(&choices->coverage) && coverage_begin(interp) != STATUS_OK)
        return STATUS_ERROR;
    coverage_join(interp);
    if (choices->is_strict)
        strict_start(interp);
    if (choices->profiles)
        profile_start(interp);
    return STATUS_OK;
}

static Status finish(Interp *interp)
{
    const Choices *choices = choices_of(interp);
    bool is_done = !choices->profiles || profile_finish(interp) == STATUS_OK;
    is_done &= coverage_leave(interp) == STATUS_OK;
    if (coverage_is_wanted(&choices->coverage))
        is_done &= coverage_end(interp, &choices->coverage, STREAM_ERR) == STATUS_OK;
    return is_done ? STATUS_OK : STATUS_ERROR;
}

const Feature analysis_feature = {"Checking and measuring", options, take, start, finish,
                                  coverage_is_under_way};
