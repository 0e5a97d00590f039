#include "syntax/blocks.h"

#include "base/quote.h"

typedef struct {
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

static bool reject_unclosed(Folder *folder, const Node *opener, const Node *last_clause)
{
    Problem problem = problem_with(last_clause, PROBLEM_UNFINISHED);
    problem.span = node_name_span(opener);
    const char *name = opener->name->name.bytes;
    return problems_add(folder->problems, problem,
                        "this %s() is never closed" HINT "add end%s() where the block should end",
                        name, name);
}

static bool reject_mismatch(Folder *folder, const Node *opener, const Node *clause)
{
    Problem problem = problem_with(clause, PROBLEM_NESTING);
    problem.span = node_name_span(opener);
    const char *name = opener->name->name.bytes;
    return problems_add(folder->problems, problem,
                        "this %s() is still open at the %s() on line %u" HINT
                        "close it with end%s() first: blocks end in the opposite order to that in "
                        "which they began",
                        name, clause->name->name.bytes, (unsigned)clause->line, name);
}

static bool fold_sequence(Folder *folder, Node **link);

// block: opener sequence ('elseif' sequence)* ('else' sequence)? end
static bool fold_block(Folder *folder, Node *opener)
{
    for (Node *clause = opener; clause->kind != NODE_END; clause = clause->clause) {
        if (!fold_sequence(folder, &clause->body))
            return false;
        Node *ender = folder->next;
        if (!ender)
            return reject_unclosed(folder, opener, clause);
        if (!text_equal(opener_name(ender), opener->name->name))
            return reject_mismatch(folder, opener, ender);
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
    Folder folder = {script->first, problems, 0};
    if (!fold_sequence(&folder, &script->first))
        return false;
    const Node *stray = folder.next;
    return !stray || problems_add(problems, problem_with(stray, PROBLEM_NESTING),
                                  "this %s() has no open %.*s() to belong to" HINT
                                  "remove it, or look above for a block that was closed too soon",
                                  stray->name->name.bytes, TEXT_ARGS(opener_name(stray)));
}
