#include "tools/coverage/counts.h"

#include "base/memory.h"

static void add_site(Node *node, void *context)
{
    CoveredFile *file = context;
    if (node->kind != NODE_ELSE && node->kind != NODE_END)
        ARRAY_PUSH(&file->sites, (Site){node});
}

CoveredFile *covered_files_add(CoveredFiles *files, Script *script)
{
    CoveredFile *file = table_remove(&files->by_path, value_text(script->path));
    if (!file) {
        file = memory_zeroed(1, sizeof *file);
        ARRAY_PUSH(files, file);
    }
    script_release(file->script);
    file->script = script_retain(script);
    file->path = value_text(script->path);
    file->sites.count = 0;
    nodes_visit(script->first, add_site, file);
    table_insert(&files->by_path, file);
    return file;
}

void covered_files_free(CoveredFiles *files)
{
    for (size_t i = 0; i < files->count; i++) {
        script_release(files->items[i]->script);
        free(files->items[i]->sites.items);
        free(files->items[i]);
    }
    free(files->items);
    table_free(&files->by_path);
}

static int compare_with_site(const void *key, const void *item)
{
    uint32_t wanted = ((const Node *)key)->span.offset;
    uint32_t offset = ((const Site *)item)->node->span.offset;
    return (wanted > offset) - (wanted < offset);
}

Site *covered_file_site(const CoveredFile *file, const Node *node)
{
    if (file->sites.count == 0)
        return NULL;
    return bsearch(node, file->sites.items, file->sites.count, sizeof(Site), compare_with_site);
}
