// Runs a program by backtracking, on a stack of its own.
//
// Whether a match can be completed depends only on the instruction and the offset. So a choice that
// is met twice at one offset has already failed, and remembering that bounds the whole search by
// the number of such pairs. Few searches ever meet one twice, so the remembering starts only after
// a budget of steps has been spent.
#include "base/memory.h"
#include "formats/regex_program.h"

enum {
    BASIC_BUDGET = 1024,
    BUDGET_PER_BYTE = 4,
    LARGEST_IDLE_STACK = 1024, // Entries that a pattern may keep between searches.
};

// Where one attempt at a match has got to.
typedef struct {
    const Instruction *step;
    size_t at;
    size_t depth; // Of the stack.
} Attempt;

static inline unsigned char byte_at(Text subject, size_t at)
{
    return at < subject.length ? (unsigned char)subject.bytes[at] : '\0';
}

static inline bool can_go_on(const Instruction *step, Text subject, size_t at)
{
    return byte_set_has(&step->first, byte_at(subject, at));
}

static size_t memo_row_size(const Regex *regex)
{
    return (regex->memo_count + 7) / 8;
}

// Marks the choice as tried at this offset, and says whether it was not before.
static bool try_once(RegexScan *scan, const Instruction *choice, size_t at)
{
    size_t row_size = memo_row_size(scan->regex);
    if (!scan->tried)
        scan->tried = memory_zeroed(scan->subject.length + 1, row_size);
    size_t column = (size_t)choice->memo;
    uint8_t *cell = &scan->tried[at * row_size + column / 8];
    uint8_t bit = (uint8_t)(1 << column % 8);
    bool is_new = !(*cell & bit);
    *cell |= bit;
    return is_new;
}

static inline bool is_worth_trying(RegexScan *scan, const Instruction *choice, size_t at)
{
    return choice->memo == NO_MEMO || LIKELY(--scan->budget >= 0) || try_once(scan, choice, at);
}

static inline void push(Regex *regex, Attempt *attempt, Retreat retreat)
{
    if (UNLIKELY(attempt->depth == regex->stack_capacity))
        regex->stack =
            memory_grow(regex->stack, attempt->depth, &regex->stack_capacity, sizeof retreat);
    regex->stack[attempt->depth++] = retreat;
}

// Returns to the latest way not taken, undoing the changes made since. False if there is none.
static inline bool retreat(const RegexScan *scan, Attempt *attempt)
{
    for (; attempt->depth > 0; attempt->depth--) {
        Retreat *top = &scan->regex->stack[attempt->depth - 1];
        if (!top->resume) {
            *top->changed = top->at;
            continue;
        }
        size_t at = top->at;
        while (at > top->lowest && !can_go_on(top->resume, scan->subject, at))
            at--;
        attempt->step = top->resume;
        attempt->at = at;
        top->at = at - 1;
        attempt->depth -= at == top->lowest;
        return true;
    }
    return false;
}

static size_t find_or_end(Text text, char byte, size_t from)
{
    size_t found = text_find_byte(text, byte, from);
    return found == NOT_FOUND ? text.length : found;
}

static inline size_t run_end(const Instruction *run, Text subject, size_t at)
{
    if (run->stop != NO_BYTE) {
        subject.length = find_or_end(subject, (char)run->stop, at);
        return run->stop == '\0' ? subject.length : find_or_end(subject, '\0', at);
    }
    while (at < subject.length && byte_set_has(&run->set, (unsigned char)subject.bytes[at]))
        at++;
    return at;
}

// A run is a choice at each of its offsets, and need not go past one where it has been tried.
static NOINLINE size_t untried_run_end(RegexScan *scan, const Instruction *run, size_t at)
{
    while (byte_set_has(&run->set, byte_at(scan->subject, at)) && try_once(scan, run, at + 1))
        at++;
    return at;
}

// The functions that carry out an instruction return false at a dead end.

static inline bool consume_bytes(Text subject, Attempt *attempt)
{
    do {
        if (!byte_set_has(&attempt->step->set, byte_at(subject, attempt->at++)))
            return false;
    } while ((++attempt->step)->op == OP_BYTE);
    return true;
}

static inline bool consume_run(RegexScan *scan, Attempt *attempt)
{
    const Instruction *run = attempt->step++;
    size_t start = attempt->at;
    if (!is_worth_trying(scan, run, start))
        return false;
    size_t end = UNLIKELY(scan->tried) ? untried_run_end(scan, run, start)
                                       : run_end(run, scan->subject, start);
    scan->budget -= (ptrdiff_t)(end - start);
    if (end > start && !run->is_possessive)
        push(scan->regex, attempt, (Retreat){attempt->step, end - 1, .lowest = start});
    attempt->at = end;
    return true;
}

// Leaves no way back to an option that the next byte rules out.
static inline bool choose(RegexScan *scan, Attempt *attempt, int preferred, int other)
{
    const Instruction *choice = attempt->step;
    size_t at = attempt->at;
    if (!is_worth_trying(scan, choice, at))
        return false;
    if (!can_go_on(choice + preferred, scan->subject, at)) {
        attempt->step = choice + other;
        return true;
    }
    if (can_go_on(choice + other, scan->subject, at))
        push(scan->regex, attempt, (Retreat){choice + other, at, .lowest = at});
    attempt->step = choice + preferred;
    return true;
}

static inline bool mark_group(Regex *regex, Attempt *attempt, size_t offsets[])
{
    size_t *offset = &offsets[attempt->step->group];
    if (attempt->depth > 0)
        push(regex, attempt, (Retreat){NULL, *offset, .changed = offset});
    *offset = attempt->at;
    attempt->step++;
    return true;
}

static inline bool execute(RegexScan *scan, Attempt *attempt)
{
    const Instruction *step = attempt->step;
    switch (step->op) {
    case OP_BYTE:
        return consume_bytes(scan->subject, attempt);
    case OP_RUN:
        return consume_run(scan, attempt);
    case OP_BEGIN:
        attempt->step++;
        return attempt->at == scan->anchor;
    case OP_END:
        attempt->step++;
        return byte_at(scan->subject, attempt->at) == '\0';
    case OP_OPEN:
        return mark_group(scan->regex, attempt, scan->match.start);
    case OP_CLOSE:
        return mark_group(scan->regex, attempt, scan->match.end);
    case OP_SPLIT:
        return choose(scan, attempt, 1, step->jump);
    case OP_LOOP:
        return choose(scan, attempt, step->jump, 1);
    case OP_JUMP:
        attempt->step += step->jump;
        return true;
    case OP_MATCH: // At the one offset where a match may not end.
        break;
    }
    return false;
}

static bool match_at(RegexScan *scan, size_t start)
{
    for (size_t group = 1; group < scan->regex->group_count; group++)
        scan->match.start[group] = scan->match.end[group] = NOT_FOUND;
    Attempt attempt = {scan->regex->code.items, start, 0};
    while (attempt.step->op != OP_MATCH || attempt.at == scan->barred_end)
        if (!execute(scan, &attempt) && !retreat(scan, &attempt))
            return false;
    scan->match.start[0] = start;
    scan->match.end[0] = attempt.at;
    return true;
}

static size_t find_prefix(const Regex *regex, Text subject, size_t from)
{
    size_t found = text_find(subject, (Text){regex->prefix, regex->prefix_length}, from);
    if (found == NOT_FOUND || text_contains_byte(text_between(subject, from, found), '\0'))
        return NOT_FOUND;
    return found;
}

// The first offset from `at` on where a match might start, or NOT_FOUND.
static inline size_t find_start(const RegexScan *scan, size_t at)
{
    const Instruction *entry = scan->regex->code.items;
    if (entry->is_anchored)
        return at == scan->anchor ? at : NOT_FOUND;
    if (scan->regex->prefix_length > 0)
        return find_prefix(scan->regex, scan->subject, at);
    for (; !can_go_on(entry, scan->subject, at); at++)
        if (byte_at(scan->subject, at) == '\0')
            return NOT_FOUND;
    return at;
}

static inline bool shape_fits(const Regex *regex, Text subject, size_t start)
{
    if (subject.length - start < regex->width)
        return false;
    for (size_t i = 0; i < regex->width; i++)
        if (!byte_set_has(regex->places[i], (unsigned char)subject.bytes[start + i]))
            return false;
    return true;
}

// What match_at() does, for a pattern of fixed width.
static inline bool match_shape_at(RegexScan *scan, size_t start)
{
    const Regex *regex = scan->regex;
    if (!shape_fits(regex, scan->subject, start))
        return false;
    for (size_t group = 0, count = regex->group_count; group < count; group++) {
        scan->match.start[group] = start + regex->shape.start[group];
        scan->match.end[group] = start + regex->shape.end[group];
    }
    return true;
}

static bool search_for_shape(RegexScan *scan)
{
    if (scan->regex->ends_subject) {
        size_t end = find_or_end(scan->subject, '\0', scan->from);
        size_t width = scan->regex->width;
        return end - scan->from >= width && match_shape_at(scan, end - width);
    }
    for (size_t at = scan->from; (at = find_start(scan, at)) != NOT_FOUND; at++)
        if (match_shape_at(scan, at))
            return true;
    return false;
}

static NOINLINE bool search(RegexScan *scan)
{
    for (size_t at = scan->from; (at = find_start(scan, at)) != NOT_FOUND; at++) {
        if (match_at(scan, at))
            return true;
        if (scan->regex->leading_run)
            at = run_end(scan->regex->leading_run, scan->subject, at);
        if (byte_at(scan->subject, at) == '\0')
            break;
    }
    return false;
}

void regex_scan_start(RegexScan *scan, Regex *regex, Text subject, RegexAnchoring anchoring)
{
    for (size_t group = 0; group < REGEX_GROUPS; group++)
        scan->match.start[group] = scan->match.end[group] = NOT_FOUND;
    scan->regex = regex;
    scan->subject = subject;
    scan->anchoring = anchoring;
    scan->from = scan->anchor = 0;
    scan->barred_end = NOT_FOUND;
    scan->tried = NULL;

    // Shortcut "forgetful start": always valid, since a choice that is tried again fails again.
    scan->budget = SHORTCUTS ? BASIC_BUDGET + BUDGET_PER_BYTE * (ptrdiff_t)subject.length : 0;
}

bool regex_scan_next(RegexScan *scan)
{
    if (!(scan->regex->width > 0 ? search_for_shape(scan) : search(scan)))
        return false;
    size_t end = scan->match.end[0];
    scan->from = end;
    scan->barred_end = scan->match.start[0] == end ? end : NOT_FOUND;
    if (scan->anchoring == ANCHOR_AFTER_EACH)
        scan->anchor = end;

    // What was tried beyond the match has failed for good, but what was tried at its end has not.
    if (UNLIKELY(scan->tried))
        memset(scan->tried + end * memo_row_size(scan->regex), 0, memo_row_size(scan->regex));
    return true;
}

size_t regex_scan_skip_alike(RegexScan *scan, size_t most)
{
    const Regex *regex = scan->regex;
    if (regex->width == 0 || regex->ends_subject)
        return 0;
    size_t count = 0;
    while (count < most && shape_fits(regex, scan->subject, scan->from + count * regex->width))
        count++;
    if (count > 0) {
        scan->from += count * regex->width;
        match_shape_at(scan, scan->from - regex->width);
    }
    return count;
}

void regex_scan_end(RegexScan *scan)
{
    Regex *regex = scan->regex;
    if (UNLIKELY(scan->tried))
        free(scan->tried);
    if (UNLIKELY(regex->stack_capacity > LARGEST_IDLE_STACK)) {
        free(regex->stack);
        regex->stack = NULL;
        regex->stack_capacity = 0;
    }
}

bool regex_search(Regex *regex, Text subject, size_t from, RegexMatch *match)
{
    RegexScan scan;
    regex_scan_start(&scan, regex, subject, ANCHOR_AT_START);
    scan.from = from;
    bool found = from <= subject.length && regex_scan_next(&scan);
    if (found)
        *match = scan.match;
    regex_scan_end(&scan);
    return found;
}

bool regex_matches(Regex *regex, Text subject)
{
    RegexMatch unused;
    return regex_search(regex, subject, 0, &unused);
}
