#include "formats/pc_version.h"

#include "base/take.h"
#include "formats/version.h"

static bool is_punctuation(char byte)
{
    return !ascii_is_alnum(byte) && byte != '~';
}

// Takes a run of digits or letters from each. A number is newer than a word.
static int compare_segments(Text *a, Text *b)
{
    bool is_number = ascii_is_digit(a->bytes[0]);
    if (is_number != ascii_is_digit(b->bytes[0]))
        return is_number ? 1 : -1;
    if (is_number)
        return version_compare(take_while(a, ascii_is_digit), take_while(b, ascii_is_digit));
    return text_compare(take_while(a, ascii_is_letter), take_while(b, ascii_is_letter));
}

int pc_version_compare(Text a, Text b)
{
    int order = 0;
    while (order == 0 && a.length > 0 && b.length > 0) {
        take_while(&a, is_punctuation);
        take_while(&b, is_punctuation);
        if (a.length == 0 || b.length == 0)
            break;
        if (a.bytes[0] == '~' || b.bytes[0] == '~') {
            order = (b.bytes[0] == '~') - (a.bytes[0] == '~');
            a = text_from(a, 1);
            b = text_from(b, 1);
        } else {
            order = compare_segments(&a, &b);
        }
    }
    return order != 0 ? order : (a.length > 0) - (b.length > 0);
}

static bool is_separator(char byte)
{
    return ascii_is_space(byte) || byte == ',';
}

static bool is_in_word(char byte)
{
    return !is_separator(byte);
}

static Text take_relation(Text *rest)
{
    if (rest->length == 0 || !text_contains_byte(TEXT("<>=!"), rest->bytes[0]))
        return TEXT("");
    bool is_pair = rest->bytes[0] != '=' && rest->length > 1 && rest->bytes[1] == '=';
    return take_bytes(rest, is_pair ? 2 : 1);
}

static Text take_version(Text *rest)
{
    take_while(rest, ascii_is_space);
    return take_while(rest, is_in_word);
}

PcRequirement pc_requirement_parse(Text text)
{
    Text relation = take_relation(&text);
    return (PcRequirement){relation.length > 0 ? relation : TEXT("="), take_version(&text)};
}

bool pc_requirement_accepts(PcRequirement requirement, Text version)
{
    Text relation = requirement.relation;
    if (relation.length == 0 || text_is(relation, "!"))
        return true;
    int order = pc_version_compare(version, requirement.version);
    if (text_is(relation, "!="))
        return order != 0;
    return text_contains_byte(relation, (char)(order < 0 ? '<' : order > 0 ? '>' : '='));
}

bool pc_dependency_next(Text *rest, Text *name, PcRequirement *requirement)
{
    take_while(rest, is_separator);
    *name = take_while(rest, is_in_word);
    take_while(rest, ascii_is_space);
    Text relation = take_relation(rest);
    *requirement = (PcRequirement){relation, relation.length > 0 ? take_version(rest) : TEXT("")};
    return name->length > 0;
}
