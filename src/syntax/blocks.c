#include "syntax/blocks.h"

#include "base/quote.h"
#include "base/spelling.h"

typedef struct {
    Text source;
    Node *next; // The first command that is not in the tree yet.
    Problems *problems;
    size_t depth;
} Folder;

static NodeKind opener_kind(Text name)
{
    if (text_is(name, "if"))
        return NODE_IF;
    if (text_is(name, "foreach"))
        return NODE_FOREACH;
    if (text_is(name, "while"))
        return NODE_WHILE;
    if (text_is(name, "function"))
        return NODE_FUNCTION;
    if (text_is(name, "macro"))
        return NODE_MACRO;
    return text_is(name, "block") ? NODE_BLOCK : NODE_COMMAND;
}

// "if" for "endif".
static Text without_end(Text name)
{
    return text_from(name, strlen("end"));
}

NodeKind node_kind_of(Text name)
{
    if (text_starts_with(name, TEXT("end")))
        return opener_kind(without_end(name)) == NODE_COMMAND ? NODE_COMMAND : NODE_END;
    if (text_is(name, "else"))
        return NODE_ELSE;
    return text_is(name, "elseif") ? NODE_ELSEIF : opener_kind(name);
}

static Problem problem_with(const Node *node, ProblemKind kind)
{
    return (Problem){kind, NULL, node_name_span(node), node->line, node->spelling};
}

// The name of the command that opens the block in which this clause belongs.
static Text opener_name(const Node *clause)
{
    return clause->kind == NODE_END ? without_end(clause->name->name) : TEXT("if");
}

// The last of these commands whose name is a likely slip for `wanted`, or the start of it.
static const Node *find_misspelt(const Node *first, const char *prefix, Text wanted)
{
    Buffer name = STACK_BUFFER;
    buffer_printf(&name, "%s%.*s", prefix, TEXT_ARGS(wanted));
    const Node *found = NULL;
    for (const Node *node = first; node; node = node->next) {
        Text written = node->name->name;
        Speller speller = speller_for(written);
        speller_offer(&speller, buffer_text(&name));
        bool is_start =
            written.length >= strlen("end") && text_starts_with(buffer_text(&name), written);
        if (node->kind == NODE_COMMAND && (speller.best.length > 0 || is_start))
            found = node;
    }
    buffer_free(&name);
    return found;
}

// Appends a hint if one of these commands was meant to be named `prefix` and `wanted`.
static bool hint_at_slip(Buffer *hint, const Node *first, const char *prefix, Text wanted)
{
    const Node *slip = find_misspelt(first, prefix, wanted);
    if (slip)
        buffer_printf(hint, "line %u has %.*s(); did you mean %s%.*s()?", (unsigned)slip->line,
                      TEXT_ARGS(slip->spelling), prefix, TEXT_ARGS(wanted));
    return slip;
}

static size_t indentation(const Folder *folder, const Node *node)
{
    return (size_t)(folder->source.bytes + node->span.offset -
                    source_line_at(folder->source, node->span.offset).bytes);
}

// When an inner block lacks its end it takes that of the block around it, as the indentation shows.
// Returns the innermost block that has done so, or else `opener`.
static Node *find_unclosed(const Folder *folder, Node *opener, const Node *clause)
{
    for (Node *inner = clause->body; inner; inner = inner->next) {
        if (inner->kind != opener->kind)
            continue;
        size_t end = indentation(folder, node_end(inner));
        if (end != indentation(folder, opener) || end >= indentation(folder, inner))
            continue;
        const Node *last = inner;
        while (last->clause->kind != NODE_END)
            last = last->clause;
        return find_unclosed(folder, inner, last);
    }
    return opener;
}

// `clause` is the last of the block so far, and `ender` what follows its body: null at the end of
// the script, or else the clause of some other kind of block.
static bool reject_unclosed(Folder *folder, Node *opener, const Node *clause, const Node *ender)
{
    Node *culprit = find_unclosed(folder, opener, clause);
    const char *name = opener->name->name.bytes;
    Problem problem =
        ender ? problem_with(ender, PROBLEM_NESTING) : problem_with(clause, PROBLEM_UNFINISHED);
    problem.span = node_name_span(culprit);
    Buffer message = {0};
    if (ender && culprit == opener)
        buffer_printf(&message, "this %s() is still open at the %s() on line %u" HINT, name,
                      ender->name->name.bytes, (unsigned)ender->line);
    else
        buffer_printf(&message, "this %s() is never closed" HINT, name);

    bool has_hint = hint_at_slip(&message, clause->body, "end", opener->name->name) ||
                    (ender && hint_at_slip(&message, clause->body, "", opener_name(ender)));
    if (!has_hint && culprit != opener)
        buffer_printf(&message,
                      "add end%s() where the block should end; by its indentation, the one on line "
                      "%u belongs to a block further out",
                      name, (unsigned)node_end(culprit)->line);
    else if (!has_hint && ender)
        buffer_printf(&message,
                      "close it with end%s() first: blocks end in the opposite order to that in "
                      "which they began",
                      name);
    else if (!has_hint)
        buffer_printf(&message, "add end%s() where the block should end", name);
    problems_add(folder->problems, problem, "%s", buffer_string(&message));
    buffer_free(&message);
    return false;
}

static bool reject_stray(Folder *folder, const Node *first, const Node *stray)
{
    Buffer hint = {0};
    if (!hint_at_slip(&hint, first, "", opener_name(stray)))
        buffer_append_string(&hint,
                             "remove it, or look above for a block that was closed too soon");
    problems_add(folder->problems, problem_with(stray, PROBLEM_NESTING),
                 "this %s() has no open %.*s() to belong to" HINT "%s", stray->name->name.bytes,
                 TEXT_ARGS(opener_name(stray)), buffer_string(&hint));
    buffer_free(&hint);
    return false;
}

static bool fold_sequence(Folder *folder, Node **link);

// block: opener sequence ('elseif' sequence)* ('else' sequence)? end
static bool fold_block(Folder *folder, Node *opener)
{
    for (Node *clause = opener; clause->kind != NODE_END; clause = clause->clause) {
        if (!fold_sequence(folder, &clause->body))
            return false;
        Node *ender = folder->next;
        if (!ender || !text_equal(opener_name(ender), opener->name->name))
            return reject_unclosed(folder, opener, clause, ender);
        if (clause->kind == NODE_ELSE && ender->kind != NODE_END)
            return problems_add(folder->problems, problem_with(ender, PROBLEM_NESTING),
                                "this %s() comes after the else() on line %u" HINT
                                "else() must be the last branch of an if(); is an endif() missing?",
                                ender->name->name.bytes, (unsigned)clause->line);
        folder->next = ender->next;
        ender->next = NULL;
        clause->clause = ender;
        opener->end_needs_check = ender->argument_count > 0;
    }
    return true;
}

// sequence: (command | block)*
static bool fold_sequence(Folder *folder, Node **link)
{
    for (Node *node; (node = folder->next); link = &node->next) {
        node->kind = node_kind_of(node->name->name);
        if (node->kind == NODE_ELSEIF || node->kind == NODE_ELSE || node->kind == NODE_END)
            break;
        *link = node;
        folder->next = node->next;
        if (node->kind == NODE_COMMAND)
            continue;
        if (++folder->depth > BLOCKS_MAX_NESTING)
            return problems_add(folder->problems, problem_with(node, PROBLEM_NESTING),
                                "blocks nest more than %d deep here" HINT
                                "move the inner blocks into functions",
                                BLOCKS_MAX_NESTING);
        if (!fold_block(folder, node))
            return false;
        folder->depth--;
    }
    *link = NULL;
    return true;
}

bool fold_blocks(Script *script, Problems *problems)
{
    Folder folder = {value_text(script->source), script->first, problems, 0};
    if (!fold_sequence(&folder, &script->first))
        return false;
    return !folder.next || reject_stray(&folder, script->first, folder.next);
}
