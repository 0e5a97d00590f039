#include "commands/path_lookup.h"

#include "formats/command_line.h"
#include "formats/path.h"
#include "formats/portable_path.h"
#include "os/file.h"
#include "os/home.h"
#include "os/program.h"

// Puts the home directory in place of "~" or "~user" in the path that starts at offset `start`.
static void expand_home_in_place(const Interp *interp, Buffer *out, size_t start)
{
    Text path = text_from(buffer_text(out), start);
    Text rest = text_from(path, 1);
    Text user = text_cut(&rest, '/');
    Buffer expanded = STACK_BUFFER;
    if (os_home_directory(&interp->environment, user, &expanded)) {
        buffer_append(&expanded, text_from(path, 1 + user.length));
        out->length = start;
        buffer_append(out, buffer_text(&expanded));
    }
    buffer_free(&expanded);
}

void lookup_tidy_path(const Interp *interp, Text path, Buffer *out)
{
    size_t start = out->length;
    portable_slashes(out, path);
    if (text_starts_with(path, TEXT("~")))
        expand_home_in_place(interp, out, start);
    Text tidy = text_from(buffer_text(out), start);
    bool is_drive_root = tidy.length == 3 && tidy.bytes[1] == ':';
    bool is_root = text_is(tidy, "/") || text_is(tidy, "//");
    if (text_ends_with(tidy, TEXT("/")) && !is_root && !is_drive_root)
        out->length--;
}

// Here the home directory of an unknown user is the empty path, so the result is then relative.
static Text expand_home(const Interp *interp, Text path, Buffer *storage)
{
    if (!text_starts_with(path, TEXT("~")))
        return path;
    Text rest = text_from(path, 1);
    // In "~:name" CMake sees a drive, whose colon it then takes for the slash after the ~.
    Text user = text_cut(&rest, portable_root(path).length == 2 ? ':' : '/');
    if (!os_home_directory(&interp->environment, user, storage) || storage->length == 0)
        buffer_append_byte(storage, '.');
    path_append(storage, TEXT("./"));
    buffer_append(storage, rest);
    return buffer_text(storage);
}

void lookup_full_path(const Interp *interp, Text path, Text base, Buffer *out)
{
    Buffer for_path = STACK_BUFFER, for_base = STACK_BUFFER;
    portable_collapse(out, expand_home(interp, path, &for_path),
                      expand_home(interp, base, &for_base));
    buffer_free(&for_path);
    buffer_free(&for_base);
}

// Unlike a shell, CMake tries the working directory first, and searches for names with slashes too.
static bool search_program(const Interp *interp, Text name, Buffer *out)
{
    const char *search_path = environment_get(&interp->environment, TEXT("PATH"));
    Text rest = text_of(search_path ? search_path : "");
    Buffer candidate = STACK_BUFFER;
    buffer_append(&candidate, name);
    bool found = os_is_program(buffer_string(&candidate));
    while (!found && rest.length > 0) {
        candidate.length = 0;
        lookup_tidy_path(interp, text_cut(&rest, ':'), &candidate);
        path_append(&candidate, name);
        found = os_is_program(buffer_string(&candidate));
    }
    if (found)
        lookup_full_path(interp, buffer_text(&candidate), value_text(interp->directory), out);
    buffer_free(&candidate);
    return found;
}

bool lookup_program(const Interp *interp, const char *name, Buffer *out)
{
    if (!os_can_access(name, ACCESS_READ))
        return search_program(interp, text_of(name), out);
    buffer_append_string(out, name);
    return true;
}

bool lookup_command(const Interp *interp, Text line, Buffer *out, Text *arguments)
{
    // The whole line may be one path with spaces in it.
    *arguments = TEXT("");
    if (search_program(interp, line, out))
        return true;
    Buffer word = STACK_BUFFER;
    Text rest;
    bool found = command_line_first_word(line, &word, &rest) &&
                 lookup_program(interp, buffer_string(&word), out);
    if (found)
        *arguments = rest;
    buffer_free(&word);
    return found;
}
