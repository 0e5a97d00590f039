// An unquoted argument that vanishes or splits where one value is needed.
//
// Arguments are judged by their written places. If fewer are written than the command needs, some
// list is meant to supply the rest, and nothing is said.
#include "base/quote.h"
#include "base/take.h"
#include "eval/run.h"
#include "tools/strict/rules.h"

// A lone ${x} may hold a whole condition, and if(x AND EXISTS ${x}) has allowed for an empty one.
static bool condition_needs_one(const Frame *frame, size_t index, bool vanished)
{
    size_t other;
    const Operator *before = written_operator(frame->node, index - 1);
    if (comparison_beside(frame->node, index, &other))
        return true;
    Text name = lone_reference(written_argument(frame, index));
    if (!before || (vanished && find_word(frame, name) != NOT_FOUND))
        return false;
    return before->level == LEVEL_UNARY || (before->level == LEVEL_NOT && vanished);
}

// The last parameter of a function that reads further arguments may begin a list of them.
static bool callable_needs_one(const Callable *callable, const Node *node, size_t index)
{
    size_t parameters = callable->parameters.count;
    if (index >= parameters || node->argument_count < parameters)
        return false;
    return index + 1 < parameters || !mentions(definition_text(callable), "", TEXT("ARG"), "");
}

// How many words of a usage line come before the first that is optional, repeats or starts a list.
static size_t fixed_words(Text form, const Keyword *keywords)
{
    text_cut(&form, '(');
    size_t count = 0;
    for (Text word; (word = take_word(&form)).length > 0; count++) {
        const Keyword *keyword = keyword_find(keywords, word);
        if (word.bytes[0] == '[' || text_find(word, TEXT("..."), 0) != NOT_FOUND ||
            (keyword && keyword->kind == KEYWORD_LIST))
            break;
    }
    return count;
}

static size_t fixed_words_of_all_forms(const CommandSpec *spec)
{
    size_t fewest = SIZE_MAX;
    for (Text forms = text_of(spec->usage); forms.length > 0;) {
        size_t count = fixed_words(text_cut(&forms, '\n'), spec->keywords);
        fewest = count < fewest ? count : fewest;
    }
    return fewest;
}

static bool follows_keyword(const CommandSpec *spec, const Node *node, size_t index)
{
    const Keyword *keyword =
        index > 0 ? keyword_find(spec->keywords, node->arguments[index - 1].text) : NULL;
    return keyword && keyword->kind == KEYWORD_VALUE;
}

// A list that splits has lost the very semicolons that string(REPLACE ";" ...) looks for.
static bool replaces_semicolons(const Node *node)
{
    return text_is(node->name->name, "string") && node->argument_count > 1 &&
           text_is(node->arguments[0].text, "REPLACE") && text_is(node->arguments[1].text, ";");
}

static bool builtin_needs_one(const CommandSpec *spec, const Node *node, size_t index,
                              bool vanished)
{
    size_t words = 0;
    for (const CommandSpec *sub; spec->subcommands; spec = sub, words++)
        if (words == index || !(sub = command_find(spec->subcommands, node->arguments[words].text)))
            return false;
    size_t written = node->argument_count - words;
    if (follows_keyword(spec, node, index))
        return true;
    size_t fixed = fixed_words_of_all_forms(spec);
    if (written < spec->arity.least || node->argument_count < fixed)
        return false;
    return index < fixed ||
           (!vanished && (written == spec->arity.most || replaces_semicolons(node)));
}

static bool needs_one(Interp *interp, size_t index, bool vanished)
{
    Node *node = interp->frame->node;
    if (is_condition(node))
        return condition_needs_one(interp->frame, index, vanished);
    if (node->name->callable)
        return callable_needs_one(node->name->callable, node, index);
    if (node->kind == NODE_FOREACH && index > 1 && text_is(node->arguments[1].text, "RANGE"))
        return vanished;
    const CommandSpec *spec = builtin_named(interp, node->name);
    return spec && builtin_needs_one(spec, node, index, vanished);
}

void check_splitting(Interp *interp, const Event *expansion, uint32_t index)
{
    Text written = written_argument(interp->frame, index);
    Text name = lone_reference(written);
    size_t count = expansion->args.count;
    bool is_forwarded = text_is(name, "ARGN") || text_is(name, "ARGV");
    if (!text_contains_byte(written, '$') || (is_forwarded && !is_condition(interp->frame->node)) ||
        !needs_one(interp, index, count == 0))
        return;
    Buffer effect = STACK_BUFFER;
    if (count == 0)
        buffer_append(&effect, TEXT("is empty, so it vanishes"));
    else
        buffer_printf(&effect, "is the list %s, so it splits into %zu arguments",
                      QUOTE(expansion->value), count);
    strict_fail(interp, expansion->argument->span,
                "%.*s %s where one value is needed" HINT "put it in quotes: \"%.*s\"",
                TEXT_ARGS(written), buffer_string(&effect), TEXT_ARGS(written));
    buffer_free(&effect);
}
