#include "unit.h"

#include "formats/path_parts.h"
#include "formats/portable_path.h"

enum { ROUNDS = 5000 };

static Text random_path(uint64_t *seed, const char *start, Buffer *storage)
{
    static const char *const pieces[] = {"/", "/", "/", ".", "..", "a", "b.c"};
    storage->length = 0;
    buffer_append_string(storage, start);
    for (size_t count = random_below(seed, 9); count > 0; count--)
        buffer_append_string(storage, pieces[random_below(seed, COUNT_OF(pieces))]);
    return buffer_text(storage);
}

static Text normal_form(Text path, Buffer *storage)
{
    storage->length = 0;
    path_normalize(storage, path);
    return text_of(buffer_string(storage));
}

TEST(equality_ignores_only_doubled_slashes)
{
    assert_true(path_equal(TEXT("//a//b"), TEXT("/a/b")));
    assert_true(path_equal(TEXT("a//"), TEXT("a/")));
    assert_true(path_equal(TEXT(""), TEXT("")));
    assert_false(path_equal(TEXT("a/"), TEXT("a")));
    assert_false(path_equal(TEXT("a"), TEXT("/a")));
    assert_false(path_equal(TEXT("a/./b"), TEXT("a/b")));
    assert_false(path_equal(TEXT(""), TEXT("/")));
}

TEST(normalizing_twice_changes_nothing)
{
    uint64_t seed = 1;
    Buffer path = {0}, once = {0}, twice = {0};
    for (int i = 0; i < ROUNDS; i++) {
        Text normal = normal_form(random_path(&seed, "", &path), &once);
        assert_text(normal_form(normal, &twice), normal.bytes);
    }
    buffer_free(&path);
    buffer_free(&once);
    buffer_free(&twice);
}

TEST(squeezing_keeps_equality_and_hash)
{
    uint64_t seed = 2;
    Buffer storage = {0}, squeezed = {0};
    for (int i = 0; i < ROUNDS; i++, squeezed.length = 0) {
        Text path = random_path(&seed, "", &storage);
        path_squeeze(&squeezed, path);
        assert_true(path_equal(path, buffer_text(&squeezed)));
        assert_true(path_has_prefix(path, buffer_text(&squeezed)));
        assert_true(path_hash(path) == path_hash(buffer_text(&squeezed)));
    }
    buffer_free(&storage);
    buffer_free(&squeezed);
}

TEST(a_relative_path_leads_back_to_its_target)
{
    uint64_t seed = 3;
    Buffer scratch = {0}, base = {0}, target = {0}, way = {0};
    for (int i = 0; i < ROUNDS; i++) {
        base.length = target.length = way.length = 0;
        path_collapse(&base, random_path(&seed, "/", &scratch), TEXT("/"));
        path_collapse(&target, random_path(&seed, "/", &scratch), TEXT("/"));
        path_lexically_relative(&way, buffer_text(&base), buffer_text(&target));
        scratch.length = 0;
        portable_collapse(&scratch, buffer_text(&way), buffer_text(&base));
        assert_text(buffer_text(&scratch), buffer_string(&target));
    }
    buffer_free(&scratch);
    buffer_free(&base);
    buffer_free(&target);
    buffer_free(&way);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(equality_ignores_only_doubled_slashes),
        cmocka_unit_test(normalizing_twice_changes_nothing),
        cmocka_unit_test(squeezing_keeps_equality_and_hash),
        cmocka_unit_test(a_relative_path_leads_back_to_its_target),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
