#include "tools/trace.h"

#include "base/memory.h"
#include "eval/diagnostic.h"
#include "eval/expand.h"
#include "formats/json_quote.h"
#include "os/clock.h"
#include "tools/log_file.h"

typedef struct {
    const Frame *frame;
    const Node *node;
} OpenLoop;

typedef struct {
    Observer observer;
    TraceOptions options;
    bool is_forced; // By the command line, which cmake_language(TRACE) cannot undo.
    LogFile log;
    struct {
        bool *items; // Whether each TRACE ON that is in force expands.
        size_t count, capacity;
    } requests;
    struct {
        OpenLoop *items;
        size_t count, capacity;
    } loops;
    bool follows_opener; // The last command was the first of a block, other than a while().
} Tracer;

static void free_tracer(Interp *interp, void *state)
{
    Tracer *tracer = state;
    (void)log_file_close(interp, &tracer->log); // It has reported any failure.
    free(tracer->requests.items);
    free(tracer->loops.items);
}

static Tracer *tracer_of(Interp *interp)
{
    static const AttachmentKind kind = {sizeof(Tracer), free_tracer};
    return interp_attachment(interp, &kind);
}

// A while() is traced once, although it is entered for every test of its condition.
static bool is_repeat(Tracer *tracer, const Frame *frame, const Node *node)
{
    const OpenLoop *top =
        tracer->loops.count > 0 ? &tracer->loops.items[tracer->loops.count - 1] : NULL;
    if (top && top->frame == frame && top->node == node)
        return true;
    if (top && top->frame == frame && top->node->clause == node)
        tracer->loops.count--;
    else if (node->kind == NODE_WHILE)
        ARRAY_PUSH(&tracer->loops, (OpenLoop){frame, node});
    return false;
}

// A block whose first command fails is never opened, so its end is not traced. CMake opens a
// while() before it tests the condition.
static bool ends_unopened_block(Tracer *tracer, const Event *event)
{
    NodeKind kind = event->node->kind;
    bool is_unopened = tracer->follows_opener && kind == NODE_END && event->status == STATUS_ERROR;
    tracer->follows_opener =
        event->node->clause && kind != NODE_ELSEIF && kind != NODE_ELSE && kind != NODE_WHILE;
    return is_unopened;
}

static bool is_wanted(const Tracer *tracer, Text path)
{
    Args sources = tracer->options.sources;
    for (size_t i = 0; i < sources.count; i++) {
        Text source = args_text(sources, i);
        if (text_ends_with(path, source) &&
            (path.length == source.length || path.bytes[path.length - source.length - 1] == '/'))
            return true;
    }
    return sources.count == 0;
}

static void collect_arguments(Interp *interp, const Tracer *tracer, const Node *node, Values *out)
{
    bool expand = tracer->is_forced ? tracer->options.expand
                                    : tracer->requests.items[tracer->requests.count - 1];
    for (uint32_t i = 0; i < node->argument_count; i++) {
        Value *expanded = expand ? expand_whole(interp, &node->arguments[i]) : NULL;
        values_push(out, expanded ? expanded : value_new(node->arguments[i].text));
    }
}

static void format_human(Buffer *out, const Frame *frame, Args args)
{
    buffer_append(out, value_text(frame->script->path));
    buffer_printf(out, "(%lld):  %.*s(", line_as_shown(frame->node->line),
                  TEXT_ARGS(frame->node->spelling));
    args_join_into(out, args, TEXT(" "));
    buffer_append_string(out, args.count > 0 ? " )\n" : ")\n");
}

static void format_json(Buffer *out, const Frame *frame, Args args)
{
    const Node *node = frame->node;
    buffer_append(out, TEXT("{\"args\":["));
    for (size_t i = 0; i < args.count; i++) {
        buffer_append_string(out, i > 0 ? "," : "");
        json_append_quoted(out, args_text(args, i));
    }
    buffer_append(out, TEXT("],\"cmd\":"));
    json_append_quoted(out, node->spelling);
    buffer_append(out, TEXT(",\"file\":"));
    json_append_quoted(out, value_text(frame->script->path));
    buffer_printf(out, ",\"frame\":%u,\"global_frame\":%u,\"line\":%lld", (unsigned)frame->depth,
                  (unsigned)frame->depth, line_as_shown(node->line));
    if (node->last_line != node->line)
        buffer_printf(out, ",\"line_end\":%u", (unsigned)node->last_line);
    FileTime now = os_now();
    buffer_printf(out, ",\"time\":%lld.%06ld}\n", (long long)now.seconds, now.nanoseconds / 1000);
}

static void notify(Observer *observer, Interp *interp, const Event *event)
{
    Tracer *tracer = (Tracer *)observer;
    const Frame *frame = interp->frame;
    if (event->kind != EVENT_COMMAND_ENTER || ends_unopened_block(tracer, event) ||
        is_repeat(tracer, frame, event->node) || !frame->script ||
        !is_wanted(tracer, value_text(frame->script->path)))
        return;
    Values args = {0};
    Buffer line = STACK_BUFFER;
    collect_arguments(interp, tracer, event->node, &args);
    if (tracer->options.format == TRACE_JSON)
        format_json(&line, frame, values_args(&args));
    else
        format_human(&line, frame, values_args(&args));
    log_file_write(interp, &tracer->log, buffer_text(&line));
    buffer_free(&line);
    values_free(&args);
}

static void attach(Interp *interp, Tracer *tracer)
{
    tracer->observer.notify = notify;
    tracer->loops.count = 0;
    observer_attach(interp, &tracer->observer);
    interp->settings.is_tracing = true;
}

static void detach(Interp *interp, Tracer *tracer)
{
    observer_detach(interp, &tracer->observer);
    interp->settings.is_tracing = false;
}

Status trace_start(Interp *interp, TraceOptions options)
{
    Tracer *tracer = tracer_of(interp);
    if (options.redirect &&
        log_file_open(interp, &tracer->log, text_of(options.redirect)) != STATUS_OK)
        return STATUS_ERROR;
    tracer->options = options;
    tracer->is_forced = true;
    attach(interp, tracer);
    if (options.format != TRACE_JSON)
        return STATUS_OK;
    return log_file_write(interp, &tracer->log, TEXT("{\"version\":{\"major\":1,\"minor\":2}}\n"));
}

Status trace_finish(Interp *interp)
{
    return log_file_close(interp, &tracer_of(interp)->log);
}

Status trace_switch(Interp *interp, bool on, bool expand)
{
    Tracer *tracer = tracer_of(interp);
    if (!on && tracer->requests.count == 0)
        return fail(interp, NULL, "this TRACE OFF has no TRACE ON to undo" HINT "remove it");
    if (on)
        ARRAY_PUSH(&tracer->requests, expand);
    else
        tracer->requests.count--;
    if (!tracer->is_forced && on && tracer->requests.count == 1)
        attach(interp, tracer);
    else if (!tracer->is_forced && tracer->requests.count == 0)
        detach(interp, tracer);
    return STATUS_OK;
}
