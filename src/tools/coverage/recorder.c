#include "tools/coverage/recorder.h"

#include "eval/modules.h"

typedef struct {
    Observer observer;
    CoveredFiles files;
    Value *last_source; // Retained, so that its address stands for `last_file`.
    CoveredFile *last_file;
} Recorder;

static void free_recorder(Interp *interp, void *state)
{
    (void)interp;
    Recorder *recorder = state;
    covered_files_free(&recorder->files);
    value_release(recorder->last_source);
}

static Recorder *recorder_of(Interp *interp)
{
    static const AttachmentKind kind = {sizeof(Recorder), free_recorder};
    return interp_attachment(interp, &kind);
}

// A file is parsed anew each time that it is included, and may have been rewritten meanwhile.
static CoveredFile *file_of(Recorder *recorder, const Script *script)
{
    if (script->source == recorder->last_source)
        return recorder->last_file;
    CoveredFile *file = table_find(&recorder->files.by_path, value_text(script->path));
    if (file && file->script->source != script->source &&
        !text_equal(value_text(file->script->source), value_text(script->source)))
        file = NULL;
    value_replace(&recorder->last_source, value_retain(script->source));
    return recorder->last_file = file;
}

static void note_script(Recorder *recorder, Interp *interp, Script *script)
{
    Text path = value_text(script->path);
    value_replace(&recorder->last_source, NULL);
    if (!text_ends_with(path, TEXT(":EVAL")) && !file_of(recorder, script) &&
        !module_is_standard(interp, path))
        recorder->last_file = covered_files_add(&recorder->files, script);
}

static Site *site_of(Recorder *recorder, const Script *script, const Node *node)
{
    const CoveredFile *file = file_of(recorder, script);
    return file ? covered_file_site(file, node) : NULL;
}

static void notify(Observer *observer, Interp *interp, const Event *event)
{
    Recorder *recorder = (Recorder *)observer;
    const Frame *frame = interp->frame;
    Site *site;
    if (event->kind == EVENT_SCRIPT) {
        note_script(recorder, interp, event->script);
    } else if (event->kind == EVENT_COMMAND_ENTER && frame->kind != FRAME_INDIRECT) {
        if ((site = site_of(recorder, frame->script, event->node)))
            site->runs++;
    } else if (event->kind == EVENT_BRANCH) {
        if ((site = site_of(recorder, frame->script, event->node)))
            ++*(event->truth ? &site->entries : &site->passes);
    } else if (event->kind == EVENT_FRAME_ENTER && frame->callable) {
        if ((site = site_of(recorder, frame->callable->script, frame->callable->node)))
            site->entries++;
    }
}

void recorder_start(Interp *interp)
{
    Recorder *recorder = recorder_of(interp);
    recorder->observer.notify = notify;
    observer_attach(interp, &recorder->observer);
}

const CoveredFiles *recorder_files(Interp *interp)
{
    return &recorder_of(interp)->files;
}
