// The lexer, the parser and templates.
#include "unit.h"

#include "syntax/lexer.h"
#include "syntax/parser.h"

// `expected` has the content of each token that is not a space, followed by "|".
static void assert_tokens(const char *source, const char *expected)
{
    Buffer found = {0};
    Lexer lexer = lexer_start(text_of(source));
    for (Token token; (token = lexer_next(&lexer)).kind != TOKEN_END;)
        if (token.kind != TOKEN_SPACE)
            buffer_printf(&found, "%.*s|", TEXT_ARGS(token.content));
    assert_text(buffer_text(&found), expected);
    buffer_free(&found);
}

TEST(tokens_follow_the_grammar)
{
    assert_tokens("f(a \"b\\\" c\" [=[\nd]]]=])#e", "f|(|a|b\\\" c|d]]|)|#e|");
    assert_tokens("-Da=\"b c\"d $(x)y $(x y)", "-Da=\"b c\"d|$(x)y|$|(|x|y|)|");
    assert_tokens("a\"b#\" [= a\\ b", "a|b#|[|=|a\\ b|");
}

typedef struct {
    Symbols symbols;
    Problems problems;
    Script *script;
} Parsed;

static bool parse(Parsed *parsed, const char *text)
{
    *parsed = (Parsed){0};
    Value *source = value_new(text_of(text));
    parsed->script = script_new(&parsed->symbols, source, source);
    value_release(source);
    return parse_script(parsed->script, &parsed->problems);
}

static void parsed_free(Parsed *parsed)
{
    script_release(parsed->script);
    problems_free(&parsed->problems);
    symbols_free(&parsed->symbols);
}

TEST(blocks_become_a_tree)
{
    Parsed parsed;
    assert_true(parse(&parsed, "IF(a)\n x()\nelse()\n y(\n)\nendif()\nz()"));
    const Node *opener = parsed.script->first;
    assert_int_equal(opener->kind, NODE_IF);
    assert_text(opener->spelling, "IF");
    assert_text(opener->body->name->name, "x");
    assert_null(opener->body->next);
    assert_int_equal(opener->clause->body->last_line, 5);
    assert_int_equal(opener->clause->clause->kind, NODE_END);
    assert_int_equal(opener->next->line, 7);
    parsed_free(&parsed);
}

static void assert_problem(const char *source, ProblemKind kind, uint32_t offset)
{
    Parsed parsed;
    assert_false(parse(&parsed, source));
    assert_int_equal(parsed.problems.items[0].kind, kind);
    assert_int_equal(parsed.problems.items[0].span.offset, offset);
    parsed_free(&parsed);
}

TEST(what_is_left_open_is_blamed_on_its_opener)
{
    assert_problem("f(a \"b\n)", PROBLEM_UNFINISHED, 4);
    assert_problem("f(a [[b\n)", PROBLEM_UNFINISHED, 4);
    assert_problem("f(a (b)\n", PROBLEM_UNFINISHED, 1);
    assert_problem("x()\nif(a)\nelse()\n", PROBLEM_UNFINISHED, 4);
    assert_problem("x()\nif(a)\nendwhile()\n", PROBLEM_NESTING, 4);
}

TEST(templates_have_the_simplest_shape)
{
    static const TemplateShape shapes[] = {TEMPLATE_CONSTANT, TEMPLATE_CONSTANT, TEMPLATE_CONSTANT,
                                           TEMPLATE_VARIABLE, TEMPLATE_PIECES,   TEMPLATE_PIECES,
                                           TEMPLATE_BROKEN};
    Parsed parsed;
    assert_true(parse(&parsed, "f(a\\tb \"a;b\" [[${]] \"${a}\" a;b ${${a}} ${a)"));
    for (size_t i = 0; i < COUNT_OF(shapes); i++)
        assert_int_equal(
            argument_template(parsed.script, &parsed.script->first->arguments[i])->shape,
            shapes[i]);
    assert_text(value_text(parsed.script->first->arguments[0].template.constant), "a\tb");
    parsed_free(&parsed);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(tokens_follow_the_grammar),
        cmocka_unit_test(blocks_become_a_tree),
        cmocka_unit_test(what_is_left_open_is_blamed_on_its_opener),
        cmocka_unit_test(templates_have_the_simplest_shape),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
