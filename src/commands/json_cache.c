#include "commands/json_cache.h"

enum { CACHED_DOCUMENTS = 8 };

typedef struct {
    Value *source; // The tree points into it. Null for an empty place.
    Value *twin;   // The last other value that had the same text, or null.
    Arena arena;
    Json root;
    uint64_t worth;
} Document;

// A document is worth its length, which is what parsing it again would cost, on top of `floor` as
// that stood at its last use. Evicting raises the floor. So small documents push out a large one
// only after they have together cost as much as it does, and the total work stays linear.
typedef struct {
    Document documents[CACHED_DOCUMENTS];
    uint64_t floor;
} Cache;

static void document_clear(Document *document)
{
    value_release(document->source);
    value_release(document->twin);
    arena_free(&document->arena);
    *document = (Document){0};
}

static void cache_destroy(Interp *interp, void *state)
{
    (void)interp;
    Cache *cache = state;
    for (size_t i = 0; i < CACHED_DOCUMENTS; i++)
        document_clear(&cache->documents[i]);
}

static const AttachmentKind cache_kind = {sizeof(Cache), cache_destroy};

// Shortcut "parsed JSON": valid because a value cannot change while the cache holds it too.
static Document *find_document(Cache *cache, Value *text)
{
    for (size_t i = 0; i < CACHED_DOCUMENTS; i++) {
        Document *document = &cache->documents[i];
        if (document->source == text || document->twin == text)
            return document;
    }
    for (size_t i = 0; i < CACHED_DOCUMENTS; i++) {
        Document *document = &cache->documents[i];
        if (document->source && text_equal(value_text(document->source), value_text(text))) {
            value_replace(&document->twin, value_retain(text));
            return document;
        }
    }
    return NULL;
}

// Whether only the cache still holds the text.
static bool is_abandoned(const Document *document)
{
    return document->source && document->source->references == 1 &&
           (!document->twin || document->twin->references == 1);
}

static Document *make_room(Cache *cache)
{
    Document *cheapest = &cache->documents[0];
    for (size_t i = 0; i < CACHED_DOCUMENTS; i++) {
        Document *document = &cache->documents[i];
        if (is_abandoned(document))
            document_clear(document);
        if (document->worth < cheapest->worth)
            cheapest = document;
    }
    if (cheapest->source) {
        cache->floor = cheapest->worth;
        document_clear(cheapest);
    }
    return cheapest;
}

Json *json_cached(Interp *interp, Value *text, JsonError *error)
{
    Cache *cache = interp_attachment(interp, &cache_kind);
    Document *document = SHORTCUTS ? find_document(cache, text) : NULL;
    if (!document) {
        document = make_room(cache);
        if (!json_parse(value_text(text), &document->arena, &document->root, error)) {
            document_clear(document);
            return NULL;
        }
        document->source = value_retain(text);
    }
    document->worth = cache->floor + text->length;
    return &document->root;
}
