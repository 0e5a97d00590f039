#include "tools/log_file.h"

#include "eval/diagnostic.h"
#include "os/file.h"
#include "os/stream.h"

static Status fail_to_write(Interp *interp, Text path, OsError error)
{
    return report_bare(interp, SEVERITY_FATAL, "cannot write %s: %s", QUOTE_TEXT(path),
                       os_error_text(error));
}

Status log_file_open(Interp *interp, LogFile *log, Text path)
{
    log->path = value_new(path);
    OsError error = os_open_for_writing(log->path->bytes, WRITE_TRUNCATE, &log->descriptor);
    if (!error)
        return STATUS_OK;
    value_replace(&log->path, NULL);
    return fail_to_write(interp, path, error);
}

static Status close_after(Interp *interp, LogFile *log, OsError error)
{
    error = os_close(log->descriptor, error);
    Status status = error ? fail_to_write(interp, value_text(log->path), error) : STATUS_OK;
    value_replace(&log->path, NULL);
    return status;
}

Status log_file_write(Interp *interp, LogFile *log, Text text)
{
    if (!log->path)
        return output_write(interp, STREAM_ERR, text);
    OsError error = os_write_all(log->descriptor, text);
    return error ? close_after(interp, log, error) : STATUS_OK;
}

Status log_file_close(Interp *interp, LogFile *log)
{
    return log->path ? close_after(interp, log, 0) : STATUS_OK;
}
