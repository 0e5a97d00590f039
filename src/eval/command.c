#include "eval/command.h"

#include "base/spelling.h"

// Most candidates differ in their first byte, which spares measuring them.
static bool is_named(const char *name, Text wanted)
{
    return wanted.length > 0 && name[0] == wanted.bytes[0] && text_is(wanted, name);
}

const CommandSpec *command_next(CommandCursor *cursor)
{
    const CommandSpec *row = cursor->row ? cursor->row + 1 : *cursor->tables;
    while (row && !row->name)
        row = *++cursor->tables;
    cursor->row = row;
    return row;
}

const CommandSpec *command_find(CommandTables tables, Text name)
{
    for (; *tables; tables++)
        for (const CommandSpec *row = *tables; row->name; row++)
            if (is_named(row->name, name))
                return row;
    return NULL;
}

Text command_nearest(CommandTables tables, Text name)
{
    Speller speller = speller_for(name);
    CommandCursor cursor = {tables};
    for (const CommandSpec *row; (row = command_next(&cursor));)
        speller_offer(&speller, text_of(row->name));
    return speller.best;
}

const Keyword *keyword_find(const Keyword *keywords, Text name)
{
    for (; keywords && keywords->name; keywords++)
        if (is_named(keywords->name, name))
            return keywords;
    return NULL;
}

Text keyword_nearest(const Keyword *keywords, Text name)
{
    Speller speller = speller_for(name);
    for (; keywords && keywords->name; keywords++)
        speller_offer(&speller, text_of(keywords->name));
    return speller.best;
}
