#include "tools/editor/search.h"

#include "tools/editor/characters.h"

typedef struct {
    Args entries;
    size_t position; // Of the match, or else where the search began.
    Match match;
    Buffer query;
    bool is_backwards;
    bool is_failing;
} Search;

// To move on is to pass over the entry that is shown and any that are the same.
static void find(Search *search, bool moves_on)
{
    Text query = buffer_text(&search->query);
    bool has_match = search->match.entry != NOT_FOUND;
    size_t i = search->position;
    if (i == search->entries.count && search->is_backwards)
        i--;
    // Going below zero wraps around, which ends the loop too.
    for (; i < search->entries.count && query.length > 0; search->is_backwards ? i-- : i++) {
        Text entry = args_text(search->entries, i);
        size_t offset = text_find(entry, query, 0);
        if (offset == NOT_FOUND ||
            (moves_on && has_match &&
             text_equal(entry, args_text(search->entries, search->position))))
            continue;
        search->match = (Match){search->position = i, offset};
        search->is_failing = false;
        return;
    }
    search->is_failing = query.length > 0;
}

static void draw(Screen *screen, View view, const Search *search, bool is_resized)
{
    Buffer prompt = {0};
    buffer_printf(&prompt, "(%s%s) '%.*s': ", search->is_failing ? "failed " : "",
                  search->is_backwards ? "search back" : "search forward",
                  TEXT_ARGS(buffer_text(&search->query)));
    view.prompt = buffer_text(&prompt);
    if (search->match.entry != NOT_FOUND) {
        view.text = args_text(search->entries, search->match.entry);
        view.cursor = search->match.offset;
    }
    if (is_resized)
        screen_reflow(screen, view);
    screen_draw(screen, view);
    buffer_free(&prompt);
}

// Returns false for a key that ends the search.
static bool apply(Search *search, Key key, Text typed)
{
    bool moves_on = key == KEY_SEARCH_BACK || key == KEY_SEARCH_FORWARD;
    if (moves_on)
        search->is_backwards = key == KEY_SEARCH_BACK;
    else if (key == KEY_TEXT)
        buffer_append(&search->query, typed);
    else if (key == KEY_BACKSPACE)
        search->query.length = character_before(buffer_text(&search->query), search->query.length);
    else
        return key == KEY_RESIZED;
    find(search, moves_on);
    return true;
}

Key search_history(Screen *screen, View view, Args entries, size_t start, Key key, Match *match)
{
    Search search = {entries, start, {NOT_FOUND}};
    Buffer typed = {0};
    while (apply(&search, key, buffer_text(&typed))) {
        draw(screen, view, &search, key == KEY_RESIZED);
        key = key_read(&typed);
    }
    *match = key == KEY_ABORT ? (Match){NOT_FOUND} : search.match;
    buffer_free(&typed);
    buffer_free(&search.query);
    return key;
}
