#include "tools/editor/history.h"

#include "base/memory.h"
#include "formats/path.h"
#include "os/directory.h"
#include "os/lock.h"
#include "os/private_file.h"
#include "os/replace.h"
#include "os/stream.h"

enum {
    LARGEST_FILE = 1024 * 1024,
    TRIMMED_FILE = LARGEST_FILE / 4 * 3,
    LARGEST_SAVED_ENTRY = 64 * 1024, // So that one paste cannot push out everything else.
    SECONDS_FOR_LOCK = 5,
};

static void stop_saving(History *history, OsError error)
{
    Buffer warning = {0};
    if (error)
        buffer_printf(&warning, "cmk: cannot keep the history in %s: %s\n", history->path,
                      os_error_text(error));
    (void)os_write_all(OS_STDERR, buffer_text(&warning)); // There is nowhere else to say it.
    buffer_free(&warning);
    free(history->path);
    history->path = NULL;
}

// The XDG specification has a relative path ignored.
static char *find_path(const Environment *environment, const char *name)
{
    const char *state = environment_get(environment, TEXT("XDG_STATE_HOME"));
    const char *home = environment_get(environment, TEXT("HOME"));
    Buffer path = {0};
    if (state && state[0] == '/')
        buffer_printf(&path, "%s/cmk/%s", state, name);
    else if (home && home[0] == '/')
        buffer_printf(&path, "%s/.local/state/cmk/%s", home, name);
    char *found = path.length > 0 ? text_duplicate(buffer_text(&path)) : NULL;
    buffer_free(&path);
    return found;
}

static void read_entries(Text text, Values *entries)
{
    while (text.length > 0) {
        Text line = text_cut(&text, '\n');
        if (text_starts_with(line, TEXT("\t")) && entries->count > 0) {
            Value **last = &entries->items[entries->count - 1];
            *last = value_append(value_append(*last, TEXT("\n")), text_from(line, 1));
        } else if (line.length > 0) {
            values_push_text(entries, line);
        }
    }
}

History history_open(const Environment *environment, const char *name)
{
    History history = {.path = find_path(environment, name)};
    FileKind kind = history.path ? os_file_kind(history.path, FOLLOW_LINKS) : FILE_MISSING;
    if (kind == FILE_MISSING)
        return history;
    Buffer text = {0};
    // A link to /dev/null is the customary way to ask for no history.
    OsError error = kind == FILE_SPECIAL ? 0 : os_read_file(history.path, &text);
    if (error || kind == FILE_SPECIAL)
        stop_saving(&history, error);
    read_entries(buffer_text(&text), &history.entries);
    buffer_free(&text);
    return history;
}

// The whole entries within the last TRIMMED_FILE bytes.
static Text newest_entries(Text text)
{
    for (size_t at = text.length > TRIMMED_FILE ? text.length - TRIMMED_FILE : 0;
         at > 0 && at < text.length; at++)
        if (text.bytes[at - 1] == '\n' && text.bytes[at] != '\t')
            return text_from(text, at);
    return text;
}

// Where it cannot, os_replace_file() writes in place, and a failure would then lose entries.
static bool can_replace_in_one_step(const char *path)
{
    Buffer real = {0};
    bool is_found = os_real_path(path, &real) == 0;
    real.length = path_directory(buffer_text(&real)).length;
    bool can_replace = is_found && os_can_access(buffer_string(&real), ACCESS_WRITE);
    buffer_free(&real);
    return can_replace;
}

static OsError trim_file(const char *path)
{
    FileInfo info;
    OsError error = os_file_info(path, FOLLOW_LINKS, &info);
    if (error || info.size <= LARGEST_FILE)
        return error;
    Buffer text = {0};
    error = can_replace_in_one_step(path) ? os_read_file(path, &text) : EACCES;
    if (!error)
        error = os_replace_file(path, FOLLOW_LINKS, newest_entries(buffer_text(&text)));
    buffer_free(&text);
    return error;
}

// The lock is on a file of its own, because trimming replaces the history.
static OsError append_under_lock(const char *path, Text lines)
{
    Buffer lock_path = {0};
    buffer_printf(&lock_path, "%s.lock", path);
    int lock;
    OsError error = os_open_for_locking(buffer_string(&lock_path), &lock);
    buffer_free(&lock_path);
    if (error)
        return error;
    error = os_lock(lock, SECONDS_FOR_LOCK);
    error = error ? error : os_append_private_lines(path, lines);
    return os_close(lock, error ? error : trim_file(path));
}

static OsError save_entry(const char *path, Text entry)
{
    Buffer lines = {0};
    buffer_append_replacing(&lines, entry, TEXT("\n"), TEXT("\n\t"));
    buffer_append_byte(&lines, '\n');
    OsError error = os_make_directories_with(path_directory(text_of(path)), 0700);
    error = error ? error : append_under_lock(path, buffer_text(&lines));
    buffer_free(&lines);
    return error;
}

void history_add(History *history, Text entry)
{
    Args entries = values_args(&history->entries);
    entry = text_trim(entry);
    if (entry.length == 0 ||
        (entries.count > 0 && text_equal(value_text(args_last(entries)), entry)))
        return;
    values_push_text(&history->entries, entry);
    if (!history->path || entry.length > LARGEST_SAVED_ENTRY)
        return;
    OsError error = save_entry(history->path, entry);
    if (error)
        stop_saving(history, error);
}

void history_close(History *history)
{
    values_free(&history->entries);
    free(history->path);
}
