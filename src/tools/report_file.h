// The files that --junit and --coverage write when a run has ended.
#ifndef CMK_TOOLS_REPORT_FILE_H
#define CMK_TOOLS_REPORT_FILE_H

#include "eval/interp.h"

// Fails if `path` looks like the next word of a command line on which `option` lacks its value. A
// script would otherwise be overwritten.
Status report_file_check(Interp *interp, const char *option, const char *path);

// Makes the folder if need be. A file that exists stays whole if this fails.
Status report_file_write(Interp *interp, const char *path, Text contents);

#endif
