// The file holds the outcome as a digit, the reason and the functions, with a NUL after each.
#include "tools/test/verdict.h"

#include "base/number.h"
#include "os/file.h"
#include "os/replace.h"

OsError verdict_save(const Verdict *verdict, const char *path)
{
    Buffer record = {0};
    buffer_printf(&record, "%d%c%s%c", (int)verdict->outcome, '\0',
                  verdict->reason ? verdict->reason->bytes : "", '\0');
    for (size_t i = 0; i < verdict->functions.count; i++)
        buffer_printf(&record, "%s%c", verdict->functions.items[i]->bytes, '\0');
    OsError error = os_replace_file(path, KEEP_LINKS, buffer_text(&record));
    buffer_free(&record);
    return error;
}

void verdict_load(Verdict *verdict, const char *path)
{
    Buffer record = {0};
    Text rest = os_read_file(path, &record) == 0 ? buffer_text(&record) : TEXT("");
    int64_t outcome = integer_prefix(text_cut(&rest, '\0'));
    if (outcome > TEST_PENDING && outcome < TEST_OUTCOMES) {
        verdict->outcome = (TestOutcome)outcome;
        verdict->reason = value_new(text_cut(&rest, '\0'));
        while (rest.length > 0)
            values_push_text(&verdict->functions, text_cut(&rest, '\0'));
    }
    buffer_free(&record);
}

void verdict_free(Verdict *verdict)
{
    value_release(verdict->reason);
    values_free(&verdict->functions);
    *verdict = (Verdict){0};
}
