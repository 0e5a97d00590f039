#include "commands/find/package_stack.h"

#include "base/list.h"
#include "commands/find/paths.h"
#include "commands/find/search.h"
#include "eval/diagnostic.h"
#include "eval/variables.h"

enum { POLICY_PACKAGE_ROOT = 74, POLICY_UPPER_CASE_ROOT = 144 };

typedef struct {
    PackageCall *innermost;
    Values warned; // The ignored roots that have been mentioned; once is enough.
} PackageStack;

static void destroy_stack(Interp *interp, void *state)
{
    (void)interp;
    values_free(&((PackageStack *)state)->warned);
}

static PackageStack *stack_of(Interp *interp)
{
    static const AttachmentKind kind = {sizeof(PackageStack), destroy_stack};
    return interp_attachment(interp, &kind);
}

// A name ending in _ROOT, and what it holds as a variable and in the environment.
typedef struct {
    Buffer name;
    Text variable, environment;
} RootSetting;

static void read_root(Interp *interp, RootSetting *root)
{
    buffer_append_string(&root->name, "_ROOT");
    const char *environment = environment_get(&interp->environment, buffer_text(&root->name));
    root->variable = search_setting(interp, buffer_string(&root->name));
    root->environment = text_of(environment ? environment : "");
}

static void forget_root(RootSetting *root)
{
    root->variable = root->environment = TEXT("");
}

// Forgets the setting unless the policy is NEW.
static Status apply_policy(Interp *interp, Policy policy, RootSetting *root)
{
    PolicyState state = policy_state(interp, policy);
    bool is_set = root->variable.length > 0 || root->environment.length > 0;
    if (state != POLICY_NEW)
        forget_root(root);
    Values *warned = &stack_of(interp)->warned;
    if (state != POLICY_UNSET || !is_set ||
        args_find(values_args(warned), buffer_text(&root->name)) != NOT_FOUND)
        return STATUS_OK;
    values_push_text(warned, buffer_text(&root->name));
    return warn_policy(interp, policy, NULL, "%s is set, but its prefixes are not searched",
                       buffer_string(&root->name));
}

static Status choose_roots(Interp *interp, RootSetting *exact, RootSetting *upper)
{
    // One that only repeats the other adds nothing, and deserves no warning.
    if (text_equal(upper->variable, exact->variable))
        upper->variable = TEXT("");
    if (text_equal(upper->environment, exact->environment))
        upper->environment = TEXT("");
    if (policy_state(interp, POLICY_PACKAGE_ROOT) != POLICY_NEW)
        forget_root(upper);
    Status status = apply_policy(interp, POLICY_PACKAGE_ROOT, exact);
    return status == STATUS_OK ? apply_policy(interp, POLICY_UPPER_CASE_ROOT, upper) : status;
}

Status package_enter(Interp *interp, PackageCall *call, Text name)
{
    *call = (PackageCall){stack_of(interp)->innermost, name};
    stack_of(interp)->innermost = call;

    RootSetting roots[2] = {0};
    buffer_append(&roots[0].name, name);
    buffer_append_upper(&roots[1].name, name);
    read_root(interp, &roots[0]);
    read_root(interp, &roots[1]);
    Status status = choose_roots(interp, &roots[0], &roots[1]);
    for (size_t i = 0; i < COUNT_OF(roots); i++) {
        Value *list = value_new(roots[i].variable);
        list_split(list, DROP_EMPTY, &call->roots);
        value_release(list);
    }
    size_t first = call->roots.count;
    for (size_t i = 0; i < COUNT_OF(roots); i++) {
        if (roots[i].environment.length > 0)
            search_split_environment(interp, buffer_text(&roots[i].name), &call->roots);
        buffer_free(&roots[i].name);
    }
    // Unlike those from variables, roots from the environment do not stay as they were written.
    search_make_absolute(interp, &call->roots, first);
    return status;
}

void package_leave(Interp *interp)
{
    PackageCall *call = stack_of(interp)->innermost;
    stack_of(interp)->innermost = call->outer;
    values_free(&call->roots);
}

PackageCall *package_innermost(Interp *interp)
{
    return stack_of(interp)->innermost;
}

bool package_is_unwinding(Interp *interp)
{
    const PackageCall *call = package_innermost(interp);
    return call && call->is_unwinding;
}

Status package_check_not_unwinding(Interp *interp)
{
    if (!package_is_unwinding(interp))
        return STATUS_OK;
    return fail(interp, NULL,
                "no more files may be loaded, because a find_package(... UNWIND_INCLUDE) has "
                "failed" HINT "call return() after it when its package is not found");
}
