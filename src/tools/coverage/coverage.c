#include "tools/coverage/coverage.h"

#include "base/memory.h"
#include "eval/diagnostic.h"
#include "os/file.h"
#include "os/temporary.h"
#include "tools/coverage/recorder.h"
#include "tools/coverage/report.h"
#include "tools/coverage/spool.h"
#include "tools/report_file.h"

#define FOLDER_VARIABLE TEXT("CMK_COVERAGE_DIR")

typedef struct {
    Temporary *folder; // Only in the process that began.
    Value *joined;     // The folder's path, kept because a script may change the environment.
} Measurement;

static void free_measurement(Interp *interp, void *state)
{
    (void)interp;
    value_release(((Measurement *)state)->joined);
}

static Measurement *measurement_of(Interp *interp)
{
    static const AttachmentKind kind = {sizeof(Measurement), free_measurement};
    return interp_attachment(interp, &kind);
}

Status coverage_choose_path(Interp *interp, CoverageOptions *options, const char *path)
{
    options->path = path;
    return report_file_check(interp, "--coverage", path);
}

Status coverage_choose_minimum(Interp *interp, CoverageOptions *options, const char *percentage)
{
    char *end;
    options->has_minimum = true;
    options->minimum = strtod(percentage, &end);
    if (end > percentage && (!*end || strcmp(end, "%") == 0) && options->minimum >= 0 &&
        options->minimum <= 100)
        return STATUS_OK;
    return report_bare(interp, SEVERITY_FATAL,
                       "--fail-under needs a percentage from 0 to 100, not %s" HINT
                       "write --fail-under=90, for example",
                       QUOTE_TEXT(text_of(percentage)));
}

Status coverage_begin(Interp *interp)
{
    Measurement *measurement = measurement_of(interp);
    Value *root = interp_absolute_path(interp, os_temporary_root(&interp->environment));
    OsError error = os_temporary_directory(value_text(root), &measurement->folder);
    if (error)
        report_bare(interp, SEVERITY_FATAL,
                    "cannot make a folder for coverage counts in %s: %s" HINT
                    "set TMPDIR to a folder with room that you may write to",
                    QUOTE(root), os_error_text(error));
    else
        environment_set(&interp->environment, FOLDER_VARIABLE,
                        text_of(temporary_path(measurement->folder)));
    value_release(root);
    return error ? STATUS_ERROR : STATUS_OK;
}

static Status check_minimum(Interp *interp, const CoverageOptions *options, Ratio lines)
{
    if (options->minimum == 0 ||
        (lines.found > 0 &&
         (double)lines.hit * 100 >= options->minimum * (double)lines.found - 1e-9))
        return STATUS_OK;
    if (lines.found == 0)
        return report_bare(interp, SEVERITY_FATAL,
                           "no script was measured, so --fail-under=%g is not met" HINT
                           "test files and standard modules do not count",
                           options->minimum);
    return report_bare(interp, SEVERITY_FATAL,
                       "the coverage of lines is %.1f%%, which is less than --fail-under=%g",
                       ratio_percentage(lines), options->minimum);
}

static Status report_coverage(Interp *interp, const CoverageOptions *options, Stream stream,
                              const CoveredFiles *files)
{
    Buffer text = {0};
    coverage_format_lcov(&text, files);
    Status status =
        options->path ? report_file_write(interp, options->path, buffer_text(&text)) : STATUS_OK;
    text.length = 0;
    Ratio lines = coverage_format_summary(&text, interp, files);
    if (output_write(interp, stream, buffer_text(&text)) != STATUS_OK)
        status = STATUS_ERROR;
    buffer_free(&text);
    return check_minimum(interp, options, lines) == STATUS_OK ? status : STATUS_ERROR;
}

Status coverage_end(Interp *interp, const CoverageOptions *options, Stream stream)
{
    Measurement *measurement = measurement_of(interp);
    const char *folder = temporary_path(measurement->folder);
    CoveredFiles files = {0};
    OsError error = spool_collect(&interp->symbols, folder, options->is_left_out, &files);
    Status status =
        error ? report_bare(interp, SEVERITY_FATAL, "cannot read the coverage counts in %s: %s",
                            QUOTE_TEXT(text_of(folder)), os_error_text(error))
              : report_coverage(interp, options, stream, &files);
    covered_files_free(&files);
    (void)temporary_remove(measurement->folder); // The report is complete without that.
    measurement->folder = NULL;
    return status;
}

bool coverage_is_under_way(const Interp *interp)
{
    const char *folder = environment_get(&interp->environment, FOLDER_VARIABLE);
    return folder && os_is_directory(folder);
}

void coverage_join(Interp *interp)
{
    if (!coverage_is_under_way(interp))
        return;
    measurement_of(interp)->joined =
        value_new(text_of(environment_get(&interp->environment, FOLDER_VARIABLE)));
    recorder_start(interp);
}

Status coverage_leave(Interp *interp)
{
    const Value *folder = measurement_of(interp)->joined;
    OsError error = folder ? spool_save(folder->bytes, recorder_files(interp)) : 0;
    // A program that was left running in the background may outlast the measurement.
    if (!error || error == ENOENT)
        return STATUS_OK;
    return report_bare(interp, SEVERITY_FATAL, "cannot save coverage counts in %s: %s",
                       QUOTE(folder), os_error_text(error));
}
