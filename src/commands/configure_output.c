#include "commands/configure_output.h"

#include "eval/diagnostic.h"
#include "eval/variables.h"
#include "formats/portable_path.h"
#include "os/directory.h"
#include "os/replace.h"
#include "os/stream.h"

Value *configure_path(const Interp *interp, Text path)
{
    Buffer absolute = STACK_BUFFER;
    portable_collapse(&absolute, path, value_text(interp->directory));
    return value_from_buffer(&absolute);
}

// A script's source and binary directories are the same, which is an in-source build.
bool configure_is_forbidden(Interp *interp)
{
    return variable_is_on(interp, TEXT("CMAKE_DISABLE_SOURCE_CHANGES")) &&
           variable_is_on(interp, TEXT("CMAKE_DISABLE_IN_SOURCE_BUILD"));
}

Status fail_forbidden(Interp *interp, const Value *culprit)
{
    return fail(interp, culprit,
                "%s may not be written while CMAKE_DISABLE_SOURCE_CHANGES and "
                "CMAKE_DISABLE_IN_SOURCE_BUILD are both on" HINT
                "turn one of them off: a script has no build tree apart from its source tree",
                QUOTE(culprit));
}

static bool has_contents(const char *path, const FileInfo *info, Text contents)
{
    if (info->kind != FILE_REGULAR || info->size != contents.length)
        return false;
    Buffer old = {0};
    bool is_same = !os_read_file(path, &old) && text_equal(buffer_text(&old), contents);
    buffer_free(&old);
    return is_same;
}

static OsError replace(const ConfigureOutput *output, Text contents)
{
    Replacement replacement;
    OsError error = os_replace_begin(output->path->bytes, KEEP_LINKS, &replacement);
    if (error)
        return error;
    error = os_write_all(replacement.descriptor, contents);
    error = error ? error : os_replace_set_permissions(&replacement, output->permissions);
    return os_replace_finish(&replacement, error);
}

OsError configure_write(const ConfigureOutput *output, Text contents)
{
    const char *path = output->path->bytes;
    FileInfo old;
    bool is_absent = os_file_info(path, FOLLOW_LINKS, &old) == ENOENT;
    if (has_contents(path, &old, contents)) {
        bool is_right = !output->updates_permissions || old.permissions == output->permissions;
        return is_right ? 0 : os_set_permissions(path, output->permissions);
    }
    OsError error = is_absent ? os_make_parent_directories(value_text(output->path)) : 0;
    return error ? error : replace(output, contents);
}

void report_file_error(Interp *interp, const Value *path, const char *reason)
{
    Buffer message = STACK_BUFFER;
    buffer_printf(&message, "%s: %s", QUOTE(path), reason);
    diagnostic_report(interp, &(Diagnostic){SEVERITY_ERROR, buffer_text(&message), .is_bare = true,
                                            .notes = TEXT(""), .command = TEXT("")});
    buffer_free(&message);
}

Status fail_configuring(Interp *interp, const Value *culprit, const char *action, Value *path,
                        OsError error)
{
    report_file_error(interp, path, os_error_text(error));
    return fail_os(interp, culprit, action, value_text(path), error);
}
