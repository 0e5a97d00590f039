#include "tools/check/call.h"

#include "tools/check/known.h"

static const CommandSpec *find_command(Symbol *name, const Table *defined)
{
    if (table_find(defined, name->name))
        return NULL;
    // A built-in that has been overridden goes on as _name.
    if (text_starts_with(name->name, TEXT("_")) && table_find(defined, text_from(name->name, 1)))
        return known_command(text_from(name->name, 1));
    if (!name->builtin)
        name->builtin = known_command(name->name);
    return name->builtin;
}

static void follow_subcommands(Call *call)
{
    for (call->spec = call->command; call->spec && call->spec->subcommands; call->count--) {
        const CommandSpec *sub = command_find(call->spec->subcommands, call_word(call, 0));
        if (!sub)
            return;
        call->spec = sub;
        call->arguments++;
    }
}

const Argument *call_operand(const Call *call, const Operand *operand)
{
    size_t index = operand ? (size_t)(operand - call->condition->operands) : NOT_FOUND;
    return index < call->count ? &call->arguments[index] : NULL;
}

static void mark_operand(Call *call, const Operand *operand, ArgumentUse use)
{
    const Argument *argument = call_operand(call, operand);
    if (argument && (use != USE_READ || argument->kind == ARGUMENT_UNQUOTED))
        call->uses[argument - call->arguments] = use;
}

static void mark_step(Call *call, const ConditionStep *step)
{
    Text name = text_of(step->op ? step->op->name : "");
    bool takes_text = step->op && step->op->level == LEVEL_UNARY && !text_is(name, "DEFINED");
    if (takes_text || text_is(name, "IS_NEWER_THAN"))
        return;
    mark_operand(call, step->left, USE_READ);
    mark_operand(call, step->right, text_is(name, "MATCHES") ? USE_PATTERN : USE_READ);
}

static void plan_condition(Arena *arena, Call *call)
{
    const Operator **words = arena_allocate(arena, call->count * sizeof *words);
    for (size_t i = 0; i < call->count; i++)
        words[i] = operator_named(argument_bare_word(&call->arguments[i]));
    ConditionPlan plan = condition_plan(arena, words, call->count);
    call->condition = arena_copy(arena, &plan, sizeof plan);
    for (size_t i = 0; i < plan.step_count; i++)
        mark_step(call, &plan.steps[i]);
}

static void mark_loop_lists(Call *call)
{
    bool in_lists = false;
    for (size_t i = call_find(call, "IN"); i < call->count; i++) {
        Text word = call_word(call, i);
        if (is_among(word, WORDS("LISTS", "ZIP_LISTS", "ITEMS")))
            in_lists = !text_is(word, "ITEMS");
        else if (in_lists)
            call->uses[i] = USE_READ;
    }
}

static void mark_keyword_patterns(Call *call)
{
    size_t expected = 0;
    for (size_t i = 0; i < call->count; i++) {
        Text word = call_word(call, i);
        if (text_ends_with(word, TEXT("_REGEXES")) || keyword_find(call->spec->keywords, word)) {
            expected = text_ends_with(word, TEXT("_REGEXES")) ? MANY : 0;
            expected += text_is(word, "REGEX") || (text_is(word, "REPLACE") && i == 1);
        } else if (expected > 0) {
            call->uses[i] = USE_PATTERN;
            expected--;
        }
    }
}

static bool only_reads_list(const Call *call)
{
    return call_is(call, "list") &&
           !is_among(text_of(call->spec->name), WORDS("APPEND", "PREPEND", "INSERT"));
}

static void mark_uses(Arena *arena, Call *call)
{
    NodeKind kind = call->node->kind;
    if (kind == NODE_IF || kind == NODE_ELSEIF || kind == NODE_WHILE)
        plan_condition(arena, call);
    if (kind == NODE_FOREACH)
        mark_loop_lists(call);
    if (!call->spec || call->spec == call->command || call->spec->subcommands || call->count == 0)
        return;
    if (call->spec->keywords)
        mark_keyword_patterns(call);
    if (only_reads_list(call))
        call->uses[0] = USE_READ;
    if (call_is(call, "string") && text_is(call->node->arguments[0].text, "REGEX") &&
        !call_is_sub(call, "string", "QUOTE"))
        call->uses[0] = USE_PATTERN;
}

const Call *call_attach(Script *script, Node *node, const Table *defined)
{
    Call *call = arena_allocate(&script->arena, sizeof *call);
    *call =
        (Call){node, find_command(node->name, defined), .arguments = node->arguments,
               .uses = arena_allocate(&script->arena, node->argument_count * sizeof *call->uses),
               .count = node->argument_count};
    for (size_t i = 0; i < call->count; i++) {
        argument_template(script, &node->arguments[i]);
        call->uses[i] = USE_OTHER;
    }
    follow_subcommands(call);
    mark_uses(&script->arena, call);
    node->plan = call;
    return call;
}

size_t call_find(const Call *call, const char *word)
{
    for (size_t i = 0; i < call->count; i++)
        if (text_is(call_word(call, i), word))
            return i;
    return NOT_FOUND;
}

bool call_mentions(const Call *call, Text name)
{
    for (size_t i = 0; i < call->count; i++)
        if (argument_mentions(&call->arguments[i], name))
            return true;
    return false;
}

void call_describe(const Call *call, Buffer *out)
{
    buffer_printf(out, "%s(", call->command->name);
    for (const Argument *word = call->node->arguments; word < call->arguments; word++) {
        buffer_append(out, word > call->node->arguments ? TEXT(" ") : TEXT(""));
        buffer_append(out, argument_word(word));
    }
    buffer_append_byte(out, ')');
}

void calls_visit(const Node *block, void (*visit)(const Call *call, void *context), void *context)
{
    for (const Node *clause = block; clause; clause = clause->clause) {
        if (clause->kind == NODE_ELSEIF)
            visit(call_of(clause), context);
        for (const Node *node = clause->body; node; node = node->next) {
            visit(call_of(node), context);
            if (!is_definition(node))
                calls_visit(node, visit, context);
        }
    }
}
