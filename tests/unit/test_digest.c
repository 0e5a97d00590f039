#include "unit.h"

#include "formats/digest_blocks.h"

enum { SAMPLE_SIZE = 300 };

static Text sample(char storage[static SAMPLE_SIZE])
{
    for (size_t i = 0; i < SAMPLE_SIZE; i++)
        storage[i] = (char)(i * 7);
    return (Text){storage, SAMPLE_SIZE};
}

// Every length up to two blocks meets every case of the padding. The expected values are the MD5 of
// all the hashes in a row, as Python's hashlib gives them.
TEST(every_length_hashes_correctly)
{
    static const char *const expected[DIGEST_KINDS] = {
        [DIGEST_MD5] = "7872d076134f2d9c79b6c691585e6ae5",
        [DIGEST_SHA1] = "47f4525d20738624d1adcebd966acf64",
        [DIGEST_SHA224] = "0e9ad9a48d4804c98a4be25eac110521",
        [DIGEST_SHA256] = "332e1134818ec3570865e4c3a68a8ac0",
        [DIGEST_SHA384] = "4685fb7c9d79ce23c253a5b5dd833a2c",
        [DIGEST_SHA512] = "9baaadb993083d6ccc1fd10f0e83de79",
        [DIGEST_SHA3_224] = "904cbea70bbd0942ce4d1ec0b23a3abe",
        [DIGEST_SHA3_256] = "d6424aed83513ddacedd3b4c69a16106",
        [DIGEST_SHA3_384] = "040b579719b5419fce9427f01fca86c7",
        [DIGEST_SHA3_512] = "6e1ed4a7bbe90be7f5e1e15c7b53192e",
    };
    char storage[SAMPLE_SIZE];
    Text text = sample(storage);
    for (DigestKind kind = 0; kind <= DIGEST_SHA3_512; kind++) {
        Buffer all = {0}, summary = {0};
        for (size_t length = 0; length <= text.length; length++)
            digest_text(kind, text_between(text, 0, length), &all);
        digest_text(DIGEST_MD5, buffer_text(&all), &summary);
        assert_text(buffer_text(&summary), expected[kind]);
        buffer_free(&all);
        buffer_free(&summary);
    }
}

TEST(pieces_hash_like_the_whole)
{
    char storage[SAMPLE_SIZE];
    uint64_t seed = 1;
    for (size_t round = 0; round < 500; round++) {
        DigestKind kind = (DigestKind)(round % DIGEST_KINDS);
        Buffer whole = {0}, pieces = {0};
        Text rest = sample(storage);
        digest_text(kind, rest, &whole);
        Digest digest;
        digest_start(&digest, kind);
        while (rest.length > 0) {
            size_t length = random_below(&seed, rest.length + 1);
            digest_add(&digest, text_between(rest, 0, length));
            rest = text_from(rest, length);
        }
        digest_finish_hex(&digest, &pieces);
        assert_text(buffer_text(&pieces), buffer_string(&whole));
        buffer_free(&whole);
        buffer_free(&pieces);
    }
}

TEST(portable_code_agrees_with_the_processor)
{
    char storage[SAMPLE_SIZE];
    const uint8_t *blocks = (const uint8_t *)sample(storage).bytes;
    DigestState portable = sha1_start, hardware = sha1_start;
    if (!sha1_blocks_in_hardware(&hardware, blocks, 4))
        skip();
    sha1_blocks(&portable, blocks, 4);
    assert_memory_equal(portable.words, hardware.words, sizeof portable.words);

    portable = hardware = sha256_start;
    assert_true(sha256_blocks_in_hardware(&hardware, blocks, 4));
    sha256_blocks(&portable, blocks, 4);
    assert_memory_equal(portable.words, hardware.words, sizeof portable.words);
}

TEST(names_are_exact)
{
    DigestKind kind;
    assert_true(digest_named(TEXT("SHA3_384"), &kind));
    assert_string_equal(digest_name(kind), "SHA3_384");
    assert_int_equal(digest_size(kind), 48);
    assert_false(digest_named(TEXT("md5"), &kind));
}

TEST(an_unreadable_file_has_no_hash)
{
    Buffer out = {0};
    assert_int_equal(digest_file(DIGEST_MD5, "/", &out), EISDIR);
    assert_int_equal(digest_file(DIGEST_MD5, "", &out), ENOENT);
    assert_int_equal(out.length, 0);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_length_hashes_correctly),
        cmocka_unit_test(pieces_hash_like_the_whole),
        cmocka_unit_test(portable_code_agrees_with_the_processor),
        cmocka_unit_test(names_are_exact),
        cmocka_unit_test(an_unreadable_file_has_no_hash),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
