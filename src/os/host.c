#include "os/host.h"

#include <langinfo.h>
#include <locale.h>
#include <sys/utsname.h>
#include <unistd.h>

#include "base/number.h"
#include "base/take.h"
#include "base/values.h"
#include "os/file.h"

void os_host_name(HostName which, Buffer *out)
{
    struct utsname host;
    if (uname(&host) < 0)
        return;
    const char *const names[] = {
        [HOST_SYSTEM] = host.sysname,  [HOST_NODE] = host.nodename,   [HOST_RELEASE] = host.release,
        [HOST_VERSION] = host.version, [HOST_MACHINE] = host.machine,
    };
    buffer_append_string(out, names[which]);
}

// The contents of a file, which are empty if it cannot be read.
static Buffer read_if_present(const char *path)
{
    Buffer contents = {0};
    if (os_read_file(path, &contents) != 0)
        contents.length = 0;
    return contents;
}

// The first name in a hosts file that is `node` with a domain after it, or else `node`.
static Text qualify(Text hosts, Text node)
{
    while (hosts.length > 0) {
        Text line = text_cut(&hosts, '\n');
        Text names = text_cut(&line, '#');
        take_word(&names); // The address.
        for (Text name; (name = take_word(&names)).length > 0;) {
            if (name.length > node.length && text_starts_with(name, node) &&
                name.bytes[node.length] == '.')
                return name;
        }
    }
    return node;
}

void os_qualified_host_name(Buffer *out)
{
    Buffer node = STACK_BUFFER;
    os_host_name(HOST_NODE, &node);
    Buffer hosts = read_if_present("/etc/hosts");
    buffer_append(out, qualify(buffer_text(&hosts), buffer_text(&node)));
    buffer_free(&hosts);
    buffer_free(&node);
}

void os_locale_charset(Buffer *out)
{
    // In a static glibc, nl_langinfo_l() overlooks its locale, so this one is put in use instead.
    locale_t locale = newlocale(LC_CTYPE_MASK, "", (locale_t)0);
    locale_t previous = uselocale(locale); // Null changes nothing.
    buffer_append_string(out, nl_langinfo(CODESET));
    uselocale(previous);
    if (locale)
        freelocale(locale);
}

// Reads on to the next "heading: value" line with this heading, as the files in /proc have them.
static bool next_field(Text *rest, const char *heading, Text *value)
{
    while (rest->length > 0) {
        Text line = text_cut(rest, '\n');
        if (text_is(text_trim(text_cut(&line, ':')), heading)) {
            *value = text_trim(line);
            return true;
        }
    }
    return false;
}

static Text first_field(const Buffer *report, const char *heading)
{
    Text rest = buffer_text(report), value;
    return next_field(&rest, heading, &value) ? value : TEXT("");
}

void os_processor_detail(const char *heading, Buffer *out)
{
    Buffer report = read_if_present("/proc/cpuinfo");
    buffer_append(out, first_field(&report, heading));
    buffer_free(&report);
}

size_t os_logical_cores(void)
{
    Buffer report = read_if_present("/proc/cpuinfo");
    size_t count = 0;
    for (Text rest = buffer_text(&report), value; next_field(&rest, "processor", &value);)
        count++;
    buffer_free(&report);
#ifdef _SC_NPROCESSORS_ONLN
    long online = count == 0 ? sysconf(_SC_NPROCESSORS_ONLN) : 0;
    if (online > 0)
        count = (size_t)online;
#endif
    return count > 0 ? count : 1;
}

size_t os_physical_cores(void)
{
    Buffer report = read_if_present("/proc/cpuinfo");
    Values sockets = {0};
    for (Text rest = buffer_text(&report), id; next_field(&rest, "physical id", &id);) {
        if (args_find(values_args(&sockets), id) == NOT_FOUND)
            values_push_text(&sockets, id);
    }
    size_t count = sockets.count * (size_t)integer_prefix(first_field(&report, "cpu cores"));
    values_free(&sockets);
    buffer_free(&report);
    return count > 0 ? count : os_logical_cores();
}

int64_t os_memory_mebibytes(MemoryAmount which)
{
    // Memory that holds cached files counts as available.
    static const char *const summands[][4] = {
        [MEMORY_TOTAL] = {"MemTotal"},
        [MEMORY_AVAILABLE] = {"MemFree", "Buffers", "Cached"},
        [SWAP_TOTAL] = {"SwapTotal"},
        [SWAP_AVAILABLE] = {"SwapFree"},
    };
    Buffer report = read_if_present("/proc/meminfo");
    int64_t kibibytes = 0;
    for (const char *const *heading = summands[which]; *heading; heading++)
        kibibytes += integer_prefix(first_field(&report, *heading));
    buffer_free(&report);
    return kibibytes / 1024;
}
