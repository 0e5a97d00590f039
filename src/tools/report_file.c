#include "tools/report_file.h"

#include "eval/diagnostic.h"
#include "formats/path.h"
#include "os/directory.h"
#include "os/replace.h"

static const char *objection_to(const char *path)
{
    if (!*path)
        return "is empty";
    if (path[0] == '-')
        return "looks like an option";
    if (text_ends_with(text_of(path), TEXT(".cmake")) ||
        text_is(path_name(text_of(path)), "CMakeLists.txt"))
        return "looks like a script";
    return os_is_directory(path) ? "is a folder" : NULL;
}

Status report_file_check(Interp *interp, const char *option, const char *path)
{
    const char *objection = objection_to(path);
    if (!objection)
        return STATUS_OK;
    return report_bare(interp, SEVERITY_FATAL,
                       "%s needs a file to write to, but %s %s" HINT "write %s=<file>", option,
                       QUOTE_TEXT(text_of(path)), objection, option);
}

Status report_file_write(Interp *interp, const char *path, Text contents)
{
    OsError error = os_make_parent_directories(text_of(path));
    error = error ? error : os_replace_file(path, FOLLOW_LINKS, contents);
    return error ? report_bare(interp, SEVERITY_FATAL, "cannot write the report %s: %s",
                               QUOTE_TEXT(text_of(path)), os_error_text(error))
                 : STATUS_OK;
}
