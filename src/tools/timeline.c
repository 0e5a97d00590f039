#include "tools/timeline.h"

#include "formats/json_quote.h"
#include "os/clock.h"
#include "os/program.h"
#include "tools/log_file.h"

enum { WRITE_SIZE = 64 * 1024 };

typedef struct {
    Observer observer;
    LogFile log;
    Buffer pending; // Written in large pieces, to disturb the timing less.
    const char *separator;
    long process;
} Timeline;

static void free_timeline(Interp *interp, void *state)
{
    Timeline *timeline = state;
    (void)log_file_close(interp, &timeline->log); // It has reported any failure.
    buffer_free(&timeline->pending);
}

static Timeline *timeline_of(Interp *interp)
{
    static const AttachmentKind kind = {sizeof(Timeline), free_timeline};
    return interp_attachment(interp, &kind);
}

static void describe_command(Buffer *out, const Script *script, const Node *node)
{
    Buffer text = STACK_BUFFER;
    buffer_append(out, TEXT("\t\"args\" : \n\t{\n"));
    for (uint32_t i = 0; i < node->argument_count; i++) {
        buffer_append_string(&text, i > 0 ? " " : "");
        buffer_append(&text, node->arguments[i].text);
    }
    if (node->argument_count > 0) {
        buffer_append(out, TEXT("\t\t\"functionArgs\" : "));
        json_append_quoted(out, buffer_text(&text));
        buffer_append(out, TEXT(",\n"));
    }
    text.length = 0;
    buffer_printf(&text, "%s:%u", script->path->bytes, (unsigned)node->line);
    buffer_append(out, TEXT("\t\t\"location\" : "));
    json_append_quoted(out, buffer_text(&text));
    buffer_append(out, TEXT("\n\t},\n\t\"cat\" : \"script\",\n\t\"name\" : "));
    json_append_quoted(out, node->name->name);
    buffer_append(out, TEXT(",\n"));
    buffer_free(&text);
}

static Status flush(Interp *interp, Timeline *timeline)
{
    Status status = timeline->log.path
                        ? log_file_write(interp, &timeline->log, buffer_text(&timeline->pending))
                        : STATUS_OK;
    timeline->pending.length = 0;
    return status;
}

static void notify(Observer *observer, Interp *interp, const Event *event)
{
    Timeline *timeline = (Timeline *)observer;
    bool begins = event->kind == EVENT_COMMAND_ENTER;
    if ((!begins && event->kind != EVENT_COMMAND_LEAVE) || event->node->kind >= NODE_ELSE ||
        !interp->frame->script)
        return;
    Buffer *out = &timeline->pending;
    buffer_printf(out, "%s{\n", timeline->separator);
    timeline->separator = ",";
    if (begins)
        describe_command(out, interp->frame->script, event->node);
    buffer_printf(out, "\t\"ph\" : \"%c\",\n\t\"pid\" : %ld,\n\t\"tid\" : 0,\n\t\"ts\" : %lld\n}",
                  begins ? 'B' : 'E', timeline->process,
                  (long long)(os_monotonic_nanoseconds() / 1000));
    if (out->length >= WRITE_SIZE)
        flush(interp, timeline);
}

Status timeline_start(Interp *interp, Text path)
{
    Timeline *timeline = timeline_of(interp);
    if (log_file_open(interp, &timeline->log, path) != STATUS_OK)
        return STATUS_ERROR;
    timeline->observer.notify = notify;
    timeline->separator = "";
    timeline->process = os_process_id();
    buffer_append_byte(&timeline->pending, '[');
    observer_attach(interp, &timeline->observer);
    return STATUS_OK;
}

Status timeline_finish(Interp *interp)
{
    Timeline *timeline = timeline_of(interp);
    buffer_append_byte(&timeline->pending, ']');
    return flush(interp, timeline) == STATUS_OK ? log_file_close(interp, &timeline->log)
                                                : STATUS_ERROR;
}
