// The life of a debugging session, and of each run within it.
#include "tools/debug/debug.h"

#include "base/memory.h"
#include "eval/files.h"
#include "eval/variables.h"
#include "tools/debug/listing.h"
#include "tools/session.h"

// The script finds what `cmk -D... -P <script> <argument>...` would have given it. The words
// are copied, because a value that one interpreter has used must not reach the next.
static void set_arguments(const Debugger *debugger)
{
    const DebugTarget *target = &debugger->target;
    Values words = {0};
    values_push_text(&words, text_of(target->argv0));
    for (size_t i = 0; i < target->leading.count; i++)
        values_push_text(&words, args_text(target->leading, i));
    values_push_text(&words, TEXT("-P"));
    values_push_text(&words, target->script);
    for (size_t i = 0; i < debugger->arguments.count; i++)
        values_push_text(&words, value_text(debugger->arguments.items[i]));
    session_set_arguments(debugger->run.interp, values_args(&words));
    values_free(&words);
}

// Reads the script anew, so that a run sees what has been edited. False if it cannot run.
static bool prepare_run(Debugger *debugger)
{
    Run *run = &debugger->run;
    *run = (Run){session_create(debugger->target.argv0)};
    set_arguments(debugger);
    run->script = session_load(run->interp, debugger->target.script);
    if (run->script)
        variable_set_named(run->interp, TEXT("CMAKE_SCRIPT_MODE_FILE"),
                           value_retain(run->script->path));
    run->predefined = snapshot_take(run->interp);
    for (size_t i = 0; i < debugger->target.definitions.count; i++)
        if (session_define(run->interp, args_text(debugger->target.definitions, i)) != STATUS_OK)
            return false;
    return run->script;
}

static void discard_run(Debugger *debugger)
{
    Run *run = &debugger->run;
    for (size_t i = 0; i < debugger->breakpoints.count; i++) {
        value_replace(&debugger->breakpoints.items[i].last_value, NULL);
        debugger->breakpoints.items[i].hits = 0;
    }
    listing_forget(debugger);
    snapshot_free(&run->predefined);
    snapshot_free(&run->at_failure);
    snapshot_free(&run->before_return);
    free(run->scopes.items);
    script_release(run->script);
    interp_destroy(run->interp);
}

static void run_script(Debugger *debugger)
{
    Run *run = &debugger->run;
    debugger->order = ORDER_RESUME;
    debugger->has_run = run->is_under_way = true;
    observer_attach(run->interp, &debugger->observer);
    script_run(run->interp, run->script, FRAME_FILE);
    observer_detach(run->interp, &debugger->observer);
    run->is_under_way = false;
    debugger->selected = 0;
    debugger->exit_status = session_exit_status(run->interp);
    if (!run->is_abandoned)
        dialogue_say(&debugger->dialogue, "The script has ended with exit status %d.",
                     debugger->exit_status);
}

static void converse(Debugger *debugger)
{
    debugger_take_commands(debugger);
    while (debugger->order == ORDER_RESTART) {
        discard_run(debugger);
        if (prepare_run(debugger))
            run_script(debugger);
        else
            debugger->exit_status = EXIT_FAILURE;
        if (!debugger->run.is_abandoned)
            debugger_take_commands(debugger);
    }
}

int debug_run(DebugTarget target)
{
    Debugger debugger = {{debugger_notify}, target};
    values_push_all(&debugger.arguments, target.trailing);
    int status = EXIT_FAILURE;
    if (prepare_run(&debugger)) {
        Dialogue *dialogue = &debugger.dialogue;
        dialogue_open(
            dialogue,
            (EditorClient){"(cmk) ", "...   ", .complete = debugger_complete, .context = &debugger},
            "debug_history");
        dialogue_catch_interrupts(dialogue, &debugger.is_interrupted);
        if (dialogue_is_interactive(dialogue))
            dialogue_say(dialogue, "Debugging %.*s. Type run, start, break <line> or help.",
                         TEXT_ARGS(target.script));
        converse(&debugger);
        status = dialogue_close(dialogue, debugger.exit_status);
    }
    discard_run(&debugger);
    breakpoints_free(&debugger.breakpoints);
    value_release(debugger.repeated);
    values_free(&debugger.displays);
    values_free(&debugger.arguments);
    return status;
}
