// Compares the engine with a matcher that is too simple to be wrong, on random patterns.
#include "unit.h"

#include "formats/regex.h"

typedef enum { BYTES, BEGIN, END, GROUP } Kind;

// An atom with its quantifier, in a chain.
typedef struct Item {
    Kind kind;
    const char *bytes; // Those of the alphabet that it accepts.
    size_t group;
    struct Item *branches[3];
    size_t branch_count;
    char quantifier;
    struct Item *next;
} Item;

typedef struct {
    uint64_t seed;
    Buffer pattern;
    Item items[4096];
    size_t item_count;
    size_t groups;
} Generator;

static bool generate_sequence(Generator *generator, int depth, Item **chain);

// These return whether what they made can match without consuming anything.

static bool generate_branches(Generator *generator, int depth, Item *item)
{
    bool may_be_empty = false;
    item->branch_count = 1 + random_below(&generator->seed, COUNT_OF(item->branches));
    for (size_t i = 0; i < item->branch_count; i++) {
        if (i > 0)
            buffer_append_byte(&generator->pattern, '|');
        may_be_empty |= generate_sequence(generator, depth, &item->branches[i]);
    }
    return may_be_empty;
}

static bool generate_atom(Generator *generator, int depth, Item *item)
{
    static const char *const atoms[][2] = {{"a", "a"},     {"a", "a"},     {"b", "b"},  {"c", "c"},
                                           {"[ab]", "ab"}, {"[^a]", "bc"}, {".", "abc"}};
    size_t choice = random_below(&generator->seed, 20);
    if (choice < 2) {
        item->kind = choice == 0 ? BEGIN : END;
        buffer_append_byte(&generator->pattern, choice == 0 ? '^' : '$');
        return true;
    }
    if (choice < 8 && depth < 3 && generator->groups + 1 < REGEX_GROUPS) {
        *item = (Item){GROUP, .group = ++generator->groups};
        buffer_append_byte(&generator->pattern, '(');
        bool may_be_empty = generate_branches(generator, depth + 1, item);
        buffer_append_byte(&generator->pattern, ')');
        return may_be_empty;
    }
    choice = random_below(&generator->seed, COUNT_OF(atoms));
    item->bytes = atoms[choice][1];
    buffer_append_string(&generator->pattern, atoms[choice][0]);
    return false;
}

static bool generate_sequence(Generator *generator, int depth, Item **chain)
{
    bool may_be_empty = true;
    *chain = NULL;
    for (size_t count = (random_below(&generator->seed, 10) + 2) / 3; count > 0; count--) {
        Item *item = *chain = &generator->items[generator->item_count++];
        *item = (Item){0};
        bool is_optional = generate_atom(generator, depth, item);
        item->quantifier = "  ?*+"[random_below(&generator->seed, is_optional ? 3 : 5)];
        if (item->quantifier != ' ')
            buffer_append_byte(&generator->pattern, item->quantifier);
        may_be_empty &= is_optional || item->quantifier == '?' || item->quantifier == '*';
        chain = &item->next;
    }
    return may_be_empty;
}

// What is left to do when a chain ends: close this group, then go on after it.
typedef struct Pending {
    const Item *group;
    size_t start;
    const struct Pending *outer;
} Pending;

typedef struct {
    Text subject;
    size_t anchor;
    size_t barred_end;
    RegexMatch match;
} Naive;

static bool match_chain(Naive *naive, const Item *item, size_t at, const Pending *pending);
static bool match_atom(Naive *naive, const Item *item, size_t at, const Pending *pending);

static bool match_after_atom(Naive *naive, const Item *item, size_t at, const Pending *pending)
{
    bool repeats = item->quantifier == '*' || item->quantifier == '+';
    return (repeats && match_atom(naive, item, at, pending)) ||
           match_chain(naive, item->next, at, pending);
}

static bool match_atom(Naive *naive, const Item *item, size_t at, const Pending *pending)
{
    if (item->kind == BYTES)
        return at < naive->subject.length && strchr(item->bytes, naive->subject.bytes[at]) &&
               match_after_atom(naive, item, at + 1, pending);
    if (item->kind != GROUP)
        return at == (item->kind == BEGIN ? naive->anchor : naive->subject.length) &&
               match_after_atom(naive, item, at, pending);
    for (size_t i = 0; i < item->branch_count; i++)
        if (match_chain(naive, item->branches[i], at, &(Pending){item, at, pending}))
            return true;
    return false;
}

// Groups are noted on the way back from a success, so the last round of a loop comes first.
static bool match_chain(Naive *naive, const Item *item, size_t at, const Pending *pending)
{
    if (item)
        return match_atom(naive, item, at, pending) ||
               ((item->quantifier == '*' || item->quantifier == '?') &&
                match_chain(naive, item->next, at, pending));
    if (!pending)
        return at != naive->barred_end;
    if (!match_after_atom(naive, pending->group, at, pending->outer))
        return false;
    size_t group = pending->group->group;
    if (naive->match.start[group] == NOT_FOUND) {
        naive->match.start[group] = pending->start;
        naive->match.end[group] = at;
    }
    return true;
}

static bool naive_search(Naive *naive, const Item *root, size_t from)
{
    memset(&naive->match, 0xff, sizeof naive->match);
    for (size_t at = from; at <= naive->subject.length; at++)
        if (match_atom(naive, root, at, NULL))
            return true;
    return false;
}

static void compare_scans(Generator *generator, const Item *root, Regex *regex, Text subject)
{
    bool anchor_moves = random_below(&generator->seed, 2);
    RegexScan scan;
    regex_scan_start(&scan, regex, subject, anchor_moves ? ANCHOR_AFTER_EACH : ANCHOR_AT_START);
    scan.budget = (ptrdiff_t)random_below(&generator->seed, 60); // Runs out at any moment.

    Naive naive = {subject, 0, NOT_FOUND};
    for (size_t from = 0;;) {
        bool found = naive_search(&naive, root, from);
        if (found != regex_scan_next(&scan) ||
            (found && memcmp(&naive.match, &scan.match, sizeof scan.match) != 0)) {
            print_error("%s on %.*s from %zu\n", buffer_string(&generator->pattern),
                        TEXT_ARGS(subject), from);
            _fail(__FILE__, __LINE__);
        }
        if (!found)
            break;
        from = naive.match.end[0];
        naive.anchor = anchor_moves ? from : 0;
        naive.barred_end = naive.match.start[0] == from ? from : NOT_FOUND;
    }
    regex_scan_end(&scan);
}

TEST(every_match_and_group_is_the_one_that_plain_backtracking_finds)
{
    Generator generator = {.seed = 1};
    for (int round = 0; round < 20000; round++) {
        generator.pattern.length = generator.item_count = generator.groups = 0;
        Item root = {GROUP};
        generate_branches(&generator, 0, &root);
        RegexError error;
        Regex *regex = regex_compile(buffer_text(&generator.pattern), &error);
        assert_non_null(regex);
        for (int i = 0; i < 8; i++) {
            char subject[8];
            for (size_t at = 0; at < sizeof subject; at++)
                subject[at] = "aabc"[random_below(&generator.seed, 4)];
            size_t length = random_below(&generator.seed, sizeof subject + 1);
            compare_scans(&generator, &root, regex, (Text){subject, length});
        }
        regex_free(regex);
    }
    buffer_free(&generator.pattern);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_match_and_group_is_the_one_that_plain_backtracking_finds),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
