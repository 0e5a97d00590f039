// Studies a program once, so that each search can skip the ways that cannot lead to a match.
#include "base/memory.h"
#include "formats/regex_program.h"

static const ByteSet EVERY_BYTE = {{UINT64_MAX, UINT64_MAX, UINT64_MAX, UINT64_MAX}};
static const ByteSet END_OF_SUBJECT = {{1}};

static ByteSet set_union(ByteSet a, ByteSet b)
{
    for (size_t i = 0; i < COUNT_OF(a.words); i++)
        a.words[i] |= b.words[i];
    return a;
}

static bool sets_overlap(const ByteSet *a, const ByteSet *b)
{
    for (size_t i = 0; i < COUNT_OF(a->words); i++)
        if (a->words[i] & b->words[i])
            return true;
    return false;
}

static bool sets_equal(const ByteSet *a, const ByteSet *b)
{
    return memcmp(a, b, sizeof *a) == 0;
}

// The only byte in the set; NUL if it is empty, and NO_BYTE if it has several.
static int only_member(ByteSet set)
{
    int member = '\0';
    for (int i = 0; i < (int)COUNT_OF(set.words); i++) {
        uint64_t word = set.words[i];
        if (word == 0)
            continue;
        if (member != '\0' || (word & (word - 1)) != 0)
            return NO_BYTE;
        for (member = i * 64; word > 1; word >>= 1)
            member++;
    }
    return member;
}

static ByteSet first_bytes(const Instruction *step)
{
    switch (step->op) {
    case OP_BYTE:
        return step->set;
    case OP_RUN:
        return set_union(step->set, step[1].first);
    case OP_END:
        return END_OF_SUBJECT;
    case OP_SPLIT:
    case OP_LOOP:
        return set_union(step[1].first, step[step->jump].first);
    case OP_JUMP:
        return step[step->jump].first;
    case OP_MATCH:
        return EVERY_BYTE;
    default:
        return step[1].first;
    }
}

static bool is_anchored(const Instruction *step)
{
    switch (step->op) {
    case OP_BEGIN:
        return true;
    case OP_OPEN:
        return step[1].is_anchored;
    case OP_SPLIT:
        return step[1].is_anchored && step[step->jump].is_anchored;
    default:
        return false;
    }
}

// Facts flow from the end of the program to its start, so one pass settles all but the loops. It
// does settle the top of each loop, which meets a byte before it meets the jump back; a second pass
// then carries that to the rest. Returns whether there is a loop.
static bool look_ahead(Regex *regex)
{
    bool has_loop = false;
    for (size_t i = regex->code.count; i-- > 0;) {
        Instruction *step = &regex->code.items[i];
        step->first = first_bytes(step);
        step->is_anchored = is_anchored(step);
        has_loop |= step->op == OP_LOOP;
    }
    return has_loop;
}

// Shortcut "possessive run": valid when what follows cannot start with a byte of the run.
// Shortcut "run to a byte": valid for . and [^x], whose end memchr() can find.
static void plan_run(Instruction *run)
{
    run->is_possessive = SHORTCUTS && !sets_overlap(&run->set, &run[1].first);
    run->stop = SHORTCUTS ? only_member(byte_set_complement(run->set)) : NO_BYTE;
}

static const Instruction *skip_group_marks(const Instruction *step)
{
    while (step->op == OP_OPEN || step->op == OP_CLOSE)
        step++;
    return step;
}

// Shortcut "literal prefix": valid when every match starts with the same bytes, which can then be
// searched for as plain text.
static void find_prefix(Regex *regex)
{
    const Instruction *step = skip_group_marks(regex->code.items);
    while (step->op == OP_BYTE && regex->prefix_length < sizeof regex->prefix) {
        int byte = only_member(step->set);
        if (byte == NO_BYTE || byte == '\0')
            return;
        regex->prefix[regex->prefix_length++] = (char)byte;
        step = skip_group_marks(step + 1);
    }
}

// Shortcut "leading run": valid when every match starts with x* or x+. If no match starts at the
// front of a run of x, none starts inside it, where only some of the same ways are open.
static void find_leading_run(Regex *regex)
{
    const Instruction *step = skip_group_marks(regex->code.items);
    if (step->op == OP_BYTE && sets_equal(&step->set, &step[1].set))
        step++;
    if (step->op == OP_RUN)
        regex->leading_run = step;
}

// Shortcut "fixed width": valid for single bytes and groups of them, perhaps followed by $. There
// is no choice to make, and every group lies at the same place in every match.
static void find_shape(Regex *regex)
{
    size_t width = 0;
    const Instruction *step = skip_group_marks(regex->code.items);
    for (; step->op == OP_BYTE; step = skip_group_marks(step + 1))
        width++;
    regex->ends_subject = step->op == OP_END;
    if (width == 0 || skip_group_marks(step + regex->ends_subject)->op != OP_MATCH)
        return;
    regex->places = memory_resize(NULL, width, sizeof *regex->places);
    for (step = regex->code.items; step->op != OP_MATCH; step++) {
        if (step->op == OP_BYTE)
            regex->places[regex->width++] = &step->set;
        else if (step->op != OP_END)
            (step->op == OP_OPEN ? regex->shape.start : regex->shape.end)[step->group] =
                regex->width;
    }
    regex->shape.end[0] = width;
}

void regex_plan(Regex *regex)
{
    if (look_ahead(regex))
        look_ahead(regex);
    for (size_t i = 0; i < regex->code.count; i++)
        if (regex->code.items[i].op == OP_RUN)
            plan_run(&regex->code.items[i]);
    if (SHORTCUTS) {
        find_prefix(regex);
        find_leading_run(regex);
        find_shape(regex);
    }
}
