#include "tools/check/checker.h"

#include "base/memory.h"

static char *as_one_line(Text message)
{
    Buffer line = {0};
    buffer_append_replacing(&line, message, TEXT(HINT), TEXT("; "));
    for (size_t i = 0; i < line.length; i++)
        if ((unsigned char)line.bytes[i] < ' ')
            line.bytes[i] = ' ';
    buffer_string(&line);
    return line.bytes;
}

Finding *checker_flag(Checker *checker, RuleId rule, const Node *node, Span span,
                      const char *format, ...)
{
    if (!(checker->settings->rules & rule_bit(rule)))
        return NULL;
    Buffer message = STACK_BUFFER;
    va_list arguments;
    va_start(arguments, format);
    buffer_vprintf(&message, format, arguments);
    va_end(arguments);
    Findings *findings = checker->findings;
    ARRAY_PUSH(findings, (Finding){rule, rules[rule].severity, as_one_line(buffer_text(&message)),
                                   span, .first_line = node ? node->line : 0,
                                   .last_line = node ? node->last_line : 0});
    buffer_free(&message);
    return &findings->items[findings->count - 1];
}

Variable *checker_variable(Checker *checker, Text name)
{
    Variable *variable = table_find(&checker->variables, name);
    if (!variable) {
        variable = arena_copy(&checker->script->arena, &(Variable){name}, sizeof *variable);
        table_insert(&checker->variables, variable);
    }
    return variable;
}

Definition *checker_definition(Checker *checker, const Node *node)
{
    Text name = script_command_name(checker->script, node->arguments[0].text)->name;
    Definition *definition = table_find(&checker->defined, name);
    if (!definition) {
        definition = arena_copy(&checker->script->arena, &(Definition){name}, sizeof *definition);
        table_insert(&checker->defined, definition);
    }
    return definition;
}

bool checker_add_name(Checker *checker, Table *names, Text name)
{
    if (table_find(names, name))
        return false;
    table_insert(names, arena_copy(&checker->script->arena, &name, sizeof name));
    return true;
}

void checker_free(Checker *checker)
{
    size_t position = 0;
    for (Definition *definition; (definition = table_next(&checker->defined, &position));)
        table_free(&definition->passed);
    table_free(&checker->defined);
    table_free(&checker->variables);
}
