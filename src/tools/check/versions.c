// Features that are newer than the oldest CMake that can reach them.
//
// The walk carries a floor: the oldest release that can be running at that point. It starts at the
// declared minimum, and a test of CMAKE_VERSION raises it on the side that newer releases take.
#include "eval/interp.h"
#include "eval/policy.h"
#include "formats/version.h"
#include "tools/check/checker.h"
#include "tools/check/form.h"
#include "tools/check/known.h"

// A version's major and minor parts in one number that compares as they do.
typedef uint32_t Release;

enum { MINORS = 1000 };

// The floor where no release arrives, or where the script tests the version in a way not
// understood.
#define ANY_FEATURE UINT32_MAX

static Release release_of(Text version)
{
    unsigned parts[2];
    version_parse(version, parts, COUNT_OF(parts));
    return parts[0] < MINORS && parts[1] < MINORS ? parts[0] * MINORS + parts[1] : ANY_FEATURE - 1;
}

static Release newer(Release a, Release b)
{
    return a > b ? a : b;
}

static Release older(Release a, Release b)
{
    return a < b ? a : b;
}

// What a condition proves of the release, by being true or false. Zero is nothing.
typedef struct {
    Release if_true, if_false;
} Proof;

static bool is_cmake_version(const Argument *operand)
{
    return operand && text_is(argument_name(operand), "CMAKE_VERSION");
}

static bool depends_on_version(const Argument *operand)
{
    return operand && has_any_part(operand->text, WORDS("cmake_version", "cmake_major_version",
                                                        "cmake_minor_version", "cmk_version"));
}

// For `CMAKE_VERSION <comparison> bound`, or the other way round.
static Proof prove_comparison(Text comparison, Text bound, bool is_mirrored)
{
    if (bound.length == 0 || !text_starts_with(comparison, TEXT("VERSION_")))
        return (Proof){ANY_FEATURE, ANY_FEATURE};
    Release release = release_of(bound);
    if (text_is(comparison, "VERSION_EQUAL"))
        return (Proof){release, 0};
    bool newer_is_true = text_starts_with(comparison, TEXT("VERSION_GREATER")) != is_mirrored;
    // Whoever writes "greater than 3.11" or "3.11.99" means 3.12.
    bool is_strict = text_ends_with(comparison, TEXT("_EQUAL")) != newer_is_true;
    unsigned parts[3];
    version_parse(bound, parts, COUNT_OF(parts));
    release += is_strict || parts[2] >= 99;
    return newer_is_true ? (Proof){release, 0} : (Proof){0, release};
}

static Release release_of_policy(Text id)
{
    Policy policy;
    return policy_parse(id, &policy) ? release_of(text_of(policy_version(policy))) : ANY_FEATURE;
}

static Proof prove_test(const Operator *op, const Argument *left, const Argument *right)
{
    Text name = text_of(op->name);
    if (left && right && (is_cmake_version(left) || is_cmake_version(right))) {
        bool is_mirrored = is_cmake_version(right);
        Text bound = argument_word(is_mirrored ? left : right);
        return prove_comparison(name, release_of(bound) > 0 ? bound : TEXT(""), is_mirrored);
    }
    if (depends_on_version(left) || depends_on_version(right))
        return (Proof){ANY_FEATURE, ANY_FEATURE};
    if (right && text_is(name, "POLICY"))
        return (Proof){release_of_policy(argument_word(right)), 0};
    const CommandSpec *row = right && text_is(name, "COMMAND") ? known_command(right->text) : NULL;
    return (Proof){row && row->since ? release_of(text_of(row->since)) : 0, 0};
}

static Proof proof_of_operand(Checker *checker, const Call *call, const Proof results[],
                              const Operand *operand)
{
    const Argument *word = call_operand(call, operand);
    if (!word)
        return operand ? results[(size_t)(operand - call->condition->operands) - call->count]
                       : (Proof){0};
    const Variable *variable = table_find(&checker->variables, argument_name(word));
    if (depends_on_version(word) || (variable && variable->follows_version))
        return (Proof){ANY_FEATURE, ANY_FEATURE};
    return (Proof){0};
}

static Proof prove_step(Checker *checker, const Call *call, const Proof results[],
                        const ConditionStep *step)
{
    Proof a = proof_of_operand(checker, call, results, step->left);
    Proof b = proof_of_operand(checker, call, results, step->right);
    if (!step->op)
        return b;
    if (step->op->level == LEVEL_NOT)
        return (Proof){b.if_false, b.if_true};
    if (step->op->level != LEVEL_LOGIC)
        return prove_test(step->op, call_operand(call, step->left),
                          call_operand(call, step->right));
    if (strcmp(step->op->name, "AND") == 0)
        return (Proof){newer(a.if_true, b.if_true), older(a.if_false, b.if_false)};
    return (Proof){older(a.if_true, b.if_true), newer(a.if_false, b.if_false)};
}

static Proof prove(Checker *checker, const Call *call)
{
    const ConditionPlan *plan = call->condition;
    if (!plan)
        return (Proof){0};
    Proof *results = arena_allocate(&checker->script->arena, plan->step_count * sizeof *results);
    for (size_t i = 0; i < plan->step_count; i++)
        results[i] = prove_step(checker, call, results, &plan->steps[i]);
    return results[plan->step_count - 1];
}

typedef struct {
    Checker *checker;
    Release minimum; // As first declared; zero until it is.
    size_t guards;   // How many of the enclosing if() blocks test the version.
    size_t exits;    // How many commands so far end the run, file or function under such a test.
} Walk;

// Returns whether the feature is too new.
static bool check_feature(Walk *walk, const Call *call, Release floor, Span span, Text name,
                          const char *since)
{
    floor = newer(floor, walk->minimum); // It may have been declared inside an if().
    if (!since || walk->minimum == 0 || release_of(text_of(since)) <= floor)
        return false;
    checker_flag(walk->checker, RULE_TOO_NEW, call->node, span,
                 "%.*s needs CMake %s, but this may run under %u.%u" HINT
                 "raise the minimum version, or test CMAKE_VERSION first",
                 TEXT_ARGS(name), since, (unsigned)floor / MINORS, (unsigned)floor % MINORS);
    return true;
}

static bool check_command(Walk *walk, const Call *call, Release floor)
{
    const char *since = call->command->since;
    const CommandSpec *row = call->command;
    for (const Argument *word = call->node->arguments; word < call->arguments; word++) {
        row = command_find(row->subcommands, argument_word(word));
        since = row->since ? row->since : since;
    }
    if (!since)
        return false;
    Buffer name = STACK_BUFFER;
    call_describe(call, &name);
    bool is_too_new =
        check_feature(walk, call, floor, node_name_span(call->node), buffer_text(&name), since);
    buffer_free(&name);
    return is_too_new;
}

// The version that brought the argument at `index` its meaning, or null.
static const char *argument_since(const Call *call, size_t index)
{
    const Argument *argument = &call->arguments[index];
    Text previous = call_word(call, index - 1);
    if (text_starts_with(argument->text, TEXT("CACHE{"))) {
        if (call->condition)
            return text_is(previous, "DEFINED") ? "3.14" : NULL;
        return index == 0 && (call_is(call, "set") || call_is(call, "unset")) ? "4.2" : NULL;
    }
    if (call->condition) {
        const Operator *op = operator_named(argument_bare_word(argument));
        // Where it has nothing to work on, as in if(TEST), it is a variable's name.
        return op && call->uses[index] == USE_OTHER ? op->since : NULL;
    }
    const Keyword *keyword = keyword_find(call->spec->keywords, argument_word(argument));
    if (!keyword || !keyword->since || !form_allows_keyword(call, form_of(call), index, keyword))
        return NULL;
    const Keyword *owner = keyword_find(call->spec->keywords, previous);
    bool is_value = owner && owner->kind == KEYWORD_VALUE && !form_lists_choices(call->spec, owner);
    return is_value ? NULL : keyword->since;
}

static void check_features(Walk *walk, const Node *node, Release floor)
{
    Call *call = node->plan;
    call->is_for_later_cmake = floor > release_of(TEXT(CMAKE_VERSION)) && floor != ANY_FEATURE;
    if (!call->command || check_command(walk, call, floor))
        return;
    for (size_t i = 0; i < call->count; i++) {
        const Argument *argument = &call->arguments[i];
        check_feature(walk, call, floor, argument->span, argument->text, argument_since(call, i));
    }
}

// The floor after a command.
static Release follow_command(Walk *walk, const Call *call, Release floor)
{
    bool is_fatal = call_is(call, "message") && text_is(call_word(call, 0), "FATAL_ERROR");
    if ((is_fatal || call_is(call, "return")) && walk->guards > 0) {
        walk->exits++;
        return ANY_FEATURE;
    }
    if (call_is(call, "set") && walk->guards > 0 && call_word(call, 0).length > 0)
        checker_variable(walk->checker, call_word(call, 0))->follows_version = true;
    if (call_is_sub(call, "cmake_policy", "VERSION"))
        return newer(floor, release_of(call_word(call, 0)));
    if (!call_is(call, "cmake_minimum_required") || !text_is(call_word(call, 0), "VERSION") ||
        walk->checker->settings->min_version.length > 0)
        return floor;
    Release required = release_of(call_word(call, 1));
    walk->minimum = walk->minimum > 0 ? walk->minimum : required;
    return newer(floor, required);
}

static Release follow_sequence(Walk *walk, const Node *first, Release floor);

static Release follow_if(Walk *walk, const Node *opener, Release floor)
{
    Walk before = *walk;
    Release floor_before = floor;
    Release after = ANY_FEATURE;
    for (const Node *clause = opener; clause->kind != NODE_END; clause = clause->clause) {
        if (clause->kind == NODE_ELSEIF)
            check_features(walk, clause, floor);
        Proof proof = prove(walk->checker, call_of(clause));
        walk->guards += proof.if_true > 0 || proof.if_false > 0;
        after = older(after, follow_sequence(walk, clause->body, newer(floor, proof.if_true)));
        floor = clause->kind == NODE_ELSE ? ANY_FEATURE : newer(floor, proof.if_false);
    }
    walk->guards = before.guards;
    // Unless some releases were sent away, all that came to the block go on after it.
    return walk->exits > before.exits ? older(after, floor) : floor_before;
}

static Release follow_sequence(Walk *walk, const Node *first, Release floor)
{
    for (const Node *node = first; node; node = node->next) {
        check_features(walk, node, floor);
        if (node->kind == NODE_COMMAND)
            floor = follow_command(walk, call_of(node), floor);
        else if (node->kind == NODE_IF)
            floor = follow_if(walk, node, floor);
        else
            follow_sequence(walk, node->body, floor);
    }
    return floor;
}

void check_versions(Checker *checker)
{
    Walk walk = {checker, release_of(checker->settings->min_version)};
    follow_sequence(&walk, checker->script->first, walk.minimum);
}
