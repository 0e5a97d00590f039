// Telling which variables changed, and where.
#include "eval/variables.h"
#include "eval/cache.h"
#include "formats/regex.h"
#include "tools/explain/narrator.h"

enum { MOST_MODULE_CHANGES = 256, MOST_MODULE_CHANGES_SHOWN = 12 };

// The normal variable, without the cache.
static Value *binding_of(Interp *interp, Text name)
{
    Symbol *symbol = symbol_find(&interp->symbols, name);
    return symbol ? symbol_binding(interp, symbol) : NULL;
}

static Value *cached_value(Interp *interp, Text name)
{
    const CacheEntry *entry = cache_find(interp, name);
    return entry ? entry->value : NULL;
}

// Outside all calls and block()s there is only one scope to think of.
static bool is_scope_obvious(const Interp *interp)
{
    return interp->frame->depth <= 1 && interp->scopes.depth == 0;
}

static void remark_on_place(Narrator *narrator, Text name, const Value *value, Place place)
{
    Page *page = &narrator->page;
    if (place == PLACE_ENVIRONMENT)
        page_remark(page, INK_REMARK, "environment");
    else if (place == PLACE_CACHE)
        page_remark(page, INK_REMARK, "cache");
    else if (place == PLACE_PARENT_SCOPE)
        page_remark(page, INK_REMARK, "%s, not %s", scope_name(narrator, 1),
                    scope_name(narrator, 0));
    else if (!is_scope_obvious(page->interp))
        page_remark(page, INK_REMARK, "%s", scope_name(narrator, 0));

    if (place == PLACE_CACHE && value && binding_of(page->interp, name))
        page_remark(page, INK_SURPRISE, "a normal variable hides it");
    if (place == PLACE_SCOPE && cached_value(page->interp, name))
        page_remark(page, INK_SURPRISE,
                    value ? "it hides the cache variable" : "the cache variable shows through");
}

static void tell_change(Narrator *narrator, Text name, const Value *value, Place place)
{
    Page *page = &narrator->page;
    page_begin_note(page);
    page_write(page, INK_PLAIN, "%s %s", WORD(name), value ? "=" : "is unset");
    if (value)
        page_value(page, value_text(value));
    remark_on_place(narrator, name, value, place);
    const Node *node = page->interp->frame->node; // Null at the end of a module.
    if (node && text_is(node->name->name, "endforeach"))
        page_remark(page, INK_REMARK, "the loop is over");
    page_end(page);
}

static void tell_binding(Narrator *narrator, Text name)
{
    tell_change(narrator, name, binding_of(narrator->page.interp, name), PLACE_SCOPE);
}

static bool is_match_variable(Text name)
{
    return text_starts_with(name, TEXT("CMAKE_MATCH_"));
}

// The variables that follow the running file change all the time, and by no wish of the script.
static bool is_bookkeeping(const Interp *interp, Text name)
{
    return text_equal(name, interp->list_file->name) ||
           text_equal(name, interp->list_directory->name) ||
           text_equal(name, interp->parent_list_file->name);
}

// find_package() hands its request to the package in variables, and takes them away again.
static bool is_package_request(Text command, Text name)
{
    return text_is(command, "find_package") && text_find(name, TEXT("_FIND_"), 0) != NOT_FOUND;
}

static void add_name(Values *names, Text name)
{
    if (args_find(values_args(names), name) == NOT_FOUND)
        values_push_text(names, name);
}

void tell_write(Narrator *narrator, const Event *event)
{
    const Interp *interp = narrator->page.interp;
    const Node *node = interp->frame->node;
    Text command = node->name->name;
    bool is_deliberate = text_is(command, "set") || text_is(command, "unset");
    if (node->kind == NODE_FOREACH) {
        add_name(&narrator->loop_variables, event->name);
    } else if (!is_deliberate && is_match_variable(event->name)) {
        narrator->has_matched = true;
    } else if (!event->value && text_is(command, "cmake_parse_arguments")) {
        values_push_text(&narrator->left_undefined, event->name);
    } else if (is_deliberate || (!is_bookkeeping(interp, event->name) &&
                                 !is_package_request(command, event->name))) {
        if (text_is(command, "endblock") && narrator->shown != node)
            tell_command(narrator);
        tell_change(narrator, event->name, event->value, event->place);
    }
}

void tell_matches(Narrator *narrator)
{
    if (!narrator->has_matched)
        return;
    narrator->has_matched = false;
    bool has_group = false;
    char name[] = "CMAKE_MATCH_0";
    for (size_t i = 0; i < REGEX_GROUPS; i++) {
        name[strlen(name) - 1] = (char)('0' + i);
        if (value_text_or_empty(binding_of(narrator->page.interp, text_of(name))).length > 0) {
            tell_binding(narrator, text_of(name));
            has_group = true;
        }
    }
    if (!has_group)
        page_note(&narrator->page, "every CMAKE_MATCH_<n> is now empty");
}

void tell_loop_variables(Narrator *narrator)
{
    if (narrator->shown != narrator->page.interp->frame->node)
        tell_command(narrator);
    for (size_t i = 0; i < narrator->loop_variables.count; i++)
        tell_binding(narrator, value_text(narrator->loop_variables.items[i]));
    values_truncate(&narrator->loop_variables, 0);
}

void module_changes_add(Narrator *narrator, const Event *event)
{
    bool is_private = text_starts_with(event->name, TEXT("_")) || is_match_variable(event->name) ||
                      is_bookkeeping(narrator->page.interp, event->name);
    if (event->value && !is_private && narrator->module_changes.count < MOST_MODULE_CHANGES)
        add_name(&narrator->module_changes, event->name);
}

void tell_module_changes(Narrator *narrator)
{
    Interp *interp = narrator->page.interp;
    size_t count = 0;
    for (size_t i = 0; i < narrator->module_changes.count; i++) {
        Text name = value_text(narrator->module_changes.items[i]);
        const Value *normal = binding_of(interp, name);
        const Value *value = normal ? normal : cached_value(interp, name);
        if (value && count++ < MOST_MODULE_CHANGES_SHOWN)
            tell_change(narrator, name, value, normal ? PLACE_SCOPE : PLACE_CACHE);
    }
    if (count > MOST_MODULE_CHANGES_SHOWN)
        page_note(&narrator->page, "and sets more variables");
    values_truncate(&narrator->module_changes, 0);
}
