#include "tools/coverage/report.h"

#include <inttypes.h>

#include "eval/diagnostic.h"
#include "eval/properties.h"

typedef struct {
    Ratio lines, functions, branches;
} Totals;

typedef struct {
    uint32_t number;
    uint64_t runs; // Of the command on it that ran most.
} Line;

// Visits the lines on which a command starts: begin with `position` at zero and call until false.
static bool next_line(const CoveredFile *file, size_t *position, Line *line)
{
    if (*position == file->sites.count)
        return false;
    const Site *sites = file->sites.items;
    *line = (Line){sites[*position].node->line};
    for (; *position < file->sites.count && sites[*position].node->line == line->number;
         ++*position)
        if (sites[*position].runs > line->runs)
            line->runs = sites[*position].runs;
    return true;
}

static bool is_function(const Node *node)
{
    return (node->kind == NODE_FUNCTION || node->kind == NODE_MACRO) && node->argument_count > 0;
}

static bool is_branch(const Node *node)
{
    return node->kind == NODE_IF || node->kind == NODE_ELSEIF || node->kind == NODE_WHILE ||
           node->kind == NODE_FOREACH;
}

static void tally(Ratio *ratio, uint64_t count)
{
    ratio->found++;
    ratio->hit += count > 0;
}

static void add_totals(Totals *totals, const CoveredFile *file)
{
    Line line;
    for (size_t position = 0; next_line(file, &position, &line);)
        tally(&totals->lines, line.runs);
    for (size_t i = 0; i < file->sites.count; i++) {
        const Site *site = &file->sites.items[i];
        if (is_function(site->node) || is_branch(site->node))
            tally(is_branch(site->node) ? &totals->branches : &totals->functions, site->entries);
        if (is_branch(site->node))
            tally(&totals->branches, site->passes);
    }
}

double ratio_percentage(Ratio ratio)
{
    size_t tenths = ratio.found > 0 ? ratio.hit * 1000 / ratio.found : 1000;
    return (double)tenths / 10;
}

// LCOV knows a function by a name without commas, which must be unique in its file.
static Value *function_name(const Node *node, Properties *taken)
{
    Buffer name = STACK_BUFFER;
    buffer_append(&name, node->arguments[0].text);
    for (size_t i = 0; i < name.length; i++)
        if (name.bytes[i] == ',' || (unsigned char)name.bytes[i] < ' ')
            name.bytes[i] = '_';
    while (name.length == 0 || properties_get(taken, buffer_text(&name)))
        buffer_printf(&name, "@%" PRIu32, node->line);
    Value **slot = properties_slot(taken, buffer_text(&name));
    return *slot = value_from_buffer(&name);
}

static void append_functions(Buffer *out, const CoveredFile *file)
{
    Properties taken = {0};
    Buffer calls = {0};
    for (size_t i = 0; i < file->sites.count; i++) {
        const Site *site = &file->sites.items[i];
        if (!is_function(site->node))
            continue;
        const char *name = function_name(site->node, &taken)->bytes;
        buffer_printf(out, "FN:%" PRIu32 ",%s\n", site->node->line, name);
        buffer_printf(&calls, "FNDA:%" PRIu64 ",%s\n", site->entries, name);
    }
    buffer_append(out, buffer_text(&calls));
    buffer_free(&calls);
    properties_free(&taken);
}

static void append_branches(Buffer *out, const CoveredFile *file)
{
    uint32_t line = 0;
    size_t block = 0; // Tells apart the branches on one line.
    for (size_t i = 0; i < file->sites.count; i++) {
        const Site *site = &file->sites.items[i];
        if (!is_branch(site->node))
            continue;
        block = site->node->line == line ? block + 1 : 0;
        line = site->node->line;
        for (int way = 0; way < 2; way++) {
            buffer_printf(out, "BRDA:%" PRIu32 ",%zu,%d,", line, block, way);
            if (site->runs == 0)
                buffer_append(out, TEXT("-\n"));
            else
                buffer_printf(out, "%" PRIu64 "\n", way == 0 ? site->entries : site->passes);
        }
    }
}

static void append_record(Buffer *out, const CoveredFile *file)
{
    Totals totals = {0};
    add_totals(&totals, file);
    buffer_printf(out, "TN:\nSF:%.*s\n", TEXT_ARGS(file->path));
    append_functions(out, file);
    buffer_printf(out, "FNF:%zu\nFNH:%zu\n", totals.functions.found, totals.functions.hit);
    append_branches(out, file);
    buffer_printf(out, "BRF:%zu\nBRH:%zu\n", totals.branches.found, totals.branches.hit);
    Line line;
    for (size_t position = 0; next_line(file, &position, &line);)
        buffer_printf(out, "DA:%" PRIu32 ",%" PRIu64 "\n", line.number, line.runs);
    buffer_printf(out, "LF:%zu\nLH:%zu\nend_of_record\n", totals.lines.found, totals.lines.hit);
}

void coverage_format_lcov(Buffer *out, const CoveredFiles *files)
{
    for (size_t i = 0; i < files->count; i++)
        if (files->items[i]->sites.count > 0)
            append_record(out, files->items[i]);
}

// A range runs on over lines that hold no command.
static void append_missed_lines(Buffer *out, const CoveredFile *file)
{
    const char *separator = "  ";
    Line line;
    for (size_t position = 0; next_line(file, &position, &line);) {
        if (line.runs > 0)
            continue;
        uint32_t last = line.number;
        for (Line next; next_line(file, &position, &next) && next.runs == 0;)
            last = next.number;
        buffer_printf(out, "%s%" PRIu32, separator, line.number);
        if (last > line.number)
            buffer_printf(out, "-%" PRIu32, last);
        separator = ", ";
    }
}

static void append_ratio(Buffer *out, Ratio ratio)
{
    Buffer text = STACK_BUFFER;
    buffer_printf(&text, "%zu/%zu", ratio.hit, ratio.found);
    buffer_printf(out, " %11s", buffer_string(&text));
    buffer_free(&text);
}

static void append_row(Buffer *out, Text name, int width, Totals totals)
{
    buffer_printf(out, "%-*.*s  %7.1f%%", width, TEXT_ARGS(name), ratio_percentage(totals.lines));
    append_ratio(out, totals.lines);
    append_ratio(out, totals.functions);
    append_ratio(out, totals.branches);
}

Ratio coverage_format_summary(Buffer *out, const Interp *interp, const CoveredFiles *files)
{
    Totals all = {0};
    if (files->count == 0) {
        buffer_append(out, TEXT("\ncoverage: no script was measured\n"));
        return all.lines;
    }
    int width = (int)strlen("total");
    for (size_t i = 0; i < files->count; i++) {
        int length = (int)diagnostic_path(interp, files->items[i]->script).length;
        width = length > width ? length : width;
    }
    buffer_printf(out, "\n%-*s  %8s %11s %11s %11s  %s\n", width, "file", "coverage", "lines",
                  "functions", "branches", "missed lines");
    for (size_t i = 0; i < files->count; i++) {
        const CoveredFile *file = files->items[i];
        Totals totals = {0};
        add_totals(&totals, file);
        add_totals(&all, file);
        append_row(out, diagnostic_path(interp, file->script), width, totals);
        append_missed_lines(out, file);
        buffer_append_byte(out, '\n');
    }
    append_row(out, TEXT("total"), width, all);
    buffer_append_byte(out, '\n');
    return all.lines;
}
