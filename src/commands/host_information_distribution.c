// The DISTRIB_* keys: the variables of os-release, or what a fallback script finds without one.
#include "base/ascii.h"
#include "base/list.h"
#include "commands/host_information.h"
#include "eval/files.h"
#include "eval/modules.h"
#include "eval/variables.h"
#include "formats/os_release.h"
#include "formats/path.h"
#include "os/file.h"

#define FALLBACK_RESULT "CMAKE_GET_OS_RELEASE_FALLBACK_RESULT"

// Like CMake, cmk reads the facts once, so a later change to CMAKE_SYSROOT has no effect.
typedef struct {
    bool is_read;
    Values names;
    Values values;
} Facts;

static void free_facts(Interp *interp, void *state)
{
    (void)interp;
    Facts *facts = state;
    values_free(&facts->names);
    values_free(&facts->values);
}

static const AttachmentKind facts_kind = {sizeof(Facts), free_facts};

static Value *find_fact(const Facts *facts, Text name)
{
    size_t index = args_find(values_args(&facts->names), name);
    return index == NOT_FOUND ? NULL : facts->values.items[index];
}

static void add_fact(Facts *facts, Text name, Text value)
{
    if (!find_fact(facts, name)) {
        values_push_text(&facts->names, name);
        values_push_text(&facts->values, value);
    }
}

static bool read_release_file(Interp *interp, Text name, Facts *facts)
{
    Buffer path = STACK_BUFFER, contents = {0}, value = STACK_BUFFER;
    buffer_append(&path, value_text_or_empty(variable_get_named(interp, TEXT("CMAKE_SYSROOT"))));
    buffer_append(&path, name);
    bool is_read = os_read_file(buffer_string(&path), &contents) == 0;
    for (Text rest = buffer_text(&contents), key; rest.length > 0; value.length = 0) {
        if (os_release_parse_line(text_cut(&rest, '\n'), &key, &value))
            add_fact(facts, key, buffer_text(&value));
    }
    buffer_free(&path);
    buffer_free(&contents);
    buffer_free(&value);
    return is_read;
}

// A script takes part if its name is "NNN-<name>.cmake".
static bool is_fallback_name(Text name)
{
    return name.length > 4 && ascii_is_digit(name.bytes[0]) && ascii_is_digit(name.bytes[1]) &&
           ascii_is_digit(name.bytes[2]) && name.bytes[3] == '-' &&
           text_ends_with(name, TEXT(".cmake"));
}

// Appends "NNN-<path>", so that sorting gives the order in which to run the scripts.
static void add_script(Values *scripts, Text name, Text path)
{
    values_push(scripts, value_append(value_new(text_between(name, 0, 4)), path));
}

static void list_scripts(Interp *interp, Values *scripts)
{
    add_script(scripts, TEXT("010-"), TEXT(BUNDLED_DIRECTORY "/CMKOSReleaseFallback.cmake"));
    ListView given = list_view(
        variable_get_named(interp, TEXT("CMAKE_GET_OS_RELEASE_FALLBACK_SCRIPTS")), DROP_EMPTY);
    for (size_t i = 0; i < given.count; i++) {
        if (is_fallback_name(path_name(given.items[i])))
            add_script(scripts, path_name(given.items[i]), given.items[i]);
    }
    list_view_free(&given);
    values_sort(scripts);
}

// Moves what a script has left in its result variables into the facts.
static void collect_results(Interp *interp, Facts *facts)
{
    const Text prefix = TEXT(FALLBACK_RESULT "_");
    ListView names = list_view(variable_get_named(interp, TEXT(FALLBACK_RESULT)), DROP_EMPTY);
    for (size_t i = 0; i < names.count; i++) {
        Text name = names.items[i];
        if (text_starts_with(name, prefix)) {
            add_fact(facts, text_from(name, prefix.length),
                     value_text_or_empty(variable_get_named(interp, name)));
            variable_set_named(interp, name, NULL);
        }
    }
    list_view_free(&names);
}

static Status run_script(Interp *interp, Text name)
{
    Value *path =
        module_bundled_at(interp, name) ? value_new(name) : interp_absolute_path(interp, name);
    Status status = STATUS_OK;
    if (script_exists(interp, path->bytes)) {
        Script *script = script_load(interp, path);
        status = script ? script_include(interp, script, NO_POLICY_SCOPE) : STATUS_ERROR;
        if (script)
            script_release(script);
    }
    value_release(path);
    return status;
}

static Status run_fallback_scripts(Interp *interp, Facts *facts)
{
    Values scripts = {0};
    list_scripts(interp, &scripts);
    Status status = STATUS_OK;
    for (size_t i = 0; i < scripts.count && status == STATUS_OK && facts->names.count == 0; i++) {
        Text path = text_from(value_text(scripts.items[i]), strlen("NNN-"));
        variable_set_named(interp, TEXT(FALLBACK_RESULT), NULL);
        status = run_script(interp, path);
        collect_results(interp, facts);
        if (facts->names.count > 0)
            add_fact(facts, TEXT("USED_FALLBACK_SCRIPT"), path);
    }
    variable_set_named(interp, TEXT(FALLBACK_RESULT), NULL);
    values_free(&scripts);
    return status;
}

static Status read_facts(Interp *interp, Facts *facts)
{
    facts->is_read = true;
    if (!read_release_file(interp, TEXT("/etc/os-release"), facts))
        read_release_file(interp, TEXT("/usr/lib/os-release"), facts);
    return facts->names.count > 0 ? STATUS_OK : run_fallback_scripts(interp, facts);
}

static void define_all(Interp *interp, const Facts *facts, Text result, Buffer *out)
{
    Values names = {0};
    values_push_all(&names, values_args(&facts->names));
    values_sort(&names);
    for (size_t i = 0; i < names.count; i++) {
        if (i > 0)
            buffer_append_byte(out, ';');
        size_t start = out->length;
        buffer_printf(out, "%.*s_%s", TEXT_ARGS(result), names.items[i]->bytes);
        variable_set_named(interp, text_from(buffer_text(out), start),
                           value_retain(find_fact(facts, value_text(names.items[i]))));
    }
    values_free(&names);
}

Status host_query_distribution(Interp *interp, Text name, Text result, Buffer *out)
{
    Facts *facts = interp_attachment(interp, &facts_kind);
    Status status = facts->is_read ? STATUS_OK : read_facts(interp, facts);
    if (status != STATUS_OK)
        return status;
    if (text_is(name, "INFO"))
        define_all(interp, facts, result, out);
    else
        buffer_append(out, value_text_or_empty(find_fact(facts, name)));
    return STATUS_OK;
}
