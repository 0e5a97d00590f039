// Walking the files that go into an archive.
#include "base/number.h"
#include "formats/archive/archive.h"
#include "formats/archive/tar.h"
#include "formats/archive/zip.h"
#include "formats/date.h"
#include "formats/path.h"
#include "os/directory.h"
#include "os/node.h"
#include "os/replace.h"
#include "os/stream.h"

// Most files have the same owner as the one before, which saves looking the name up.
typedef struct {
    bool is_known;
    uint64_t number;
    Buffer name;
} LastOwner;

typedef enum { DATE_AS_ON_DISK, DATE_MODIFIED_ONLY, DATE_ALL } Dating;

typedef struct {
    const PackJob *job;
    ArchiveError error;
    bool is_incomplete; // Something was left out.
    bool was_stopped;   // By the listener, which needs no complaint about it.
    Dating dating;
    int64_t date;
    NodeInfo old_archive, new_archive;
    ByteSink *out;
    ZipWriter *zip;
    size_t count;
    Buffer path;       // Of the file in hand.
    size_t name_start; // Where its name in the archive begins in that.
    Buffer target;
    LastOwner user, group;
} Packer;

static void leave_out(Packer *self, OsError cause)
{
    ArchiveError error = {0};
    Text name = text_from(buffer_text(&self->path), self->name_start);
    if (cause == ENOTSUP)
        archive_fail(&error, "%s is a kind of file that this archive format cannot hold",
                     QUOTE_TEXT(name));
    else
        archive_fail_os(&error, "read", name, cause);
    self->job->listener.complain(self->job->listener.context, error.message);
    self->is_incomplete = true;
}

static EntryOwner owner_of(LastOwner *last, uint64_t number, void (*look_up)(uint64_t, Buffer *))
{
    if (!last->is_known || last->number != number) {
        last->is_known = true;
        last->number = number;
        last->name.length = 0;
        look_up(number, &last->name);
    }
    return (EntryOwner){number, buffer_text(&last->name)};
}

static EntryKind kind_of(const NodeInfo *info)
{
    return (EntryKind)(info->mode >> MODE_KIND_SHIFT);
}

static ArchiveEntry entry_of(Packer *self, const NodeInfo *info)
{
    FileTime date = {self->date};
    return (ArchiveEntry){
        .name = text_from(buffer_text(&self->path), self->name_start),
        .kind = kind_of(info),
        .permissions = info->mode & MODE_PERMISSIONS,
        .size = kind_of(info) == ENTRY_FILE ? info->size : 0,
        .target = buffer_text(&self->target),
        .user = owner_of(&self->user, info->user, os_user_name),
        .group = owner_of(&self->group, info->group, os_group_name),
        .modified = self->dating == DATE_AS_ON_DISK ? info->modified : date,
        .accessed = self->dating == DATE_ALL ? date : info->accessed,
        .changed = self->dating == DATE_ALL ? date : info->changed,
        .major = info->major,
        .minor = info->minor,
    };
}

static void write_raw(Packer *self, const ArchiveEntry *entry, ByteSource *contents)
{
    if (self->count > 0 || entry->kind != ENTRY_FILE)
        archive_fail(&self->error,
                     "the raw format holds exactly one ordinary file, so it has no room for %s" HINT
                     "use a tar format or zip",
                     QUOTE_TEXT(entry->name));
    sink_write_source(self->out, contents);
}

// `descriptor` is open if the node is a file.
static void write_entry(Packer *self, const NodeInfo *info, int descriptor)
{
    static const TarDialect dialects[] = {[FORMAT_RESTRICTED_PAX] = TAR_RESTRICTED_PAX,
                                          [FORMAT_PAX] = TAR_PAX,
                                          [FORMAT_GNU_TAR] = TAR_GNU};
    ArchiveEntry entry = entry_of(self, info);
    ByteStore store = {descriptor, NULL, entry.size, entry.name};
    ByteSource *contents = store_open(&store, 0, entry.size, &self->error);
    if (self->job->format == FORMAT_ZIP)
        zip_write_entry(self->zip, &entry, contents);
    else if (self->job->format == FORMAT_RAW)
        write_raw(self, &entry, contents);
    else
        tar_write_entry(self->out, dialects[self->job->format], &entry, contents);
    source_close(contents);
    self->count++;
}

static OsError add_file(Packer *self, const NodeInfo *info)
{
    int descriptor;
    OsError cause = os_open_for_reading(self->path.bytes, &descriptor);
    if (cause)
        return cause;
    write_entry(self, info, descriptor);
    return os_close(descriptor, 0);
}

static void add_node(Packer *self);

// Recursion is bounded by the system's limit on the length of a path. Names stay in the order of
// the file system, as with CMake and tar.
static OsError add_directory(Packer *self, const NodeInfo *info)
{
    Buffer *path = &self->path;
    size_t length = path->length;
    Values names = {0};
    OsError cause = os_list_directory_unsorted(path->bytes, &names);
    if (!text_ends_with(buffer_text(path), TEXT("/")))
        buffer_append_byte(path, '/');
    write_entry(self, info, -1);
    for (size_t i = 0; i < names.count && !self->error.failed; i++) {
        path->length = length;
        buffer_append_byte(path, '/');
        buffer_append(path, value_text(names.items[i]));
        add_node(self);
    }
    path->length = length;
    values_free(&names);
    return cause;
}

static OsError add_by_kind(Packer *self, const NodeInfo *info)
{
    EntryKind kind = kind_of(info);
    self->target.length = 0;
    if (kind == ENTRY_FILE)
        return add_file(self, info);
    if (kind == ENTRY_DIRECTORY)
        return add_directory(self, info);
    OsError cause = 0;
    if (kind == ENTRY_SYMLINK)
        cause = os_read_link(self->path.bytes, &self->target);
    else if (kind == ENTRY_SOCKET || self->job->format == FORMAT_ZIP)
        cause = ENOTSUP;
    if (!cause)
        write_entry(self, info, -1);
    return cause;
}

static bool is_same_node(const NodeInfo *a, const NodeInfo *b)
{
    return a->device == b->device && a->inode == b->inode;
}

static bool announce(Packer *self)
{
    const ArchiveListener *listener = &self->job->listener;
    Buffer line = STACK_BUFFER;
    buffer_append(&line, text_from(buffer_text(&self->path), self->name_start));
    buffer_append_byte(&line, '\n');
    if (!listener->print(listener->context, buffer_text(&line)))
        self->was_stopped = self->error.failed = true;
    buffer_free(&line);
    return !self->was_stopped;
}

static void add_node(Packer *self)
{
    NodeInfo info;
    OsError cause = os_node_info(buffer_string(&self->path), &info);
    if (!cause &&
        (is_same_node(&info, &self->new_archive) || is_same_node(&info, &self->old_archive)))
        return;
    if (self->job->verbose && !announce(self))
        return;
    cause = cause ? cause : add_by_kind(self, &info);
    if (cause)
        leave_out(self, cause);
}

static void add_path(Packer *self, Text path)
{
    Text directory = self->job->directory;
    self->path.length = 0;
    buffer_append(&self->path, directory);
    buffer_append_byte(&self->path, '/');
    self->name_start = self->path.length;
    if (text_starts_with(path, TEXT("/"))) {
        Buffer collapsed = STACK_BUFFER;
        path_collapse(&collapsed, path, directory);
        path_relative(&self->path, directory, buffer_text(&collapsed));
        buffer_free(&collapsed);
        if (self->path.length == self->name_start)
            buffer_append_byte(&self->path, '.');
    } else {
        buffer_append(&self->path, path);
        self->path.length -= text_ends_with(path, TEXT("/"));
    }
    add_node(self);
}

static void add_paths(Packer *self)
{
    Args paths = self->job->paths;
    for (size_t i = 0; i < paths.count && !self->error.failed; i++) {
        if (paths.items[i]->length > 0)
            add_path(self, args_text(paths, i));
    }
}

static void write_archive(Packer *self, ByteSink *file, Codec codec)
{
    ArchiveFormat format = self->job->format;
    if (codec.method == COMPRESSION_DEFAULT)
        codec = (Codec){format == FORMAT_ZIP ? COMPRESSION_GZIP : COMPRESSION_NONE,
                        .level = codec.level, .environment = codec.environment};
    if (format == FORMAT_ZIP) {
        self->zip = zip_write_begin(file, codec);
        add_paths(self);
        zip_write_end(self->zip);
        return;
    }
    self->out = compressor_open(&codec, file);
    add_paths(self);
    if (format != FORMAT_RAW)
        tar_write_end(self->out);
    sink_close(self->out);
}

static void replace_archive(Packer *self, const char *path, Codec codec)
{
    Text name = self->job->output;
    Replacement replacement;
    (void)os_node_info(path, &self->old_archive);
    OsError cause = os_replace_begin(path, FOLLOW_LINKS, &replacement);
    if (cause) {
        archive_fail_os(&self->error, "create", name, cause);
        return;
    }
    (void)os_open_node_info(replacement.descriptor, &self->new_archive);
    ByteSink *file = sink_open_file(replacement.descriptor, name, &self->error);
    write_archive(self, file, codec);
    cause = os_replace_finish(&replacement, sink_close(file) ? 0 : ECANCELED);
    if (cause)
        archive_fail_os(&self->error, "write", name, cause);
}

// SOURCE_DATE_EPOCH asks for an archive that does not depend on when it is made.
static bool choose_dates(Packer *self, Codec *codec)
{
    const char *epoch = environment_get(codec->environment, TEXT("SOURCE_DATE_EPOCH"));
    codec->timestamp = epoch ? 0 : os_now().seconds;
    Text modified = self->job->modified;
    if (modified.length == 0) {
        if (epoch && integer_parse(text_of(epoch), &self->date))
            self->dating = DATE_ALL;
        return true;
    }
    self->dating = DATE_MODIFIED_ONLY;
    return date_parse(modified, os_now().seconds, codec->environment, &self->date) ||
           archive_fail(&self->error,
                        "%s is not a date from 1970 on" HINT
                        "write it as \"2024-12-31 23:59:00 UTC\", or as \"@\" and the seconds "
                        "since 1970",
                        QUOTE_TEXT(modified));
}

bool archive_pack(const PackJob *job)
{
    Packer self = {job};
    Codec codec = job->codec;
    Buffer path = STACK_BUFFER;
    if (job->output.length > 0 && !text_starts_with(job->output, TEXT("/")))
        buffer_printf(&path, "%.*s/", TEXT_ARGS(job->directory));
    buffer_append(&path, job->output);
    if (choose_dates(&self, &codec))
        replace_archive(&self, buffer_string(&path), codec);
    if (self.error.failed && !self.was_stopped)
        job->listener.complain(job->listener.context, self.error.message);
    buffer_free(&path);
    buffer_free(&self.path);
    buffer_free(&self.target);
    buffer_free(&self.user.name);
    buffer_free(&self.group.name);
    return !self.error.failed && !self.is_incomplete;
}
