// Displays: what is printed at every stop. One that is removed leaves an empty text in its place,
// so that the others keep their numbers.
#include "tools/debug/frames.h"
#include "tools/repl/entry.h"

static bool show(Debugger *debugger, size_t number, Text text)
{
    Buffer lead = STACK_BUFFER;
    buffer_printf(&lead, "%zu: ", number);
    bool is_shown = frame_print(debugger, buffer_string(&lead), text);
    buffer_free(&lead);
    return is_shown;
}

void debug_display(Debugger *debugger, Text argument)
{
    Values *displays = &debugger->displays;
    if (argument.length > 0) {
        if (show(debugger, displays->count + 1, argument))
            values_push_text(displays, argument);
        return;
    }
    for (size_t i = 0; i < displays->count; i++)
        if (displays->items[i]->length > 0)
            show(debugger, i + 1, value_text(displays->items[i]));
}

void debug_undisplay(Debugger *debugger, Text argument)
{
    Values *displays = &debugger->displays;
    if (argument.length == 0)
        values_truncate(displays, 0);
    for (size_t number; argument.length > 0;) {
        if (!debugger_read_number(debugger, entry_cut_word(&argument), 1, 0, &number))
            return;
        if (number <= displays->count && displays->items[number - 1]->length > 0)
            value_replace(&displays->items[number - 1], value_new(TEXT("")));
        else
            dialogue_complain(&debugger->dialogue,
                              "there is no display %zu" HINT "display alone lists them", number);
    }
}
