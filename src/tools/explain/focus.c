#include "tools/explain/focus.h"

#include "base/number.h"
#include "base/spelling.h"
#include "eval/diagnostic.h"
#include "eval/run.h"

static bool parse_lines(Text lines, Focus *focus)
{
    bool is_range = text_contains_byte(lines, '-');
    Text first = text_cut(&lines, '-');
    return integer_parse_canonical(first, &focus->first_line) &&
           integer_parse_canonical(is_range ? lines : first, &focus->last_line) &&
           focus->first_line > 0 && focus->first_line <= focus->last_line;
}

bool focus_parse(Text text, Focus *focus)
{
    *focus = (Focus){text, TEXT(""), text, 1, INT64_MAX};
    size_t colon = text_find_last_byte(text, ':');
    if (colon != NOT_FOUND) {
        focus->file = text_between(text, 0, colon);
        return colon > 0 && parse_lines(text_from(text, colon + 1), focus);
    }
    if (!text_contains_byte(text, '.') && !text_contains_byte(text, '/'))
        focus->command = text;
    return text.length > 0;
}

// A file is named by a path that leads to it, or by the last parts of its own.
static bool names_file(const Interp *interp, Text name, Text path)
{
    if (path.length > name.length && text_ends_with(path, name) &&
        path.bytes[path.length - name.length - 1] == '/')
        return true;
    Value *absolute = interp_absolute_path(interp, name);
    bool is_same = text_equal(value_text(absolute), path);
    value_release(absolute);
    return is_same;
}

bool focus_covers(const Focus *focus, const Interp *interp)
{
    const Frame *frame = interp->frame;
    if (focus->command.length > 0)
        return text_equal_ignoring_case(focus->command, frame->node->name->name);
    return frame->node->line <= focus->last_line && frame->node->last_line >= focus->first_line &&
           names_file(interp, focus->file, value_text(frame->script->path));
}

void focus_report_unreached(const Focus *focus, Interp *interp)
{
    Values names = {0};
    command_names(interp, &names);
    Speller speller = speller_for(focus->command);
    for (size_t i = 0; i < names.count; i++)
        speller_offer(&speller, value_text(names.items[i]));

    Buffer reason = {0};
    if (focus->command.length == 0)
        buffer_append_string(&reason, "no command ran there" HINT
                                      "check the place, or explain the conditions that lead to it");
    else if (speller.best.length > 0 && !command_exists(interp, focus->command))
        buffer_printf(&reason, "there is no such command" HINT "did you mean %.*s?",
                      TEXT_ARGS(speller.best));
    else
        buffer_append_string(&reason, "it was never called" HINT "plain --explain shows what ran");
    report_bare(interp, SEVERITY_WARNING, "there was nothing to explain for %s, because %s",
                QUOTE_TEXT(focus->written), buffer_string(&reason));
    buffer_free(&reason);
    values_free(&names);
}
