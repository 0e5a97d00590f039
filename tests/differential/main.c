// Runs random scripts under cmk and under a real cmake, and shows where they differ.
//
// Usage: differential CMK CMAKE STATEMENTS [FIRST_SEED]
// It works in the current folder, and keeps each script that differs as differs-<seed>.cmake.
#include <stdio.h>
#include <stdlib.h>

#include "base/number.h"
#include "grammar.h"
#include "os/file.h"
#include "os/process.h"

enum { STATEMENTS_PER_SCRIPT = 25, MOST_DIFFERENCES = 10 };
#define SCRIPT "generated.cmake"

// Keeps the frames of diagnostics and a script's own words, but not an interpreter's explanations.
static void append_comparable(Buffer *out, Text errors)
{
    bool is_explanation = false;
    while (errors.length > 0) {
        Text line = text_cut(&errors, '\n');
        if (text_starts_with(line, TEXT("RegularExpression::")))
            continue; // CMake's regex library chatters.
        bool is_header = text_starts_with(line, TEXT("CMake "));
        if (is_header)
            is_explanation = !text_starts_with(line, TEXT("CMake Warning at")) ||
                             !text_ends_with(line, TEXT("(message):"));
        else if (text_starts_with(line, TEXT("Call Stack")))
            is_explanation = false;
        if (is_header || !is_explanation) {
            buffer_append(out, line);
            buffer_append_byte(out, '\n');
        }
    }
}

// Appends all that must be the same. False if the interpreter crashed or could not start.
static bool run(const char *interpreter, Buffer *outcome)
{
    Values command = {0};
    values_push_text(&command, text_of(interpreter));
    values_push_text(&command, TEXT("-P"));
    values_push_text(&command, TEXT(SCRIPT));
    Buffer errors = {0};
    ProcessResult result = os_run_and_capture(NULL, values_args(&command), outcome, &errors);
    append_comparable(outcome, buffer_text(&errors));
    process_describe(result, outcome);
    buffer_free(&errors);
    values_free(&command);
    return result.end == PROCESS_EXITED;
}

static size_t count_completed(Text outcome)
{
    size_t count = 0;
    for (size_t at = 0; (at = text_find(outcome, TEXT(STATEMENT_MARK), at)) != NOT_FOUND; at++)
        count++;
    return count;
}

static void show_difference(uint64_t seed, Text ours, Text theirs)
{
    Text all = ours;
    Text our_line;
    Text their_line;
    do {
        our_line = text_cut(&ours, '\n');
        their_line = text_cut(&theirs, '\n');
    } while (text_equal(our_line, their_line) && ours.length + theirs.length > 0);
    printf("seed %llu, statement %zu:\n  cmk:   %.*s\n  cmake: %.*s\n", (unsigned long long)seed,
           count_completed(text_between(all, 0, (size_t)(our_line.bytes - all.bytes))),
           TEXT_ARGS(our_line), TEXT_ARGS(their_line));
}

static void save(const char *path, Text script)
{
    OsError error = os_write_file(path, script, WRITE_TRUNCATE);
    if (error) {
        printf("cannot write %s: %s\n", path, os_error_text(error));
        exit(EXIT_FAILURE);
    }
}

// Adds the statements that ran, the one that failed included, to `total`.
static bool agree_on(uint64_t seed, const char *cmk, const char *cmake, size_t *total)
{
    Buffer script = {0};
    Buffer ours = {0};
    Buffer theirs = {0};
    generate_script(&script, seed, STATEMENTS_PER_SCRIPT);
    save(SCRIPT, buffer_text(&script));
    bool agree = run(cmk, &ours) && run(cmake, &theirs) &&
                 text_equal(buffer_text(&ours), buffer_text(&theirs));
    size_t completed = count_completed(buffer_text(&ours));
    *total += completed + (completed < STATEMENTS_PER_SCRIPT);
    if (!agree) {
        show_difference(seed, buffer_text(&ours), buffer_text(&theirs));
        ours.length = 0;
        buffer_printf(&ours, "differs-%llu.cmake", (unsigned long long)seed);
        save(buffer_string(&ours), buffer_text(&script));
    }
    buffer_free(&script);
    buffer_free(&ours);
    buffer_free(&theirs);
    return agree;
}

int main(int argc, char *argv[])
{
    int64_t wanted;
    int64_t seed = 1;
    if (argc < 4 || !integer_parse(text_of(argv[3]), &wanted) ||
        (argc > 4 && !integer_parse(text_of(argv[4]), &seed))) {
        puts("usage: differential CMK CMAKE STATEMENTS [FIRST_SEED]");
        return EXIT_FAILURE;
    }
    size_t total = 0;
    size_t scripts = 0;
    size_t differences = 0;
    for (; (int64_t)total < wanted && differences < MOST_DIFFERENCES; scripts++)
        differences += !agree_on((uint64_t)seed + scripts, argv[1], argv[2], &total);
    printf("%zu statements in %zu scripts; %zu scripts differ\n", total, scripts, differences);
    value_free_spares();
    return differences == 0 ? EXIT_SUCCESS : EXIT_FAILURE;
}
