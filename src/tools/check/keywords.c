// Misspelt keywords. Where only a keyword can stand, any other word in capitals is wrong. Where
// data can stand too, a word is suspect only if it is a very near miss.
#include "base/spelling.h"
#include "tools/check/checker.h"
#include "tools/check/form.h"

static size_t shared_prefix(Text a, Text b)
{
    size_t length = 0;
    while (length < a.length && length < b.length && a.bytes[length] == b.bytes[length])
        length++;
    return length;
}

static bool is_very_near(Text word, Text keyword)
{
    enum { SHORTEST = 5, STEM = 7, LONG = 10 };
    if (!is_keyword_like(word))
        return text_contains_byte(keyword, '_') && text_equal_ignoring_case(word, keyword);
    size_t shared = shared_prefix(word, keyword);
    if (word.length >= LONG && shared == word.length)
        return true; // Cut short, as WORKING_DIR.
    if (shared == keyword.length && shared < word.length && word.bytes[shared] == '_')
        return false; // A name of its own, as INTERFACE_V2.
    bool shares_stem = shared >= STEM && (word.length >= LONG || keyword.length >= LONG);
    size_t most_slips = shares_stem ? 3 : word.length >= LONG ? 2 : 1;
    return keyword.length >= SHORTEST && word.length + most_slips >= keyword.length &&
           word.length <= keyword.length + most_slips &&
           spelling_distance(word, keyword) <= most_slips;
}

// The keyword that the argument at `index` was probably meant to be, or null.
static const Keyword *find_very_near(const Call *call, Form form, size_t index)
{
    Text word = call_word(call, index);
    const Keyword *best = NULL;
    for (const Keyword *keyword = call->spec->keywords; keyword->name; keyword++) {
        Text name = text_of(keyword->name);
        bool lacks_value = keyword->kind == KEYWORD_VALUE && index + 1 == call->count;
        if (lacks_value || !is_very_near(word, name) ||
            !form_allows_keyword(call, form, index, keyword))
            continue;
        if (!best || spelling_distance(word, name) < spelling_distance(word, text_of(best->name)))
            best = keyword;
    }
    return best;
}

static bool is_data(const Call *call, Form form, size_t index)
{
    if (call_is(call, "cmake_host_system_information")) // Each distribution has keys of its own.
        return text_starts_with(call_word(call, index), TEXT("DISTRIB_"));
    return form.ends_in_data && !form.is_closed && index + 1 == call->count;
}

static void check_word(Checker *checker, const Call *call, Form form, size_t index, bool is_stray)
{
    const Argument *argument = &call->arguments[index];
    Text word = argument_bare_word(argument);
    if (word.length == 0 || has_placeholder(word) || is_data(call, form, index))
        return;
    const Keyword *near = find_very_near(call, form, index);
    Text meant = near ? text_of(near->name) : TEXT("");
    if (!near && is_stray)
        meant = keyword_nearest(call->spec->keywords, word);
    if ((meant.length == 0 && !(is_stray && is_keyword_like(word))) ||
        form_has_word(call->spec, word))
        return;
    Buffer message = STACK_BUFFER;
    buffer_printf(&message, "%s is not a keyword of ", QUOTE_TEXT(word));
    call_describe(call, &message);
    if (meant.length > 0)
        buffer_printf(&message, HINT "did you mean %.*s?", TEXT_ARGS(meant));
    else
        buffer_printf(&message, HINT "cmk help %s shows its forms", call->command->name);
    checker_flag(checker, RULE_UNKNOWN_KEYWORD, call->node, argument->span, "%s",
                 buffer_string(&message));
    buffer_free(&message);
}

void check_keywords(Checker *checker, const Call *call)
{
    if (!call->spec || !call->spec->keywords || call_is(call, "message"))
        return;
    Form form = form_of(call);
    if (form.scope < call->count &&
        !keyword_find(call->spec->keywords, call_word(call, form.scope)))
        check_word(checker, call, form, form.scope, true);
    const Keyword *previous = NULL; // The argument before, if it is a keyword.
    bool expects_keyword = form.is_closed;
    for (size_t i = form.leading; i < call->count; i++) {
        const Keyword *keyword = keyword_find(call->spec->keywords, call_word(call, i));
        if (keyword) {
            expects_keyword = form.is_closed && keyword->kind != KEYWORD_LIST;
        } else if (previous && previous->kind != KEYWORD_FLAG) {
            if (previous->kind == KEYWORD_VALUE && form_lists_choices(call->spec, previous))
                check_word(checker, call, form, i, true);
        } else {
            bool follows_in = previous && call_is(call, "foreach");
            check_word(checker, call, form, i, expects_keyword || follows_in);
            expects_keyword = false; // It may have been a keyword that takes values.
        }
        previous = keyword;
    }
}
