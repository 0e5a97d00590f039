// Errors and warnings: CMake's frame, which tools parse, around our own explanation.
//
//     CMake Error at build.cmake:3 (list):
//       index 5 is past the end of "names", which has 2 elements
//
//         3 | list(GET names 5 name)
//           |                ^
//       help: valid indexes run from -2 to 1
//     Call Stack (most recent call first):
//       ...
//
// A message is a lower-case phrase that says what is wrong, then HINT, then how to mend it. Show
// the user's text with QUOTE(). The `culprit` is the argument that the caret should point at; it is
// found by address, so pass the very item of `args`. Null points at the command's name. A note
// is added for each variable in the culprit that gave nothing.
#ifndef CMK_EVAL_DIAGNOSTIC_H
#define CMK_EVAL_DIAGNOSTIC_H

#include "base/quote.h"
#include "eval/interp.h"
#include "os/error.h"

typedef enum {
    SEVERITY_FATAL,       // Stops the script.
    SEVERITY_ERROR,       // The script goes on, but its exit status will be 1.
    SEVERITY_WARNING,     // "CMake Warning"
    SEVERITY_DEVELOPER,   // "CMake Warning (dev)"
    SEVERITY_DEPRECATION, // "CMake Deprecation Warning"
    SEVERITY_DEBUG,       // "CMake Debug Log"
} Severity;

// Reports a fatal error in the running command, and returns STATUS_ERROR.
COLD Status fail(Interp *interp, const Value *culprit, const char *format, ...) PRINTF_LIKE(3, 4);

// The same for a failed system call: `cannot <action> "<path>": <reason>`, with a hint that fits.
COLD Status fail_os(Interp *interp, const Value *culprit, const char *action, Text path,
                    OsError error);

// The same for arguments that fit no form of the command. The hint is its usage, and the arguments
// are shown as they arrived, with the reason for any that vanished or split.
COLD Status fail_usage(Interp *interp, const Value *culprit, const char *format, ...)
    PRINTF_LIKE(3, 4);

// The same with a hint of the caller's own in `message`.
COLD Status fail_with_arguments(Interp *interp, const Value *culprit, Text message);

// Like fail(), with `notes`: whole lines that follow those on the culprit.
COLD Status fail_with_notes(Interp *interp, const Value *culprit, Text message, Text notes);

// Like fail(), for a word that is none of the `keywords`: suggests the nearest, or else lists
// them. `what` names the kind of word, such as "keyword" or "sort order".
COLD Status fail_unknown_word(Interp *interp, const Value *word, const char *what,
                              const Keyword *keywords);

// The same for an argument that must name a variable. `hint` is for when no name is near.
COLD Status fail_unknown_variable(Interp *interp, const Value *name, const char *hint);

// Reports on the running command. Returns STATUS_ERROR if that stops the script, as a warning does
// under -Werror.
COLD Status report(Interp *interp, Severity severity, const Value *culprit, const char *format, ...)
    PRINTF_LIKE(4, 5);

// The same under the bare header "CMake Error:", for the places where CMake names no line. It has
// no excerpt either.
COLD Status report_bare(Interp *interp, Severity severity, const char *format, ...)
    PRINTF_LIKE(3, 4);

// The developer warning for a policy that is unset; the message says what the policy changes here.
COLD Status warn_policy(Interp *interp, Policy policy, const Value *culprit, const char *format,
                        ...) PRINTF_LIKE(4, 5);

// Some policies give that warning only on request: by CMAKE_POLICY_WARNING_CMP<NNNN>, or where
// that is undefined, by a trace or --debug-output.
bool wants_optional_warning(Interp *interp, Policy policy);

// The error for a policy scope that ends with its cmake_policy(PUSH) and (POP) unpaired.
COLD Status fail_unpopped_policies(Interp *interp);

// The error for a script that was stopped through Interp.interrupted, which it clears.
COLD Status fail_interrupted(Interp *interp);

// The status of a command that has just ended, and may have been cut short while it was waiting.
static inline Status obey_interrupt(Interp *interp, Status status)
{
    return UNLIKELY(interp->interrupted) && !interp->halted ? fail_interrupted(interp) : status;
}

// The error for calls and blocks that nest deeper than the C stack can hold.
COLD Status fail_stack_exhausted(Interp *interp);

// Reports a script's own words, wrapped as message() wraps them and with no excerpt.
COLD Status report_text(Interp *interp, Severity severity, Text text);

// The general form, for diagnostics that are not about the running command.
typedef struct Diagnostic {
    Severity severity;
    Text message;
    bool is_user_text;
    bool is_bare;     // The header names no place.
    bool is_promoted; // A warning that counts as a fatal error.
    Text notes;       // Lines that follow the excerpt.

    const Script *script; // Named in the header; null for no location.
    uint32_t line;        // Zero makes the header "in <file>".
    Text command;
    const Frame *callers;  // The innermost frame to list as the call stack, or null.
    size_t most_callers;   // How many of them to list; zero for all.
    const Script *excerpt; // The script that `span` lies in; null for no excerpt.
    Span span;
} Diagnostic;

// A diagnostic at the running command, with the caret under its name and no message yet.
Diagnostic diagnostic_here(const Interp *interp, Severity severity);

// The same for the place around the running command: its file, or the call of its function.
Diagnostic diagnostic_outside_command(const Interp *interp, Severity severity);

// Adds the notes on macro substitution if it is about the running command.
Status diagnostic_report(Interp *interp, const Diagnostic *diagnostic);

// A script's path as diagnostics show it: relative, if it is below the interpreter's directory.
Text diagnostic_path(const Interp *interp, const Script *script);

#endif
