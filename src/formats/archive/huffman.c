#include "formats/archive/huffman.h"

enum { MOST_NODES = 2 * FIXED_LITERAL_SYMBOLS };

// The first nodes are the symbols; each later one joins two others.
typedef struct {
    uint32_t weight[MOST_NODES];
    uint16_t height[MOST_NODES];
    uint16_t parent[MOST_NODES];
    uint16_t heap[FIXED_LITERAL_SYMBOLS + 1]; // The nodes still to be joined, counted from 1.
    size_t heap_size;
    uint16_t joined[MOST_NODES]; // The others, lightest first.
    size_t joined_count;
} Tree;

// Preferring the lower of two equal subtrees keeps the longest code short.
static bool is_lighter(const Tree *tree, size_t a, size_t b)
{
    if (tree->weight[a] != tree->weight[b])
        return tree->weight[a] < tree->weight[b];
    return tree->height[a] <= tree->height[b];
}

static void sift_down(Tree *tree, size_t at)
{
    uint16_t *heap = tree->heap;
    uint16_t node = heap[at];
    for (size_t child = 2 * at; child <= tree->heap_size; child = 2 * at) {
        if (child < tree->heap_size && is_lighter(tree, heap[child + 1], heap[child]))
            child++;
        if (is_lighter(tree, node, heap[child]))
            break;
        heap[at] = heap[child];
        at = child;
    }
    heap[at] = node;
}

static void add_leaf(Tree *tree, size_t symbol, uint32_t weight)
{
    tree->weight[symbol] = weight;
    tree->heap[++tree->heap_size] = (uint16_t)symbol;
}

static void add_leaves(Tree *tree, const uint32_t frequencies[], size_t count)
{
    for (size_t symbol = 0; symbol < count; symbol++) {
        if (frequencies[symbol] > 0)
            add_leaf(tree, symbol, frequencies[symbol]);
    }
    if (tree->heap_size == 0)
        add_leaf(tree, 0, 1);
    if (tree->heap_size == 1)
        add_leaf(tree, tree->heap[1] < 2 ? tree->heap[1] + 1U : 0, 1);
    for (size_t at = tree->heap_size / 2; at >= 1; at--)
        sift_down(tree, at);
}

static void join_two_lightest(Tree *tree, uint16_t node)
{
    uint16_t first = tree->heap[1];
    tree->heap[1] = tree->heap[tree->heap_size--];
    sift_down(tree, 1);
    uint16_t second = tree->heap[1];
    tree->joined[tree->joined_count++] = first;
    tree->joined[tree->joined_count++] = second;
    tree->parent[first] = tree->parent[second] = node;
    tree->weight[node] = tree->weight[first] + tree->weight[second];
    uint16_t taller = tree->height[first] > tree->height[second] ? first : second;
    tree->height[node] = (uint16_t)(tree->height[taller] + 1);
    tree->heap[1] = node;
    sift_down(tree, 1);
}

// Hands the lengths out again after `excess` nodes were lifted to the limit. Each round makes room
// for two of them by moving a shorter code one level down.
static void make_room(const Tree *tree, size_t count, unsigned longest, int excess,
                      uint8_t lengths[])
{
    size_t of_length[LONGEST_CODE + 1] = {0};
    for (size_t symbol = 0; symbol < count; symbol++)
        of_length[lengths[symbol]]++;
    for (; excess > 0; excess -= 2) {
        unsigned length = longest - 1;
        while (length > 1 && of_length[length] == 0)
            length--;
        of_length[length]--;
        of_length[length + 1] += 2;
        of_length[longest]--;
    }
    unsigned length = longest;
    for (size_t i = 0; i < tree->joined_count; i++) {
        if (tree->joined[i] >= count)
            continue;
        while (length > 1 && of_length[length] == 0)
            length--;
        of_length[length]--;
        lengths[tree->joined[i]] = (uint8_t)length;
    }
}

void huffman_choose_lengths(const uint32_t frequencies[], size_t count, unsigned longest,
                            uint8_t lengths[])
{
    Tree tree = {0};
    add_leaves(&tree, frequencies, count);
    for (size_t node = count; tree.heap_size > 1; node++)
        join_two_lightest(&tree, (uint16_t)node);

    uint8_t depth[MOST_NODES] = {0};
    int excess = 0;
    for (size_t i = tree.joined_count; i-- > 0;) {
        size_t node = tree.joined[i];
        bool too_deep = depth[tree.parent[node]] == longest;
        depth[node] = (uint8_t)(too_deep ? longest : depth[tree.parent[node]] + 1U);
        excess += too_deep;
    }
    memcpy(lengths, depth, count);
    if (excess > 0)
        make_room(&tree, count, longest, excess, lengths);
}

static uint16_t reverse_bits(unsigned bits, unsigned count)
{
    unsigned reversed = 0;
    for (; count > 0; count--, bits >>= 1)
        reversed = reversed << 1 | (bits & 1);
    return (uint16_t)reversed;
}

bool huffman_assign_codes(const uint8_t lengths[], size_t count, uint16_t codes[])
{
    unsigned of_length[LONGEST_CODE + 1] = {0};
    for (size_t symbol = 0; symbol < count; symbol++)
        of_length[lengths[symbol]]++;
    unsigned next[LONGEST_CODE + 2] = {0};
    for (unsigned length = 1; length <= LONGEST_CODE; length++) {
        unsigned end = next[length] + of_length[length];
        if (end > 1U << length)
            return false;
        next[length + 1] = end << 1;
    }
    for (size_t symbol = 0; symbol < count; symbol++)
        codes[symbol] = reverse_bits(next[lengths[symbol]]++, lengths[symbol]);
    return true;
}
