#include "tools/check/check.h"

#include "base/memory.h"
#include "syntax/parser.h"
#include "tools/check/checker.h"
#include "tools/check/silence.h"

static RuleId rule_for(const Problem *problem)
{
    if (problem->kind == PROBLEM_ENCODING)
        return RULE_ENCODING;
    return problem->command.length > 0 ? RULE_NESTING : RULE_SYNTAX;
}

static bool is_from_template(Text source, const Problem *error)
{
    return rule_for(error) == RULE_SYNTAX &&
           (has_placeholder(source_line_at(source, error->span.offset)) ||
            text_find(source, TEXT("#cmakedefine"), 0) != NOT_FOUND);
}

static bool parse(Checker *checker)
{
    Problems problems = {0};
    bool parsed = parse_script(checker->script, &problems);
    const Problem *error = parsed ? NULL : &problems.items[problems.count - 1];
    for (size_t i = 0; i < problems.count; i++) {
        const Problem *problem = &problems.items[i];
        Finding *finding =
            checker_flag(checker, rule_for(problem), NULL, problem->span, "%s", problem->message);
        if (finding && problem->kind == PROBLEM_WARNING)
            finding->severity = FINDING_WARNING;
    }
    if (!error || error->kind != PROBLEM_ENCODING)
        check_characters(checker);
    checker->findings->is_unparsed = !parsed;
    checker->findings->is_of_template = error && is_from_template(checker_source(checker), error);
    problems_free(&problems);
    return parsed;
}

static void note_definition(Node *node, void *context)
{
    if (is_definition(node) && node->argument_count > 0)
        checker_definition(context, node);
}

static void note_call(Node *node, void *context)
{
    Checker *checker = context;
    const Call *call = call_attach(checker->script, node, &checker->defined);
    if (node->kind == NODE_ELSE || node->kind == NODE_END || call->condition)
        return;
    Definition *callee = table_find(&checker->defined, node->name->name);
    for (size_t i = 0; i < call->count; i++) {
        Text word = argument_word(&call->arguments[i]);
        if (callee)
            checker_add_name(checker, &callee->passed, argument_variable(&call->arguments[i]));
        if (word.length > 0 && call->uses[i] != USE_READ)
            checker_variable(checker, word)->may_be_set = true;
    }
}

typedef struct {
    Checker *checker;
    const Node *definition;
} Body;

static void note_callee(const Call *call, void *context)
{
    const Body *body = context;
    Definition *callee = table_find(&body->checker->defined, call->node->name->name);
    if (!callee || (callee->callers && callee->callers->definition == body->definition))
        return;
    Caller caller = {body->definition, callee->callers};
    callee->callers = arena_copy(&body->checker->script->arena, &caller, sizeof caller);
}

static void note_callees(Node *node, void *context)
{
    if (is_definition(node))
        calls_visit(node, note_callee, &(Body){context, node});
}

static void check_references(Checker *checker, const Node *node)
{
    for (size_t i = 0; i < node->argument_count; i++) {
        const Argument *argument = &node->arguments[i];
        if (argument->template.shape != TEMPLATE_BROKEN || has_placeholder(argument->text))
            continue;
        const TemplateError *error = argument->template.error;
        checker_flag(checker, RULE_SYNTAX, node,
                     argument_span(checker->script, argument, error->offset, error->length), "%s",
                     error->message);
    }
}

static void check_definition(Checker *checker, const Node *definition)
{
    check_exits(checker, definition);
    check_parsed_arguments(checker, definition);
    if (definition->kind == NODE_MACRO)
        check_macro_arguments(checker, definition);
    else
        check_outputs(checker, definition);
}

static void check_node(Node *node, void *context)
{
    Checker *checker = context;
    if (node->kind == NODE_ELSE || node->kind == NODE_END)
        return; // Their arguments are not expanded.
    const Call *call = call_of(node);
    check_references(checker, node);
    if (!call->is_for_later_cmake) {
        check_signature(checker, call);
        check_keywords(checker, call);
        check_condition(checker, call);
    }
    check_patterns(checker, call);
    check_message_mode(checker, call);
    check_shell_operators(checker, call);
    check_range(checker, call);
    if (is_definition(node) && node->argument_count > 0)
        check_definition(checker, node);
}

static int compare_findings(const void *first, const void *second)
{
    const Finding *a = first;
    const Finding *b = second;
    if (a->span.offset != b->span.offset)
        return a->span.offset < b->span.offset ? -1 : 1;
    return a->rule != b->rule ? (int)a->rule - (int)b->rule : strcmp(a->message, b->message);
}

static void place_findings(Findings *findings, Text source)
{
    if (findings->count > 1)
        qsort(findings->items, findings->count, sizeof *findings->items, compare_findings);
    Position position = {1, 1};
    size_t offset = 0;
    for (size_t i = 0; i < findings->count; i++) {
        Finding *finding = &findings->items[i];
        position = finding->start = source_advance(source, position, offset, finding->span.offset);
        offset = finding->span.offset;
        finding->end = source_advance(source, position, offset, offset + finding->span.length);
    }
}

void check_source(const CheckSettings *settings, Value *source, Findings *findings)
{
    Symbols symbols = {0};
    Value *no_path = value_new(TEXT(""));
    Checker checker = {settings, script_new(&symbols, no_path, source), findings};
    if (parse(&checker)) {
        nodes_visit(checker.script->first, note_definition, &checker);
        nodes_visit(checker.script->first, note_call, &checker);
        nodes_visit(checker.script->first, note_callees, &checker);
        check_versions(&checker);
        check_exits(&checker, NULL);
        nodes_visit(checker.script->first, check_node, &checker);
    }
    Silences silences = silences_read(&checker);
    place_findings(findings, value_text(source));
    silences_apply(&silences, findings);

    free(silences.items);
    checker_free(&checker);
    script_release(checker.script);
    value_release(no_path);
    symbols_free(&symbols);
}

void findings_free(Findings *findings)
{
    for (size_t i = 0; i < findings->count; i++)
        free(findings->items[i].message);
    free(findings->items);
    *findings = (Findings){0};
}
