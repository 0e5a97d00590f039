#include "commands/signature.h"

#include "base/list.h"
#include "base/memory.h"
#include "eval/diagnostic.h"

enum { SLOTS = 128 };

typedef struct {
    Signature *slots[SLOTS];
} SignatureCache;

static void destroy(Signature *signature)
{
    if (!signature)
        return;
    for (size_t i = 0; i < SIGNATURE_PARTS; i++)
        value_release(signature->parts[i]);
    for (size_t i = 0; i < COUNT_OF(signature->truths); i++)
        value_release(signature->truths[i]);
    for (size_t i = 0; i < signature->count; i++)
        symbol_unpin(signature->keywords[i].variable);
    free(signature);
}

static void free_cache(Interp *interp, void *state)
{
    (void)interp;
    SignatureCache *cache = state;
    for (size_t i = 0; i < SLOTS; i++)
        destroy(cache->slots[i]);
}

static void declare(Interp *interp, Signature *signature, Text name, KeywordKind kind)
{
    Buffer full = STACK_BUFFER;
    buffer_append(&full, value_text(signature->parts[0]));
    buffer_append_byte(&full, '_');
    buffer_append(&full, name);
    Symbol *variable = symbol_pin(symbol_intern(&interp->symbols, buffer_text(&full)));
    signature->keywords[signature->count++] =
        (Declared){text_from(variable->name, full.length - name.length), kind, variable};
    signature->initials |= signature_initial(name);
    buffer_free(&full);
}

// False if one of the names has been declared before.
static bool declare_all(Interp *interp, Signature *signature, const ListView *names,
                        KeywordKind kind)
{
    bool are_new = true;
    for (size_t i = 0; i < names->count; i++) {
        if (signature_find(signature, names->items[i]) != NOT_FOUND) {
            are_new = false;
            report(interp, SEVERITY_WARNING, names->list,
                   "the keyword %s is declared more than once" HINT
                   "keep it in just one of the three lists; only its first mention counts",
                   QUOTE_TEXT(names->items[i]));
        }
        declare(interp, signature, names->items[i], kind);
    }
    return are_new;
}

static Signature *read_signature(Interp *interp, Args parts, bool *is_sound)
{
    ListView lists[SIGNATURE_PARTS - 1];
    size_t count = SIGNATURE_DECLARED;
    for (size_t i = 0; i < COUNT_OF(lists); i++)
        count += (lists[i] = list_view(parts.items[i + 1], DROP_EMPTY)).count;
    Signature *signature = memory_allocate(sizeof *signature + count * sizeof(Declared));
    *signature = (Signature){.truths = {value_new(TEXT("FALSE")), value_new(TEXT("TRUE"))}};
    for (size_t i = 0; i < SIGNATURE_PARTS; i++)
        signature->parts[i] = value_retain(parts.items[i]);

    declare(interp, signature, TEXT("UNPARSED_ARGUMENTS"), KEYWORD_LIST);
    declare(interp, signature, TEXT("KEYWORDS_MISSING_VALUES"), KEYWORD_LIST);
    *is_sound = true;
    for (KeywordKind kind = KEYWORD_FLAG; kind <= KEYWORD_LIST; kind++) {
        *is_sound &= declare_all(interp, signature, &lists[kind], kind);
        list_view_free(&lists[kind]);
    }
    return signature;
}

static bool has_parts(const Signature *signature, Args parts)
{
    for (size_t i = 0; i < SIGNATURE_PARTS; i++)
        if (signature->parts[i] != parts.items[i] &&
            !text_equal(value_text(signature->parts[i]), args_text(parts, i)))
            return false;
    return true;
}

// Shortcut "declared before": a call site nearly always declares what it did last time. Valid when
// the texts are the same and there is nothing to warn of. With no watcher about, no other call can
// take the slot while this one uses it.
Signature *signature_open(Interp *interp, Args parts)
{
    static const AttachmentKind kind = {sizeof(SignatureCache), free_cache};
    SignatureCache *cache = interp->use_shortcuts ? interp_attachment(interp, &kind) : NULL;
    Signature **slot = cache ? &cache->slots[interp->frame->node->span.offset % SLOTS] : NULL;
    if (slot && *slot && has_parts(*slot, parts))
        return *slot;
    bool is_sound;
    Signature *signature = read_signature(interp, parts, &is_sound);
    if (slot && is_sound) {
        destroy(*slot);
        *slot = signature;
        signature->is_kept = true;
    }
    return signature;
}

void signature_close(Signature *signature)
{
    if (!signature->is_kept)
        destroy(signature);
}
