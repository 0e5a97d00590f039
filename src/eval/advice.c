#include "eval/advice.h"

#include "base/spelling.h"
#include "base/take.h"
#include "eval/cache.h"
#include "eval/modules.h"
#include "eval/run.h"
#include "eval/variables.h"
#include "formats/path.h"
#include "os/directory.h"

// Frees `names`.
static Value *nearest_of(Values *names, Text name)
{
    Speller speller = speller_for(name);
    for (size_t i = 0; i < names->count; i++)
        speller_offer(&speller, value_text(names->items[i]));
    Value *nearest = speller.best.length > 0 ? value_new(speller.best) : NULL;
    values_free(names);
    return nearest;
}

Value *variable_nearest(Interp *interp, Text name)
{
    Values names = {0};
    variable_names(interp, &names);
    cache_names(interp, &names);
    return nearest_of(&names, name);
}

// Only the stems count towards the slips allowed, or any short .cmake would be near any other.
static bool is_near_file_name(Text name, Text other)
{
    Text rest = name;
    Speller stem = speller_for(text_cut(&rest, '.'));
    return spelling_distance(name, other) < stem.distance;
}

Value *file_nearest(Text path)
{
    Text name = path_name(path);
    Value *directory = value_new(text_between(path, 0, path.length - name.length));
    Values names = {0};
    // A directory that cannot be listed has nothing to suggest.
    (void)os_list_directory(directory->length > 0 ? directory->bytes : ".", &names);
    Value *nearest = nearest_of(&names, name);
    if (nearest && is_near_file_name(name, value_text(nearest)))
        directory = value_append(directory, value_text(nearest));
    else
        value_replace(&directory, NULL);
    value_release(nearest);
    return directory;
}

// What to write instead of a word from another language. `command` is empty for a command's name.
static const char *translate(const char *command, Text word)
{
    static const struct {
        const char *command;
        const char *foreign;
        const char *native;
    } translations[] = {
        {"", "print", "message"},
        {"", "echo", "message"},
        {"", "printf", "message"},
        {"", "for", "foreach"},
        {"", "elif", "elseif"},
        {"", "def", "function"},
        {"", "import", "include"},
        {"", "exit", "cmake_language(EXIT <code>)"},
        {"list", "SIZE", "LENGTH"},
        {"list", "COUNT", "LENGTH"},
        {"list", "ADD", "APPEND"},
        {"list", "PUSH", "APPEND"},
        {"list", "PUSH_BACK", "APPEND"},
        {"list", "PUSH_FRONT", "PREPEND"},
        {"list", "POP", "POP_BACK or POP_FRONT"},
        {"list", "REMOVE", "REMOVE_ITEM or REMOVE_AT"},
        {"list", "UNIQUE", "REMOVE_DUPLICATES"},
        {"list", "CONTAINS", "if(<value> IN_LIST <list>)"},
        {"string", "SIZE", "LENGTH"},
        {"string", "UPPER", "TOUPPER"},
        {"string", "LOWER", "TOLOWER"},
        {"string", "TRIM", "STRIP"},
        {"string", "MATCH", "REGEX MATCH"},
        {"string", "REGEX_MATCH", "REGEX MATCH"},
        {"string", "REGEX_REPLACE", "REGEX REPLACE"},
        {"string", "SPLIT", "string(REPLACE <separator> \";\" <out-var> <input>)"},
        {"file", "DELETE", "REMOVE"},
        {"file", "MOVE", "RENAME"},
        {"file", "MKDIR", "MAKE_DIRECTORY"},
        {"file", "EXISTS", "if(EXISTS <path>)"},
    };
    for (size_t i = 0; i < COUNT_OF(translations); i++)
        if (strcmp(command, translations[i].command) == 0 &&
            text_equal_ignoring_case(word, text_of(translations[i].foreign)))
            return translations[i].native;
    return NULL;
}

typedef struct {
    Text name;
    uint32_t line; // Zero until a definition is found.
} Sought;

static void note_definition(Node *node, void *context)
{
    Sought *sought = context;
    if (sought->line == 0 && (node->kind == NODE_FUNCTION || node->kind == NODE_MACRO) &&
        node->argument_count > 0 && text_equal_ignoring_case(node->arguments[0].text, sought->name))
        sought->line = node->line;
}

static bool advise_on_order(const Script *script, Text name, Buffer *out)
{
    while (script && script->origin)
        script = script->origin;
    Sought sought = {name};
    nodes_visit(script ? script->first : NULL, note_definition, &sought);
    if (sought.line > 0)
        buffer_printf(out,
                      "its definition on line %u has not run yet; a command exists only from then "
                      "on, so define it before the first call",
                      (unsigned)sought.line);
    return sought.line > 0;
}

static bool advise_on_module(Interp *interp, Text name, Buffer *out)
{
    Value *module = module_defining(interp, name);
    if (!module)
        return false;
    Text text = value_text(module);
    if (text_starts_with(text, TEXT("Find")) && !text_starts_with(text, TEXT("FindPackage")))
        buffer_printf(out, "a find module defines it: call find_package(%s) first",
                      module->bytes + strlen("Find"));
    else
        buffer_printf(out, "a module defines it: call include(%s) first", module->bytes);
    value_release(module);
    return true;
}

void advise_on_command(Interp *interp, Text name, Buffer *out)
{
    if (advise_on_order(interp->frame->script, name, out))
        return;
    const char *native = translate("", name);
    if (!native && advise_on_module(interp, name, out))
        return;
    Values names = {0};
    command_names(interp, &names);
    Value *nearest = nearest_of(&names, name);
    if (native || nearest)
        buffer_printf(out, "did you mean %s?", native ? native : nearest->bytes);
    else if (text_starts_with(name, TEXT("cmk_")))
        buffer_append_string(out, "the cmk_ commands exist only in tests, which cmk test runs; "
                                  "cmk test --help lists them");
    else
        buffer_append_string(out, "a function or macro must be defined, or its file include()d, "
                                  "before the line that calls it");
    value_release(nearest);
}

bool advise_on_subcommand(const CommandSpec *spec, Args words, Buffer *out)
{
    const char *native = translate(spec->name, args_text(words, 0));
    Text meant = native ? text_of(native) : command_nearest(spec->subcommands, args_text(words, 0));
    if (meant.length > 0)
        buffer_printf(out, "did you mean %.*s?", TEXT_ARGS(meant));
    else if (words.count > 1 && command_find(spec->subcommands, args_text(words, 1)))
        buffer_printf(out, "the sub-command comes first: put %s before it", words.items[1]->bytes);
    else
        return false;
    return true;
}

static bool is_in_capitals(Text word)
{
    for (size_t i = 0; i < word.length; i++)
        if (ascii_is_lower(word.bytes[i]))
            return false;
    return true;
}

// The keyword in the usage lines that `word` is a likely slip for; empty if it is one itself.
static Text nearest_in_usage(Text usage, Text word)
{
    Speller speller = speller_for(word);
    while (usage.length > 0) {
        Text candidate = take_while(&usage, ascii_is_word);
        if (candidate.length == 0)
            take_bytes(&usage, 1);
        else if (text_equal(candidate, word) && is_in_capitals(candidate))
            return TEXT("");
        else if (is_in_capitals(candidate))
            speller_offer(&speller, candidate);
    }
    return speller.best;
}

const Value *find_misspelt_keyword(const CommandSpec *spec, Args args, const Value *suspect,
                                   Text *meant)
{
    for (size_t i = 0; i < args.count; i++) {
        // The first argument is often a variable, whose name may well be in capitals.
        Text word = args_text(args, i);
        bool may_be_slip = args.items[i] == suspect || (i > 0 && is_in_capitals(word));
        if (!may_be_slip || keyword_find(spec->keywords, word))
            continue;
        *meant = nearest_in_usage(text_of(spec->usage), word);
        if (meant->length > 0 && args_find(args, *meant) == NOT_FOUND)
            return args.items[i];
    }
    return NULL;
}
