// The keys of cmake_host_system_information() that describe the machine.
#include <stdlib.h>

#include "base/number.h"
#include "base/take.h"
#include "commands/host_information.h"
#include "os/host.h"

typedef struct Query {
    void (*answer)(const struct Query *query, Buffer *out);
    const char *word;
    int which;
} Query;

static void logical_cores(const Query *query, Buffer *out)
{
    (void)query;
    buffer_append_integer(out, (int64_t)os_logical_cores());
}

static void physical_cores(const Query *query, Buffer *out)
{
    (void)query;
    buffer_append_integer(out, (int64_t)os_physical_cores());
}

static void host_name(const Query *query, Buffer *out)
{
    os_host_name((HostName)query->which, out);
}

static void qualified_name(const Query *query, Buffer *out)
{
    (void)query;
    os_qualified_host_name(out);
}

static void locale_charset(const Query *query, Buffer *out)
{
    (void)query;
    os_locale_charset(out);
}

static void memory(const Query *query, Buffer *out)
{
    buffer_append_integer(out, os_memory_mebibytes((MemoryAmount)query->which));
}

static void is_64_bit(const Query *query, Buffer *out)
{
    (void)query;
    buffer_append_integer(out, sizeof(void *) == 8);
}

// For what CMake detects only on Windows: elsewhere it gives this word for any processor.
static void undetected(const Query *query, Buffer *out)
{
    buffer_append_string(out, query->word);
}

static void detail(const Query *query, Buffer *out)
{
    os_processor_detail(query->word, out);
}

static Value *detail_value(const char *heading)
{
    Buffer value = STACK_BUFFER;
    os_processor_detail(heading, &value);
    return value_from_buffer(&value);
}

static int64_t detail_number(const char *heading)
{
    Value *value = detail_value(heading);
    int64_t number = integer_prefix(value_text(value));
    value_release(value);
    return number;
}

static void has_flag(const Query *query, Buffer *out)
{
    Value *flags = detail_value("flags");
    bool found = false;
    for (Text rest = value_text(flags); rest.length > 0 && !found;)
        found = text_is(text_cut(&rest, ' '), query->word);
    value_release(flags);
    buffer_append_integer(out, found);
}

static void cache_size(const Query *query, Buffer *out)
{
    (void)query;
    buffer_append_integer(out, detail_number("cache size"));
}

static void has_cache(const Query *query, Buffer *out)
{
    (void)query;
    buffer_append_integer(out, detail_number("cache size") > 0);
}

// CMake keeps the number in single precision, which shows in the last digits.
static void clock_frequency(const Query *query, Buffer *out)
{
    (void)query;
    Value *megahertz = detail_value("cpu MHz");
    buffer_printf(out, "%f", (double)strtof(megahertz->bytes, NULL));
    value_release(megahertz);
}

typedef struct {
    const char *id;
    const char *name;
    const char *processor; // What CMake calls all the vendor's processors of the last 20 years.
} Vendor;

static const Vendor *find_vendor(void)
{
    static const Vendor vendors[] = {
        {"GenuineIntel", "Intel Corporation", "Unknown P6 family"},
        {"AuthenticAMD", "Advanced Micro Devices", "Unknown AMD family"},
        {NULL, "Unknown Manufacturer", "Unknown family"},
    };
    Value *id = detail_value("vendor_id");
    const Vendor *vendor = vendors;
    while (vendor->id && !value_is(id, vendor->id))
        vendor++;
    value_release(id);
    return vendor;
}

static void vendor_name(const Query *query, Buffer *out)
{
    (void)query;
    buffer_append_string(out, find_vendor()->name);
}

static void processor_name(const Query *query, Buffer *out)
{
    (void)query;
    buffer_append_string(out, find_vendor()->processor);
}

static void processor_description(const Query *query, Buffer *out)
{
    physical_cores(query, out);
    buffer_append(out, TEXT(" core"));
    Value *model = detail_value("model name");
    for (Text rest = value_text(model), word; (word = take_word(&rest)).length > 0;)
        buffer_printf(out, " %.*s", TEXT_ARGS(word));
    value_release(model);
}

// Each key once, with the version that brought it and its Query.
// clang-format off
#define FOR_EACH_KEY(KEY) \
    KEY("NUMBER_OF_LOGICAL_CORES", NULL, logical_cores) \
    KEY("NUMBER_OF_PHYSICAL_CORES", NULL, physical_cores) \
    KEY("HOSTNAME", NULL, host_name, .which = HOST_NODE) \
    KEY("FQDN", NULL, qualified_name) \
    KEY("TOTAL_VIRTUAL_MEMORY", NULL, memory, .which = SWAP_TOTAL) \
    KEY("AVAILABLE_VIRTUAL_MEMORY", NULL, memory, .which = SWAP_AVAILABLE) \
    KEY("TOTAL_PHYSICAL_MEMORY", NULL, memory, .which = MEMORY_TOTAL) \
    KEY("AVAILABLE_PHYSICAL_MEMORY", NULL, memory, .which = MEMORY_AVAILABLE) \
    KEY("IS_64BIT", "3.10", is_64_bit) \
    KEY("HAS_FPU", "3.10", has_flag, "fpu") \
    KEY("HAS_MMX", "3.10", has_flag, "mmx") \
    KEY("HAS_MMX_PLUS", "3.10", undetected, "0") \
    KEY("HAS_SSE", "3.10", has_flag, "sse") \
    KEY("HAS_SSE2", "3.10", has_flag, "sse2") \
    KEY("HAS_SSE_FP", "3.10", undetected, "0") \
    KEY("HAS_SSE_MMX", "3.10", undetected, "0") \
    KEY("HAS_AMD_3DNOW", "3.10", has_flag, "3dnow") \
    KEY("HAS_AMD_3DNOW_PLUS", "3.10", undetected, "0") \
    KEY("HAS_IA64", "3.10", undetected, "0") \
    KEY("HAS_SERIAL_NUMBER", "3.10", undetected, "0") \
    KEY("HAS_APIC", "4.3", has_flag, "apic") \
    KEY("HAS_L1_CACHE", "4.3", has_cache) \
    KEY("PROCESSOR_SERIAL_NUMBER", "3.10", undetected, "") \
    KEY("PROCESSOR_NAME", "3.10", processor_name) \
    KEY("PROCESSOR_DESCRIPTION", "3.10", processor_description) \
    KEY("LOCALE_CHARSET", "4.3", locale_charset) \
    KEY("OS_NAME", "3.10", host_name, .which = HOST_SYSTEM) \
    KEY("OS_RELEASE", "3.10", host_name, .which = HOST_RELEASE) \
    KEY("OS_VERSION", "3.10", host_name, .which = HOST_VERSION) \
    KEY("OS_PLATFORM", "3.10", host_name, .which = HOST_MACHINE) \
    KEY("FAMILY_ID", "4.3", detail, "cpu family") \
    KEY("MODEL_ID", "4.3", detail, "model") \
    KEY("MODEL_NAME", "4.3", detail, "model name") \
    KEY("PROCESSOR_APIC_ID", "4.3", undetected, "") \
    KEY("PROCESSOR_CACHE_SIZE", "4.3", cache_size) \
    KEY("PROCESSOR_CLOCK_FREQUENCY", "4.3", clock_frequency) \
    KEY("VENDOR_ID", "4.3", vendor_name) \
    KEY("VENDOR_STRING", "4.3", detail, "vendor_id")

#define AS_KEYWORD(name, since, ...) {name, KEYWORD_FLAG, since},
#define AS_QUERY(name, since, ...) {__VA_ARGS__},

static const Query queries[] = {FOR_EACH_KEY(AS_QUERY)};

const Keyword host_keywords[] = {
    FOR_EACH_KEY(AS_KEYWORD)
    {"DISTRIB_INFO", KEYWORD_FLAG, "3.22"},
    {"MSYSTEM_PREFIX", KEYWORD_FLAG, "3.28"},
    {"RESULT", KEYWORD_VALUE},
    {"QUERY"},
    {"WINDOWS_REGISTRY", KEYWORD_VALUE, "3.24"},
    {"VALUE_NAMES", KEYWORD_FLAG, "3.24"},
    {"SUBKEYS", KEYWORD_FLAG, "3.24"},
    {"VALUE", KEYWORD_VALUE, "3.24"},
    {"VIEW", KEYWORD_VALUE, "3.24"},
    {"SEPARATOR", KEYWORD_VALUE, "3.24"},
    {"ERROR_VARIABLE", KEYWORD_VALUE, "3.24"},
    {0},
};
// clang-format on

bool host_query_machine(Text key, Buffer *out)
{
    for (size_t i = 0; i < COUNT_OF(queries); i++) {
        if (text_is(key, host_keywords[i].name)) {
            queries[i].answer(&queries[i], out);
            return true;
        }
    }
    return false;
}
