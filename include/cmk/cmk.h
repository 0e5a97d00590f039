// cmk: an interpreter for the CMake language, to embed in a C or C++ program.
//
//     cmk_interp *cmk = cmk_new();
//     cmk_set(cmk, "name", cmk_string("world"));
//     if (cmk_run_text(cmk, "greet", cmk_string("string(TOUPPER ${name} loud)")) == CMK_OK)
//         puts(cmk_get(cmk, "loud").bytes);
//     cmk_free(cmk);
//
// Ownership. The library copies all text that you pass in, and owns all text that it passes out.
// A `context` is handed back to your callback untouched, and must last until cmk_free().
//
// Failure. The library never ends the process. An error in a script is explained on the script's
// error stream and returned as a status, and the interpreter stays usable.
//
// Threads. Interpreters share nothing, so any number may run at once. One interpreter may move
// between threads, but only one may use it at a time; cmk_interrupt() is the exception.
//
// Trust. A script can do whatever your process can: this is not a sandbox.
#ifndef CMK_H
#define CMK_H

#include <stddef.h>

#define CMK_VERSION "0.1.0"

#ifdef __cplusplus
extern "C" {
#endif
#ifdef __GNUC__
#pragma GCC visibility push(default)
#endif

// The CMK_VERSION of the library that is running, which may be newer than this header.
const char *cmk_version(void);

// Later versions may add failures, so compare with CMK_OK.
typedef enum cmk_status {
    CMK_OK = 0,
    CMK_ERROR = 1,       // The script failed.
    CMK_INTERRUPTED = 2, // cmk_interrupt() stopped it.
    CMK_MISUSE = 3,      // The call broke a rule in this header, and did nothing.

    // Memory ran out. Every later call on that interpreter fails in the same way, and all that is
    // left to do is cmk_free(). Its state can no longer be trusted, so the memory, open files and
    // locks that it held are not given back. Other interpreters are unharmed.
    CMK_NO_MEMORY = 4
} cmk_status;

// A borrowed run of bytes, which may include NUL. Null `bytes` stand for no value at all. Text
// from the library has a NUL after its last byte, so it also serves as a C string.
typedef struct cmk_text {
    const char *bytes;
    size_t length;
} cmk_text;

// The text of a C string; null gives no value.
cmk_text cmk_string(const char *string);

// Interpreters

typedef struct cmk_interp cmk_interp;

// An interpreter in the state in which `cmk -P` starts a script, or null if memory ran out. Every
// function below accepts that null, and fails with CMK_NO_MEMORY.
//
// The current directory becomes CMAKE_SOURCE_DIR and its kin; stay in it while scripts use
// relative paths. CMAKE_COMMAND is the cmk on PATH, or else just "cmk"; cmk_set_cache() changes it.
cmk_interp *cmk_new(void);

// Must not be called from one of this interpreter's callbacks.
void cmk_free(cmk_interp *cmk);

// Running scripts
//
// Variables, policies, functions and macros last from one run to the next, as if each script were
// appended to the one before. A run returns CMK_OK exactly when its exit code is 0. A callback may
// run scripts in other interpreters, but not in its own.

cmk_status cmk_run_file(cmk_interp *cmk, const char *path);

// Runs `text` as if it were the file `name`, which is what errors and CMAKE_CURRENT_LIST_FILE show.
cmk_status cmk_run_text(cmk_interp *cmk, const char *name, cmk_text text);

// What `cmk -P` would have exited with after the last run: 1 if there was an error, or else the
// argument of cmake_language(EXIT), or else 0.
int cmk_exit_code(const cmk_interp *cmk);

// Asks the run that is under way, if any, to stop at its next loop or call; a program or lock that
// it is waiting for is waited for first. Safe from any thread and from a signal handler.
void cmk_interrupt(cmk_interp *cmk);

// Says how many bytes of stack are free where you call cmk_run_file() and cmk_run_text(), so that
// runaway recursion ends in an error and not in a crash. The default is the size of the main
// thread's stack, so call this for a thread with less. Scripts need at least CMK_LEAST_STACK.
#define CMK_LEAST_STACK (1024UL * 1024UL)
cmk_status cmk_allow_stack(cmk_interp *cmk, size_t size);

// Variables
//
// Between runs these use the top-level scope; in a command of yours, the scope of its caller.

// What ${name} would expand to, or no value if it is undefined. The text is valid until you next
// set a variable or run a script in this interpreter, or return from a callback.
cmk_text cmk_get(cmk_interp *cmk, const char *name);

// Like set(). No value unsets the variable. variable_watch() sees this only from a command.
cmk_status cmk_set(cmk_interp *cmk, const char *name, cmk_text value);

// Like -D: sets a cache variable, which option() and set(CACHE) respect. No value removes it.
cmk_status cmk_set_cache(cmk_interp *cmk, const char *name, cmk_text value);

// Callbacks
//
// A callback runs on the thread that runs the script, and must return: it may not leave by
// longjmp() or by a C++ exception.

typedef enum cmk_stream { CMK_STDOUT = 1, CMK_STDERR = 2 } cmk_stream;

// Gets output in pieces, which need not be whole lines and are valid only during the call. It may
// use nothing of its interpreter but cmk_interrupt().
typedef void cmk_output(cmk_stream stream, cmk_text text, void *context);

// Takes messages, errors and what started programs print, which otherwise go to the process's own
// standard output and standard error. A null `output` sends them there again.
cmk_status cmk_set_output(cmk_interp *cmk, cmk_output *output, void *context);

// Gets the expanded arguments, which are valid during the call. Any result but CMK_OK stops the
// script with an error.
typedef cmk_status cmk_command(cmk_interp *cmk, size_t count, const cmk_text *args, void *context);

// Defines a command as function() would: case does not matter, and the command that it replaces
// stays available as _name. Names that steer control flow, such as "if", are refused.
cmk_status cmk_add_command(cmk_interp *cmk, const char *name, cmk_command *command, void *context);

// For use in a command, as `return cmk_fail(cmk, "...")`: stops the script with this message,
// shown with the calling line and the call stack.
cmk_status cmk_fail(cmk_interp *cmk, const char *message);

#ifdef __GNUC__
#pragma GCC visibility pop
#endif
#ifdef __cplusplus
}
#endif

#endif
