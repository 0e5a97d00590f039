// file(CONFIGURE): like configure_file(), with the template given as an argument.
#include "commands/builtins.h"
#include "commands/configure.h"
#include "commands/configure_output.h"
#include "commands/keywords.h"
#include "eval/diagnostic.h"
#include "os/umask.h"

enum { OUTPUT, CONTENT, ESCAPE_QUOTES, AT_ONLY, NEWLINE_STYLE };
static const Keyword keywords[] = {
    [OUTPUT] = {"OUTPUT", KEYWORD_VALUE},
    [CONTENT] = {"CONTENT", KEYWORD_VALUE},
    [ESCAPE_QUOTES] = {"ESCAPE_QUOTES", KEYWORD_FLAG},
    [AT_ONLY] = {"@ONLY", KEYWORD_FLAG},
    [NEWLINE_STYLE] = {"NEWLINE_STYLE", KEYWORD_VALUE},
    {0},
};

static Status check_output(Interp *interp, Value *name)
{
    if (strpbrk(name->bytes, "<>"))
        return fail(interp, name,
                    "the output path %s has a < or a >" HINT
                    "write the path out: generator expressions are not evaluated here",
                    QUOTE(name));
    if (!configure_is_forbidden(interp))
        return STATUS_OK;
    report_file_error(interp, name, "in the source tree");
    return fail_forbidden(interp, name);
}

static Status write_output(Interp *interp, Value *name, Text contents)
{
    ConfigureOutput output = {configure_path(interp, value_text(name)), os_default_permissions()};
    OsError error = configure_write(&output, contents);
    Status status = error ? fail_configuring(interp, name, "write", output.path, error) : STATUS_OK;
    value_release(output.path);
    return status;
}

static Status file_configure(Interp *interp, Args args)
{
    Clause clauses[COUNT_OF(keywords)];
    if (keywords_parse(interp, keywords, args, clauses) != STATUS_OK)
        return STATUS_ERROR;
    Value *name = clause_value(&clauses[OUTPUT]), *content = clause_value(&clauses[CONTENT]);
    if (!name || !content)
        return fail_usage(interp, NULL, "the %s is missing", name ? "CONTENT" : "OUTPUT");
    const char *newline;
    if (configure_newline(interp, args, &newline) != STATUS_OK ||
        check_output(interp, name) != STATUS_OK)
        return STATUS_ERROR;

    ConfigureOptions options = {
        .culprit = content,
        .at_only = clauses[AT_ONLY].word,
        .escape_quotes = clauses[ESCAPE_QUOTES].word,
    };
    Buffer result = STACK_BUFFER;
    Status status = configure_lines(interp, &options, value_text(content), newline, &result);
    if (status == STATUS_OK)
        status = write_output(interp, name, buffer_text(&result));
    buffer_free(&result);
    return status;
}

const CommandSpec file_configure_subcommands[] = {
    {"CONFIGURE",
     file_configure,
     {4, MANY},
     "file(CONFIGURE OUTPUT <file> CONTENT <text> [ESCAPE_QUOTES] [@ONLY] [NEWLINE_STYLE <style>])",
     "Writes a text with its variables filled in, unless the file has it already.",
     "3.18",
     keywords},
    {0},
};
