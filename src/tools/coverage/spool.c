// A record is a script's path, a NUL, the hash of its source, the three counts of each site, and
// another NUL. Sites are known by their order, so the reader parses the script again.
#include "tools/coverage/spool.h"

#include "base/memory.h"
#include "base/number.h"
#include "formats/path.h"
#include "os/directory.h"
#include "os/file.h"
#include "os/stream.h"
#include "os/temporary.h"
#include "syntax/parser.h"

static void append_number(Buffer *out, uint64_t number)
{
    buffer_append_integer(out, (int64_t)number);
    buffer_append_byte(out, ' ');
}

static uint64_t take_number(Text *numbers)
{
    return (uint64_t)integer_prefix(text_cut(numbers, ' '));
}

static void append_record(Buffer *out, const CoveredFile *file)
{
    buffer_append(out, file->path);
    buffer_append_byte(out, '\0');
    append_number(out, text_hash(value_text(file->script->source)));
    for (size_t i = 0; i < file->sites.count; i++) {
        append_number(out, file->sites.items[i].runs);
        append_number(out, file->sites.items[i].entries);
        append_number(out, file->sites.items[i].passes);
    }
    buffer_append_byte(out, '\0');
}

OsError spool_save(const char *folder, const CoveredFiles *files)
{
    Temporary *temporary;
    int descriptor;
    OsError error = os_temporary_file(text_of(folder), 0600, &temporary, &descriptor);
    if (error)
        return error;
    Buffer records = {0};
    for (size_t i = 0; i < files->count; i++)
        append_record(&records, files->items[i]);
    error = os_close(descriptor, os_write_all(descriptor, buffer_text(&records)));
    buffer_free(&records);
    temporary_keep(temporary);
    return error;
}

// Null if the script cannot be read and parsed now.
static CoveredFile *load_file(Symbols *symbols, Text name, CoveredFiles *files)
{
    Value *path = value_new(name);
    Buffer bytes = {0};
    bool is_read = os_file_kind(path->bytes, FOLLOW_LINKS) == FILE_REGULAR &&
                   os_read_file(path->bytes, &bytes) == 0;
    Value *source = source_from_file(&bytes);
    Script *script = script_new(symbols, path, source);
    Problems problems = {0};
    CoveredFile *file =
        is_read && parse_script(script, &problems) ? covered_files_add(files, script) : NULL;
    problems_free(&problems);
    script_release(script);
    value_release(source);
    value_release(path);
    return file;
}

static void add_counts(CoveredFile *file, Text numbers)
{
    if (take_number(&numbers) != text_hash(value_text(file->script->source)))
        return;
    for (size_t i = 0; i < file->sites.count; i++) {
        file->sites.items[i].runs += take_number(&numbers);
        file->sites.items[i].entries += take_number(&numbers);
        file->sites.items[i].passes += take_number(&numbers);
    }
}

static void add_records(Symbols *symbols, Text records, bool (*is_left_out)(Text path),
                        CoveredFiles *files)
{
    while (records.length > 0) {
        Text path = text_cut(&records, '\0');
        Text numbers = text_cut(&records, '\0');
        // LCOV has no way to write a newline in a path.
        if (text_contains_byte(path, '\n') || (is_left_out && is_left_out(path)))
            continue;
        CoveredFile *file = table_find(&files->by_path, path);
        if (file || (file = load_file(symbols, path, files)))
            add_counts(file, numbers);
    }
}

static int compare_paths(const void *a, const void *b)
{
    return text_compare((*(CoveredFile *const *)a)->path, (*(CoveredFile *const *)b)->path);
}

OsError spool_collect(Symbols *symbols, const char *folder, bool (*is_left_out)(Text path),
                      CoveredFiles *files)
{
    Values names = {0};
    OsError error = os_list_directory(folder, &names);
    for (size_t i = 0; i < names.count && !error; i++) {
        Buffer path = STACK_BUFFER;
        Buffer records = {0};
        buffer_append_string(&path, folder);
        path_append(&path, value_text(names.items[i]));
        error = os_read_file(buffer_string(&path), &records);
        add_records(symbols, buffer_text(&records), is_left_out, files);
        buffer_free(&records);
        buffer_free(&path);
    }
    values_free(&names);
    if (files->count > 0)
        qsort(files->items, files->count, sizeof *files->items, compare_paths);
    return error;
}
