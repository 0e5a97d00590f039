#include "eval/macro_sharing.h"

#include "base/memory.h"
#include "eval/expand.h"
#include "eval/macro.h"

typedef struct {
    Symbol symbol;
    size_t number;   // See macro.h.
    bool is_in_name; // It is part of the name in some reference, as in ${${hole}_SUFFIX}.
} Hole;

struct SharedBody {
    Script *script;
    bool needs_pasting; // Whatever the arguments are.
    struct {
        Hole **items;
        size_t count, capacity;
    } holes;
    // Names made only of text and holes. One that spells a macro name would be replaced again.
    struct {
        const Piece **items;
        size_t count, capacity;
    } spelt_names;
};

typedef struct {
    Renamer renamer;
    const Callable *macro;
    SharedBody *body;
    Script *script;
    size_t renamed;
} Builder;

static Symbol *hole_for(Renamer *renamer, Text name)
{
    Builder *builder = (Builder *)renamer;
    size_t number = macro_name_number(builder->macro, name);
    if (number == NOT_FOUND)
        return NULL;
    builder->renamed++;
    SharedBody *body = builder->body;
    for (size_t i = 0; i < body->holes.count; i++)
        if (body->holes.items[i]->number == number)
            return &body->holes.items[i]->symbol;
    Arena *arena = &builder->script->arena;
    Hole hole = {{.name = arena_copy_text(arena, name), .role = ROLE_MACRO_HOLE}, number};
    Hole *stored = arena_copy(arena, &hole, sizeof hole);
    ARRAY_PUSH(&body->holes, stored);
    return &stored->symbol;
}

static bool is_hole(const Piece *piece)
{
    return piece && piece->kind == PIECE_VARIABLE && piece->variable->role == ROLE_MACRO_HOLE;
}

// After "$" or "$ENV", pasted text could complete the start of a reference.
static bool could_open_reference(Text text)
{
    while (text.length > 0 && is_variable_name_character(text.bytes[text.length - 1]))
        text.length--;
    return text_ends_with(text, TEXT("$"));
}

static void study_pieces(SharedBody *body, const Piece *first, bool in_name)
{
    bool has_hole = false;
    bool has_reference = false;
    for (const Piece *piece = first; piece; piece = piece->next) {
        if (is_hole(piece)) {
            has_hole = true;
            ((Hole *)piece->variable)->is_in_name |= in_name;
        } else if (piece->kind == PIECE_TEXT) {
            body->needs_pasting |= is_hole(piece->next) && could_open_reference(piece->text);
        } else {
            has_reference = true;
            if (piece->kind != PIECE_VARIABLE)
                study_pieces(body, piece->name, true);
        }
    }
    if (in_name && has_hole && !has_reference)
        ARRAY_PUSH(&body->spelt_names, first);
}

static void compile_with_holes(Script *copy, Argument *argument, bool is_nested, void *context)
{
    Builder *builder = context;
    builder->script = copy;
    builder->renamed = 0;
    template_compile(copy, argument, &builder->renamer);

    size_t mentions = 0;
    for (Text rest = argument->text, name;
         macro_next_mention(builder->macro, &rest, &name) != NOT_FOUND;)
        mentions++;
    // Pasting also reaches what is no reference, such as \${name}, and definitions that outlive
    // the call.
    if (is_nested || mentions != builder->renamed || argument->template.shape == TEMPLATE_BROKEN)
        builder->body->needs_pasting = true;
    else if (argument->template.shape == TEMPLATE_PIECES)
        study_pieces(builder->body, argument->template.pieces, false);
}

static NOINLINE SharedBody *build(const Callable *macro)
{
    Builder builder = {{hole_for}, macro, memory_zeroed(1, sizeof(SharedBody))};
    builder.body->script = macro_copy_body(macro, compile_with_holes, &builder);
    return builder.body;
}

void shared_body_free(SharedBody *body)
{
    if (!body)
        return;
    free(body->holes.items);
    free(body->spelt_names.items);
    script_release(body->script);
    free(body);
}

// Whether the hole's value would come through expansion unchanged.
static bool is_inert(const Hole *hole)
{
    Value *value = hole->symbol.value;
    if (!value)
        return true;
    for (size_t i = 0; hole->is_in_name && i < value->length; i++)
        if (!is_variable_name_character(value->bytes[i]))
            return false;
    return !value_has(value, TRAIT_BACKSLASH | TRAIT_DOLLAR | TRAIT_NUL);
}

static bool spells_macro_name(Interp *interp, const Callable *macro, const Piece *pieces)
{
    Buffer name = STACK_BUFFER;
    expand_pieces(interp, NULL, pieces, &name);
    bool spells = macro_name_number(macro, buffer_text(&name)) != NOT_FOUND;
    buffer_free(&name);
    return spells;
}

Script *shared_body_enter(Interp *interp, Callable *macro, Args args, Values *outer)
{
    if (!macro->shared_body)
        macro->shared_body = build(macro);
    const SharedBody *body = macro->shared_body;
    if (body->needs_pasting)
        return NULL;

    bool is_valid = true;
    for (size_t i = 0; i < body->holes.count; i++) {
        Hole *hole = body->holes.items[i];
        values_push(outer, hole->symbol.value);
        hole->symbol.value = macro_replacement(macro, args, hole->number);
        is_valid = is_valid && is_inert(hole);
    }
    for (size_t i = 0; i < body->spelt_names.count && is_valid; i++)
        is_valid = !spells_macro_name(interp, macro, body->spelt_names.items[i]);
    if (!is_valid)
        shared_body_leave(macro, outer);
    return is_valid ? body->script : NULL;
}

void shared_body_leave(const Callable *macro, Values *outer)
{
    for (size_t i = 0; i < outer->count; i++)
        value_replace(&macro->shared_body->holes.items[i]->symbol.value, outer->items[i]);
    outer->count = 0;
    values_free(outer);
}
