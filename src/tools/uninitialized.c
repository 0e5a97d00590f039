#include "tools/uninitialized.h"

#include "eval/diagnostic.h"
#include "eval/properties.h"
#include "formats/path.h"

typedef struct {
    Observer observer;
    bool everywhere;
    Properties unset; // Unsetting a variable counts as giving it a state.
} Watcher;

static void free_watcher(Interp *interp, void *state)
{
    (void)interp;
    properties_free(&((Watcher *)state)->unset);
}

static void notify(Observer *observer, Interp *interp, const Event *event)
{
    Watcher *watcher = (Watcher *)observer;
    if (event->value || event->place == PLACE_CACHE)
        return;
    if (event->kind == EVENT_WRITE && event->place != PLACE_ENVIRONMENT)
        value_replace(properties_slot(&watcher->unset, event->name), value_retain(interp->empty));
    if (event->kind != EVENT_READ || event->cause != READ_BY_REFERENCE ||
        properties_get(&watcher->unset, event->name))
        return;
    const Script *script = interp->frame->script;
    if (watcher->everywhere ||
        (script && path_is_within(value_text(script->path), value_text(interp->directory))))
        report(interp, SEVERITY_DEVELOPER, NULL,
               "the variable %s is read but has never been set" HINT
               "check its spelling, or give it a value first, even an empty one",
               QUOTE_TEXT(event->name));
}

void uninitialized_start(Interp *interp, bool everywhere)
{
    static const AttachmentKind kind = {sizeof(Watcher), free_watcher};
    Watcher *watcher = interp_attachment(interp, &kind);
    watcher->observer.notify = notify;
    watcher->everywhere = everywhere;
    observer_attach(interp, &watcher->observer);
}
