// Listing and extracting the entries of an archive.
#include "base/memory.h"
#include "formats/archive/archive.h"
#include "formats/archive/reader.h"
#include "formats/glob.h"

typedef struct {
    const UnpackJob *job;
    Destination *destination; // Null when listing.
    Values patterns;          // Tidied, and with "/*" at the end.
    bool *has_matched;
    Buffer scratch;
    bool was_stopped; // By the listener, which needs no complaint about it.
} Unpacker;

// A name gets a slash at its end too, so one match covers a directory and what is in it.
static void prepare_patterns(Unpacker *self)
{
    Args patterns = self->job->patterns;
    for (size_t i = 0; i < patterns.count; i++) {
        Buffer pattern = STACK_BUFFER;
        entry_name_tidy(&pattern, args_text(patterns, i));
        if (patterns.items[i]->length > 0)
            buffer_append(&pattern, TEXT("/*"));
        values_push(&self->patterns, value_from_buffer(&pattern));
    }
    self->has_matched = memory_zeroed(patterns.count + 1, sizeof *self->has_matched);
}

static bool is_selected(Unpacker *self, Text name)
{
    if (self->patterns.count == 0)
        return true;
    self->scratch.length = 0;
    entry_name_tidy(&self->scratch, name);
    buffer_append_byte(&self->scratch, '/');
    bool selected = false;
    for (size_t i = 0; i < self->patterns.count; i++) {
        if (glob_matches(value_text(self->patterns.items[i]), buffer_text(&self->scratch),
                         GLOB_ACROSS_SLASHES))
            selected = self->has_matched[i] = true;
    }
    return selected;
}

static bool announce(Unpacker *self, const ArchiveEntry *entry)
{
    const UnpackJob *job = self->job;
    if (self->destination && !job->verbose)
        return true;
    Buffer *line = &self->scratch;
    line->length = 0;
    if (self->destination)
        buffer_append(line, TEXT("x "));
    if (!self->destination && job->verbose)
        entry_describe(line, entry, job->environment);
    else
        buffer_append(line, entry->name);
    buffer_append_byte(line, '\n');
    return job->listener.print(job->listener.context, buffer_text(line));
}

static void unpack_entry(void *context, const ArchiveEntry *entry, ByteSource *contents)
{
    Unpacker *self = context;
    if (!is_selected(self, entry->name))
        return;
    if (!announce(self, entry))
        self->was_stopped = contents->error->failed = true;
    else if (self->destination)
        destination_add(self->destination, entry, contents);
}

static void check_patterns(const Unpacker *self, ArchiveError *error)
{
    Args patterns = self->job->patterns;
    for (size_t i = 0; i < patterns.count; i++) {
        if (!self->has_matched[i])
            archive_fail(error,
                         "nothing in the archive matches %s" HINT
                         "give the whole path as a listing of the archive shows it",
                         QUOTE(patterns.items[i]));
    }
}

bool archive_unpack(const UnpackJob *job)
{
    ArchiveError error = {0};
    Unpacker self = {job};
    prepare_patterns(&self);
    if (job->destination.length > 0)
        self.destination = destination_open(job->destination, job->times, &error);
    const char *input = job->input[0] ? job->input : "/dev/stdin";
    archive_read_file(input, job->environment, (EntryVisitor){unpack_entry, &self}, &error);
    if (self.destination)
        destination_close(self.destination);
    check_patterns(&self, &error);
    if (error.failed && !self.was_stopped)
        job->listener.complain(job->listener.context, error.message);
    values_free(&self.patterns);
    free(self.has_matched);
    buffer_free(&self.scratch);
    return !error.failed;
}
