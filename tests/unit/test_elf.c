#include "unit.h"

#include "formats/elf_rpath.h"
#include "formats/endian.h"

typedef struct {
    Buffer file;
    size_t word;
    bool is_big_endian;
} Sample;

static void put(Sample *sample, uint64_t number, size_t width)
{
    (sample->is_big_endian ? big_endian_append : little_endian_append)(&sample->file, number,
                                                                       width);
}

static void put_zeros(Sample *sample, size_t count)
{
    buffer_append_repeated(&sample->file, '\0', count);
}

static void put_section(Sample *sample, unsigned type, size_t offset, size_t size)
{
    put(sample, 0, 4);
    put(sample, type, 4);
    put_zeros(sample, 2 * sample->word);
    put(sample, offset, sample->word);
    put(sample, size, sample->word);
    put_zeros(sample, 8 + 2 * sample->word); // Its link is section 0.
}

// A header, a string section and a dynamic section, for MIPS.
static Sample make_sample(int variant)
{
    Sample sample = {.word = variant & 1 ? 8 : 4, .is_big_endian = variant & 2};
    const Text strings = TEXT("\0/aa:/bb\0\0\0libx.so\0");
    const uint64_t entries[] = {ELF_RUNPATH, 1, ELF_NEEDED, 11, ELF_MIPS_RELATIVE_MAP, 100, 0, 0};
    size_t header_size = 40 + 3 * sample.word;
    size_t section_size = 16 + 6 * sample.word;
    size_t contents = header_size + 2 * section_size;
    buffer_printf(&sample.file, "\177ELF%c%c", (int)sample.word / 4, 1 + sample.is_big_endian);
    put_zeros(&sample, 12);
    put(&sample, ELF_MACHINE_MIPS, 2);
    put_zeros(&sample, 4 + 2 * sample.word);
    put(&sample, header_size, sample.word);
    put_zeros(&sample, 10);
    put(&sample, section_size, 2);
    put(&sample, 2, 2);
    put(&sample, 0, 2);
    put_section(&sample, 3, contents, strings.length);
    put_section(&sample, 6, contents + strings.length, COUNT_OF(entries) * sample.word);
    buffer_append(&sample.file, strings);
    for (size_t i = 0; i < COUNT_OF(entries); i++)
        put(&sample, entries[i], sample.word);
    return sample;
}

static RpathOutcome change(Sample *sample, const Elf *elf, const char *from, const char *to)
{
    ElfPatches patches = {0};
    RpathEdit edit = {.from = text_of(from), .to = text_of(to)};
    RpathOutcome outcome = elf_rpath_plan_edit(elf, edit, &patches).outcome;
    for (size_t i = 0; i < patches.count; i++) {
        Text bytes = buffer_text(&patches.items[i].bytes);
        assert_in_range(patches.items[i].offset + bytes.length, 0, sample->file.length);
        memcpy(sample->file.bytes + patches.items[i].offset, bytes.bytes, bytes.length);
    }
    elf_patches_free(&patches);
    return outcome;
}

TEST(every_word_size_and_byte_order_can_be_edited)
{
    for (int variant = 0; variant < 4; variant++) {
        Sample sample = make_sample(variant);
        Elf elf;
        assert_int_equal(elf_parse(buffer_text(&sample.file), &elf), ELF_VALID);
        assert_true(elf_rpath_matches(&elf, TEXT("/bb")));
        assert_false(elf_rpath_matches(&elf, TEXT("/b")));
        assert_int_equal(change(&sample, &elf, "/cc", "/dd"), RPATH_UNRELATED);
        assert_int_equal(change(&sample, &elf, "/aa", "/12345"), RPATH_TOO_LONG);
        assert_int_equal(change(&sample, &elf, "/aa", "/1234"), RPATH_PLANNED);
        assert_text(elf_string(&elf, 0), "/1234:/bb");
        assert_int_equal(change(&sample, &elf, "/bb", ""), RPATH_PLANNED);
        assert_text(elf_string(&elf, 0), "/1234");

        assert_int_equal(change(&sample, &elf, "/1234", ""), RPATH_PLANNED);
        assert_true(elf_rpath_matches(&elf, TEXT("")));
        assert_text(elf_string(&elf, 0), "libx.so");
        assert_int_equal(elf_entry(&elf, 1).value, 100 + elf_entry_size(&elf));
        assert_int_equal(change(&sample, &elf, "", "/x"), RPATH_ABSENT);
        buffer_free(&sample.file);
    }
}

TEST(a_file_cut_short_is_damaged)
{
    for (int variant = 0; variant < 4; variant++) {
        Sample sample = make_sample(variant);
        Elf elf;
        for (size_t size = 0; size < sample.file.length; size++)
            assert_int_equal(elf_parse((Text){sample.file.bytes, size}, &elf),
                             size < 4 ? ELF_FOREIGN : ELF_DAMAGED);
        buffer_free(&sample.file);
    }
}

TEST(patches_stay_inside_a_garbled_file)
{
    uint64_t seed = 1;
    for (int round = 0; round < 20000; round++) {
        Sample sample = make_sample(round % 4);
        for (int i = 0; i < 3; i++)
            sample.file.bytes[random_below(&seed, sample.file.length)] =
                (char)random_below(&seed, 256);
        Elf elf;
        if (elf_parse(buffer_text(&sample.file), &elf) == ELF_VALID)
            change(&sample, &elf, "/aa:/bb", round % 8 < 4 ? "" : "/x");
        buffer_free(&sample.file);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_word_size_and_byte_order_can_be_edited),
        cmocka_unit_test(a_file_cut_short_is_damaged),
        cmocka_unit_test(patches_stay_inside_a_garbled_file),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
