#include "tools/editor/editor.h"

#include "os/terminal.h"
#include "tools/editor/characters.h"
#include "tools/editor/search.h"

static View view_of(const Editor *editor)
{
    return (View){text_of(editor->client.prompt), text_of(editor->client.continuation),
                  buffer_text(&editor->line.text), editor->line.cursor};
}

// Shows an entry of the history; the one past the last is the draft, and others are ignored.
static void recall(Editor *editor, size_t position)
{
    Args entries = values_args(&editor->history.entries);
    if (position > entries.count || position == editor->recalled)
        return;
    if (editor->recalled == entries.count) {
        editor->draft.length = 0;
        buffer_append(&editor->draft, buffer_text(&editor->line.text));
    }
    editor->recalled = position;
    line_set(&editor->line,
             position < entries.count ? args_text(entries, position) : buffer_text(&editor->draft));
}

static Key search(Editor *editor, Key key)
{
    Match match;
    key = search_history(&editor->screen, view_of(editor), values_args(&editor->history.entries),
                         editor->recalled, key, &match);
    if (match.entry != NOT_FOUND) {
        recall(editor, match.entry);
        line_set(&editor->line, value_text(editor->history.entries.items[match.entry]));
        editor->line.cursor = match.offset;
    }
    return key;
}

static void sort_without_repeats(Values *words)
{
    values_sort(words);
    size_t kept = 0;
    for (size_t i = 0; i < words->count; i++)
        if (kept > 0 && text_equal(value_text(words->items[kept - 1]), value_text(words->items[i])))
            value_release(words->items[i]);
        else
            words->items[kept++] = words->items[i];
    words->count = kept;
}

// What sorted words have in common is what the first and the last have, in whole characters.
static Text common_start(Args words)
{
    Text first = args_text(words, 0), last = value_text(args_last(words));
    size_t length = 0;
    for (size_t next; length < first.length; length = next) {
        next = character_after(first, length);
        if (!text_starts_with(last, text_between(first, 0, next)))
            break;
    }
    return text_between(first, 0, length);
}

static void offer(Editor *editor, const Completions *completions)
{
    Line *line = &editor->line;
    Args words = values_args(&completions->words);
    Text common = common_start(words);
    if (words.count > 1 && common.length <= line->cursor - completions->start) {
        screen_end(&editor->screen, view_of(editor), "");
        screen_list(&editor->screen, words);
        return;
    }
    line_replace_back_to(line, completions->start, common);
    Text ending = text_of(completions->ending);
    if (words.count > 1 || text_ends_with(common, TEXT("/")))
        return;
    if (text_starts_with(text_from(buffer_text(&line->text), line->cursor), ending))
        line->cursor += ending.length;
    else
        line_replace_back_to(line, line->cursor, ending);
}

// At the start of a continuation line, Tab indents instead.
static void complete(Editor *editor)
{
    Line *line = &editor->line;
    Text before = text_between(buffer_text(&line->text), 0, line->cursor);
    if (line_home(line) > 0 && text_trim(text_from(before, line_home(line))).length == 0) {
        line_replace_back_to(line, line->cursor, TEXT("  "));
        return;
    }
    Completions completions = {.ending = ""};
    editor->client.complete(editor->client.context, before, &completions);
    sort_without_repeats(&completions.words);
    if (completions.words.count > 0)
        offer(editor, &completions);
    values_free(&completions.words);
}

static void suspend(Editor *editor)
{
    screen_end(&editor->screen, view_of(editor), "^Z");
    os_terminal_suspend();
    screen_begin(&editor->screen);
}

static void apply(Editor *editor, Key key, Text typed)
{
    if (line_apply(&editor->line, key, typed))
        return;
    if (key == KEY_UP || key == KEY_DOWN) {
        recall(editor, key == KEY_UP ? editor->recalled - 1 : editor->recalled + 1);
    } else if (key == KEY_OLDEST || key == KEY_NEWEST) {
        recall(editor, key == KEY_OLDEST ? 0 : editor->history.entries.count);
    } else if (key == KEY_COMPLETE) {
        complete(editor);
    } else if (key == KEY_CLEAR_SCREEN) {
        screen_clear(&editor->screen);
    } else if (key == KEY_RESIZED) {
        screen_reflow(&editor->screen, view_of(editor));
    } else if (key == KEY_SUSPEND) {
        suspend(editor);
    } else if (key == KEY_RESUMED && os_terminal_enter_raw() == 0) {
        screen_begin(&editor->screen);
    }
}

// Enter adds a line to an unfinished entry: at its end, if the cursor is in its last line.
static bool accepts(Editor *editor)
{
    Line *line = &editor->line;
    Text text = buffer_text(&line->text);
    if (editor->client.is_finished(text))
        return true;
    if (text_find_byte(text, '\n', line->cursor) == NOT_FOUND)
        line->cursor = text.length;
    line_apply(line, KEY_NEW_LINE, TEXT(""));
    return false;
}

static Input edit(Editor *editor, Buffer *typed)
{
    for (;;) {
        if (!os_terminal_has_input()) // Or a long run of input would be drawn at every byte.
            screen_draw(&editor->screen, view_of(editor));
        Key key = key_read(typed);
        if (key == KEY_SEARCH_BACK || key == KEY_SEARCH_FORWARD)
            key = search(editor, key);
        if (key == KEY_CLOSED || (key == KEY_DELETE_OR_END && editor->line.text.length == 0))
            return INPUT_ENDED;
        if (key == KEY_INTERRUPT)
            return INPUT_CANCELLED;
        if (key != KEY_ENTER)
            apply(editor, key, buffer_text(typed));
        else if (accepts(editor))
            return INPUT_READ;
    }
}

Input editor_read(Editor *editor, Buffer *out)
{
    line_set(&editor->line, TEXT(""));
    editor->recalled = editor->history.entries.count;
    Input input = INPUT_ENDED;
    if (os_terminal_enter_raw() == 0) {
        Buffer typed = {0};
        screen_begin(&editor->screen);
        input = edit(editor, &typed);
        screen_end(&editor->screen, view_of(editor), input == INPUT_CANCELLED ? "^C" : "");
        buffer_free(&typed);
    }
    os_terminal_restore();
    if (input == INPUT_READ) {
        buffer_append(out, buffer_text(&editor->line.text));
        history_add(&editor->history, buffer_text(&editor->line.text));
    }
    return input;
}

void editor_free(Editor *editor)
{
    history_close(&editor->history);
    line_free(&editor->line);
    buffer_free(&editor->draft);
}
