#include "eval/suspects.h"

#include "syntax/hazards.h"

static void release_script(Interp *interp, void *state)
{
    (void)interp;
    script_release(*(Script **)state);
}

static Script **lost_script(Interp *interp)
{
    static const AttachmentKind kind = {sizeof(Script *), release_script};
    return (Script **)interp_attachment(interp, &kind);
}

void suspects_examine(Interp *interp, Script *script)
{
    if (script->first || !hazard_find_in_code(value_text(script->source)).kind)
        return;
    Script **lost = lost_script(interp);
    script_release(*lost);
    *lost = script_retain(script);
}

const Script *suspects_lost_script(Interp *interp)
{
    return *lost_script(interp);
}

static Hazard hazard_nearby(Text source, Span span, const Node *command)
{
    Text line = source_line_at(source, span.offset);
    Span line_span = {(uint32_t)(line.bytes - source.bytes), (uint32_t)line.length};
    return hazard_find(source, command ? command->span : line_span);
}

void suspects_note(Interp *interp, Buffer *notes, const Diagnostic *diagnostic, const Node *command)
{
    const Script *script = diagnostic->excerpt;
    bool is_error = diagnostic->severity <= SEVERITY_ERROR;
    Hazard hazard = hazard_nearby(value_text(script->source), diagnostic->span, command);
    if (!hazard.kind && is_error)
        hazard = hazard_find_in_code(value_text(script->source));
    if (!hazard.kind && is_error && (script = suspects_lost_script(interp)))
        hazard = hazard_find_in_code(value_text(script->source));
    if (!hazard.kind)
        return;

    Position position = source_position(value_text(script->source), hazard.span.offset);
    buffer_printf(notes, "note: line %zu", position.line);
    if (script != diagnostic->excerpt)
        buffer_printf(notes, " of %s", QUOTE_TEXT(diagnostic_path(interp, script)));
    buffer_printf(notes, " has %s in column %zu; %s\n", hazard.name, position.column,
                  hazard.advice);
}
