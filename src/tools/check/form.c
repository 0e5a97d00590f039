#include "tools/check/form.h"

#include "base/take.h"
#include "tools/check/known.h"

static bool is_separator(char c)
{
    return c == ' ' || c == '\n' || c == '|' || c == '(' || c == ')' || c == ']' || c == '}';
}

// Takes a word, a <placeholder> with whatever clings to it, or the [ or { that opens a choice.
static Text take_token(Text *rest)
{
    take_while(rest, is_separator);
    if (text_starts_with(*rest, TEXT("[")) || text_starts_with(*rest, TEXT("{")))
        return take_bytes(rest, 1);
    size_t length = 0;
    for (bool in_angles = false; length < rest->length; length++) {
        char c = rest->bytes[length];
        if (is_separator(c) && !in_angles)
            break;
        in_angles = c == '<' || (in_angles && c != '>');
    }
    return take_bytes(rest, length);
}

static bool is_placeholder(Text token)
{
    return text_contains_byte(token, '<');
}

// Whether each placeholder in the rest of a usage line belongs to a keyword.
static bool has_only_clauses(const Keyword *keywords, Text rest)
{
    size_t room = 0;
    for (Text token; (token = take_token(&rest)).length > 0;) {
        const Keyword *keyword = keyword_find(keywords, token);
        if (keyword)
            room = keyword->kind == KEYWORD_LIST ? MANY : keyword->kind == KEYWORD_VALUE;
        else if (is_placeholder(token) && room-- == 0)
            return false;
    }
    return true;
}

static Form read_line(const Call *call, Text line)
{
    Form form = {0, NOT_FOUND, NOT_FOUND, text_ends_with(line, TEXT(">)")), true};
    text_cut(&line, '(');
    for (const Argument *word = call->node->arguments; word < call->arguments; word++)
        take_token(&line);
    Text rest = line;
    for (Text token; form.is_closed && is_placeholder(token = take_token(&rest)); line = rest) {
        form.output = text_is(token, "<out-var>") ? form.leading : form.output;
        form.scope = text_is(token, "<scope>") ? form.leading : form.scope;
        form.is_closed = !text_ends_with(token, TEXT("..."));
        form.leading++;
    }
    form.is_closed = form.is_closed && has_only_clauses(call->spec->keywords, line);
    return form;
}

Form form_of(const Call *call)
{
    Text lines = text_of(call->spec->usage ? call->spec->usage : "");
    Form form = read_line(call, text_cut(&lines, '\n'));
    while (lines.length > 0) {
        Form other = read_line(call, text_cut(&lines, '\n'));
        form.leading = other.leading < form.leading ? other.leading : form.leading;
        form.ends_in_data |= other.ends_in_data;
        form.is_closed &= other.is_closed;
    }
    form.is_closed &= !is_build_command(call->command);
    return form;
}

// The usage after the first place where it has this word, or an empty text.
static Text usage_after(const CommandSpec *spec, Text word)
{
    Text rest = text_of(spec->usage);
    text_cut(&rest, '(');
    for (Text token; (token = take_token(&rest)).length > 0;)
        if (text_equal(token, word))
            return rest;
    return TEXT("");
}

bool form_has_word(const CommandSpec *spec, Text word)
{
    return usage_after(spec, word).length > 0;
}

bool form_lists_choices(const CommandSpec *spec, const Keyword *keyword)
{
    Text rest = usage_after(spec, text_of(keyword->name));
    return rest.length > 1 && rest.bytes[0] == ' ' && ascii_is_upper(rest.bytes[1]);
}

// set(<variable> <value>... {PARENT_SCOPE | CACHE <type> <description> [FORCE]})
static bool set_allows(const Call *call, size_t index, Text keyword)
{
    size_t after = call->count - 1 - index;
    if (text_is(keyword, "CACHE"))
        return (after == 2 || after == 3) &&
               is_among(call_word(call, index + 1),
                        WORDS("BOOL", "FILEPATH", "PATH", "STRING", "INTERNAL"));
    return after == 0 && (!text_is(keyword, "FORCE") ||
                          (index > 3 && text_is(call_word(call, index - 3), "CACHE")));
}

static bool foreach_allows(const Call *call, size_t index, Text keyword)
{
    if (text_is(keyword, "RANGE"))
        return index == 1 && !is_keyword_like(call_word(call, 2));
    return text_is(call_word(call, index - 1), "IN");
}

bool form_allows_keyword(const Call *call, Form form, size_t index, const Keyword *keyword)
{
    Text name = text_of(keyword->name);
    if (form.scope != NOT_FOUND && !form_has_word(call->spec, name))
        return index == form.scope; // The usage spells out all its keywords but the scopes.
    if (index < form.leading)
        return false;
    if (call_is(call, "set"))
        return set_allows(call, index, name);
    if (call_is(call, "foreach"))
        return foreach_allows(call, index, name);
    if (call_is(call, "cmake_parse_arguments"))
        return index == 0 && ascii_is_digit(call_word(call, 1).bytes[0]);
    if (call_is(call, "set_property"))
        return index <= call_find(call, "PROPERTY");
    if (call_is(call, "set_target_properties"))
        return index <= call_find(call, "PROPERTIES");
    if (call_is_sub(call, "string", "JSON"))
        return index == 1 || (index == 3 && text_is(call_word(call, 1), "ERROR_VARIABLE"));
    return index == 0 || !(call_is(call, "message") || call_is(call, "mark_as_advanced"));
}
