// cmake_minimum_required() and cmake_policy().
#include "commands/builtins.h"
#include "eval/diagnostic.h"
#include "eval/variables.h"
#include "formats/version.h"

#define OLDEST_SUPPORTED "3.5"
#define OLDEST_NOT_DEPRECATED "3.10"
enum { LAST_DEPRECATED_POLICY = 151 };

static bool is_version(Text text)
{
    unsigned parts[2];
    return version_parse(text, parts, COUNT_OF(parts)) == COUNT_OF(parts);
}

static Status fail_not_a_version(Interp *interp, const Value *culprit, Text text)
{
    return fail(interp, culprit,
                "%s is not a version of CMake" HINT
                "write major.minor[.patch], such as 3.25, or a range such as 3.25...4.3",
                QUOTE_TEXT(text));
}

static Status check_range(Interp *interp, const Value *range, Text min, Text max)
{
    if (!is_version(min))
        return fail_not_a_version(interp, range, min);
    if (version_compare(min, TEXT(CMAKE_VERSION)) > 0)
        return fail(
            interp, range,
            "this script needs CMake %.*s, but cmk follows CMake " CMAKE_VERSION HINT
            "lower the version if the script uses nothing newer, or run it with a newer CMake",
            TEXT_ARGS(min));
    if (!is_version(max))
        return fail_not_a_version(interp, range, max);
    if (version_compare(min, max) > 0)
        return fail(interp, range, "the range %s runs backwards" HINT "put the older version first",
                    QUOTE(range));
    return STATUS_OK;
}

// Splits <min>[...<max>]. Without a range both are the same.
static Status read_range(Interp *interp, const Value *range, Text *min, Text *max)
{
    Text text = *min = *max = value_text(range);
    size_t dots = text_find(text, TEXT("..."), 0);
    if (dots == NOT_FOUND)
        return check_range(interp, range, *min, *max);
    *min = text_between(text, 0, dots);
    *max = text_from(text, dots + strlen("..."));
    return min->length > 0 && max->length > 0 ? check_range(interp, range, *min, *max)
                                              : fail_not_a_version(interp, range, text);
}

// The user may choose a state for a policy that the script's version leaves unset.
static Status read_default(Interp *interp, Policy policy, PolicyState *state)
{
    char name[] = "CMAKE_POLICY_DEFAULT_CMP0000";
    for (size_t at = strlen(name), rest = policy; rest > 0; rest /= 10)
        name[--at] = (char)('0' + rest % 10);
    Text choice = value_text_or_empty(variable_get_named(interp, text_of(name)));
    *state = text_is(choice, "NEW")   ? POLICY_NEW
             : text_is(choice, "OLD") ? POLICY_OLD
                                      : POLICY_UNSET;
    if (*state == POLICY_UNSET && choice.length > 0)
        return fail(interp, NULL, "%s is %s" HINT "set it to OLD or NEW, or leave it empty", name,
                    QUOTE_TEXT(choice));
    return STATUS_OK;
}

static Status set_policies_of(Interp *interp, Text version)
{
    const char *release = NULL;
    bool is_known = false;
    for (Policy policy = POLICY_FIRST_CHOICE; policy < POLICY_COUNT; policy++) {
        if (release != policy_version(policy)) {
            release = policy_version(policy);
            is_known = version_compare(text_of(release), version) <= 0;
        }
        PolicyState state = POLICY_NEW;
        if (!is_known && read_default(interp, policy, &state) != STATUS_OK)
            return STATUS_ERROR;
        policies_set(&interp->policies, policy, state);
    }
    return STATUS_OK;
}

static Status adopt_version(Interp *interp, const Value *culprit, Text version)
{
    Text floor =
        value_text_or_empty(variable_get_named(interp, TEXT("CMAKE_POLICY_VERSION_MINIMUM")));
    if (floor.length > 0 && !is_version(floor))
        return fail(interp, NULL,
                    "CMAKE_POLICY_VERSION_MINIMUM is %s" HINT "set it to a version such as 3.10",
                    QUOTE_TEXT(floor));
    if (version_compare(floor, version) > 0)
        version = floor;
    if (version_compare(version, TEXT(OLDEST_SUPPORTED)) < 0)
        return fail(
            interp, culprit,
            "the behaviour of CMake %.*s is no longer available; the oldest is " OLDEST_SUPPORTED
                HINT "raise the version, or give the newest that the script works with, as in "
            "%.*s...4.3; to try it "
            "unchanged, pass -DCMAKE_POLICY_VERSION_MINIMUM=" OLDEST_SUPPORTED,
            TEXT_ARGS(version), TEXT_ARGS(version));
    if (version_compare(version, TEXT(OLDEST_NOT_DEPRECATED)) < 0 &&
        report(interp, SEVERITY_DEPRECATION, culprit,
               "CMake will drop the behaviour of versions before " OLDEST_NOT_DEPRECATED HINT
               "raise the version, or give the newest that the script works with, as in %.*s...4.3",
               TEXT_ARGS(version)) != STATUS_OK)
        return STATUS_ERROR;
    return set_policies_of(interp, version);
}

static const Keyword minimum_keywords[] = {{"VERSION", KEYWORD_VALUE}, {"FATAL_ERROR"}, {0}};

static Status run_minimum_required(Interp *interp, Args args)
{
    const Value *range = NULL;
    const Value *unknown = NULL;
    for (size_t i = 0; i < args.count; i++) {
        if (args_is(args, i, "VERSION") &&
            (i + 1 == args.count || args_is(args, i + 1, "FATAL_ERROR")))
            return fail_usage(interp, args.items[i], "VERSION needs a value after it");
        if (args_is(args, i, "VERSION"))
            range = args.items[++i];
        else if (!args_is(args, i, "FATAL_ERROR") && !unknown)
            unknown = args.items[i];
    }
    Text min = TEXT("");
    Text max = TEXT("");
    if (range && range->length > 0 && read_range(interp, range, &min, &max) != STATUS_OK)
        return STATUS_ERROR;
    // A script that knows a newer CMake may know newer options too.
    if (unknown && version_compare(max, TEXT(CMAKE_VERSION)) <= 0)
        return fail_usage(interp, unknown, "%s is not expected here", QUOTE(unknown));
    if (min.length == 0)
        return STATUS_OK;
    variable_set_named(interp, TEXT("CMAKE_MINIMUM_REQUIRED_VERSION"), value_new(min));
    return adopt_version(interp, range, max);
}

static Status policy_set_version(Interp *interp, Args args)
{
    const Value *range = args.items[0];
    Text min;
    Text max;
    if (read_range(interp, range, &min, &max) != STATUS_OK)
        return STATUS_ERROR;
    // Package files that old versions of CMake generated ask for 2.6 after a PUSH.
    bool is_old_export =
        interp->policies.count > interp->policies.floor && version_compare(max, TEXT("2.6")) == 0;
    return adopt_version(interp, range, is_old_export ? TEXT(OLDEST_NOT_DEPRECATED) : max);
}

static Status read_policy(Interp *interp, const Value *id, Policy *policy)
{
    if (policy_parse(value_text(id), policy))
        return STATUS_OK;
    return fail(interp, id,
                "%s is not a policy of CMake " CMAKE_VERSION HINT
                "they run from CMP0000 to CMP%04d; guard a newer one with if(POLICY <id>)",
                QUOTE(id), POLICY_COUNT - 1);
}

static Status policy_set(Interp *interp, Args args)
{
    bool is_old = args_is(args, 1, "OLD");
    if (!is_old && !args_is(args, 1, "NEW"))
        return fail_unknown_word(interp, args.items[1], "state", KEYWORDS({"NEW"}, {"OLD"}));
    Policy policy = 0;
    if (read_policy(interp, args.items[0], &policy) != STATUS_OK)
        return STATUS_ERROR;
    if (is_old && policy < POLICY_FIRST_CHOICE) {
        fail(interp, args.items[1],
             "CMake 4.0 removed the OLD behaviour of CMP%04u" HINT
             "remove this line, and adapt the script to the NEW behaviour",
             policy);
        return fail(interp, args.items[0], "the policy cannot be set, for the reason above");
    }
    policies_set(&interp->policies, policy, is_old ? POLICY_OLD : POLICY_NEW);
    if (!is_old || policy > LAST_DEPRECATED_POLICY)
        return STATUS_OK;
    return report(interp, SEVERITY_DEPRECATION, args.items[1],
                  "CMake will drop the OLD behaviour of CMP%04u" HINT
                  "adapt the script to the NEW behaviour, which has been there since CMake %s",
                  policy, policy_version(policy));
}

static Status policy_get(Interp *interp, Args args)
{
    static const char *const names[] = {
        [POLICY_UNSET] = "", [POLICY_OLD] = "OLD", [POLICY_NEW] = "NEW"};
    // Standard modules use this undocumented form to ask about the file that included them.
    bool in_parent = args_is(args, 2, "PARENT_SCOPE");
    if (args.count > 2 && !in_parent)
        return fail_usage(interp, args.items[2], "%s is not expected here", QUOTE(args.items[2]));
    Policy policy = 0;
    if (read_policy(interp, args.items[0], &policy) != STATUS_OK)
        return STATUS_ERROR;
    PolicyStack stack = interp->policies;
    stack.count -= in_parent && stack.count > 1;
    variable_set_text(interp, args.items[1], text_of(names[policies_get(&stack, policy)]));
    return STATUS_OK;
}

// Undocumented too: the text that a standard module shows for an unset policy.
static Status policy_get_warning(Interp *interp, Args args)
{
    Policy policy = 0;
    if (read_policy(interp, args.items[0], &policy) != STATUS_OK)
        return STATUS_ERROR;
    Buffer text = {0};
    buffer_printf(&text,
                  "Policy CMP%04u is not set, so the behaviour from before CMake %s applies. "
                  "Choose with cmake_policy(SET CMP%04u NEW) or OLD.",
                  policy, policy_version(policy), policy);
    variable_set_buffer(interp, args.items[1], &text);
    return STATUS_OK;
}

static Status policy_push(Interp *interp, Args args)
{
    (void)args;
    policies_push(&interp->policies, (PolicyEntry){*policies_current(&interp->policies)});
    return STATUS_OK;
}

static Status policy_pop(Interp *interp, Args args)
{
    (void)args;
    if (!policies_pop(&interp->policies))
        return fail(interp, NULL,
                    "this POP has no PUSH to undo" HINT
                    "a file, function or block() can pop only what it has pushed itself");
    return STATUS_OK;
}

static const CommandSpec subcommands[] = {
    {"VERSION",
     policy_set_version,
     {1, 1},
     "cmake_policy(VERSION <min>[...<max>])",
     "Chooses NEW for the policies of that version and unsets the later ones."},
    {"SET",
     policy_set,
     {2, 2},
     "cmake_policy(SET CMP<nnnn> NEW | OLD)",
     "Chooses the behaviour of one policy.",
     .keywords = KEYWORDS({"NEW"}, {"OLD"})},
    {"GET",
     policy_get,
     {2, 3},
     "cmake_policy(GET CMP<nnnn> <out-var>)",
     "Gives NEW, OLD, or nothing if the policy is unset."},
    {"GET_WARNING",
     policy_get_warning,
     {2, 2},
     "cmake_policy(GET_WARNING CMP<nnnn> <out-var>)",
     "Gives the text of the warning for a policy that is unset."},
    {"PUSH", policy_push, {0, 0}, "cmake_policy(PUSH)", "Saves the state of all policies."},
    {"POP", policy_pop, {0, 0}, "cmake_policy(POP)", "Restores the state that PUSH saved."},
    {0},
};

const CommandSpec policy_commands[] = {
    {"cmake_minimum_required",
     run_minimum_required,
     {0, MANY},
     "cmake_minimum_required(VERSION <min>[...<max>])",
     "Names the oldest CMake that can run the script, and chooses the policies of that version.",
     .keywords = minimum_keywords},
    {"cmake_policy", .usage = "cmake_policy(<sub-command> ...)",
     .summary = "Chooses between CMake's old and new behaviours.",
     .subcommands = TABLES(subcommands)},
    {0},
};
