// cmake_pkg_config(EXTRACT): a package's file as variables.
#include "base/list.h"
#include "base/take.h"
#include "commands/pkg_config.h"
#include "eval/variables.h"
#include "formats/pc_version.h"

// How the flags of one keyword are sorted into variables.
typedef struct {
    const char *line; // These four are the middle parts of variable names.
    const char *directories;
    const char *libraries; // Null if -l is an option like any other.
    const char *options;
    const char *directory_flag;
    PkgSetting system_directories;
    PkgSetting allow_system;
} FlagKind;

static const FlagKind compiler_flags = {"CFLAGS",
                                        "INCLUDES",
                                        NULL,
                                        "COMPILE_OPTIONS",
                                        "-I",
                                        PKG_SYSTEM_INCLUDE_DIRS,
                                        PKG_ALLOW_SYSTEM_INCLUDES};
static const FlagKind linker_flags = {"LIBS",
                                      "LIBDIRS",
                                      "LIBNAMES",
                                      "LINK_OPTIONS",
                                      "-L",
                                      PKG_SYSTEM_LIBRARY_DIRS,
                                      PKG_ALLOW_SYSTEM_LIBS};

typedef struct {
    Buffer line;
    Buffer directories;
    Buffer libraries;
    Buffer options;
} SortedFlags;

static void set_result(Interp *interp, const char *name, bool is_private, Value *value)
{
    Buffer full_name = STACK_BUFFER;
    buffer_printf(&full_name, "CMAKE_PKG_CONFIG_%s%s", name, is_private ? "_PRIVATE" : "");
    variable_set_named(interp, buffer_text(&full_name), value);
    buffer_free(&full_name);
}

static void add_element(Buffer *list, Text element)
{
    if (list->length > 0)
        buffer_append_byte(list, ';');
    buffer_append(list, element);
}

static bool is_unwanted(const PkgRequest *request, const FlagKind *kind, Text directory)
{
    Value *system = request->settings[kind->system_directories];
    return system && directory.length > 0 && !pkg_config_is_on(request, kind->allow_system) &&
           list_find(system, directory) != NOT_FOUND;
}

// Moves the directory under the system root. False if the flag is to be left out.
static bool add_directory(const PkgRequest *request, const FlagKind *kind, Text flag,
                          SortedFlags *sorted)
{
    size_t prefix = strlen(kind->directory_flag);
    Buffer moved = STACK_BUFFER;
    buffer_append(&moved, text_between(flag, 0, prefix));
    buffer_append(&moved, value_text_or_empty(request->settings[PKG_PC_SYSROOT_DIR]));
    buffer_append(&moved, text_from(flag, prefix));
    bool is_kept = !is_unwanted(request, kind, text_from(buffer_text(&moved), prefix));
    if (is_kept) {
        buffer_append(&sorted->line, buffer_text(&moved));
        add_element(&sorted->directories, buffer_text(&moved));
    }
    buffer_free(&moved);
    return is_kept;
}

// Flags end at white space; CMake gives quotes no meaning here.
static SortedFlags sort_flags(const PkgRequest *request, const FlagKind *kind, Text flags)
{
    SortedFlags sorted = {0};
    for (Text flag; (flag = take_word(&flags)).length > 0;) {
        Text spaces = take_while(&flags, ascii_is_space);
        if (!text_starts_with(flag, text_of(kind->directory_flag))) {
            bool is_library = kind->libraries && text_starts_with(flag, TEXT("-l"));
            add_element(is_library ? &sorted.libraries : &sorted.options, flag);
            buffer_append(&sorted.line, flag);
        } else if (!add_directory(request, kind, flag, &sorted)) {
            continue;
        }
        buffer_append(&sorted.line, spaces);
    }
    return sorted;
}

static void set_flags(Interp *interp, const PkgRequest *request, const FlagKind *kind, Text flags,
                      bool is_private)
{
    SortedFlags sorted = sort_flags(request, kind, flags);
    set_result(interp, kind->line, is_private, value_from_buffer(&sorted.line));
    set_result(interp, kind->directories, is_private, value_from_buffer(&sorted.directories));
    if (kind->libraries)
        set_result(interp, kind->libraries, is_private, value_from_buffer(&sorted.libraries));
    set_result(interp, kind->options, is_private, value_from_buffer(&sorted.options));
}

static Value *package_names(const PcFile *file, const char *keyword)
{
    Buffer list = STACK_BUFFER;
    Text rest = pc_file_keyword(file, keyword);
    PcRequirement requirement;
    for (Text name; pc_dependency_next(&rest, &name, &requirement);)
        add_element(&list, name);
    return value_from_buffer(&list);
}

// The keywords that have a ".private" form.
static void set_usage(Interp *interp, const PkgRequest *request, const PcFile *file,
                      bool is_private)
{
    set_result(interp, "REQUIRES", is_private,
               package_names(file, is_private ? "Requires.private" : "Requires"));
    Buffer cflags = STACK_BUFFER;
    pc_file_cflags(file, is_private, &cflags);
    set_flags(interp, request, &compiler_flags, buffer_text(&cflags), is_private);
    buffer_free(&cflags);
    set_flags(interp, request, &linker_flags,
              pc_file_keyword(file, is_private ? "Libs.private" : "Libs"), is_private);
}

bool pkg_config_extract(Interp *interp, const PkgRequest *request, Buffer *problem)
{
    PcFile file = {0};
    bool found = pkg_config_load_requested(request, &file, problem);
    if (found) {
        set_result(interp, "NAME", false, value_new(pc_file_keyword(&file, "Name")));
        set_result(interp, "DESCRIPTION", false, value_new(pc_file_keyword(&file, "Description")));
        set_result(interp, "VERSION", false, value_new(pc_file_keyword(&file, "Version")));
        set_result(interp, "CONFLICTS", false, package_names(&file, "Conflicts"));
        set_result(interp, "PROVIDES", false, package_names(&file, "Provides"));
        set_usage(interp, request, &file, false);
        set_usage(interp, request, &file, true);
    }
    pc_file_free(&file);
    return found;
}
