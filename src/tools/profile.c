#include "tools/profile.h"

#include <inttypes.h>

#include "base/memory.h"
#include "eval/diagnostic.h"
#include "os/clock.h"

enum { MOST_ROWS = 20 };

// What one function or line has cost, in nanoseconds.
typedef struct {
    Text key; // The name, a NUL and the place.
    uint64_t count;
    int64_t own;
    int64_t total;
    size_t
        open; // Uses under way. Only the outermost adds to the total, or recursion would swell it.
} Account;

typedef struct {
    Account *account;
    int64_t start;
    int64_t inner; // Spent in the visits that began during this one.
} Visit;

typedef struct {
    Table accounts;
    struct {
        Visit *items;
        size_t count, capacity;
    } visits;
} Ledger;

typedef struct {
    Observer observer;
    Ledger functions, lines;
    Arena arena; // Holds the accounts.
    Buffer key;
    int64_t origin; // Moves on by the time that the profiler takes, so that this is not counted.
} Profiler;

static void free_ledger(Ledger *ledger)
{
    table_free(&ledger->accounts);
    free(ledger->visits.items);
}

static void free_profiler(Interp *interp, void *state)
{
    (void)interp;
    Profiler *profiler = state;
    free_ledger(&profiler->functions);
    free_ledger(&profiler->lines);
    arena_free(&profiler->arena);
    buffer_free(&profiler->key);
}

static Profiler *profiler_of(Interp *interp)
{
    static const AttachmentKind kind = {sizeof(Profiler), free_profiler};
    return interp_attachment(interp, &kind);
}

// `line` is zero for a whole file.
static Account *account_for(Profiler *profiler, Ledger *ledger, Text path, uint32_t line, Text name)
{
    Buffer *key = &profiler->key;
    key->length = 0;
    buffer_append(key, name);
    buffer_append_byte(key, '\0');
    buffer_append(key, path);
    if (line > 0) {
        buffer_append_byte(key, ':');
        buffer_append_integer(key, line);
    }
    Account *account = table_find(&ledger->accounts, buffer_text(key));
    if (!account) {
        account = arena_allocate(&profiler->arena, sizeof *account);
        *account = (Account){arena_copy_text(&profiler->arena, buffer_text(key))};
        table_insert(&ledger->accounts, account);
    }
    return account;
}

static void begin_visit(Ledger *ledger, Account *account, int64_t now)
{
    account->count++;
    account->open++;
    ARRAY_PUSH(&ledger->visits, (Visit){account, now});
}

static void end_visit(Ledger *ledger, int64_t now)
{
    Visit visit = ledger->visits.items[--ledger->visits.count];
    int64_t spent = now - visit.start;
    visit.account->own += spent - visit.inner;
    if (--visit.account->open == 0)
        visit.account->total += spent;
    if (ledger->visits.count > 0)
        ledger->visits.items[ledger->visits.count - 1].inner += spent;
}

static void begin_frame(Profiler *profiler, const Interp *interp, int64_t now)
{
    const Callable *callable = interp->frame->callable;
    Text name = callable ? value_text(callable->name) : TEXT("(top level)");
    begin_visit(&profiler->functions,
                account_for(profiler, &profiler->functions,
                            diagnostic_path(interp, interp->frame->script),
                            callable ? callable->node->line : 0, name),
                now);
}

static void begin_command(Profiler *profiler, const Interp *interp, const Node *node, int64_t now)
{
    begin_visit(&profiler->lines,
                account_for(profiler, &profiler->lines,
                            diagnostic_path(interp, interp->frame->script), node->line,
                            node->name->name),
                now);
}

// An indirect call belongs to the line that makes it, and evaluated code to the function.
static bool is_measured(const Frame *frame, const Event *event)
{
    if (event->kind == EVENT_FRAME_ENTER || event->kind == EVENT_FRAME_LEAVE)
        return frame->callable || frame->kind == FRAME_FILE;
    return (event->kind == EVENT_COMMAND_ENTER || event->kind == EVENT_COMMAND_LEAVE) &&
           frame->kind != FRAME_INDIRECT && event->node->kind < NODE_ELSE;
}

static void notify(Observer *observer, Interp *interp, const Event *event)
{
    Profiler *profiler = (Profiler *)observer;
    if (!is_measured(interp->frame, event))
        return;
    int64_t now = os_monotonic_nanoseconds() - profiler->origin;
    if (event->kind == EVENT_FRAME_LEAVE || event->kind == EVENT_COMMAND_LEAVE) {
        end_visit(event->kind == EVENT_FRAME_LEAVE ? &profiler->functions : &profiler->lines, now);
        return;
    }
    if (event->kind == EVENT_FRAME_ENTER)
        begin_frame(profiler, interp, now);
    else
        begin_command(profiler, interp, event->node, now);
    profiler->origin = os_monotonic_nanoseconds() - now;
}

void profile_start(Interp *interp)
{
    Profiler *profiler = profiler_of(interp);
    profiler->observer.notify = notify;
    profiler->origin = os_monotonic_nanoseconds();
    observer_attach(interp, &profiler->observer);
}

static int costliest_first(const void *a, const void *b)
{
    const Account *first = *(const Account *const *)a;
    const Account *second = *(const Account *const *)b;
    if (first->own == second->own)
        return text_compare(first->key, second->key);
    return first->own > second->own ? -1 : 1;
}

static void append_row(Buffer *out, const Account *account, int64_t whole)
{
    Text place = account->key;
    Text name = text_cut(&place, '\0');
    buffer_printf(out, "%10" PRIu64 " %11.3f %6.1f%% %11.3f  %-24.*s %.*s\n", account->count,
                  (double)account->own / 1e6, (double)account->own * 100 / (double)whole,
                  (double)account->total / 1e6, TEXT_ARGS(name), TEXT_ARGS(place));
}

static void append_table(Buffer *out, const Ledger *ledger, const char *what, const char *name)
{
    size_t count = ledger->accounts.count;
    const Account **rows = memory_zeroed(count + 1, sizeof *rows);
    int64_t whole = 1; // Never zero, because shares are taken of it.
    for (size_t i = 0, position = 0; i < count; i++)
        whole += (rows[i] = table_next(&ledger->accounts, &position))->own;
    qsort(rows, count, sizeof *rows, costliest_first);
    size_t shown = count < MOST_ROWS ? count : MOST_ROWS;
    buffer_printf(out, "\n%s by own time (%zu of %zu):\n%10s %11s %7s %11s  %-24s %s\n", what,
                  shown, count, "count", "own ms", "own", "total ms", name, "place");
    for (size_t i = 0; i < shown; i++)
        append_row(out, rows[i], whole);
    free(rows);
}

Status profile_finish(Interp *interp)
{
    Profiler *profiler = profiler_of(interp);
    observer_detach(interp, &profiler->observer);
    Buffer text = {0};
    append_table(&text, &profiler->functions, "Functions", "function");
    append_table(&text, &profiler->lines, "Lines", "command");
    Status status = output_write(interp, STREAM_ERR, buffer_text(&text));
    buffer_free(&text);
    return status;
}
