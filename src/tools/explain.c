// The observer behind the narration: it decides what is told, and explain/ finds the words.
#include "tools/explain.h"

#include "base/memory.h"
#include "eval/modules.h"
#include "tools/explain/narrator.h"

// What is known of one frame of the call stack.
typedef struct {
    bool is_standard;   // Its code is that of a standard module.
    bool is_in_focus;   // It was called by a command that is.
    bool shows_modules; // A focus has led into a standard module, here or further out.
    bool is_announced;  // Its caller was being told.
    size_t indent;
    uint32_t scope_depth; // When it began.

    const Node *node;       // The command that the next four are about.
    bool is_chosen;         // A focus covers it.
    bool is_told;           // It is narrated.
    bool is_expanding;      // Arguments that come later are those of an endforeach() or the like.
    const Operand *results; // Of its condition, once that has begun.
} Level;

typedef struct {
    Observer observer;
    bool is_on;
    Narrator narrator;
    struct {
        Focus *items;
        size_t count, capacity;
    } focuses;
    struct {
        Level *items; // By the depth of the frame.
        size_t count, capacity;
    } levels;
} Explainer;

static void free_narrator(Narrator *narrator)
{
    page_free(&narrator->page);
    lookups_clear(narrator);
    values_free(&narrator->scopes);
    values_free(&narrator->loop_variables);
    values_free(&narrator->module_changes);
    values_free(&narrator->received);
    values_free(&narrator->left_undefined);
    value_release(narrator->keyword);
    value_release(narrator->receiver);
    *narrator = (Narrator){0};
}

static void free_explainer(Interp *interp, void *state)
{
    (void)interp;
    Explainer *explainer = state;
    free_narrator(&explainer->narrator);
    free(explainer->focuses.items);
    free(explainer->levels.items);
}

static Explainer *explainer_of(Interp *interp)
{
    static const AttachmentKind kind = {sizeof(Explainer), free_explainer};
    return interp_attachment(interp, &kind);
}

static Level *level_of(Explainer *explainer, const Frame *frame)
{
    while (explainer->levels.count <= frame->depth)
        ARRAY_PUSH(&explainer->levels, (Level){0});
    return &explainer->levels.items[frame->depth];
}

static bool is_visible(const Explainer *explainer, const Level *level)
{
    return (level->is_in_focus || explainer->focuses.count == 0) &&
           (!level->is_standard || level->shows_modules);
}

// To name a built-in is not to ask for every use that the standard modules make of it.
static bool is_chosen(Explainer *explainer, const Interp *interp, const Level *level)
{
    bool is_covered = false;
    for (size_t i = 0; i < explainer->focuses.count; i++) {
        Focus *focus = &explainer->focuses.items[i];
        if (level->is_standard && focus->command.length > 0 && !interp->frame->node->name->callable)
            continue;
        if (focus_covers(focus, interp))
            is_covered = focus->was_reached = true;
    }
    return is_covered;
}

static void follow_command(Explainer *explainer, const Interp *interp, Level *level)
{
    const Frame *frame = interp->frame;
    if (level->node == frame->node)
        return;
    level->node = frame->node;
    bool has_command = frame->node && frame->script;
    level->is_chosen = has_command && is_chosen(explainer, interp, level);
    level->is_told = has_command && (level->is_chosen || is_visible(explainer, level));
}

static bool is_named(const Explainer *explainer, const Callable *callable)
{
    for (size_t i = 0; callable && i < explainer->focuses.count; i++)
        if (text_equal_ignoring_case(explainer->focuses.items[i].command,
                                     value_text(callable->name)))
            return true;
    return false;
}

static void enter_frame(Explainer *explainer, Interp *interp, Level *level)
{
    const Frame *frame = interp->frame;
    const Level *caller = level - 1;
    bool is_standard = frame->script && module_is_standard(interp, value_text(frame->script->path));
    *level = (Level){
        .is_standard = is_standard,
        .is_in_focus = caller->is_in_focus || caller->is_chosen,
        .shows_modules = caller->shows_modules || (caller->is_standard && caller->is_chosen) ||
                         (is_standard && is_named(explainer, frame->callable)),
        .is_announced = caller->is_told,
        .indent = caller->indent + caller->is_told,
        .scope_depth = interp->scopes.depth,
    };
    explainer->narrator.page.depth = caller->indent;
    if (level->is_announced)
        tell_frame_enter(&explainer->narrator, !is_visible(explainer, level));
}

static void leave_frame(Explainer *explainer, const Level *level)
{
    if (!level->is_announced)
        return;
    explainer->narrator.page.depth = level[-1].indent;
    if (is_visible(explainer, level))
        tell_frame_leave(&explainer->narrator);
    else
        tell_module_changes(&explainer->narrator);
}

static void leave_scope(Explainer *explainer, const Interp *interp, const Level *level)
{
    bool is_of_call =
        interp->frame->kind == FRAME_FUNCTION && interp->scopes.depth == level->scope_depth + 1;
    if (is_of_call && level->is_announced && is_visible(explainer, level)) {
        explainer->narrator.page.depth = level[-1].indent;
        tell_function_leave(&explainer->narrator);
    } else if (!is_of_call && level->is_told) {
        tell_scope_leave(&explainer->narrator);
    }
}

// Whether a standard module that is passed over makes a change that its caller will see.
static bool outlasts_module(const Explainer *explainer, const Interp *interp, const Level *level,
                            Place place)
{
    while (level->is_standard && !level->is_announced && level > explainer->levels.items)
        level--;
    if (!level->is_standard || !level->is_announced || is_visible(explainer, level))
        return false;
    return place == PLACE_CACHE ||
           (place != PLACE_ENVIRONMENT &&
            interp->scopes.depth - (place == PLACE_PARENT_SCOPE) == level->scope_depth);
}

// The commands that close blocks are shown only when something happens at them.
static void enter_command(Narrator *narrator, Level *level, const Node *node)
{
    level->results = NULL;
    level->is_expanding = true;
    lookups_clear(narrator);
    if (node->kind != NODE_END)
        tell_command(narrator);
    else if (narrator->loop_variables.count > 0)
        tell_loop_variables(narrator);
    values_truncate(&narrator->loop_variables, 0); // An error may have cut a loop short.
}

static void leave_command(Narrator *narrator, const Interp *interp, const Event *event)
{
    tell_keyword(narrator);
    tell_left_undefined(narrator);
    tell_matches(narrator);
    NodeKind kind = event->node->kind;
    if ((kind == NODE_FUNCTION || kind == NODE_MACRO) && event->status == STATUS_OK)
        tell_definition(narrator, interp->frame->args);
}

// For an event in a command that is told.
static void tell(Narrator *narrator, const Interp *interp, Level *level, const Event *event)
{
    switch (event->kind) {
    case EVENT_COMMAND_ENTER:
        enter_command(narrator, level, event->node);
        break;
    case EVENT_READ:
        lookups_add(narrator, event);
        break;
    case EVENT_ARGUMENT:
        if (level->is_expanding)
            tell_argument(narrator, event);
        break;
    case EVENT_EXPANDED:
        level->is_expanding = false;
        break;
    case EVENT_CONDITION_STEP:
        level->results = level->results ? level->results : event->step->result;
        tell_step(narrator, event, level->results);
        tell_matches(narrator);
        break;
    case EVENT_BRANCH:
        tell_branch(narrator, event);
        break;
    case EVENT_KEYWORD:
        keywords_add(narrator, event);
        break;
    case EVENT_WRITE:
        tell_keyword(narrator);
        tell_write(narrator, event);
        break;
    case EVENT_SCOPE_ENTER:
        tell_scope_enter(narrator);
        break;
    case EVENT_COMMAND_LEAVE:
        leave_command(narrator, interp, event);
        break;
    default:
        break;
    }
}

static void dispatch(Explainer *explainer, Interp *interp, const Event *event)
{
    Narrator *narrator = &explainer->narrator;
    Level *level = level_of(explainer, interp->frame);
    if (event->kind == EVENT_FRAME_ENTER) {
        enter_frame(explainer, interp, level);
        return;
    }
    follow_command(explainer, interp, level);
    narrator->page.depth = level->indent;
    if (event->kind == EVENT_FRAME_LEAVE)
        leave_frame(explainer, level);
    else if (event->kind == EVENT_SCOPE_LEAVE)
        leave_scope(explainer, interp, level);
    else if (level->is_told)
        tell(narrator, interp, level, event);
    else if (event->kind == EVENT_WRITE && outlasts_module(explainer, interp, level, event->place))
        module_changes_add(narrator, event);
    else if (event->kind == EVENT_COMMAND_ENTER && !level->is_standard)
        values_truncate(&narrator->loop_variables, 0); // Their loop has ended out of focus.
}

// After a fatal error the script only unwinds, and the error should have the last word.
static void notify(Observer *observer, Interp *interp, const Event *event)
{
    Explainer *explainer = (Explainer *)observer;
    if (event->kind == EVENT_SCOPE_ENTER)
        scopes_push(&explainer->narrator);
    if (!interp->halted)
        dispatch(explainer, interp, event);
    if (event->kind == EVENT_SCOPE_LEAVE)
        scopes_pop(&explainer->narrator);
}

void explain_start(Interp *interp)
{
    Explainer *explainer = explainer_of(interp);
    if (explainer->is_on)
        return;
    explainer->is_on = true;
    explainer->narrator.page.interp = interp;
    explainer->observer.notify = notify;
    observer_attach(interp, &explainer->observer);
}

void explain_stop(Interp *interp)
{
    Explainer *explainer = explainer_of(interp);
    observer_detach(interp, &explainer->observer);
    free_narrator(&explainer->narrator);
    explainer->levels.count = 0;
    explainer->is_on = false;
}

bool explain_is_on(Interp *interp)
{
    return explainer_of(interp)->is_on;
}

void explain_narrow(Interp *interp, Focus focus)
{
    Explainer *explainer = explainer_of(interp);
    ARRAY_PUSH(&explainer->focuses, focus);
}

void explain_report_unreached(Interp *interp)
{
    const Explainer *explainer = explainer_of(interp);
    for (size_t i = 0; i < explainer->focuses.count; i++)
        if (!explainer->focuses.items[i].was_reached)
            focus_report_unreached(&explainer->focuses.items[i], interp);
}
