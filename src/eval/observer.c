#include "eval/observer.h"

#include "eval/interp.h"

void observer_attach(Interp *interp, Observer *observer)
{
    Observer **link = &interp->observers;
    while (*link)
        link = &(*link)->next;
    *link = observer;
    observer->next = NULL;
    interp_choose_paths(interp);
}

void observer_detach(Interp *interp, Observer *observer)
{
    Observer **link = &interp->observers;
    while (*link && *link != observer)
        link = &(*link)->next;
    if (*link)
        *link = observer->next;
    interp_choose_paths(interp);
}

void observers_notify(Interp *interp, const Event *event)
{
    if (interp->is_notifying)
        return;
    interp->is_notifying = true;
    for (Observer *observer = interp->observers, *next; observer; observer = next) {
        next = observer->next; // It may detach itself.
        observer->notify(observer, interp, event);
    }
    interp->is_notifying = false;
}
