#include "formats/truth.h"

#include "base/ascii.h"

static bool is_word(Text text, Text word)
{
    return text.length == word.length && text_equal_ignoring_case(text, word);
}

bool is_true_constant(Text text)
{
    if (text.length == 1)
        return text.bytes[0] == '1' || ascii_to_upper(text.bytes[0]) == 'Y';
    return is_word(text, TEXT("ON")) || is_word(text, TEXT("YES")) || is_word(text, TEXT("TRUE"));
}

bool is_false_constant(Text text)
{
    if (text.length <= 1)
        return text.length == 0 || text.bytes[0] == '0' || ascii_to_upper(text.bytes[0]) == 'N';
    return is_word(text, TEXT("NO")) || is_word(text, TEXT("OFF")) ||
           is_word(text, TEXT("FALSE")) || is_word(text, TEXT("IGNORE")) || is_not_found(text);
}

bool is_not_found(Text text)
{
    return text_is(text, "NOTFOUND") || text_ends_with(text, TEXT("-NOTFOUND"));
}
