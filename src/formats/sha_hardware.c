// SHA-1 and SHA-256 by the SHA extensions of x86 processors, each of which does several rounds.
#include "formats/digest_blocks.h"

#if defined(__x86_64__) && defined(__GNUC__)

#include <cpuid.h>
#include <immintrin.h>
#include <stdatomic.h>

#define USES_SHA __attribute__((target("sha,sse4.1")))

static bool ask_processor(void)
{
    unsigned a, b, c, d;
    return __get_cpuid(1, &a, &b, &c, &d) && (c & bit_SSE4_1) &&
           __get_cpuid_count(7, 0, &a, &b, &c, &d) && (b & bit_SHA);
}

// Asking takes microseconds in a virtual machine, and the answer is the same for every interpreter.
static bool has_extensions(void)
{
    enum { UNKNOWN, PRESENT, ABSENT };
    static atomic_int answer;
    if (answer == UNKNOWN)
        answer = ask_processor() ? PRESENT : ABSENT;
    return answer == PRESENT;
}

static inline __m128i load(const void *bytes)
{
    return _mm_loadu_si128(bytes);
}

// The instruction takes the quarter as a constant.
USES_SHA static inline __m128i sha1_four_steps(__m128i abcd, __m128i input, size_t quarter)
{
    switch (quarter) {
    case 0:
        return _mm_sha1rnds4_epu32(abcd, input, 0);
    case 1:
        return _mm_sha1rnds4_epu32(abcd, input, 1);
    case 2:
        return _mm_sha1rnds4_epu32(abcd, input, 2);
    default:
        return _mm_sha1rnds4_epu32(abcd, input, 3);
    }
}

// The words for a group of four steps. `recent` holds those of the last four groups.
USES_SHA static inline __m128i sha1_schedule(__m128i recent[4], const uint8_t *block, size_t group)
{
    const __m128i reversed = _mm_set_epi64x(0x0001020304050607, 0x08090a0b0c0d0e0f);
    if (group < 4)
        return recent[group] = _mm_shuffle_epi8(load(block + 16 * group), reversed);
    __m128i words = _mm_sha1msg1_epu32(recent[group % 4], recent[(group + 1) % 4]);
    words = _mm_xor_si128(words, recent[(group + 2) % 4]);
    return recent[group % 4] = _mm_sha1msg2_epu32(words, recent[(group + 3) % 4]);
}

USES_SHA static void sha1_with_extensions(uint32_t words[5], const uint8_t *blocks, size_t count)
{
    __m128i abcd = _mm_shuffle_epi32(load(words), 0x1b);
    __m128i e = _mm_set_epi32((int)words[4], 0, 0, 0);
    for (; count > 0; count--, blocks += 64) {
        __m128i recent[4], first = abcd, previous = abcd;
        UNROLLED
        for (size_t group = 0; group < 20; group++) {
            __m128i input = sha1_schedule(recent, blocks, group);
            input = group == 0 ? _mm_add_epi32(e, input) : _mm_sha1nexte_epu32(previous, input);
            previous = abcd;
            abcd = sha1_four_steps(abcd, input, group / 5);
        }
        e = _mm_sha1nexte_epu32(previous, e);
        abcd = _mm_add_epi32(abcd, first);
    }
    _mm_storeu_si128((void *)words, _mm_shuffle_epi32(abcd, 0x1b));
    words[4] = (uint32_t)_mm_extract_epi32(e, 3);
}

USES_SHA static inline __m128i sha256_schedule(__m128i recent[4], const uint8_t *block,
                                               size_t group)
{
    const __m128i big_endian = _mm_set_epi64x(0x0c0d0e0f08090a0b, 0x0405060700010203);
    if (group < 4)
        return recent[group] = _mm_shuffle_epi8(load(block + 16 * group), big_endian);
    __m128i latest = recent[(group + 3) % 4];
    __m128i words = _mm_sha256msg1_epu32(recent[group % 4], recent[(group + 1) % 4]);
    words = _mm_add_epi32(words, _mm_alignr_epi8(latest, recent[(group + 2) % 4], 4));
    return recent[group % 4] = _mm_sha256msg2_epu32(words, latest);
}

// The registers are named for the working variables that they hold, from the high end.
USES_SHA static void sha256_with_extensions(uint32_t words[8], const uint8_t *blocks, size_t count)
{
    __m128i cdab = _mm_shuffle_epi32(load(words), 0xb1);
    __m128i ghef = _mm_shuffle_epi32(load(words + 4), 0xb1);
    __m128i abef = _mm_unpacklo_epi64(ghef, cdab), cdgh = _mm_unpackhi_epi64(ghef, cdab);
    for (; count > 0; count--, blocks += 64) {
        __m128i recent[4], first_abef = abef, first_cdgh = cdgh;
        UNROLLED
        for (size_t group = 0; group < 16; group++) {
            __m128i input = _mm_add_epi32(sha256_schedule(recent, blocks, group),
                                          load(sha256_constants + 4 * group));
            cdgh = _mm_sha256rnds2_epu32(cdgh, abef, input);
            abef = _mm_sha256rnds2_epu32(abef, cdgh, _mm_unpackhi_epi64(input, input));
        }
        abef = _mm_add_epi32(abef, first_abef);
        cdgh = _mm_add_epi32(cdgh, first_cdgh);
    }
    _mm_storeu_si128((void *)words, _mm_shuffle_epi32(_mm_unpackhi_epi64(abef, cdgh), 0xb1));
    _mm_storeu_si128((void *)(words + 4), _mm_shuffle_epi32(_mm_unpacklo_epi64(abef, cdgh), 0xb1));
}

bool sha1_blocks_in_hardware(DigestState *state, const uint8_t *blocks, size_t count)
{
    if (!has_extensions())
        return false;
    sha1_with_extensions(state->words, blocks, count);
    return true;
}

bool sha256_blocks_in_hardware(DigestState *state, const uint8_t *blocks, size_t count)
{
    if (!has_extensions())
        return false;
    sha256_with_extensions(state->words, blocks, count);
    return true;
}

#else

bool sha1_blocks_in_hardware(DigestState *state, const uint8_t *blocks, size_t count)
{
    (void)state, (void)blocks, (void)count;
    return false;
}

bool sha256_blocks_in_hardware(DigestState *state, const uint8_t *blocks, size_t count)
{
    (void)state, (void)blocks, (void)count;
    return false;
}

#endif
