// An introsort: quicksort around a median of three, insertion for short ranges, and heapsort if the
// pivots keep turning out badly. The choice of pivot and the length of a short range decide where
// equal keys go, so they are those of the C++ library that CMake is built with.
#include "formats/ordering.h"

#include "base/arena.h"
#include "base/ascii.h"
#include "base/compiler.h"
#include "formats/natural.h"
#include "formats/path.h"

enum { SHORT_RANGE = 16 };

typedef struct {
    uint64_t head; // Where two heads differ, they are in the order of their keys.
    Text key;
    const Text *text;
} Entry;

static inline bool precedes(Ordering ordering, const Entry *a, const Entry *b)
{
    if (a->head != b->head)
        return (a->head < b->head) != ordering.descending;
    int order = ordering.naturally ? natural_compare(a->key, b->key) : text_compare(a->key, b->key);
    return ordering.descending ? order > 0 : order < 0;
}

static void swap(Entry *a, Entry *b)
{
    Entry kept = *a;
    *a = *b;
    *b = kept;
}

static void insertion_sort(Ordering ordering, Entry entries[], size_t count)
{
    for (size_t i = 1; i < count; i++) {
        Entry moving = entries[i];
        size_t hole = i;
        for (; hole > 0 && precedes(ordering, &moving, &entries[hole - 1]); hole--)
            entries[hole] = entries[hole - 1];
        entries[hole] = moving;
    }
}

static void sift_down(Ordering ordering, Entry heap[], size_t count, size_t parent)
{
    for (size_t child; (child = 2 * parent + 1) < count; parent = child) {
        child += child + 1 < count && precedes(ordering, &heap[child], &heap[child + 1]);
        if (!precedes(ordering, &heap[parent], &heap[child]))
            return;
        swap(&heap[parent], &heap[child]);
    }
}

static void heap_sort(Ordering ordering, Entry entries[], size_t count)
{
    for (size_t parent = count / 2; parent-- > 0;)
        sift_down(ordering, entries, count, parent);
    while (--count > 0) {
        swap(&entries[0], &entries[count]);
        sift_down(ordering, entries, count, 0);
    }
}

static Entry *median(Ordering ordering, Entry *a, Entry *b, Entry *c)
{
    bool is_rising = precedes(ordering, a, b);
    Entry *low = is_rising ? a : b;
    Entry *high = is_rising ? b : a;
    if (precedes(ordering, high, c))
        return high;
    return precedes(ordering, low, c) ? c : low;
}

// Returns a cut such that no entry from there on precedes one before it.
static size_t partition(Ordering ordering, Entry entries[], size_t count)
{
    Entry *pivot = &entries[0];
    swap(pivot, median(ordering, &entries[1], &entries[count / 2], &entries[count - 1]));
    for (size_t low = 1, high = count - 1;; low++, high--) {
        while (low < count - 1 && precedes(ordering, &entries[low], pivot))
            low++;
        while (precedes(ordering, pivot, &entries[high]))
            high--;
        if (low >= high)
            return low;
        swap(&entries[low], &entries[high]);
    }
}

static void introsort(Ordering ordering, Entry entries[], size_t count, unsigned levels_left)
{
    if (count <= SHORT_RANGE) {
        insertion_sort(ordering, entries, count);
    } else if (levels_left == 0) {
        heap_sort(ordering, entries, count);
    } else {
        size_t cut = partition(ordering, entries, count);
        introsort(ordering, entries, cut, levels_left - 1);
        introsort(ordering, entries + cut, count - cut, levels_left - 1);
    }
}

static unsigned levels_allowed(size_t count)
{
    unsigned levels = 0;
    for (; count > 1; count /= 2)
        levels += 2;
    return levels;
}

static Text key_of(Ordering ordering, Text text, Arena *arena)
{
    Text key = ordering.by_file_name ? path_name(text) : text;
    if (!ordering.ignoring_case)
        return key;
    char *lower = arena_allocate(arena, key.length + 1);
    for (size_t i = 0; i < key.length; i++)
        lower[i] = ascii_to_lower(key.bytes[i]);
    return (Text){lower, key.length};
}

// Shortcut "compare heads": valid for plain order, in which the first eight bytes, read as one
// number, settle most comparisons.
static uint64_t head_of(Ordering ordering, Text key)
{
    uint64_t head = 0;
    if (SHORTCUTS && !ordering.naturally)
        for (size_t i = 0; i < sizeof head; i++)
            head = head << 8 | (i < key.length ? (unsigned char)key.bytes[i] : 0U);
    return head;
}

void ordering_sort(Ordering ordering, Text texts[], size_t count)
{
    Arena arena = {0};
    const Text *unsorted = arena_copy(&arena, texts, count * sizeof *texts);
    Entry *entries = arena_allocate(&arena, count * sizeof *entries);
    for (size_t i = 0; i < count; i++) {
        Text key = key_of(ordering, texts[i], &arena);
        entries[i] = (Entry){head_of(ordering, key), key, &unsorted[i]};
    }
    introsort(ordering, entries, count, levels_allowed(count));
    for (size_t i = 0; i < count; i++)
        texts[i] = *entries[i].text;
    arena_free(&arena);
}
