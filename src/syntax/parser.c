// The grammar of commands. It yields a flat chain, which blocks.c then folds into a tree.
#include "syntax/parser.h"

#include "base/ascii.h"
#include "base/memory.h"
#include "base/quote.h"
#include "syntax/blocks.h"
#include "syntax/hazards.h"
#include "syntax/lexer.h"

typedef struct {
    Script *script;
    Problems *problems;
    Lexer lexer;
    Token token;
    Token last_quoted;
    Token runaway; // The first quoted argument that seems to have run on past its line; or zeros.
    struct {
        Argument *items;
        size_t count, capacity;
    } arguments; // Of the command being parsed.
} Parser;

static TokenKind advance(Parser *parser)
{
    lexer_read(&parser->lexer, &parser->token);
    return parser->token.kind;
}

static Problem problem_at(const Parser *parser, ProblemKind kind, Span span)
{
    return (Problem){.kind = kind, .span = span, .line = parser->lexer.line, .command = TEXT("")};
}

static Problem problem_here(const Parser *parser, ProblemKind kind)
{
    Problem problem = problem_at(parser, kind, parser->token.span);
    problem.line = parser->token.line;
    return problem;
}

bool is_identifier(Text text)
{
    for (size_t i = 0; i < text.length; i++)
        if (!ascii_is_word(text.bytes[i]))
            return false;
    return text.length > 0 && !ascii_is_digit(text.bytes[0]);
}

static bool reject_unclosed_bracket(Parser *parser, Problem problem)
{
    const char *start = parser->lexer.source.bytes + problem.span.offset;
    const char *equals = strchr(start, '[') + 1;
    size_t count = strspn(equals, "=");
    problem.span.length = (uint32_t)((size_t)(equals - start) + count + 1);
    return problems_add(parser->problems, problem,
                        "this bracket is never closed" HINT "end it with ]%.*s]", (int)count,
                        equals);
}

// After a forgotten quote, each later one has the opposite of its meant effect.
static bool reject_unclosed_quote(Parser *parser, Problem problem)
{
    if (parser->runaway.kind != TOKEN_QUOTED)
        return problems_add(parser->problems, problem,
                            "this quote is never closed" HINT
                            "add the closing \"; if it is there, look for an earlier quote that "
                            "is unmatched, or a \\ just before one");
    problem.span.offset = parser->runaway.span.offset;
    return problems_add(parser->problems, problem,
                        "this quote seems not to be closed, which leaves the one on line %u "
                        "without a partner" HINT
                        "add the closing \"; if it is there, look for a \\ just before it",
                        (unsigned)parser->token.line);
}

// For a token that is wrong anywhere.
static bool reject_token(Parser *parser)
{
    Problem problem = problem_at(parser, PROBLEM_UNFINISHED, parser->token.span);

    if (parser->token.kind == TOKEN_UNCLOSED_BRACKET)
        return reject_unclosed_bracket(parser, problem);
    problem.span.length = 1;
    if (parser->token.kind == TOKEN_UNCLOSED_QUOTE)
        return reject_unclosed_quote(parser, problem);
    problem.kind = PROBLEM_SYNTAX;
    if (parser->token.content.bytes[0] == '\\')
        return problems_add(parser->problems, problem,
                            "a backslash continues a line only inside quotes" HINT
                            "remove it: arguments may go on over as many lines as they need");
    return problems_add(parser->problems, problem,
                        "there is a NUL byte here" HINT "save the script as UTF-8 text");
}

// quoted_continuation: '\' newline
static Text without_continuations(Script *script, Text text)
{
    if (text_find(text, TEXT("\\\n"), 0) == NOT_FOUND)
        return text;
    char *joined = arena_allocate(&script->arena, text.length);
    size_t length = 0;
    for (size_t i = 0; i < text.length; i++) {
        bool escapes = text.bytes[i] == '\\';
        if (escapes && text.bytes[++i] == '\n')
            continue;
        if (escapes)
            joined[length++] = '\\';
        joined[length++] = text.bytes[i];
    }
    return (Text){joined, length};
}

// Arguments need space between them. Old scripts get away with a warning, unless a bracket is
// involved, which they could not have used.
static bool check_separation(Parser *parser, TokenKind previous)
{
    TokenKind kind = parser->token.kind;
    if (kind == TOKEN_OPEN || kind == TOKEN_CLOSE || previous == TOKEN_SPACE ||
        previous == TOKEN_NEWLINE || previous == TOKEN_OPEN)
        return true;
    bool is_error =
        kind == TOKEN_BRACKET || previous == TOKEN_BRACKET || previous == TOKEN_BRACKET_COMMENT;
    Problem problem = problem_here(parser, is_error ? PROBLEM_SYNTAX : PROBLEM_WARNING);
    problem.spares_caller = true;
    if (previous == TOKEN_QUOTED && parser->last_quoted.line < parser->token.line) {
        if (parser->runaway.kind != TOKEN_QUOTED)
            parser->runaway = parser->last_quoted;
        return problems_add(parser->problems, problem,
                            "the quoted argument that began on line %u ends just before this" HINT
                            "is a closing quote missing on that line? If not, add a space here, or "
                            "write \\\" for a quote within",
                            (unsigned)parser->last_quoted.line);
    }
    return problems_add(parser->problems, problem,
                        "this argument follows %s with no space between them" HINT
                        "add a space; or, if they are meant as one argument, put both inside one "
                        "pair of quotes and write \\\" for a quote within",
                        token_description(previous));
}

static void add_argument(Parser *parser)
{
    const Token *token = &parser->token;
    ArgumentKind kind = token->kind == TOKEN_BRACKET ? ARGUMENT_BRACKET : ARGUMENT_UNQUOTED;
    Text text = token->content;
    if (token->kind == TOKEN_QUOTED) {
        parser->last_quoted = *token;
        kind = ARGUMENT_QUOTED;
        text = without_continuations(parser->script, text);
    }
    ARRAY_PUSH(&parser->arguments, (Argument){kind, token->line, token->span, text});
}

static bool reject_unclosed_command(Parser *parser, const Token *name, Span parenthesis)
{
    Problem problem = problem_at(parser, PROBLEM_UNFINISHED, parenthesis);
    problem.line = name->line;
    problem.spares_caller = true;
    return problems_add(parser->problems, problem,
                        "this parenthesis is never closed" HINT
                        "add ) after the last argument of %.*s(); a # outside quotes starts a "
                        "comment, which may be hiding it",
                        TEXT_ARGS(name->content));
}

// arguments: (argument | separation | '(' arguments ')')*
static bool parse_arguments(Parser *parser, const Token *name)
{
    Span opener = parser->token.span;
    parser->arguments.count = 0;
    for (size_t depth = 1;;) {
        TokenKind previous = parser->token.kind;
        TokenKind kind = advance(parser);
        if (kind == TOKEN_SPACE || kind == TOKEN_NEWLINE || kind == TOKEN_LINE_COMMENT ||
            kind == TOKEN_BRACKET_COMMENT)
            continue;
        if (kind == TOKEN_END)
            return reject_unclosed_command(parser, name, opener);
        if (token_is_malformed(kind))
            return reject_token(parser);
        if (kind == TOKEN_CLOSE && --depth == 0)
            return true;
        depth += kind == TOKEN_OPEN;
        if (!check_separation(parser, previous))
            return false;
        add_argument(parser);
    }
}

static bool reject_missing_parenthesis(Parser *parser, const Token *name)
{
    Problem problem = problem_at(parser, PROBLEM_SYNTAX, name->span);
    Text second = parser->token.content;
    bool is_split = (text_equal_ignoring_case(name->content, TEXT("else")) ||
                     text_equal_ignoring_case(name->content, TEXT("end"))) &&
                    parser->token.kind == TOKEN_UNQUOTED && is_identifier(second);
    if (is_split)
        return problems_add(parser->problems, problem,
                            "a command's name cannot have a space in it" HINT
                            "did you mean %.*s%.*s()?",
                            TEXT_ARGS(name->content), TEXT_ARGS(second));
    bool assigns = text_starts_with(second, TEXT("="));
    return problems_add(
        parser->problems, problem,
        "%s is taken for a command name, but %s follows it instead of (" HINT "%s%.*s%s",
        QUOTE_TEXT(name->content), token_description(parser->token.kind),
        assigns ? "to assign a variable, write set(" : "write ", TEXT_ARGS(name->content),
        assigns ? " value)" : "(arguments), with the ( on the same line");
}

// command_invocation: identifier space* '(' arguments ')'
static Node *parse_command(Parser *parser)
{
    Token name = parser->token;
    if (advance(parser) == TOKEN_SPACE)
        advance(parser);
    if (parser->token.kind == TOKEN_LINE_COMMENT)
        advance(parser);
    if (parser->token.kind != TOKEN_OPEN ? !reject_missing_parenthesis(parser, &name)
                                         : !parse_arguments(parser, &name))
        return NULL;

    Script *script = parser->script;
    size_t count = parser->arguments.count;
    Node *node = arena_allocate(&script->arena, sizeof *node);
    *node = (Node){
        .argument_count = (uint32_t)count,
        .arguments = arena_copy(&script->arena, parser->arguments.items, count * sizeof(Argument)),
        .name = script_command_name(script, name.content),
        .spelling = name.content,
        .span = {name.span.offset, parser->token.span.offset + 1 - name.span.offset},
        .line = name.line,
        .last_line = parser->token.line,
    };
    return node;
}

// Such a word is mostly a habit from another language.
static const char *advice_for_statement(Text word)
{
    if (text_starts_with(word, TEXT("${")))
        return "to call a command whose name is in a variable, use cmake_language(CALL ${name} "
               "...)";
    if (text_starts_with(word, TEXT("//")) || text_starts_with(word, TEXT("/*")))
        return "a comment starts with #, or lies between #[[ and ]]";
    if (text_is(word, "{") || text_is(word, "}") || text_is(word, ":"))
        return "remove it: a block runs from its first command to endif(), endforeach() or the "
               "like";
    if (text_is(word, ";"))
        return "remove it: a command ends with its line";
    if (text_contains_byte(word, '='))
        return "to assign a variable, write set(name value)";
    return "every statement has the form name(arguments), where the name has only letters, digits "
           "and _; a comment starts with #";
}

static bool reject_line_start(Parser *parser)
{
    const Token *token = &parser->token;
    Problem problem = problem_at(parser, PROBLEM_SYNTAX, token->span);
    if (token_is_malformed(token->kind))
        return reject_token(parser);
    if (token->kind == TOKEN_CLOSE)
        return problems_add(parser->problems, problem,
                            "this parenthesis closes nothing" HINT
                            "remove it, or look for an earlier ) that ended the command too soon");
    if (token->kind != TOKEN_UNQUOTED)
        return problems_add(parser->problems, problem,
                            "a command must start here, but this is %s" HINT
                            "arguments belong between a command's parentheses: name(arguments)",
                            token_description(token->kind));
    if (is_identifier(token->content))
        return problems_add(parser->problems, problem,
                            "a command must be the first thing on its line" HINT
                            "start a new line before %s",
                            QUOTE_TEXT(token->content));
    return problems_add(parser->problems, problem, "%s is not a command name" HINT "%s",
                        QUOTE_TEXT(token->content), advice_for_statement(token->content));
}

// file: ((command_invocation | bracket_comment | space)* line_comment? newline)*
static bool parse_file(Parser *parser)
{
    Node **link = &parser->script->first;
    bool at_line_start = true;
    for (TokenKind kind; (kind = advance(parser)) != TOKEN_END;) {
        if (kind == TOKEN_SPACE || kind == TOKEN_LINE_COMMENT)
            continue;
        if (kind != TOKEN_NEWLINE && kind != TOKEN_BRACKET_COMMENT) {
            if (kind != TOKEN_UNQUOTED || !at_line_start || !is_identifier(parser->token.content))
                return reject_line_start(parser);
            *link = parse_command(parser);
            if (!*link)
                return false;
            link = &(*link)->next;
        }
        at_line_start = kind == TOKEN_NEWLINE;
    }
    return true;
}

static bool reject_encoding(Problems *problems, Problem problem, const char *encoding)
{
    problem.kind = PROBLEM_ENCODING;
    problem.span = (Span){0};
    problem.command = TEXT("");
    return problems_add(problems, problem,
                        "this file is in %s, and scripts must be in UTF-8" HINT
                        "save it as UTF-8, or convert it with iconv -f %s -t UTF-8",
                        encoding, encoding);
}

// The first error in such a file says nothing about the real cause.
static void blame_encoding(Problems *problems, const char *encoding)
{
    Problem error = problems->items[--problems->count];
    free(error.message);
    reject_encoding(problems, error, encoding);
}

bool parse_script(Script *script, Problems *problems)
{
    Text source = value_text(script->source);
    Parser parser = {script, problems, .lexer = lexer_start(source)};
    if (source.length > SOURCE_MAX_LENGTH)
        return problems_add(problems, problem_at(&parser, PROBLEM_SYNTAX, (Span){0}),
                            SOURCE_TOO_LONG);
    if (wide_encoding_by_mark(source))
        return reject_encoding(problems, (Problem){.spares_caller = true},
                               wide_encoding_by_mark(source));
    bool parsed = parse_file(&parser) && fold_blocks(script, problems);
    free(parser.arguments.items);
    if (parsed)
        return true;
    script->first = NULL;
    if (wide_encoding_by_guess(source))
        blame_encoding(problems, wide_encoding_by_guess(source));
    return false;
}
