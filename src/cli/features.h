// Feature: a group of options that attaches something to an interpreter for the length of a run.
#ifndef CMK_CLI_FEATURES_H
#define CMK_CLI_FEATURES_H

#include "cli/options.h"
#include "eval/interp.h"

// Each step reports its own failure. State between them goes in an attachment.
typedef struct {
    const char *title; // In the help.
    const Option *options;
    Status (*take)(Interp *interp, Word option);

    // These may be null. They are called before the first script and after the last, however it
    // ended, and only if one of the options was given or `is_wanted` says so.
    Status (*start)(Interp *interp);
    Status (*finish)(Interp *interp);
    bool (*is_wanted)(const Interp *interp);
} Feature;

extern const Feature message_feature;  // --log-level, -W...
extern const Feature trace_feature;    // --trace..., --profiling...
extern const Feature analysis_feature; // --coverage, --profile, --strict
extern const Feature explain_feature;  // --explain

#endif
