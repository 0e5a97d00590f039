#include "cli/options.h"

#include "base/quote.h"
#include "base/spelling.h"
#include "cli/console.h"
#include "eval/diagnostic.h"

static bool is_short(const Option *option)
{
    return strlen(option->name) == 2;
}

// Whether the word is this option; if it carries a value too, finds that.
static bool matches(const Option *option, Text word, Text *value, bool *has_value)
{
    Text name = text_of(option->name);
    if (!text_starts_with(word, name))
        return false;
    Text rest = text_from(word, name.length);
    bool has_equals = text_starts_with(rest, TEXT("="));
    *has_value = rest.length > 0;
    *value = text_from(rest, has_equals);
    return !*has_value || (option->kind != OPTION_FLAG && (has_equals || is_short(option)));
}

static Text take(OptionReader *reader)
{
    Text word = args_text(reader->rest, 0);
    reader->rest = args_from(reader->rest, 1);
    return word;
}

static Word find_option(OptionReader *reader, Text word)
{
    for (size_t table = 0; reader->tables[table]; table++) {
        for (const Option *option = reader->tables[table]; option->name; option++) {
            Word found = {WORD_OPTION, table, (size_t)(option - reader->tables[table]), word};
            bool has_value;
            if (!matches(option, word, &found.value, &has_value))
                continue;
            if (option->kind == OPTION_VALUE && !has_value && reader->rest.count == 0)
                found.kind = WORD_LACKS_VALUE;
            else if (option->kind == OPTION_VALUE && !has_value)
                found.value = take(reader);
            return found;
        }
    }
    return (Word){WORD_UNKNOWN, .word = word, .value = word};
}

Word option_next(OptionReader *reader)
{
    if (!reader->is_past_options && args_is(reader->rest, 0, "--")) {
        take(reader);
        reader->is_past_options = true;
    }
    if (reader->rest.count == 0)
        return (Word){WORD_END};
    Text word = take(reader);
    if (reader->is_past_options || word.length < 2 || word.bytes[0] != '-')
        return (Word){WORD_PLAIN, .word = word, .value = word};
    return find_option(reader, word);
}

bool option_explain(const OptionReader *reader, Word word, Buffer *out)
{
    if (word.kind == WORD_LACKS_VALUE) {
        const Option *option = &reader->tables[word.table][word.id];
        buffer_printf(out, "%s needs %s after it", option->name, option->placeholder);
        return true;
    }
    Text rest = word.word;
    Text name = text_cut(&rest, '=');
    Speller speller = speller_for(name);
    for (const Option *const *table = reader->tables; *table; table++) {
        for (const Option *option = *table; option->name; option++) {
            if (text_is(name, option->name)) {
                buffer_printf(out, "%s takes no value", option->name);
                return true;
            }
            if (!is_short(option))
                speller_offer(&speller, text_of(option->name));
        }
    }
    buffer_printf(out, "%s is not an option", QUOTE_TEXT(word.word));
    if (speller.best.length > 0)
        buffer_printf(out, "; did you mean %.*s?", TEXT_ARGS(speller.best));
    return speller.best.length > 0;
}

int option_refuse(const OptionReader *reader, Word word)
{
    Buffer problem = {0};
    option_explain(reader, word, &problem);
    int status = console_fail("%s", buffer_string(&problem));
    buffer_free(&problem);
    return status;
}

Status option_fail(Interp *interp, const OptionReader *reader, Word word, const char *command)
{
    Buffer problem = {0};
    option_explain(reader, word, &problem);
    report_bare(interp, SEVERITY_FATAL, "%s" HINT "%s --help lists the options",
                buffer_string(&problem), command);
    buffer_free(&problem);
    return STATUS_ERROR;
}

void options_describe(const Option *options, Buffer *out)
{
    enum { SUMMARY_COLUMN = 32 };
    for (const Option *option = options; option->name; option++) {
        if (!option->summary)
            continue;
        size_t start = out->length;
        buffer_printf(out, "  %s", option->name);
        if (option->kind == OPTION_VALUE)
            buffer_printf(out, "%c%s", is_short(option) ? ' ' : '=', option->placeholder);
        else if (option->kind == OPTION_OPTIONAL)
            buffer_printf(out, "[=%s]", option->placeholder);
        size_t width = out->length - start;
        buffer_append_repeated(out, ' ', width + 2 < SUMMARY_COLUMN ? SUMMARY_COLUMN - width : 2);
        buffer_printf(out, "%s\n", option->summary);
    }
}
