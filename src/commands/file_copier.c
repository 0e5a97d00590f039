#include "commands/file_copier.h"

#include "base/list.h"
#include "commands/file.h"
#include "commands/permissions.h"
#include "eval/matches.h"
#include "eval/variables.h"
#include "formats/glob.h"
#include "formats/path.h"
#include "os/directory.h"
#include "os/replace.h"

// One thing to copy. The paths are borrowed.
typedef struct {
    Copier *copier;
    const Value *culprit;
    const Value *from;
    const Value *to;
    const Value *top;     // Where the outermost directory goes; null if this is not inside one.
    unsigned permissions; // What the rules ask for, or zero.
} Item;

static Status fail_on(const Item *item, const char *action, const Value *path, OsError error)
{
    return error ? fail_os(item->copier->interp, item->culprit, action, value_text(path), error)
                 : STATUS_OK;
}

static Value *join(Text directory, Text name)
{
    Buffer path = STACK_BUFFER;
    buffer_append(&path, directory);
    buffer_append_byte(&path, '/');
    buffer_append(&path, name);
    return value_from_buffer(&path);
}

// A pattern must match whole names at the end of the path.
static bool pattern_matches(Text pattern, Text path)
{
    for (size_t at = path.length; at-- > 0;)
        if (path.bytes[at] == '/' &&
            glob_matches(pattern, text_from(path, at + 1), GLOB_WITHIN_NAMES))
            return true;
    return false;
}

static bool rule_matches(Interp *interp, const CopyRule *rule, Text path)
{
    if (!rule->is_regex)
        return pattern_matches(value_text(rule->pattern), path);
    Regex *regex = regex_for(interp, rule->pattern);
    RegexMatch match;
    return regex && regex_search(regex, path, 0, &match);
}

// Returns whether the item is wanted, and fills in its permissions.
static bool apply_rules(Item *item)
{
    const Copier *copier = item->copier;
    bool is_matched = false;
    item->permissions = 0;
    for (size_t i = 0; i < copier->rules.count; i++) {
        const CopyRule *rule = &copier->rules.items[i];
        if (!rule_matches(copier->interp, rule, value_text(item->from)))
            continue;
        if (rule->excludes)
            return false;
        is_matched = true;
        item->permissions |= rule->permissions;
    }
    return is_matched || !copier->needs_match || os_is_directory(item->from->bytes);
}

static Status announce(const Item *item, bool changes)
{
    if (item->copier->announcing < (changes ? ANNOUNCE_CHANGES : ANNOUNCE_ALL))
        return STATUS_OK;
    Buffer line = STACK_BUFFER;
    buffer_append(&line, changes ? TEXT("Installing: ") : TEXT("Up-to-date: "));
    buffer_append(&line, value_text(item->to));
    Status status = output_status(item->copier->interp, buffer_text(&line));
    buffer_free(&line);
    return status;
}

static Status announce_file(const Item *item, bool changes)
{
    Copier *copier = item->copier;
    if (copier->manifest)
        copier->manifest =
            list_append(copier->manifest, text_from(value_text(item->to), copier->staging_length));
    return announce(item, changes);
}

static unsigned choose_permissions(const Item *item, unsigned general, const FileInfo *source)
{
    if (item->permissions)
        return item->permissions;
    return general ? general : source->permissions;
}

static bool link_is_stale(const Item *item, Text target)
{
    Buffer old = STACK_BUFFER;
    bool is_stale = item->copier->is_forced || os_read_link(item->to->bytes, &old) ||
                    !text_equal(buffer_text(&old), target);
    buffer_free(&old);
    return is_stale;
}

static OsError replace_by_link(const Item *item, const char *target)
{
    OsError error = file_make_parents(item->copier->interp, value_text(item->to));
    error = error ? error : os_remove_file(item->to->bytes);
    return error ? error : os_make_symlink(target, item->to->bytes);
}

// `target` must be followed by a NUL.
static Status place_link(const Item *item, Text target)
{
    bool is_stale = link_is_stale(item, target);
    Status status = announce_file(item, is_stale);
    if (status || !is_stale)
        return status;
    return fail_on(item, "make the symlink", item->to, replace_by_link(item, target.bytes));
}

// Some file systems keep only whole seconds, so times less than a second apart count as the same.
static bool times_differ(FileTime a, FileTime b)
{
    FileTime earlier = file_time_compare(a, b) < 0 ? a : b;
    FileTime later = file_time_compare(a, b) < 0 ? b : a;
    earlier.seconds++;
    return file_time_compare(earlier, later) <= 0;
}

static Status write_copy(const Item *item, const FileInfo *source)
{
    const char *to = item->to->bytes;
    OsError error = os_copy_file(item->from->bytes, to);
    if (error == ENOENT) {
        error = file_make_parents(item->copier->interp, value_text(item->to));
        error = error ? error : os_copy_file(item->from->bytes, to);
    }
    if (error && !os_can_access(item->from->bytes, ACCESS_READ))
        return fail_on(item, "read", item->from, error);
    if (!error && !item->copier->is_forced)
        error = os_set_times(to, FOLLOW_LINKS, (FileTime){source->accessed.seconds},
                             (FileTime){source->modified.seconds});
    return fail_on(item, "write", item->to, error);
}

static Status set_file_permissions(const Item *item, const FileInfo *source)
{
    unsigned permissions = choose_permissions(item, item->copier->file_permissions, source);
    return fail_on(item, "set the permissions of", item->to,
                   os_set_permissions(item->to->bytes, permissions));
}

static Status copy_file(const Item *item, const FileInfo *source)
{
    FileInfo old;
    bool is_stale = item->copier->is_forced || os_file_info(item->to->bytes, FOLLOW_LINKS, &old) ||
                    old.kind == FILE_DIRECTORY || times_differ(source->modified, old.modified);
    Status status = announce_file(item, is_stale);
    if (!status && is_stale)
        status = write_copy(item, source);
    return status ? status : set_file_permissions(item, source);
}

// A link that is up to date leads to the source, and copy_item() has passed over it.
static Status link_to_file(const Item *item, const FileInfo *source)
{
    const Copier *copier = item->copier;
    Status status = announce_file(item, true);
    if (status)
        return status;
    Buffer target = STACK_BUFFER;
    if (copier->placing == PLACE_RELATIVE_LINK)
        file_relative_path(copier->interp, path_directory(value_text(item->to)),
                           value_text(item->from), &target);
    else
        buffer_append(&target, value_text(item->from));
    OsError error = replace_by_link(item, buffer_string(&target));
    buffer_free(&target);
    if (!error || !copier->copies_if_link_fails)
        return fail_on(item, "make the symlink", item->to, error);
    status = write_copy(item, source);
    return status ? status : set_file_permissions(item, source);
}

static Status copy_item(Item item);

// The order is the file system's, as in CMake, because it shows in the messages and the manifest.
static Status copy_contents(const Item *directory)
{
    Listing listing;
    OsError error = os_read_listing(directory->from->bytes, &listing);
    Status status = fail_on(directory, "list", directory->from, error);
    for (size_t i = 0; i < listing.count && !status; i++) {
        Value *from = join(value_text(directory->from), listing.items[i].name);
        Value *to = join(value_text(directory->to), listing.items[i].name);
        status = copy_item((Item){directory->copier, directory->culprit, from, to,
                                  directory->top ? directory->top : directory->to});
        value_release(from);
        value_release(to);
    }
    listing_free(&listing);
    return status;
}

static Status copy_directory(const Item *item, const FileInfo *source)
{
    Interp *interp = item->copier->interp;
    const char *to = item->to->bytes;
    if (item->top && os_same_file(item->from->bytes, item->top->bytes))
        return fail(interp, item->culprit,
                    "the destination %s lies inside the directory that is being copied" HINT
                    "choose another, or leave it out with PATTERN <name> EXCLUDE",
                    QUOTE(item->top));
    Status status = announce(item, !os_is_directory(to));
    status = status ? status : copier_make_directories(interp, item->culprit, value_text(item->to));
    unsigned permissions = choose_permissions(item, item->copier->directory_permissions, source);
    // The directory must be open to its owner while it is being filled.
    unsigned meanwhile = permissions | 0700;
    if (!status && permissions)
        status =
            fail_on(item, "set the permissions of", item->to, os_set_permissions(to, meanwhile));
    if (!status && item->from->length > 0)
        status = copy_contents(item);
    if (!status && permissions && permissions != meanwhile)
        status =
            fail_on(item, "set the permissions of", item->to, os_set_permissions(to, permissions));
    return status;
}

static Status copy_by_kind(const Item *item, int links_left);

// Makes a link to the target's name alone, and goes on to copy the target beside it.
static Status follow_chain(const Item *link, Text target, int links_left)
{
    if (links_left == 0)
        return fail_on(link, "follow the symlink", link->from, ELOOP);
    Value *from = text_starts_with(target, TEXT("/"))
                      ? value_new(target)
                      : join(path_directory(value_text(link->from)), target);
    Text name = path_name(value_text(from));
    Value *to = join(path_directory(value_text(link->to)), name);
    Item next = {link->copier, link->culprit, from, to, link->top, link->permissions};
    Status status = place_link(link, name);
    status = status ? status : copy_by_kind(&next, links_left - 1);
    value_release(from);
    value_release(to);
    return status;
}

static Status copy_link(const Item *item, int links_left)
{
    Buffer target = STACK_BUFFER;
    Status status =
        fail_on(item, "read the symlink", item->from, os_read_link(item->from->bytes, &target));
    if (!status && item->copier->follows_chains)
        status = follow_chain(item, buffer_text(&target), links_left);
    else if (!status)
        status = place_link(item, text_of(buffer_string(&target)));
    buffer_free(&target);
    return status;
}

static Status copy_by_kind(const Item *item, int links_left)
{
    FileInfo source;
    OsError error = os_file_info(item->from->bytes, KEEP_LINKS, &source);
    if (error)
        return item->copier->is_optional ? STATUS_OK : fail_on(item, "copy", item->from, error);
    if (source.kind == FILE_SYMLINK)
        return copy_link(item, links_left);
    if (source.kind == FILE_DIRECTORY)
        return copy_directory(item, &source);
    // Reading a device or a pipe might never end.
    if (source.kind == FILE_SPECIAL)
        return fail(item->copier->interp, item->culprit,
                    "%s is a device, pipe or socket, which cannot be copied" HINT
                    "leave it out with PATTERN <name> EXCLUDE",
                    QUOTE(item->from));
    return item->copier->placing == PLACE_COPY ? copy_file(item, &source)
                                               : link_to_file(item, &source);
}

static Status copy_item(Item item)
{
    enum { LONGEST_CHAIN = 40 };
    if (!apply_rules(&item) || os_same_file(item.to->bytes, item.from->bytes))
        return STATUS_OK;
    return copy_by_kind(&item, LONGEST_CHAIN);
}

Status copier_copy(Copier *copier, const Value *culprit, Text from, Text to)
{
    Value *source = value_new(from);
    Value *target = value_new(to);
    Item item = {copier, culprit, source, target};
    Status status = from.length > 0 ? copy_item(item) : copy_directory(&item, &(FileInfo){0});
    value_release(source);
    value_release(target);
    return status;
}

Status copier_make_directories(Interp *interp, const Value *culprit, Text path)
{
    Value *setting =
        variable_get_named(interp, TEXT("CMAKE_INSTALL_DEFAULT_DIRECTORY_PERMISSIONS"));
    unsigned permissions = 0777;
    Values words = {0};
    if (setting)
        list_split(setting, DROP_EMPTY, &words);
    Status status =
        words.count > 0 ? permissions_parse(interp, values_args(&words), &permissions) : STATUS_OK;
    values_free(&words);
    OsError error = status ? 0 : os_make_directories_with(path, permissions);
    return error ? fail_os(interp, culprit, "make the directory", path, error) : status;
}
