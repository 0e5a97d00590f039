#include "eval/script_cache.h"

enum { SLOTS = 256, LONGEST_SOURCE = 32 * 1024 };

// Each text has one slot where it may be, and replaces whatever was there.
typedef struct {
    Script *slots[SLOTS];
} ScriptCache;

static void free_cache(Interp *interp, void *state)
{
    (void)interp;
    ScriptCache *cache = state;
    for (size_t i = 0; i < SLOTS; i++)
        script_release(cache->slots[i]);
}

// Null if the text is not to be cached. The main script, for one, runs only once.
static Script **slot_for(Interp *interp, const Value *source)
{
    static const AttachmentKind kind = {sizeof(ScriptCache), free_cache};
    if (!interp->use_shortcuts || source->length > LONGEST_SOURCE ||
        interp->frame->kind == FRAME_ROOT)
        return NULL;
    ScriptCache *cache = interp_attachment(interp, &kind);
    return &cache->slots[text_hash(value_text(source)) % SLOTS];
}

Script *script_cache_find(Interp *interp, const Value *path, const Value *source)
{
    Script **slot = slot_for(interp, source);
    bool is_same = slot && *slot && text_equal(value_text((*slot)->source), value_text(source)) &&
                   text_equal(value_text((*slot)->path), value_text(path));
    return is_same ? script_retain(*slot) : NULL;
}

void script_cache_add(Interp *interp, Script *script)
{
    Script **slot = slot_for(interp, script->source);
    if (slot) {
        script_release(*slot);
        *slot = script_retain(script);
    }
}
