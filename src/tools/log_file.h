// LogFile: where an observer writes as the script runs.
#ifndef CMK_TOOLS_LOG_FILE_H
#define CMK_TOOLS_LOG_FILE_H

#include "eval/interp.h"

// All zeros stands for the script's standard error.
typedef struct {
    Value *path;
    int descriptor;
} LogFile;

Status log_file_open(Interp *interp, LogFile *log, Text path);

// A failure is reported, and stops the script.
Status log_file_write(Interp *interp, LogFile *log, Text text);

// Does nothing unless a file is open.
Status log_file_close(Interp *interp, LogFile *log);

#endif
