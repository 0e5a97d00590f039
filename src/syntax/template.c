#include "syntax/template.h"

#include "base/ascii.h"
#include "base/quote.h"
#include "syntax/ast.h"

typedef struct {
    Script *script;
    const Argument *argument;
    Renamer *renamer;
    Text text;
    size_t at;
    size_t nesting;
    TemplateError error;
} Compiler;

// The pieces of an argument, or of a name, as they are collected.
typedef struct {
    Piece *first;
    Piece *last;
    Buffer literal; // Text that is not a piece yet.
} Chain;

bool is_variable_name_character(char c)
{
    return ascii_is_word(c) || c == '/' || c == '.' || c == '+' || c == '-';
}

static bool reject(Compiler *compiler, size_t offset, size_t length, const char *message)
{
    compiler->error = (TemplateError){message, offset, length};
    return false;
}

static void link_piece(Compiler *compiler, Chain *chain, Piece piece)
{
    Piece *copy = arena_copy(&compiler->script->arena, &piece, sizeof piece);
    *(chain->last ? &chain->last->next : &chain->first) = copy;
    chain->last = copy;
}

static void flush_literal(Compiler *compiler, Chain *chain)
{
    if (chain->literal.length == 0)
        return;
    Text text = arena_copy_text(&compiler->script->arena, buffer_text(&chain->literal));
    link_piece(compiler, chain, (Piece){.kind = PIECE_TEXT, .text = text});
    chain->literal.length = 0;
}

static void add_reference(Compiler *compiler, Chain *chain, Piece reference)
{
    flush_literal(compiler, chain);
    link_piece(compiler, chain, reference);
}

static void add_variable(Compiler *compiler, Chain *chain, Text name)
{
    Symbol *symbol = compiler->renamer ? compiler->renamer->rename(compiler->renamer, name) : NULL;
    if (!symbol && text_is(name, LINE_PSEUDO_VARIABLE)) {
        buffer_append_integer(&chain->literal, compiler->argument->line);
        return;
    }
    symbol = symbol ? symbol : script_symbol(compiler->script, name);
    add_reference(compiler, chain, (Piece){.kind = PIECE_VARIABLE, .variable = symbol});
}

// escape_sequence: '\' <anything but a letter or digit> | '\t' | '\r' | '\n' | '\;'
static bool compile_escape(Compiler *compiler, Chain *chain)
{
    Text rest = text_from(compiler->text, ++compiler->at);
    char c = (char)(rest.length > 0 ? rest.bytes[0] : '\0');
    if (c == 't' || c == 'r' || c == 'n')
        c = (char)(c == 't' ? '\t' : c == 'r' ? '\r' : '\n');
    else if (ascii_is_alnum(c) || c == '\0')
        return reject(compiler, compiler->at - 1, 1 + (rest.length > 0),
                      "this is not an escape sequence" HINT
                      "write \\\\ for a backslash, or use a bracket argument such as [[a\\d]], in "
                      "which nothing is special");
    else if (c == ';' && compiler->nesting == 0)
        buffer_append_byte(&chain->literal, '\\'); // List splitting will resolve this one.
    buffer_append_byte(&chain->literal, c);
    compiler->at++;
    return true;
}

static bool compile_pieces(Compiler *compiler, Chain *chain);

// variable_reference: '$' ('ENV' | 'CACHE')? '{' name '}', where the name may hold references.
static bool compile_reference(Compiler *compiler, Chain *chain, PieceKind kind, size_t opener)
{
    size_t start = compiler->at;
    if (compiler->nesting == TEMPLATE_MAX_NESTING)
        return reject(compiler, start, opener,
                      "variable references nest more than 1000 deep here" HINT
                      "work out the name in steps, with set()");
    compiler->at += opener;
    compiler->nesting++;
    Chain name = {.literal = STACK_BUFFER};
    bool ok = compile_pieces(compiler, &name);
    compiler->nesting--;
    if (ok && compiler->at++ == compiler->text.length)
        ok = reject(compiler, start, opener,
                    "this variable reference is never closed" HINT
                    "end it with }, or write \\$ for a plain dollar sign");
    if (ok && kind == PIECE_COMPUTED && !name.first && name.literal.length > 0) {
        add_variable(compiler, chain, buffer_text(&name.literal));
    } else if (ok) {
        flush_literal(compiler, &name);
        add_reference(compiler, chain, (Piece){.kind = kind, .name = name.first});
    }
    buffer_free(&name.literal);
    return ok;
}

static bool compile_dollar(Compiler *compiler, Chain *chain)
{
    Text rest = text_from(compiler->text, compiler->at + 1);
    size_t length = 0;
    while (length < rest.length && is_variable_name_character(rest.bytes[length]))
        length++;
    if (length == rest.length || rest.bytes[length] != '{') {
        buffer_append_byte(&chain->literal, compiler->text.bytes[compiler->at++]);
        return true;
    }
    Text domain = text_between(rest, 0, length);
    if (length == 0)
        return compile_reference(compiler, chain, PIECE_COMPUTED, 2);
    if (text_is(domain, "ENV"))
        return compile_reference(compiler, chain, PIECE_ENVIRONMENT, length + 2);
    if (text_is(domain, "CACHE"))
        return compile_reference(compiler, chain, PIECE_CACHE, length + 2);
    return reject(compiler, compiler->at, length + 2,
                  "there is no such kind of variable reference" HINT
                  "the kinds are ${name}, $ENV{name} and $CACHE{name}; write \\$ for a plain "
                  "dollar sign");
}

// The length of the start of a text in which nothing needs a closer look.
static size_t plain_length(Text text, bool in_name)
{
    size_t length = 0;
    for (; length < text.length; length++) {
        char c = text.bytes[length];
        if (in_name ? !ascii_is_word(c) : c == '\\' || c == '$' || c == '\0')
            break;
    }
    return length;
}

// Takes the next character as it is, with the plain ones after it.
static void copy_literal(Compiler *compiler, Chain *chain, bool in_name)
{
    Text rest = text_from(compiler->text, compiler->at);
    rest.length = 1 + plain_length(text_from(rest, 1), in_name);
    buffer_append(&chain->literal, rest);
    compiler->at += rest.length;
}

// Compiles up to the end of the text or, inside a reference, up to its closing brace.
static bool compile_pieces(Compiler *compiler, Chain *chain)
{
    bool in_name = compiler->nesting > 0;
    while (compiler->at < compiler->text.length) {
        char c = compiler->text.bytes[compiler->at];
        if (c == '}' && in_name)
            break;
        if (c == '\\' || c == '$') {
            if (!(c == '$' ? compile_dollar(compiler, chain) : compile_escape(compiler, chain)))
                return false;
        } else if (in_name && !is_variable_name_character(c) && c != '\n') {
            return reject(compiler, compiler->at, 1,
                          "this character cannot appear in the name of a variable reference" HINT
                          "if a } is missing before it, add that; if it is part of the name, put "
                          "a backslash before it");
        } else {
            copy_literal(compiler, chain, in_name);
        }
    }
    return true;
}

static bool is_one_value(ArgumentKind kind, Text text)
{
    return kind != ARGUMENT_UNQUOTED || (text.length > 0 && !text_contains_byte(text, ';'));
}

static Template constant_template(Script *script, Text text)
{
    return (Template){TEMPLATE_CONSTANT, .constant = script_constant(script, text)};
}

static Template finish_template(Compiler *compiler, Chain *chain)
{
    if (!chain->first && is_one_value(compiler->argument->kind, buffer_text(&chain->literal)))
        return constant_template(compiler->script, buffer_text(&chain->literal));
    flush_literal(compiler, chain);
    if (chain->first && chain->first->kind == PIECE_VARIABLE && !chain->first->next)
        return (Template){TEMPLATE_VARIABLE, .variable = chain->first->variable};
    return (Template){TEMPLATE_PIECES, .pieces = chain->first};
}

void template_compile(Script *script, Argument *argument, Renamer *renamer)
{
    Text text = argument->text;
    if (argument->kind == ARGUMENT_BRACKET ||
        (plain_length(text, false) == text.length && is_one_value(argument->kind, text))) {
        argument->template = constant_template(script, text);
        return;
    }
    // CMake reads the other kinds of argument as C strings.
    size_t nul = text_find_byte(text, '\0', 0);
    text.length = nul == NOT_FOUND ? text.length : nul;

    Compiler compiler = {.script = script, .argument = argument, .renamer = renamer, .text = text};
    Chain chain = {.literal = STACK_BUFFER};
    if (compile_pieces(&compiler, &chain))
        argument->template = finish_template(&compiler, &chain);
    else
        argument->template =
            (Template){TEMPLATE_BROKEN,
                       .error = arena_copy(&script->arena, &compiler.error, sizeof compiler.error)};
    buffer_free(&chain.literal);
}
