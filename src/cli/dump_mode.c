// The command lines of --dump-tokens and --dump-ast.
#include <stdlib.h>

#include "cli/console.h"
#include "cli/modes.h"
#include "cli/options.h"
#include "eval/diagnostic.h"
#include "eval/files.h"
#include "tools/dump/dump.h"
#include "tools/session.h"

enum { FORMAT, HELP, SHORT_HELP };

static const Option options[] = {
    [FORMAT] = {"--format", OPTION_VALUE, "<format>", "text (the default) or json"},
    [HELP] = {"--help", .summary = "show this text"},
    [SHORT_HELP] = {"-h"},
    {0},
};

typedef struct {
    Interp *interp;
    const Mode *mode;
    DumpFormat format;
    Word file;
    bool wants_help;
} Request;

static int print_help(const Mode *mode)
{
    Buffer text = {0};
    buffer_printf(&text,
                  "Usage: cmk %s [<option>...] <file>\n\n"
                  "Reads a script to %s, and runs nothing.\nThe file - is standard input.\n\n"
                  "Options:\n",
                  mode->name, mode->summary);
    options_describe(options, &text);
    return console_print(&text);
}

static Status fail_request(const Request *request, const char *problem)
{
    return report_bare(request->interp, SEVERITY_FATAL, "%s" HINT "write cmk %s %s", problem,
                       request->mode->name, request->mode->arguments);
}

static Status take_word(Request *request, const OptionReader *reader, Word word)
{
    Buffer problem = {0};
    if (word.kind == WORD_PLAIN && request->file.kind)
        buffer_printf(&problem, "%s is one file too many", QUOTE_TEXT(word.word));
    else if (word.kind == WORD_PLAIN)
        request->file = word;
    else if (word.kind != WORD_OPTION)
        option_explain(reader, word, &problem);
    else if (word.id != FORMAT)
        request->wants_help = true;
    else if (text_is(word.value, "json") || text_is(word.value, "text"))
        request->format = text_is(word.value, "json") ? DUMP_JSON : DUMP_TEXT;
    else
        buffer_printf(&problem, "the formats are text and json, not %s", QUOTE_TEXT(word.value));
    Status status = problem.length > 0 ? fail_request(request, buffer_string(&problem)) : STATUS_OK;
    buffer_free(&problem);
    return status;
}

static Status read_request(Request *request, Args args)
{
    OptionReader reader = {(const Option *const[]){options, NULL}, args};
    for (Word word; (word = option_next(&reader)).kind != WORD_END;)
        if (take_word(request, &reader, word) != STATUS_OK)
            return STATUS_ERROR;
    if (!request->file.kind && !request->wants_help)
        return fail_request(request, "there is no file to show");
    return STATUS_OK;
}

// Tokens are shown even if some are malformed; the parser then says what is wrong with them.
static int print_tokens(const Request *request, Value *path, Value *source)
{
    Buffer text = {0};
    bool is_well_formed = source->length <= SOURCE_MAX_LENGTH &&
                          dump_tokens(request->file.word, source, request->format, &text);
    int status = console_print(&text);
    if (is_well_formed)
        return status;
    script_release(script_parse(request->interp, path, source));
    return EXIT_FAILURE;
}

static int print_tree(const Request *request, Value *path, Value *source)
{
    Script *script = script_parse(request->interp, path, source);
    if (!script)
        return EXIT_FAILURE;
    Buffer text = {0};
    dump_tree(request->file.word, script, request->format, &text);
    script_release(script);
    return console_print(&text);
}

static int carry_out(const Request *request)
{
    if (request->wants_help)
        return print_help(request->mode);
    Value *source = session_read(request->interp, request->file.word);
    if (!source)
        return EXIT_FAILURE;
    Value *path = session_script_path(request->interp, request->file.word);
    int status = request->mode == &dump_tokens_mode ? print_tokens(request, path, source)
                                                    : print_tree(request, path, source);
    value_release(path);
    value_release(source);
    return status;
}

static int dump_main(const Mode *mode, const char *argv0, Args args)
{
    Request request = {session_create(argv0), mode};
    int status = read_request(&request, args) == STATUS_OK ? carry_out(&request) : EXIT_FAILURE;
    interp_destroy(request.interp);
    return status;
}

static int tokens_main(const char *argv0, Args args)
{
    return dump_main(&dump_tokens_mode, argv0, args);
}

static int tree_main(const char *argv0, Args args)
{
    return dump_main(&dump_ast_mode, argv0, args);
}

const Mode dump_tokens_mode = {"--dump-tokens", "[--format=json] <file>", "show the lexer's tokens",
                               tokens_main};
const Mode dump_ast_mode = {"--dump-ast", "[--format=json] <file>", "show the parser's tree",
                            tree_main};
