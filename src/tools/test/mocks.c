// cmk_mock() and cmk_mock_calls().
#include "base/memory.h"
#include "eval/callable.h"
#include "eval/diagnostic.h"
#include "eval/variables.h"
#include "tools/test/commands.h"

typedef struct {
    Value *name;
    Values written;   // Each call as it could be written.
    Values arguments; // Each call as a list.
} Mock;

typedef struct {
    Mock **items;
    size_t count, capacity;
} Mocks;

static void forget_calls(Mock *mock)
{
    values_free(&mock->written);
    values_free(&mock->arguments);
}

static void free_mocks(Interp *interp, void *state)
{
    (void)interp;
    Mocks *mocks = state;
    for (size_t i = 0; i < mocks->count; i++) {
        forget_calls(mocks->items[i]);
        value_release(mocks->items[i]->name);
        free(mocks->items[i]);
    }
    free(mocks->items);
}

static Mocks *mocks_of(Interp *interp)
{
    static const AttachmentKind kind = {sizeof(Mocks), free_mocks};
    return interp_attachment(interp, &kind);
}

static Mock *find_mock(Interp *interp, const Value *name)
{
    const Mocks *mocks = mocks_of(interp);
    for (size_t i = 0; i < mocks->count; i++)
        if (text_equal_ignoring_case(value_text(mocks->items[i]->name), value_text(name)))
            return mocks->items[i];
    return NULL;
}

static void append_element(Buffer *list, Text element)
{
    buffer_append_replacing(list, element, TEXT(";"), TEXT("\\;"));
}

// Quotes an argument whose limits would otherwise be unclear.
static void append_word(Buffer *out, const Value *argument)
{
    if (argument->length > 0 && !strpbrk(argument->bytes, " \t\r\n;\"")) {
        buffer_append(out, value_text(argument));
        return;
    }
    buffer_append_byte(out, '"');
    buffer_append_replacing(out, value_text(argument), TEXT("\""), TEXT("\\\""));
    buffer_append_byte(out, '"');
}

static Status record_call(Interp *interp, Args args, void *context)
{
    (void)interp;
    Mock *mock = context;
    Buffer written = {0};
    Buffer list = {0};
    for (size_t i = 0; i < args.count; i++) {
        buffer_append_string(&written, i > 0 ? " " : "");
        append_word(&written, args.items[i]);
        buffer_append_string(&list, i > 0 ? ";" : "");
        append_element(&list, args_text(args, i));
    }
    values_push(&mock->written, value_from_buffer(&written));
    values_push(&mock->arguments, value_from_buffer(&list));
    return STATUS_OK;
}

Status test_mock(Interp *interp, Args args)
{
    Status status = STATUS_OK;
    for (size_t i = 0; i < args.count && status == STATUS_OK; i++) {
        Mock *mock = find_mock(interp, args.items[i]);
        if (!mock) {
            mock = memory_zeroed(1, sizeof *mock);
            mock->name = value_retain(args.items[i]);
            Mocks *mocks = mocks_of(interp);
            ARRAY_PUSH(mocks, mock);
        }
        forget_calls(mock);
        status = define_host_command(interp, args_text(args, i), record_call, mock, NULL);
    }
    return status;
}

// Sets <prefix>_COUNT and <prefix>_<n>, and unsets those that an earlier query left beyond them.
static void store_arguments(Interp *interp, Text prefix, const Values *calls)
{
    Buffer name = STACK_BUFFER;
    buffer_append(&name, prefix);
    buffer_append(&name, TEXT("_COUNT"));
    variable_set_named(interp, buffer_text(&name), value_from_integer((int64_t)calls->count));
    for (size_t i = 0;; i++) {
        name.length = prefix.length + 1;
        buffer_append_integer(&name, (int64_t)i);
        if (i >= calls->count && !variable_get_named(interp, buffer_text(&name)))
            break;
        variable_set_named(interp, buffer_text(&name),
                           i < calls->count ? value_retain(calls->items[i]) : NULL);
    }
    buffer_free(&name);
}

Status test_mock_calls(Interp *interp, Args args)
{
    const Mock *mock = find_mock(interp, args.items[0]);
    if (!mock)
        return fail(interp, args.items[0],
                    "%s has not been mocked, so its calls are unknown" HINT
                    "call cmk_mock() with it before the code under test",
                    QUOTE(args.items[0]));
    Buffer list = {0};
    for (size_t i = 0; i < mock->written.count; i++) {
        buffer_append_string(&list, i > 0 ? ";" : "");
        append_element(&list, value_text(mock->written.items[i]));
    }
    variable_set_buffer(interp, args.items[1], &list);
    store_arguments(interp, args_text(args, 1), &mock->arguments);
    return STATUS_OK;
}
