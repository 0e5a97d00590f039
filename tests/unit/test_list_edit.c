// Compares each edit with splitting the list, changing the elements and joining them again.
#include "unit.h"

#include "base/list_edit.h"

enum { ROUNDS = 5000 };

// Half are plain, and many are long enough to be counted in chunks.
static Value *random_list(uint64_t *seed)
{
    static const char alphabet[] = "aab;;;[]\\";
    size_t letters = random_below(seed, 2) ? 6 : 6 + random_below(seed, 4);
    Buffer text = {0};
    for (size_t left = random_below(seed, random_below(seed, 2) ? 6 : 400); left > 0; left--)
        buffer_append_byte(&text, alphabet[random_below(seed, letters)]);
    return value_from_buffer(&text);
}

// Consumes both.
static void check_joined(Value *actual, Values *expected)
{
    Value *joined = args_join(values_args(expected), TEXT(";"));
    assert_text(value_text(actual), joined->bytes);
    value_release(joined);
    value_release(actual);
    values_free(expected);
}

static void check_slice(Value *list, Args elements, size_t first, size_t count)
{
    Value *slice = list_slice(list, first, count);
    if (first >= elements.count) {
        assert_null(slice);
        return;
    }
    size_t end = count < elements.count - first ? first + count : elements.count;
    Values expected = {0};
    values_push_all(&expected, args_between(elements, first, end));
    check_joined(slice, &expected);
}

static void check_insert(Value *list, Args elements, size_t position)
{
    Values expected = {0};
    values_push_all(&expected, args_between(elements, 0, position));
    values_push_text(&expected, TEXT("new"));
    values_push_all(&expected, args_from(elements, position));
    check_joined(list_insert(value_retain(list), position, TEXT("new")), &expected);
}

// Tries a list that is shared and one that is not.
static void check_remove(Value *list, Args elements, size_t first, size_t end)
{
    Value *subjects[] = {value_retain(list), value_new(value_text(list))};
    for (size_t i = 0; i < COUNT_OF(subjects); i++) {
        Values expected = {0};
        values_push_all(&expected, args_between(elements, 0, first));
        values_push_all(&expected, args_from(elements, end));
        check_joined(list_remove(subjects[i], first, end), &expected);
    }
}

TEST(edits_agree_with_splitting_and_joining)
{
    uint64_t seed = 1;
    for (int round = 0; round < ROUNDS; round++) {
        Value *list = random_list(&seed);
        Values split = {0};
        list_split(list, KEEP_EMPTY, &split);
        Args elements = values_args(&split);
        size_t count = elements.count;
        assert_int_equal(list_count(list), count);

        size_t first = random_below(&seed, count + 1);
        check_insert(list, elements, first);
        check_slice(list, elements, first, random_below(&seed, count + 2));
        check_slice(list, elements, first, SIZE_MAX);
        if (first < count) {
            check_remove(list, elements, first, first + 1 + random_below(&seed, count - first));
            check_remove(list, elements, first, count);
            check_remove(list, elements, 0, first + 1);
        }
        values_free(&split);
        value_release(list);
    }
    value_free_spares();
}

int main(void)
{
    const struct CMUnitTest tests[] = {cmocka_unit_test(edits_agree_with_splitting_and_joining)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
