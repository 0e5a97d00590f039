// Values and lists. The property test checks every cached fact against a fresh look at the text.
#include "unit.h"

#include "base/list.h"
#include "base/number.h"

TEST(appending_to_a_shared_value_leaves_the_other_holder_alone)
{
    Value *kept = value_new(TEXT("abc"));
    Value *changed = value_append(value_retain(kept), TEXT("d"));
    assert_text(value_text(kept), "abc");
    assert_text(value_text(changed), "abcd");
    value_release(kept);
    value_release(changed);
}

TEST(a_suffix_outlives_its_whole)
{
    Buffer text = {0};
    buffer_append_repeated(&text, 'x', 200);
    buffer_append(&text, TEXT("end"));
    Value *whole = value_from_buffer(&text);
    Value *suffix = value_slice(whole, 10, whole->length);
    whole = value_truncate(whole, 1);
    assert_int_equal(strlen(suffix->bytes), 193);
    assert_true(text_ends_with(value_text(suffix), TEXT("xend")));
    value_release(whole);
    value_release(suffix);
}

TEST(only_the_usual_spelling_is_a_canonical_integer)
{
    int64_t number;
    assert_true(integer_parse_canonical(TEXT("-9223372036854775808"), &number));
    assert_true(number == INT64_MIN);
    const char *const others[] = {"", "-", "-0", "+1", "01", " 1", "1 ", "9223372036854775808"};
    for (size_t i = 0; i < COUNT_OF(others); i++)
        assert_false(integer_parse_canonical(text_of(others[i]), &number));
    assert_true(integer_prefix(TEXT(" 99999999999999999999x")) == INT64_MAX);
}

static void assert_splits(const char *list, Empties empties, const char *expected)
{
    Value *value = value_new(text_of(list));
    ListView view = list_view(value, empties);
    Value *joined = list_view_join(&view, TEXT("|"));
    assert_text(value_text(joined), expected);
    value_release(joined);
    list_view_free(&view);
    value_release(value);
}

TEST(lists_split_outside_brackets_and_escapes)
{
    assert_splits(";a;;b;", KEEP_EMPTY, "|a||b|");
    assert_splits(";a;;b;", DROP_EMPTY, "a|b");
    assert_splits("a\\;b;[c;d];e", KEEP_EMPTY, "a;b|[c;d]|e");
    assert_splits("a;b];c", KEEP_EMPTY, "a|b];c");
}

static void check_traits(Value *value)
{
    Text text = value_text(value);
    assert_int_equal(value->bytes[value->length], '\0');
    assert_int_equal(value_has(value, TRAIT_SEMICOLON), text_contains_byte(text, ';'));
    assert_int_equal(value_has(value, TRAIT_BACKSLASH), text_contains_byte(text, '\\'));
    assert_int_equal(value_has(value, TRAIT_DOLLAR), text_contains_byte(text, '$'));
    assert_int_equal(value_has(value, TRAIT_BRACKET),
                     text_contains_byte(text, '[') || text_contains_byte(text, ']'));
    assert_int_equal(value_has(value, TRAIT_DOUBLE_SEMICOLON),
                     text_find(text, TEXT(";;"), 0) != NOT_FOUND);
}

static void check_integer_and_symbol(Value *value, Symbols *symbols)
{
    int64_t cached = 0;
    int64_t fresh = 0;
    bool is_integer = integer_parse_canonical(value_text(value), &fresh);
    assert_int_equal(value_as_canonical_integer(value, &cached), is_integer);
    assert_true(!is_integer || cached == fresh);
    assert_true(text_equal(value_intern(value, symbols)->name, value_text(value)));
}

static void check_elements(Value *value)
{
    Value *fresh = value_new(value_text(value));
    ListView view = list_view(fresh, KEEP_EMPTY);
    assert_int_equal(list_length(value), view.count);
    for (size_t i = 0; i < view.count; i++) {
        Value *element = list_element(value, i);
        assert_true(text_equal(value_text(element), view.items[i]));
        assert_true(list_find(value, view.items[i]) <= i);
        check_traits(element);
        value_release(element);
    }
    list_view_free(&view);
    if (list_survives_splitting(value)) {
        view = list_view(fresh, DROP_EMPTY);
        value_replace(&fresh, list_view_join(&view, TEXT(";")));
        assert_true(text_equal(value_text(fresh), value_text(value)));
        list_view_free(&view);
    }
    value_release(fresh);
}

// Pops, and checks the result against splitting and joining.
static Value *pop_checked(Value *list, bool front)
{
    Value *fresh = value_new(value_text(list));
    ListView view = list_view(fresh, KEEP_EMPTY);
    ListView rest = {.items = view.items + front, .count = view.count - 1};
    value_replace(&fresh, list_view_join(&rest, TEXT(";")));
    Value *element;
    list = front ? list_pop_front(list, &element) : list_pop_back(list, &element);
    assert_true(text_equal(value_text(element), view.items[front ? 0 : view.count - 1]));
    assert_true(text_equal(value_text(list), value_text(fresh)));
    value_release(element);
    value_release(fresh);
    list_view_free(&view);
    return list;
}

// The first `variety` pieces are in use, so that some runs keep their lists plain.
static Value *change(Value *value, uint64_t *seed, size_t variety)
{
    static const char *const pieces[] = {
        "1", ";", "a", "-", "0123456789012345678901234567890123456789", "", "$", "[", "]", "\\"};
    Text piece = text_of(pieces[random_below(seed, variety)]);
    size_t cut = random_below(seed, value->length / 4 + 1);
    switch (random_below(seed, 12)) {
    case 0:
        return value_drop_front(value, cut);
    case 1:
        return value_truncate(value, value->length - cut);
    case 2:
    case 3:
        return value->length > 0 ? pop_checked(value, random_below(seed, 2)) : value;
    case 4:
        return value_prepend(value, piece);
    case 5:
        return cut == 0 ? value_assign_integer(value, (int64_t)random_below(seed, 200) - 100)
                        : value;
    case 6:
    case 7:
        return value_append(value, piece);
    default:
        return list_append(value, piece);
    }
}

static void check_a_history(uint64_t seed)
{
    Symbols symbols = {0};
    size_t variety = 3 + random_below(&seed, 8);
    Value *value = value_new(TEXT(""));
    Value *other_holder = value_retain(value);
    Value *snapshot = value_new(TEXT(""));
    for (int step = 0; step < 150; step++) {
        value = change(value, &seed, variety);
        assert_true(text_equal(value_text(other_holder), value_text(snapshot)));
        // Facts are asked for only now and then, so that changes meet every mix of known ones.
        if (random_below(&seed, 3) == 0)
            check_traits(value);
        if (random_below(&seed, 3) == 0)
            check_integer_and_symbol(value, &symbols);
        if (random_below(&seed, 3) == 0)
            check_elements(value);
        if (random_below(&seed, 8) == 0) {
            value_replace(
                &other_holder,
                value_slice(value, random_below(&seed, 2) % (value->length + 1), value->length));
            value_replace(&snapshot, value_new(value_text(other_holder)));
        }
    }
    value_release(value);
    value_release(other_holder);
    value_release(snapshot);
    symbols_sweep(&symbols);
    assert_int_equal(symbols.table.count, 0);
    symbols_free(&symbols);
}

TEST(cached_facts_equal_a_fresh_look)
{
    for (uint64_t seed = 1; seed <= 400; seed++)
        check_a_history(seed);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(appending_to_a_shared_value_leaves_the_other_holder_alone),
        cmocka_unit_test(a_suffix_outlives_its_whole),
        cmocka_unit_test(only_the_usual_spelling_is_a_canonical_integer),
        cmocka_unit_test(lists_split_outside_brackets_and_escapes),
        cmocka_unit_test(cached_facts_equal_a_fresh_look),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
