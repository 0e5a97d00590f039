// Telling how cmake_parse_arguments() shared out the words: a line for each keyword that it met.
#include "tools/explain/narrator.h"

void keywords_add(Narrator *narrator, const Event *event)
{
    bool is_keyword = event->truth;
    if (is_keyword || !narrator->receiver ||
        !text_equal(value_text(narrator->receiver), event->name)) {
        tell_keyword(narrator);
        narrator->receiver = value_new(event->name);
    }
    if (is_keyword)
        narrator->keyword = value_retain(event->value);
    else
        values_push(&narrator->received, value_retain(event->value));
}

void tell_keyword(Narrator *narrator)
{
    if (!narrator->receiver)
        return;
    Page *page = &narrator->page;
    page_begin_note(page);
    if (narrator->keyword)
        page_write(page, INK_PLAIN, "the keyword %s %s", WORD(value_text(narrator->keyword)),
                   narrator->received.count > 0 ? "gets" : "gets no value");
    else
        page_write(page, INK_SURPRISE, "no keyword claims");
    page_values(page, values_args(&narrator->received));
    page_end(page);
    value_replace(&narrator->keyword, NULL);
    value_replace(&narrator->receiver, NULL);
    values_truncate(&narrator->received, 0);
}

void tell_left_undefined(Narrator *narrator)
{
    Args names = values_args(&narrator->left_undefined);
    if (names.count == 0)
        return;
    page_begin_note(&narrator->page);
    page_write(&narrator->page, INK_PLAIN, "left undefined:");
    for (size_t i = 0; i < names.count; i++)
        page_name(&narrator->page, args_text(names, i));
    page_end(&narrator->page);
    values_truncate(&narrator->left_undefined, 0);
}
