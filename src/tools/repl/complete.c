#include "tools/repl/complete.h"

#include "base/ascii.h"
#include "eval/cache.h"
#include "eval/condition_operators.h"
#include "eval/run.h"
#include "eval/variables.h"
#include "formats/path.h"
#include "os/directory.h"
#include "os/file.h"
#include "syntax/lexer.h"
#include "tools/repl/entry.h"

void complete_with(Text candidate, Text before, Completions *completions)
{
    if (text_starts_with(candidate, text_from(before, completions->start)))
        values_push_text(&completions->words, candidate);
}

// Consumes the candidates.
static void complete_with_all(Values *candidates, Text before, Completions *completions)
{
    for (size_t i = 0; i < candidates->count; i++)
        complete_with(value_text(candidates->items[i]), before, completions);
    values_free(candidates);
}

// For fixed words, which the user need not type in their proper case.
static void complete_in_any_case(Text candidate, Text before, Completions *completions)
{
    Text word = text_from(before, completions->start);
    if (candidate.length >= word.length &&
        text_equal_ignoring_case(text_between(candidate, 0, word.length), word))
        values_push_text(&completions->words, candidate);
}

// Sets the start of the word, and returns what precedes it.
static Text find_word(Text before, Completions *completions)
{
    size_t start = before.length;
    while (start > 0 && (ascii_is_word(before.bytes[start - 1]) ||
                         (unsigned char)before.bytes[start - 1] >= 0x80))
        start--;
    completions->start = start;
    return text_between(before, 0, start);
}

static void environment_names(const Interp *interp, Values *names)
{
    for (char *const *entry = environment_entries(&interp->environment); *entry; entry++) {
        Text setting = text_of(*entry);
        values_push_text(names, text_cut(&setting, '='));
    }
}

void complete_variable(Interp *interp, Text before, Completions *completions)
{
    Text lead = find_word(before, completions);
    Values names = {0};
    if (text_ends_with(lead, TEXT("ENV{")))
        environment_names(interp, &names);
    else
        cache_names(interp, &names);
    if (!text_ends_with(lead, TEXT("ENV{")) && !text_ends_with(lead, TEXT("CACHE{")))
        variable_names(interp, &names);
    complete_with_all(&names, before, completions);
    completions->ending = text_ends_with(lead, TEXT("{")) ? "}" : "";
}

void complete_command_name(Interp *interp, Text before, Completions *completions)
{
    find_word(before, completions);
    Values names = {0};
    command_names(interp, &names);
    complete_with_all(&names, before, completions);
}

static void complete_subcommand(const CommandSpec *spec, Text before, Completions *completions)
{
    CommandCursor cursor = {spec->subcommands};
    for (const CommandSpec *row; spec->subcommands && (row = command_next(&cursor));)
        complete_in_any_case(text_of(row->name), before, completions);
    completions->ending = " ";
}

static const CommandSpec *builtin_spelt(const Interp *interp, Text spelling)
{
    Buffer name = STACK_BUFFER;
    buffer_append_lower(&name, spelling);
    const CommandSpec *spec = command_find(interp->library->commands, buffer_text(&name));
    buffer_free(&name);
    return spec;
}

void complete_topic(Interp *interp, Text before, size_t start, Completions *completions)
{
    Text lead = find_word(before, completions);
    Text words = text_from(lead, start < lead.length ? start : lead.length);
    Text name = entry_cut_word(&words);
    const CommandSpec *spec = builtin_spelt(interp, name);
    if (name.length == 0)
        complete_command_name(interp, before, completions);
    else if (spec && words.length == 0)
        complete_subcommand(spec, before, completions);
    completions->ending = " ";
}

// Where in the code a word stands.
typedef struct {
    size_t depth;            // Of parentheses.
    bool is_text;            // Inside a quote, a bracket or a comment.
    const CommandSpec *spec; // The command, or the sub-command as far as it is known; or null.
    size_t arguments;        // How many have followed that.
} Spot;

static void pass_token(const Interp *interp, Spot *spot, Token token)
{
    spot->is_text = token.kind == TOKEN_UNCLOSED_QUOTE || token.kind == TOKEN_UNCLOSED_BRACKET ||
                    token.kind == TOKEN_LINE_COMMENT;
    if (token.kind == TOKEN_OPEN) {
        spot->depth++;
    } else if (token.kind == TOKEN_CLOSE && spot->depth > 0) {
        spot->depth--;
    } else if (token.kind == TOKEN_UNQUOTED && spot->depth == 0) {
        *spot = (Spot){.spec = builtin_spelt(interp, token.content)};
    } else if (token.kind >= TOKEN_UNQUOTED && spot->spec) {
        const CommandSpec *sub = spot->arguments == 0 && spot->spec->subcommands
                                     ? command_find(spot->spec->subcommands, token.content)
                                     : NULL;
        spot->spec = sub ? sub : spot->spec;
        spot->arguments += !sub;
    }
}

static Spot spot_after(const Interp *interp, Text lead)
{
    Value *source = value_new(lead); // The lexer needs a NUL at the end.
    Lexer lexer = lexer_start(value_text(source));
    Spot spot = {0};
    for (Token token; (token = lexer_next(&lexer)).kind != TOKEN_END;)
        pass_token(interp, &spot, token);
    value_release(source);
    return spot;
}

static bool takes_condition(const CommandSpec *spec)
{
    Text name = text_of(spec->name);
    return text_is(name, "if") || text_is(name, "elseif") || text_is(name, "while");
}

static void complete_keyword(const CommandSpec *spec, Text before, Completions *completions)
{
    for (const Keyword *keyword = spec->keywords; keyword && keyword->name; keyword++)
        complete_with(text_of(keyword->name), before, completions);
    for (const Operator *op = condition_operators; takes_condition(spec) && op->name; op++)
        if (op->level != LEVEL_GROUP)
            complete_with(text_of(op->name), before, completions);
}

// Before anything is typed, the keywords are of more use than every variable there is.
static void complete_argument(Interp *interp, Spot spot, Text before, Completions *completions)
{
    if (spot.spec && spot.spec->subcommands && spot.arguments == 0) {
        complete_subcommand(spot.spec, before, completions);
        if (!spot.spec->run)
            return;
    }
    if (spot.spec)
        complete_keyword(spot.spec, before, completions);
    size_t fixed_words = completions->words.count;
    if (fixed_words == 0 || completions->start < before.length)
        complete_variable(interp, before, completions);
    completions->ending = fixed_words > 0 ? " " : "";
}

// The first argument of include() is a module or a file.
static void complete_included(const Interp *interp, Text before, Completions *completions)
{
    size_t start = text_find_last_byte(before, '(') + 1;
    completions->start = start;
    for (const BundledModule *module = interp->library->modules; module->name; module++) {
        Text file = text_of(module->name);
        complete_with(text_cut(&file, '.'), before, completions);
    }
    complete_path(interp, before, start, completions);
}

static bool is_at_included(Spot spot, Text before)
{
    Text argument = text_from(before, text_find_last_byte(before, '(') + 1);
    return spot.depth == 1 && spot.spec && strcmp(spot.spec->name, "include") == 0 &&
           !text_contains_byte(argument, ' ');
}

// A lone word may also be a variable whose value the user wants to see.
static void complete_statement(Interp *interp, Text before, Completions *completions)
{
    complete_command_name(interp, before, completions);
    size_t commands = completions->words.count;
    if (completions->start == 0 && before.length > 0)
        complete_variable(interp, before, completions);
    completions->ending = commands > 0 ? "(" : "";
}

void complete_code(Interp *interp, Text before, Completions *completions)
{
    Text lead = find_word(before, completions);
    Spot spot = spot_after(interp, lead);
    if (text_ends_with(lead, TEXT("{")))
        complete_variable(interp, before, completions);
    else if (is_at_included(spot, before))
        complete_included(interp, before, completions);
    else if (spot.depth == 0 && !spot.is_text)
        complete_statement(interp, before, completions);
    else if (!spot.is_text)
        complete_argument(interp, spot, before, completions);
}

void complete_path(const Interp *interp, Text before, size_t start, Completions *completions)
{
    Text typed = text_from(before, start);
    Text prefix = path_name(typed);
    Value *directory =
        interp_absolute_path(interp, text_between(typed, 0, typed.length - prefix.length));
    completions->start = before.length - prefix.length;
    Values names = {0};
    (void)os_list_directory(directory->bytes, &names); // If it fails there is nothing to offer.
    for (size_t i = 0; i < names.count; i++) {
        Text name = value_text(names.items[i]);
        if (!text_starts_with(name, prefix) || (prefix.length == 0 && name.bytes[0] == '.'))
            continue;
        Buffer path = STACK_BUFFER;
        buffer_printf(&path, "%s/%.*s", directory->bytes, TEXT_ARGS(name));
        Text ending = os_is_directory(buffer_string(&path)) ? TEXT("/") : TEXT("");
        values_push(&completions->words, value_append(value_new(name), ending));
        buffer_free(&path);
    }
    values_free(&names);
    value_release(directory);
}
