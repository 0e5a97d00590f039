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
    replacer->highest_group = 0;
    match_trail_start(&replacer->trail, replacer->regex);
    return replacer->has_escapes ? check_escapes(interp, replacer) : STATUS_OK;
}

static Text group_text(Text subject, const RegexMatch *match, int group)
{
    size_t start = match->start[group];
    return start == NOT_FOUND ? TEXT("") : text_between(subject, start, match->end[group]);
}

// The bytes that the next character or escape of a replacement stands for.
typedef struct {
    Text text;
    bool is_group;
} Part;

static inline Part next_part(Text replacement, size_t *at, Text subject, const RegexMatch *match)
{
    const char *next = &replacement.bytes[(*at)++];
    if (*next != '\\')
        return (Part){{next, 1}};
    char escape = replacement.bytes[(*at)++];
    if (ascii_is_digit(escape))
        return (Part){group_text(subject, match, escape - '0'), true};
    return (Part){escape == 'n' ? TEXT("\n") : TEXT("\\")};
}

static inline void expand(Buffer *out, const Replacer *replacer, Text subject,
                          const RegexMatch *match)
{
    Text replacement = value_text(replacer->replacement);
    if (!replacer->has_escapes) {
        buffer_append(out, replacement);
        return;
    }
    for (size_t at = 0; at < replacement.length;)
        buffer_append(out, next_part(replacement, &at, subject, match).text);
}

// Shortcut "stamp": valid for a row of matches that are alike, whose replacements then are alike
// too, each `size` bytes long. So these are filled in together, a byte of each at a time. `last` is
// the last of the matches.
static NOINLINE void stamp(Buffer *out, Text replacement, Text subject, const RegexMatch *last,
                           size_t count, size_t size)
{
    size_t width = last->end[0] - last->start[0];
    char *column = buffer_reserve(out, count * size);
    for (size_t at = 0; at < replacement.length;) {
        Part part = next_part(replacement, &at, subject, last);
        size_t stride = part.is_group ? width : 0;
        const char *source = part.text.bytes - (count - 1) * stride;
        for (size_t i = 0; i < part.text.length; i++, column++)
            for (size_t row = 0; row < count; row++)
                column[row * size] = source[row * stride + i];
    }
    out->length += count * size;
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
    enum { LONGEST_ROW = 256 }; // Few enough to stay in the processor's cache.
    size_t copied = 0;
    buffer_reserve(out, subject.length);
    do {
        buffer_append(out, text_between(subject, copied, scan->match.start[0]));
        size_t before = out->length;
        expand(out, replacer, subject, &scan->match);
        size_t alike = regex_scan_skip_alike(scan, LONGEST_ROW);
        if (alike > 0)
            stamp(out, value_text(replacer->replacement), subject, &scan->match, alike,
                  out->length - before);
        match_trail_add(&replacer->trail, subject, &scan->match); // It stands for the whole row.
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
