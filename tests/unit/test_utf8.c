#include "unit.h"

#include "base/utf8.h"

TEST(every_code_comes_back)
{
    for (uint32_t code = 0; code <= 0x10ffff; code++) {
        char bytes[UTF8_LONGEST];
        Text text = {bytes, utf8_encode(code, bytes)};
        uint32_t decoded;
        assert_int_equal(utf8_decode(text, &decoded), text.length);
        assert_int_equal(decoded, code);
        assert_int_equal(utf8_count(text), 1);
        assert_int_equal(utf8_decode(text_between(text, 0, text.length - 1), &decoded), 0);
    }
}

TEST(stray_bytes_are_no_characters)
{
    uint32_t code;
    assert_int_equal(utf8_decode(TEXT("\x80\x80"), &code), 0);
    assert_int_equal(utf8_decode(TEXT("\xe9t\xe9"), &code), 0);
    assert_int_equal(utf8_decode(TEXT("\xf8\x80\x80\x80"), &code), 0);
}

TEST(offsets_move_to_starts)
{
    Text text = TEXT("a\xe2\x82\xacz");
    assert_int_equal(utf8_start(text, 3), 1);
    assert_int_equal(utf8_start(text, 5), 5);
    assert_int_equal(utf8_next_start(text, 2), 4);
    assert_int_equal(utf8_next_start(text, 9), 5);
    assert_int_equal(utf8_start(TEXT("\x80\x80\x80\x80\x80\x80"), 5), 2);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_code_comes_back),
        cmocka_unit_test(stray_bytes_are_no_characters),
        cmocka_unit_test(offsets_move_to_starts),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
