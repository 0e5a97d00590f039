// How running something ended. Errors and control flow travel up as returned statuses.
#ifndef CMK_EVAL_STATUS_H
#define CMK_EVAL_STATUS_H

typedef enum {
    STATUS_OK,
    STATUS_ERROR, // Already reported. The script stops.
    STATUS_BREAK,
    STATUS_CONTINUE,
    STATUS_RETURN,
    STATUS_EXIT,     // cmake_language(EXIT): the script stops with the interpreter's exit_code.
    STATUS_DECLINED, // Only from a shortcut: it did nothing, and the general path must run.
} Status;

typedef struct Interp Interp;

#endif
