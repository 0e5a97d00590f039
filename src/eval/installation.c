#include "eval/installation.h"

#include "eval/cache.h"
#include "formats/path.h"
#include "formats/version.h"
#include "os/directory.h"
#include "os/file.h"
#include "os/program.h"

static const struct {
    const char *variable;
    const char *program; // Null for the root.
} variables[] = {
    {"CMAKE_ROOT", NULL},
    {"CMAKE_CTEST_COMMAND", "ctest"},
    {"CMAKE_CPACK_COMMAND", "cpack"},
};

static bool has_modules(Buffer *root)
{
    size_t length = root->length;
    path_append(root, TEXT("Modules/CMake.cmake"));
    bool found = os_file_kind(buffer_string(root), FOLLOW_LINKS) == FILE_REGULAR;
    root->length = length;
    return found;
}

// The newest of <prefix>/share/cmake*/ that holds modules, or null.
static Value *root_under_prefix(Text prefix)
{
    Buffer path = {0};
    buffer_append(&path, prefix);
    path_append(&path, TEXT("share"));
    size_t share_length = path.length;
    Values names = {0};
    (void)os_list_directory(buffer_string(&path), &names); // An unreadable one offers nothing.

    Value *root = NULL;
    Text newest = TEXT("");
    for (size_t i = 0; i < names.count; i++) {
        Text version = value_text(names.items[i]);
        if (!text_is(text_cut(&version, '-'), "cmake") || version_compare(version, newest) < 0)
            continue;
        path.length = share_length;
        path_append(&path, value_text(names.items[i]));
        if (has_modules(&path)) {
            value_replace(&root, value_new(buffer_text(&path)));
            newest = version;
        }
    }
    values_free(&names);
    buffer_free(&path);
    return root;
}

static Value *root_of_cmake_on_path(const Interp *interp)
{
    Buffer found = {0};
    Buffer real = {0};
    Value *root = NULL;
    if (os_find_program(&interp->environment, TEXT("cmake"), interp->program->bytes, &found) &&
        os_real_path(buffer_string(&found), &real) == 0)
        root = root_under_prefix(path_directory(path_directory(buffer_text(&real))));
    buffer_free(&found);
    buffer_free(&real);
    return root;
}

static Value *find_root(const Interp *interp)
{
    const char *chosen = environment_get(&interp->environment, TEXT("CMK_CMAKE_ROOT"));
    Value *root = NULL;
    if (!chosen)
        root = root_of_cmake_on_path(interp);
    else if (*chosen)
        root = interp_absolute_path(interp, text_of(chosen));
    return root ? root : value_new(TEXT(BUNDLED_ROOT));
}

static void release_root(Interp *interp, void *state)
{
    (void)interp;
    value_release(*(Value **)state);
}

Value *installation_root(Interp *interp)
{
    static const AttachmentKind kind = {sizeof(Value *), release_root};
    Value **root = interp_attachment(interp, &kind);
    if (!*root)
        *root = find_root(interp);
    return *root;
}

// Beside the installation's cmake, else on PATH, else just the name.
static Value *find_companion(Interp *interp, Text name)
{
    Buffer path = {0};
    buffer_append(&path, path_directory(path_directory(value_text(installation_root(interp)))));
    bool has_prefix = path.length > 0;
    path_append(&path, TEXT("bin"));
    path_append(&path, name);
    if (!has_prefix || !os_is_program(buffer_string(&path))) {
        path.length = 0;
        if (!os_find_program(&interp->environment, name, NULL, &path))
            buffer_append(&path, name);
    }
    return value_from_buffer(&path);
}

void installation_declare_variables(Interp *interp)
{
    for (uint32_t i = 0; i < COUNT_OF(variables); i++) {
        Symbol *symbol = symbol_intern(&interp->symbols, text_of(variables[i].variable));
        symbol->role = ROLE_INSTALLATION;
        symbol->role_index = i;
    }
}

void installation_define_variable(Interp *interp, Symbol *symbol)
{
    const char *program = variables[symbol->role_index].program;
    symbol->role = ROLE_ORDINARY;
    symbol->cache = cache_entry_new(program ? find_companion(interp, text_of(program))
                                            : value_retain(installation_root(interp)),
                                    CACHE_INTERNAL);
}
