// Habits from other tools, which CMake takes for plain text without complaint.
#include "tools/check/checker.h"

// The mode that a word was meant to be, or an empty text.
static Text intended_mode(const Keyword *modes, Text word)
{
    static const struct {
        const char *foreign;
        const char *native;
    } levels[] = {
        {"ERROR", "FATAL_ERROR"},   {"FATAL", "FATAL_ERROR"}, {"CRITICAL", "FATAL_ERROR"},
        {"FAILURE", "FATAL_ERROR"}, {"WARN", "WARNING"},      {"INFO", "STATUS"},
        {"MESSAGE", "STATUS"},      {"NOTE", "NOTICE"},
    };
    for (size_t i = 0; i < COUNT_OF(levels); i++)
        if (text_equal_ignoring_case(word, text_of(levels[i].foreign)))
            return text_of(levels[i].native);
    return keyword_nearest(modes, word);
}

void check_message_mode(Checker *checker, const Call *call)
{
    if (!call_is(call, "message") || call->count < 2)
        return;
    Text word = argument_bare_word(&call->arguments[0]);
    Text next = call->arguments[1].text;
    // In message(Error ": " ${why}) the word is evidently part of the text.
    bool is_text = next.length > 0 && (next.bytes[0] == ' ' || next.bytes[0] == ':');
    if (word.length == 0 || keyword_find(call->spec->keywords, word) ||
        (is_text && !is_keyword_like(word)))
        return;
    Text meant = intended_mode(call->spec->keywords, word);
    if (meant.length > 0)
        checker_flag(checker, RULE_MESSAGE_MODE, call->node, call->arguments[0].span,
                     "%s is not a mode of message(), so it is just printed with the text" HINT
                     "did you mean %.*s?",
                     QUOTE_TEXT(word), TEXT_ARGS(meant));
}

// What to write instead, or null if the argument is no operator of a shell.
static const char *advice_on_operator(const Argument *argument)
{
    Text word = argument->text;
    // Quotes suggest that the word is meant as it is, as in `cut -d "|"`.
    if (argument->kind != ARGUMENT_UNQUOTED && !is_among(word, WORDS("&&", "2>&1")))
        return NULL;
    if (text_is(word, "|"))
        return "start the next program with COMMAND, which makes a pipe";
    if (is_among(word, WORDS("&&", "||", "&")))
        return "call execute_process() once for each program, and test its RESULT_VARIABLE";
    if (text_starts_with(word, TEXT("2>")))
        return "use ERROR_FILE, ERROR_VARIABLE or ERROR_QUIET";
    if (text_starts_with(word, TEXT("1>")) || text_starts_with(word, TEXT("&>")) ||
        (text_starts_with(word, TEXT(">")) && !text_starts_with(word, TEXT(">="))))
        return "use OUTPUT_FILE, OUTPUT_VARIABLE or OUTPUT_QUIET";
    return text_is(word, "<") ? "use INPUT_FILE" : NULL;
}

// Whether what follows this argument goes to a shell after all, or to a program with such
// operators.
static bool takes_operators(const Argument *argument)
{
    return is_among(argument->text, WORDS("/c", "/C", "/k", "/K", "-Command", "shell", "expr",
                                          "test", "tr", "cut", "wsl")) ||
           (text_find_byte(argument->text, ' ', 0) == NOT_FOUND &&
            has_any_part(argument->text, WORDS("ssh", "powershell", "pwsh")));
}

void check_shell_operators(Checker *checker, const Call *call)
{
    if (!call_is(call, "execute_process"))
        return;
    bool is_watching = false;
    for (size_t i = 0; i < call->count; i++) {
        const Argument *argument = &call->arguments[i];
        const Keyword *keyword = keyword_find(call->spec->keywords, argument_word(argument));
        const char *advice = is_watching ? advice_on_operator(argument) : NULL;
        if (advice)
            checker_flag(
                checker, RULE_SHELL_OPERATOR, call->node, argument->span,
                "there is no shell here, so %s is passed to the program as an argument" HINT "%s",
                QUOTE_TEXT(argument->text), advice);
        if (keyword)
            is_watching = keyword->kind == KEYWORD_LIST;
        else if (advice || takes_operators(argument))
            is_watching = false;
    }
}
