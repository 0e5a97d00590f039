#include "sandbox.h"

#include "base/number.h"
#include "commands/builtins.h"
#include "eval/diagnostic.h"
#include "eval/files.h"
#include "eval/variables.h"
#include "fuzz.h"
#include "syntax/source.h"

enum { MOST_EVENTS = 20000, LONGEST_VALUE = 4096, MOST_REPEATS = 1000, MOST_OUTPUT = 1 << 20 };

static const CommandSpec *const pure_commands[] = {
    flow_commands,
    set_commands,
    message_commands,
    parse_arguments_commands,
    language_commands,
    policy_commands,
    property_commands,
    math_commands,
    list_commands,
    string_commands,
    cmake_path_commands,
    filename_component_commands,
    project_commands,
    separate_arguments_commands,
    NULL,
};

static const Library library = {pure_commands, (const BundledModule[]){{0}}, "0"};

typedef struct {
    Observer observer;
    size_t events;
    bool is_given_up;
    bool is_unrepeatable;
    Buffer transcript;
} Run;

// These two can make a huge value in one step, before an observer could see it.
static bool asks_for_much(Args args)
{
    if (!args_is(args, 0, "REPEAT") && !args_is(args, 0, "RANDOM"))
        return false;
    for (size_t i = 1; i < args.count; i++)
        if ((uint64_t)integer_prefix(args_text(args, i)) > MOST_REPEATS)
            return true;
    return false;
}

// A script that does this may read the real clock, so that no two runs of it agree.
static bool changes_clock(const Event *event)
{
    return event->kind == EVENT_WRITE && event->place == PLACE_ENVIRONMENT &&
           text_starts_with(event->name, TEXT("SOURCE_DATE_EPOCH"));
}

static void limit_work(Observer *observer, Interp *interp, const Event *event)
{
    Run *run = (Run *)observer;
    if (run->is_given_up)
        return;
    run->is_unrepeatable |= changes_clock(event);
    run->is_given_up = ++run->events > MOST_EVENTS || run->transcript.length > MOST_OUTPUT ||
                       (event->value && event->value->length > LONGEST_VALUE) ||
                       (event->kind == EVENT_EXPANDED && asks_for_much(event->args));
    if (run->is_given_up)
        fail(interp, NULL, "this is too much work");
}

static void record_output(void *context, Stream stream, Text text)
{
    Run *run = context;
    buffer_append_string(&run->transcript, stream == STREAM_OUT ? "out: " : "err: ");
    buffer_append(&run->transcript, text);
}

static void record_variables(Run *run, Interp *interp)
{
    Values names = {0};
    variable_names(interp, &names);
    values_sort(&names);
    for (size_t i = 0; i < names.count; i++) {
        Value *value = symbol_binding(interp, value_intern(names.items[i], &interp->symbols));
        buffer_append(&run->transcript, value_text(names.items[i]));
        buffer_append_byte(&run->transcript, '=');
        buffer_append(&run->transcript, value_text_or_empty(value));
        buffer_append_byte(&run->transcript, '\n');
    }
    values_free(&names);
}

static void run_source(Run *run, Interp *interp, Text bytes)
{
    Buffer file = {0};
    buffer_append(&file, bytes);
    Value *source = source_from_file(&file);
    Value *path = value_new(TEXT("/fuzz.cmake"));
    Script *script = script_parse(interp, path, source);
    if (script)
        script_run(interp, script, FRAME_FILE);
    script_release(script);
    value_release(path);
    value_release(source);
    buffer_append_string(&run->transcript, interp->failed ? "failed\n" : "passed\n");
    interp->halted = interp->failed = false;
}

static void perform(Run *run, const Text scripts[], size_t count, Text input)
{
    Interp *interp = interp_create(&library, TEXT("/cmk"));
    interp->sink = (OutputSink){record_output, run};
    // Chance and the clock must be the same in both runs. Only the first seed counts.
    environment_set(&interp->environment, TEXT("SOURCE_DATE_EPOCH"), TEXT("1000000000"));
    run_source(run, interp, TEXT("string(RANDOM RANDOM_SEED 1 input)"));
    variable_set_named(interp, TEXT("input"), value_new(input));

    if (run->observer.notify)
        observer_attach(interp, &run->observer);
    for (size_t i = 0; i < count && !run->is_given_up; i++)
        run_source(run, interp, scripts[i]);
    if (run->observer.notify)
        observer_detach(interp, &run->observer);
    record_variables(run, interp);
    interp_destroy(interp);
}

static void show_transcript(const char *title, const Run *run)
{
    Text text = buffer_text(&run->transcript);
    (void)fprintf(stderr, "== %s:\n", title);
    (void)fwrite(text.bytes, 1, text.length, stderr);
}

static void compare_paths(const Text scripts[], size_t count, Text input)
{
    Run general = {{limit_work}};
    Run quick = {0};
    perform(&general, scripts, count, input);
    if (!general.is_given_up) {
        perform(&quick, scripts, count, input);
        bool agree = general.is_unrepeatable ||
                     text_equal(buffer_text(&general.transcript), buffer_text(&quick.transcript));
        if (!agree) {
            show_transcript("The general paths", &general);
            show_transcript("The shortcuts", &quick);
        }
        REQUIRE(agree);
    }
    buffer_free(&general.transcript);
    buffer_free(&quick.transcript);
}

void sandbox_run(const char *const scripts[], size_t count, Text input)
{
    Text texts[8];
    REQUIRE(count <= COUNT_OF(texts));
    for (size_t i = 0; i < count; i++)
        texts[i] = text_of(scripts[i]);
    compare_paths(texts, count, input);
}

void sandbox_run_file(Text bytes)
{
    compare_paths(&bytes, 1, TEXT(""));
}
