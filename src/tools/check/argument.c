#include "tools/check/argument.h"

#include "base/take.h"

bool argument_is_single(const Argument *argument)
{
    return argument->kind != ARGUMENT_UNQUOTED ||
           (argument->template.shape == TEMPLATE_CONSTANT && !has_placeholder(argument->text));
}

static bool is_semicolon(char c)
{
    return c == ';';
}

bool argument_is_present(const Argument *argument)
{
    if (argument->kind != ARGUMENT_UNQUOTED || argument->template.shape != TEMPLATE_PIECES)
        return argument_is_single(argument);
    for (const Piece *piece = argument->template.pieces; piece; piece = piece->next) {
        Text rest = piece->kind == PIECE_TEXT ? piece->text : TEXT("");
        take_while(&rest, is_semicolon);
        if (rest.length > 0)
            return true;
    }
    return false;
}

static void visit_pieces(const Piece *piece, void (*visit)(Text name, void *context), void *context)
{
    for (; piece; piece = piece->next) {
        if (piece->kind == PIECE_VARIABLE)
            visit(piece->variable->name, context);
        else if (piece->kind != PIECE_TEXT)
            visit_pieces(piece->name, visit, context);
    }
}

void argument_visit_references(const Argument *argument, void (*visit)(Text name, void *context),
                               void *context)
{
    if (argument->template.shape == TEMPLATE_VARIABLE)
        visit(argument->template.variable->name, context);
    else if (argument->template.shape == TEMPLATE_PIECES)
        visit_pieces(argument->template.pieces, visit, context);
}

typedef struct {
    Text name;
    bool is_found;
} Search;

static void compare_name(Text name, void *context)
{
    Search *search = context;
    search->is_found |= text_equal(name, search->name);
}

bool argument_mentions(const Argument *argument, Text name)
{
    Search search = {name, text_equal(argument->text, name)};
    argument_visit_references(argument, compare_name, &search);
    return search.is_found;
}

bool has_placeholder(Text text)
{
    for (text_cut(&text, '@'); text.length > 0; text_cut(&text, '@'))
        if (take_while(&text, ascii_is_word).length > 0 && text_starts_with(text, TEXT("@")))
            return true;
    return false;
}

bool is_keyword_like(Text text)
{
    bool has_capital = false;
    for (size_t i = 0; i < text.length; i++) {
        char c = text.bytes[i];
        if (ascii_is_lower(c) || !(ascii_is_word(c) || c == '@'))
            return false;
        has_capital |= ascii_is_upper(c);
    }
    return has_capital;
}

bool is_among(Text text, const char *const words[])
{
    while (*words && !text_is(text, *words))
        words++;
    return *words;
}

bool has_any_part(Text text, const char *const parts[])
{
    Buffer lower = STACK_BUFFER;
    buffer_append_lower(&lower, text);
    while (*parts && text_find(buffer_text(&lower), text_of(*parts), 0) == NOT_FOUND)
        parts++;
    buffer_free(&lower);
    return *parts;
}
