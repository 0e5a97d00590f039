#include "os/time_zone.h"

#include "base/ascii.h"
#include "os/file.h"

static void set_name(Zone *zone, Text name)
{
    size_t length = name.length < sizeof zone->name ? name.length : sizeof zone->name - 1;
    memcpy(zone->name, name.bytes, length);
    zone->name[length] = '\0';
}

// Rules. Each take_ function removes what it reads from the front of `rest`.

static bool take_byte(Text *rest, char byte)
{
    if (rest->length == 0 || rest->bytes[0] != byte)
        return false;
    *rest = text_from(*rest, 1);
    return true;
}

static bool starts_with_digit(Text text)
{
    return text.length > 0 && ascii_is_digit(text.bytes[0]);
}

static int take_number(Text *rest)
{
    int number = 0;
    for (; starts_with_digit(*rest); *rest = text_from(*rest, 1)) {
        if (number < 1000)
            number = number * 10 + (rest->bytes[0] - '0');
    }
    return number;
}

// Three or more letters, or anything between < and >.
static bool take_name(Text *rest, Zone *zone)
{
    if (take_byte(rest, '<')) {
        set_name(zone, text_cut(rest, '>'));
        return true;
    }
    size_t length = 0;
    while (length < rest->length && ascii_is_letter(rest->bytes[length]))
        length++;
    if (length < 3)
        return false;
    set_name(zone, text_between(*rest, 0, length));
    *rest = text_from(*rest, length);
    return true;
}

// [+-]hours[:minutes[:seconds]], in seconds.
static int take_duration(Text *rest, int fallback)
{
    bool is_negative = !take_byte(rest, '+') && take_byte(rest, '-');
    if (!starts_with_digit(*rest))
        return fallback;
    int seconds = take_number(rest) * SECONDS_PER_HOUR;
    if (take_byte(rest, ':'))
        seconds += take_number(rest) * 60;
    if (take_byte(rest, ':'))
        seconds += take_number(rest);
    return is_negative ? -seconds : seconds;
}

// month.week.weekday, where week 5 is the last.
static int64_t take_weekday_of_month(Text *rest, int64_t year)
{
    int month = (take_number(rest) + 11) % 12 + 1;
    int week = take_byte(rest, '.') ? take_number(rest) : 1;
    int weekday = take_byte(rest, '.') ? take_number(rest) : 0;
    int64_t first = calendar_days(year, month, 1);
    int64_t day = first + (weekday + 7 - calendar_weekday(first)) % 7 + (int64_t)7 * (week - 1);
    return day < calendar_days(year + month / 12, month % 12 + 1, 1) ? day : day - 7;
}

// When the clocks change, in local seconds since the start of the year.
static int64_t take_change(Text *rest, int64_t year)
{
    int64_t day;
    if (take_byte(rest, 'M')) {
        day = take_weekday_of_month(rest, year) - calendar_days(year, 1, 1);
    } else if (take_byte(rest, 'J')) { // Counts from 1, and never counts a leap day.
        day = take_number(rest) - 1;
        day += day >= 31 + 28 && calendar_is_leap_year(year);
    } else {
        day = take_number(rest);
    }
    int usual = 2 * SECONDS_PER_HOUR;
    return day * SECONDS_PER_DAY + (take_byte(rest, '/') ? take_duration(rest, usual) : usual);
}

// A rule counts its offsets westwards.
Zone zone_by_rule(Text rule, int64_t seconds)
{
    Zone standard = {0}, summer = {0};
    if (!take_name(&rule, &standard))
        return standard;
    standard.offset = -take_duration(&rule, 0);
    if (!take_name(&rule, &summer))
        return standard;
    summer.offset = -take_duration(&rule, -standard.offset - SECONDS_PER_HOUR);
    if (!take_byte(&rule, ','))
        rule = TEXT("M3.2.0,M11.1.0");

    CalendarTime utc = calendar_time(seconds, ZONE_UTC);
    int64_t now = (((int64_t)utc.day_of_year * 24 + utc.hour) * 60 + utc.minute) * 60 + utc.second;
    int64_t start = take_change(&rule, utc.year) - standard.offset;
    take_byte(&rule, ',');
    int64_t end = take_change(&rule, utc.year) - summer.offset;
    bool is_summer = start <= end ? now >= start && now < end : now >= start || now < end;
    return is_summer ? summer : standard;
}

// Files.

enum { HEADER_SIZE = 44, TYPE_SIZE = 6, LARGEST_FILE = 1024 * 1024 };

// One header's tables. A file has them with 32-bit times and, usually, again with 64-bit ones.
typedef struct {
    size_t time_size;
    Text times;        // When the clocks changed, in order.
    Text type_indexes; // For each change, a byte that chooses one of the types.
    Text types;        // An offset, a flag for summer, and an index into the names.
    Text names;        // Each ends with a NUL.
    Text rest;         // What follows the tables.
} Tables;

static int64_t read_signed(const char *bytes, size_t size)
{
    uint64_t bits = bytes[0] & 0x80 ? UINT64_MAX : 0;
    for (size_t i = 0; i < size; i++)
        bits = bits << 8 | (unsigned char)bytes[i];
    return (int64_t)bits;
}

static bool take_bytes(Text *rest, uint64_t count, Text *taken)
{
    if (count > rest->length)
        return false;
    *taken = text_between(*rest, 0, (size_t)count);
    *rest = text_from(*rest, (size_t)count);
    return true;
}

static bool read_tables(Text file, size_t time_size, Tables *tables)
{
    enum { UTC_FLAGS, STANDARD_FLAGS, LEAP_SECONDS, TIMES, TYPES, NAME_BYTES, COUNTS };
    if (file.length < HEADER_SIZE || !text_starts_with(file, TEXT("TZif")))
        return false;
    uint64_t counts[COUNTS];
    for (size_t i = 0; i < COUNTS; i++)
        counts[i] = (uint32_t)read_signed(file.bytes + 20 + 4 * i, 4);

    *tables = (Tables){time_size, .rest = text_from(file, HEADER_SIZE)};
    Text *rest = &tables->rest, unused;
    uint64_t others =
        counts[LEAP_SECONDS] * (time_size + 4) + counts[STANDARD_FLAGS] + counts[UTC_FLAGS];
    return take_bytes(rest, counts[TIMES] * time_size, &tables->times) &&
           take_bytes(rest, counts[TIMES], &tables->type_indexes) &&
           take_bytes(rest, counts[TYPES] * TYPE_SIZE, &tables->types) &&
           take_bytes(rest, counts[NAME_BYTES], &tables->names) &&
           take_bytes(rest, others, &unused);
}

static bool read_type(const Tables *tables, size_t index, Zone *zone)
{
    if (index >= tables->types.length / TYPE_SIZE)
        return false;
    const char *type = tables->types.bytes + index * TYPE_SIZE;
    size_t name_start = (unsigned char)type[5];
    if (name_start > tables->names.length)
        return false;
    Text names = text_from(tables->names, name_start);
    set_name(zone, text_cut(&names, '\0'));
    zone->offset = (int)read_signed(type, 4);
    return true;
}

bool zone_by_file(Text file, int64_t seconds, Zone *zone)
{
    Tables tables;
    if (!read_tables(file, 4, &tables))
        return false;
    bool has_second_version = file.bytes[4] != '\0';
    if (has_second_version && !read_tables(tables.rest, 8, &tables))
        return false;

    size_t passed = tables.type_indexes.length, size = tables.time_size;
    while (passed > 0 && read_signed(tables.times.bytes + (passed - 1) * size, size) > seconds)
        passed--;
    // The file ends with the rule for the times after its last change.
    Text rule = text_trim(tables.rest);
    if (passed == tables.type_indexes.length && rule.length > 0) {
        *zone = zone_by_rule(rule, seconds);
        return true;
    }
    return read_type(&tables, passed > 0 ? (unsigned char)tables.type_indexes.bytes[passed - 1] : 0,
                     zone);
}

static bool zone_by_name(const Environment *environment, const char *name, int64_t seconds,
                         Zone *zone)
{
    Buffer path = STACK_BUFFER, file = {0};
    if (name[0] != '/') {
        const char *directory = environment_get(environment, TEXT("TZDIR"));
        buffer_append_string(&path, directory && *directory ? directory : "/usr/share/zoneinfo");
        buffer_append_byte(&path, '/');
    }
    buffer_append_string(&path, name);

    FileInfo info;
    bool found = !os_file_info(buffer_string(&path), FOLLOW_LINKS, &info) &&
                 info.kind == FILE_REGULAR && info.size <= LARGEST_FILE &&
                 !os_read_file(buffer_string(&path), &file) &&
                 zone_by_file(buffer_text(&file), seconds, zone);
    buffer_free(&path);
    buffer_free(&file);
    return found;
}

Zone os_zone_at(const Environment *environment, int64_t seconds)
{
    Zone zone;
    const char *name = environment_get(environment, TEXT("TZ"));
    if (!name)
        return zone_by_name(environment, "/etc/localtime", seconds, &zone) ? zone : ZONE_UTC;
    name += name[0] == ':';
    if (name[0] == '\0')
        return ZONE_UTC;
    return zone_by_name(environment, name, seconds, &zone) ? zone
                                                           : zone_by_rule(text_of(name), seconds);
}
