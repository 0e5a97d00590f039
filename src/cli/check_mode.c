// cmk check: reads scripts without running them, and reports what will go wrong.
#include <stdlib.h>

#include "base/arena.h"
#include "base/quote.h"
#include "base/take.h"
#include "cli/console.h"
#include "cli/modes.h"
#include "cli/options.h"
#include "os/file.h"
#include "os/stream.h"
#include "tools/check/report.h"
#include "tools/check/search.h"

// As for grep and diff, so that CI can tell a bad script from a bad run.
enum { EXIT_FINDINGS = 1, EXIT_TROUBLE = 2 };

enum { FORMAT, SELECT, IGNORE, MIN_VERSION, EXCLUDE, LIST_RULES, HELP, SHORT_HELP };

static const Option options[] = {
    [FORMAT] = {"--format", OPTION_VALUE, "<format>", "text (the default), github or sarif"},
    [SELECT] = {"--select", OPTION_VALUE, "<rule>,...",
                "apply only these rules; also all, default"},
    [IGNORE] = {"--ignore", OPTION_VALUE, "<rule>,...", "leave out these rules"},
    [MIN_VERSION] = {"--min-version", OPTION_VALUE, "<version>",
                     "the oldest CMake to allow for, whatever a file says"},
    [EXCLUDE] = {"--exclude", OPTION_VALUE, "<pattern>",
                 "pass over the files and folders that match"},
    [LIST_RULES] = {"--list-rules", OPTION_FLAG, NULL, "show the rules"},
    [HELP] = {"--help", OPTION_FLAG, NULL, "show this help"},
    [SHORT_HELP] = {"-h", OPTION_FLAG},
    {0},
};

typedef struct {
    ReportFormat format;
    RuleSet selected, ignored;
    Text min_version;
    Values paths, excluded;
    void (*describe)(Buffer *out); // What to print instead of checking, or null.
} Request;

static void describe_usage(Buffer *out)
{
    buffer_append_string(
        out,
        "Usage: cmk check [<option>...] [<path>...]\n\n"
        "Finds mistakes in CMake files without running them. A folder is searched for *.cmake and\n"
        "CMakeLists.txt; with no path, the current one is. The path - is standard input.\n\n"
        "Options:\n");
    options_describe(options, out);
    buffer_append_string(
        out,
        "\nTo silence a finding, put `# cmk: ignore[<rule>]` on its line or the line above.\n"
        "The exit status is 0 if nothing is found, 1 if something is, and 2 if checking failed.\n");
}

static void describe_rules(Buffer *out)
{
    for (const Rule *rule = rules; rule < rules + RULE_COUNT; rule++)
        buffer_printf(out, "%-21s %-8s %-4s %s\n", rule->name,
                      finding_severity_name(rule->severity), rule->is_optional ? "off" : "on",
                      rule->summary);
}

// The readers of options report what is wrong, and return an exit status.

static int read_format(Text name, ReportFormat *format)
{
    static const char *const names[] = {
        [REPORT_TEXT] = "text", [REPORT_GITHUB] = "github", [REPORT_SARIF] = "sarif"};
    for (*format = REPORT_TEXT; *format < COUNT_OF(names); ++*format)
        if (text_is(name, names[*format]))
            return EXIT_SUCCESS;
    return console_fail("%s is not a format; the choices are text, github and sarif",
                        QUOTE_TEXT(name));
}

static int read_rules(Text names, RuleSet *set)
{
    Text unknown;
    if (rules_parse(names, set, &unknown))
        return EXIT_SUCCESS;
    Text nearest = rule_nearest(unknown);
    if (nearest.length > 0)
        return console_fail("there is no rule named %s; did you mean %.*s?", QUOTE_TEXT(unknown),
                            TEXT_ARGS(nearest));
    return console_fail("there is no rule named %s; see cmk check --list-rules",
                        QUOTE_TEXT(unknown));
}

static int read_version(Text text, Text *version)
{
    *version = text;
    for (Text rest = text; take_while(&rest, ascii_is_digit).length > 0 && text.bytes[0] != '0';) {
        if (rest.length == 0)
            return EXIT_SUCCESS;
        if (take_bytes(&rest, 1).bytes[0] != '.')
            break;
    }
    return console_fail("--min-version needs a version such as 3.16, not %s", QUOTE_TEXT(text));
}

static int read_option(Request *request, Word word)
{
    switch (word.id) {
    case FORMAT:
        return read_format(word.value, &request->format);
    case SELECT:
        return read_rules(word.value, &request->selected);
    case IGNORE:
        return read_rules(word.value, &request->ignored);
    case MIN_VERSION:
        return read_version(word.value, &request->min_version);
    case EXCLUDE:
        values_push_text(&request->excluded, word.value);
        return EXIT_SUCCESS;
    default:
        request->describe = word.id == LIST_RULES ? describe_rules : describe_usage;
        return EXIT_SUCCESS;
    }
}

static int reject_option(const OptionReader *reader, Word word)
{
    Buffer message = {0};
    if (!option_explain(reader, word, &message))
        buffer_append_string(&message, "; see cmk check --help");
    int status = console_fail("%s", buffer_string(&message));
    buffer_free(&message);
    return status;
}

static bool read_request(Args args, Request *request)
{
    OptionReader reader = {(const Option *const[]){options, NULL}, args};
    for (Word word; (word = option_next(&reader)).kind != WORD_END;) {
        if (word.kind == WORD_PLAIN)
            values_push_text(&request->paths, word.value);
        else if (word.kind == WORD_OPTION ? read_option(request, word)
                                          : reject_option(&reader, word))
            return false;
    }
    if (request->paths.count == 0)
        values_push_text(&request->paths, TEXT("."));
    return true;
}

typedef struct {
    ScriptSearch search;
    CheckSettings settings;
    Report report;
    Table seen; // The real paths of the files checked, in `arena`.
    Arena arena;
    size_t files; // How many have been met.
    bool has_trouble;
} Run;

static void note_unreadable(ScriptSearch *search, const char *path, OsError error)
{
    console_fail("cannot read %s: %s", QUOTE_TEXT(text_of(path)), os_error_text(error));
    ((Run *)search)->has_trouble = true;
}

// Paths may overlap, and links may give a file several names.
static bool is_first_visit(Run *run, const char *path)
{
    Buffer real = STACK_BUFFER;
    bool is_first = os_real_path(path, &real) != 0 || !table_find(&run->seen, buffer_text(&real));
    if (is_first && real.length > 0) {
        Text key = arena_copy_text(&run->arena, buffer_text(&real));
        table_insert(&run->seen, arena_copy(&run->arena, &key, sizeof key));
    }
    buffer_free(&real);
    return is_first;
}

// A search passes over what will be a script only once it is filled in.
static bool is_template(Text path, const Findings *findings)
{
    return findings->is_of_template ||
           (findings->is_unparsed && text_ends_with(path, TEXT(".in.cmake")));
}

static void check_file(Run *run, const char *path, bool is_named)
{
    bool is_stdin = is_named && strcmp(path, "-") == 0;
    run->files++;
    if (!is_stdin && !is_first_visit(run, path))
        return;
    Buffer bytes = {0};
    OsError error = is_stdin ? os_read_all(OS_STDIN, &bytes) : os_read_file(path, &bytes);
    Value *source = source_from_file(&bytes);
    Findings findings = {0};
    if (error)
        note_unreadable(&run->search, path, error);
    else
        check_source(&run->settings, source, &findings);
    if (is_named || !is_template(text_of(path), &findings))
        report_add(&run->report, text_of(is_stdin ? "<stdin>" : path), &findings);
    findings_free(&findings);
    value_release(source);
}

static void check_found_file(ScriptSearch *search, const char *path)
{
    check_file((Run *)search, path, false);
}

static int check_paths(const Request *request)
{
    RuleSet selected = request->selected ? request->selected : rules_by_default();
    Run run = {{values_args(&request->excluded), check_found_file, note_unreadable},
               {selected & ~request->ignored, request->min_version},
               {request->format}};
    report_begin(&run.report);
    for (size_t i = 0; i < request->paths.count; i++) {
        const Value *path = request->paths.items[i];
        if (os_is_directory(path->bytes))
            search_scripts(&run.search, value_text(path));
        else
            check_file(&run, path->bytes, true);
    }
    if (run.files == 0 && !run.has_trouble)
        run.has_trouble = console_fail("there is no *.cmake or CMakeLists.txt file to check");
    report_end(&run.report, !run.has_trouble);
    table_free(&run.seen);
    arena_free(&run.arena);
    if (console_print(&run.report.text) != EXIT_SUCCESS || run.has_trouble)
        return EXIT_TROUBLE;
    return run.report.count > 0 ? EXIT_FINDINGS : EXIT_SUCCESS;
}

static int print_description(const Request *request)
{
    Buffer text = {0};
    request->describe(&text);
    return console_print(&text) == EXIT_SUCCESS ? EXIT_SUCCESS : EXIT_TROUBLE;
}

static int check_main(const char *argv0, Args args)
{
    (void)argv0;
    Request request = {REPORT_TEXT, .min_version = TEXT("")};
    int status = EXIT_TROUBLE;
    if (read_request(args, &request))
        status = request.describe ? print_description(&request) : check_paths(&request);
    values_free(&request.paths);
    values_free(&request.excluded);
    return status;
}

const Mode check_mode = {"check", "[<option>...] [<path>...]",
                         "find mistakes without running anything", check_main};
