#include "commands/replacer.h"

#include "base/ascii.h"
#include "eval/diagnostic.h"

static Status check_escapes(Interp *interp, Replacer *replacer)
{
    Value *replacement = replacer->replacement;
    Text text = value_text(replacement);
    for (size_t at = 0; (at = text_find_byte(text, '\\', at)) != NOT_FOUND; at += 2) {
        if (at + 1 == text.length)
            return fail(interp, replacement,
                        "the replacement ends with a lone backslash" HINT
                        "write \\\\\\\\ in a quoted argument to put a backslash in the result");
        char escape = text.bytes[at + 1];
        if (!ascii_is_digit(escape) && escape != 'n' && escape != '\\')
            return fail(interp, replacement,
                        "the replacement has a backslash before %s, which means nothing" HINT
                        "a replacement knows \\0 to \\9, \\n and \\\\; write \\\\\\\\ in a quoted "
                        "argument to put a backslash in the result",
                        QUOTE_TEXT(text_between(text, at + 1, at + 2)));
        replacer->group_uses += ascii_is_digit(escape);
        if (ascii_is_digit(escape) && (size_t)(escape - '0') > replacer->highest_group)
            replacer->highest_group = (size_t)(escape - '0');
    }
    return STATUS_OK;
}

Status replacer_start(Interp *interp, Replacer *replacer, Value *pattern, Value *replacement)
{
    replacer->regex = regex_for(interp, pattern);
    if (!replacer->regex)
        return STATUS_ERROR;
    replacer->anchoring = current_anchoring(interp);
    replacer->replacement = replacement;
    replacer->has_escapes = value_has(replacement, TRAIT_BACKSLASH);
    replacer->highest_group = replacer->group_uses = 0;
    match_trail_start(&replacer->trail, replacer->regex);
    return replacer->has_escapes ? check_escapes(interp, replacer) : STATUS_OK;
}

static Text group_text(Text subject, const RegexMatch *match, int group)
{
    size_t start = match->start[group];
    return start == NOT_FOUND ? TEXT("") : text_between(subject, start, match->end[group]);
}

// Needs room for the replacement and each group that it names.
static inline char *expand(char *out, Text replacement, Text subject, const RegexMatch *match)
{
    // The stretches between escapes are short as a rule, so a plain loop copies them fastest.
    for (size_t at = 0; at < replacement.length; at++) {
        char c = replacement.bytes[at];
        if (c != '\\') {
            *out++ = c;
        } else if (ascii_is_digit(replacement.bytes[++at])) {
            Text group = group_text(subject, match, replacement.bytes[at] - '0');
            bytes_copy(out, group.bytes, group.length);
            out += group.length;
        } else {
            *out++ = replacement.bytes[at] == 'n' ? '\n' : '\\';
        }
    }
    return out;
}

static Status fail_missing_group(Interp *interp, const Replacer *replacer)
{
    size_t groups = regex_group_count(replacer->regex) - 1;
    return fail(interp, replacer->replacement,
                "the replacement refers to group %zu, but the pattern has %zu group%s" HINT
                "groups are numbered from 1 by their opening parenthesis; \\0 is the whole match",
                replacer->highest_group, groups, plural(groups));
}

// The scan stands at its first match.
static void replace_matches(Replacer *replacer, RegexScan *scan, Text subject, Buffer *out)
{
    Text replacement = value_text(replacer->replacement);
    size_t copied = 0;
    buffer_reserve(out, subject.length);
    do {
        match_trail_add(&replacer->trail, subject, &scan->match);
        if (scan->match.start[0] > copied)
            buffer_append(out, text_between(subject, copied, scan->match.start[0]));
        if (replacer->has_escapes) {
            size_t matched = scan->match.end[0] - scan->match.start[0];
            char *end = buffer_reserve(out, replacement.length + replacer->group_uses * matched);
            out->length = (size_t)(expand(end, replacement, subject, &scan->match) - out->bytes);
        } else {
            buffer_append(out, replacement);
        }
        copied = scan->match.end[0];
    } while (regex_scan_next(scan));
    buffer_append(out, text_from(subject, copied));
}

Status replacer_apply(Interp *interp, Replacer *replacer, Text subject, Buffer *out)
{
    Status status = STATUS_OK;
    RegexScan scan;
    regex_scan_start(&scan, replacer->regex, subject, replacer->anchoring);
    if (regex_scan_next(&scan)) {
        if (replacer->highest_group < regex_group_count(replacer->regex))
            replace_matches(replacer, &scan, subject, out);
        else
            status = fail_missing_group(interp, replacer);
    }
    regex_scan_end(&scan);
    return status;
}
