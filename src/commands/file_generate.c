// file(GENERATE) asks for a file to be written along with a project's build system. A script never
// gets that far, so in CMake as here the command only checks its arguments.
#include "commands/file.h"
#include "commands/permissions.h"

enum {
    OUTPUT,
    INPUT,
    CONTENT,
    CONDITION,
    TARGET,
    NEWLINE_STYLE,
    NO_SOURCE_PERMISSIONS,
    USE_SOURCE_PERMISSIONS,
    FILE_PERMISSIONS,
    KEYWORD_COUNT,
};

static const Keyword generate_keywords[] = {
    [OUTPUT] = {"OUTPUT", KEYWORD_VALUE},
    [INPUT] = {"INPUT", KEYWORD_VALUE},
    [CONTENT] = {"CONTENT", KEYWORD_VALUE},
    [CONDITION] = {"CONDITION", KEYWORD_VALUE},
    [TARGET] = {"TARGET", KEYWORD_VALUE, "3.19"},
    [NEWLINE_STYLE] = {"NEWLINE_STYLE", KEYWORD_VALUE, "3.20"},
    [NO_SOURCE_PERMISSIONS] = {"NO_SOURCE_PERMISSIONS", KEYWORD_FLAG, "3.20"},
    [USE_SOURCE_PERMISSIONS] = {"USE_SOURCE_PERMISSIONS", KEYWORD_FLAG, "3.20"},
    [FILE_PERMISSIONS] = {"FILE_PERMISSIONS", KEYWORD_LIST, "3.20"},
    {0},
};

static Status check_values(Interp *interp, const Clause clauses[])
{
    static const Keyword styles[] = {{"LF"}, {"CRLF"}, {"UNIX"}, {"DOS"}, {"WIN32"}, {0}};
    for (size_t id = CONDITION; id <= TARGET; id++)
        if (clauses[id].word && clause_value(&clauses[id])->length == 0)
            return fail(interp, clause_value(&clauses[id]),
                        "the value of %s is empty" HINT "give it one, or leave the keyword out",
                        generate_keywords[id].name);
    Value *style = clause_value(&clauses[NEWLINE_STYLE]);
    size_t id;
    return style ? keyword_choose(interp, styles, style, "newline style", &id) : STATUS_OK;
}

static Status check_permissions(Interp *interp, const Clause clauses[], bool has_input)
{
    const Clause *chosen = NULL;
    for (size_t id = NO_SOURCE_PERMISSIONS; id <= FILE_PERMISSIONS; id++) {
        if (clauses[id].word && chosen)
            return fail(interp, clauses[id].word, "%s contradicts %s" HINT "keep one of them",
                        clauses[id].word->bytes, chosen->word->bytes);
        if (clauses[id].word)
            chosen = &clauses[id];
    }
    if (!chosen)
        return STATUS_OK;
    if (chosen->id == USE_SOURCE_PERMISSIONS && !has_input)
        return fail(interp, chosen->word,
                    "CONTENT has no source file to take permissions from" HINT
                    "use FILE_PERMISSIONS instead");
    if (chosen->id == FILE_PERMISSIONS && chosen->values.count == 0)
        return fail_usage(interp, chosen->word, "FILE_PERMISSIONS needs permissions after it");
    unsigned permissions;
    return permissions_parse(interp, chosen->values, &permissions);
}

static Status file_generate(Interp *interp, Args args)
{
    Clause clauses[KEYWORD_COUNT];
    Status status = keywords_parse(interp, generate_keywords, args, clauses);
    if (status)
        return status;
    if (!args_is(args, 0, "OUTPUT"))
        return fail_usage(interp, args.items[0], "OUTPUT must come first");
    if (!args_is(args, 2, "INPUT") && !args_is(args, 2, "CONTENT"))
        return fail_usage(interp, args.items[2], "INPUT or CONTENT must follow the output file");
    status = check_values(interp, clauses);
    return status ? status : check_permissions(interp, clauses, args_is(args, 2, "INPUT"));
}

const CommandSpec file_generate_subcommands[] = {
    {"GENERATE",
     file_generate,
     {4, MANY},
     "file(GENERATE OUTPUT <file> {INPUT <file> | CONTENT <text>} [CONDITION <expression>] ...)",
     "Asks for a file to be written with the build system; in a script, writes nothing.",
     .keywords = generate_keywords},
    {0},
};
