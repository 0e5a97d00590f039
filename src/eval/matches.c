#include "eval/matches.h"

#include "base/memory.h"
#include "eval/diagnostic.h"
#include "eval/variables.h"

// When the cache is full it is emptied, which is simple and rare.
enum { MOST_PATTERNS = 256, RECENT_PATTERNS = 64 };

typedef struct {
    Text key;
    Value *pattern; // Holds the key's bytes.
    Regex *regex;
} CachedRegex;

typedef struct Matches {
    Table patterns;
    CachedRegex *recent[RECENT_PATTERNS];
    Symbol *groups[REGEX_GROUPS]; // CMAKE_MATCH_<n>
    Symbol *count;                // CMAKE_MATCH_COUNT
} Matches;

static void empty_cache(Interp *interp, void *state)
{
    (void)interp;
    Matches *matches = state;
    Table *patterns = &matches->patterns;
    memset(matches->recent, 0, sizeof matches->recent);
    size_t position = 0;
    for (CachedRegex *cached; (cached = table_next(patterns, &position));) {
        regex_free(cached->regex);
        value_release(cached->pattern);
        free(cached);
    }
    table_free(patterns);
}

static COLD void find_symbols(Interp *interp, Matches *matches)
{
    char name[] = "CMAKE_MATCH_0";
    for (size_t i = 0; i < REGEX_GROUPS; i++) {
        name[strlen(name) - 1] = (char)('0' + i);
        matches->groups[i] = symbol_pin(symbol_intern(&interp->symbols, text_of(name)));
    }
    matches->count = symbol_pin(symbol_intern(&interp->symbols, TEXT("CMAKE_MATCH_COUNT")));
}

static Matches *matches_of(Interp *interp)
{
    static const AttachmentKind kind = {sizeof(Matches), empty_cache};
    if (UNLIKELY(!interp->matches)) {
        interp->matches = interp_attachment(interp, &kind);
        find_symbols(interp, interp->matches);
    }
    return interp->matches;
}

Regex *regex_try(Interp *interp, Value *pattern, RegexError *error)
{
    Matches *matches = matches_of(interp);
    // Shortcut "same pattern": the cache's own reference keeps a value from changing, so a literal
    // pattern is known again by its address, without being hashed.
    CachedRegex **recent = &matches->recent[(uintptr_t)pattern / sizeof *pattern % RECENT_PATTERNS];
    if (SHORTCUTS && *recent && (*recent)->pattern == pattern)
        return (*recent)->regex;
    CachedRegex *cached = *recent = table_find(&matches->patterns, value_text(pattern));
    if (cached)
        return cached->regex;
    Regex *regex = regex_compile(value_text(pattern), error);
    if (!regex)
        return NULL;
    if (matches->patterns.count == MOST_PATTERNS)
        empty_cache(interp, matches);
    cached = memory_allocate(sizeof *cached);
    *cached = (CachedRegex){value_text(pattern), value_retain(pattern), regex};
    table_insert(&matches->patterns, cached);
    return regex;
}

void regex_explain(Buffer *out, const Value *pattern, RegexError error)
{
    buffer_printf(out,
                  "the regular expression %s is malformed at character %zu: %s" HINT
                  "to match one of ()[]*+?.^$|\\ itself, put \\\\ before it; string(REGEX QUOTE) "
                  "does that for a whole text",
                  QUOTE(pattern), error.offset + 1, error.reason);
}

Regex *regex_for(Interp *interp, Value *pattern)
{
    RegexError error = {""};
    Regex *regex = regex_try(interp, pattern, &error);
    if (!regex) {
        Buffer message = {0};
        regex_explain(&message, pattern, error);
        fail(interp, pattern, "%s", buffer_string(&message));
        buffer_free(&message);
    }
    return regex;
}

void matches_clear(Interp *interp)
{
    Matches *matches = matches_of(interp);
    Value *count = symbol_peek(interp, matches->count);
    int64_t highest = 0;
    if (!count)
        return;
    (void)value_as_integer(count, &highest); // If it is no number, only group 0 is cleared.
    for (int64_t i = 0; i <= highest && i < REGEX_GROUPS; i++)
        if (value_text_or_empty(symbol_peek(interp, matches->groups[i])).length > 0)
            symbol_write(interp, matches->groups[i], value_retain(interp->empty));
    if (symbol_peek(interp, matches->count) != interp->digits[0])
        symbol_write(interp, matches->count, value_retain(interp->digits[0]));
}

void matches_store(Interp *interp, Value *subject, const RegexMatch *match)
{
    Matches *matches = matches_of(interp);
    int64_t highest = -1;
    for (size_t i = 0; i < REGEX_GROUPS; i++) {
        if (match->start[i] == NOT_FOUND || match->start[i] == match->end[i])
            continue;
        symbol_write(interp, matches->groups[i],
                     value_slice(subject, match->start[i], match->end[i]));
        highest = (int64_t)i;
    }
    // After an empty match CMake leaves the count empty too.
    symbol_write(interp, matches->count,
                 highest > 1 ? value_from_integer(highest)
                             : value_retain(highest < 0 ? interp->empty : interp->digits[highest]));
}
