#include "formats/timestamp.h"

#include <limits.h>

#include "base/memory.h"
#include "base/number.h"

static const char *const weekdays[] = {"Sunday",   "Monday", "Tuesday", "Wednesday",
                                       "Thursday", "Friday", "Saturday"};
static const char *const months[] = {"January",   "February", "March",    "April",
                                     "May",       "June",     "July",     "August",
                                     "September", "October",  "November", "December"};

static void append_padded(Buffer *out, int64_t number, size_t width)
{
    char storage[INTEGER_TEXT_SIZE];
    Text digits = integer_format(number, storage);
    if (digits.length < width)
        buffer_append_repeated(out, '0', width - digits.length);
    buffer_append(out, digits);
}

static int days_in_year(int64_t year)
{
    return calendar_is_leap_year(year) ? 366 : 365;
}

// An ISO week starts on Monday and belongs to the year that its Thursday is in.
static int iso_week(const CalendarTime *time)
{
    int thursday = time->day_of_year - (time->weekday + 6) % 7 + 3;
    if (thursday < 0)
        thursday += days_in_year(time->year - 1);
    else if (thursday >= days_in_year(time->year))
        thursday = 0;
    return thursday / 7 + 1;
}

static void append_offset(Buffer *out, int offset)
{
    int minutes = abs(offset / 60);
    buffer_append_byte(out, offset < 0 ? '-' : '+');
    append_padded(out, minutes / 60 * 100 + minutes % 60, 4);
}

static bool append_number(Buffer *out, char specifier, FileTime moment, const CalendarTime *time)
{
    const struct {
        char specifier;
        size_t width;
        int64_t number;
    } fields[] = {
        {'Y', 1, time->year},
        {'m', 2, time->month},
        {'d', 2, time->day},
        {'H', 2, time->hour},
        {'M', 2, time->minute},
        {'S', 2, time->second},
        {'f', 6, moment.nanoseconds / 1000},
        {'s', 1, moment.seconds},
        {'y', 2, (time->year % 100 + 100) % 100},
        {'I', 2, (time->hour + 11) % 12 + 1},
        {'j', 3, time->day_of_year + 1},
        {'w', 1, time->weekday},
        {'U', 2, (time->day_of_year + 7 - time->weekday) / 7},
        {'V', 2, iso_week(time)},
    };
    for (size_t i = 0; i < COUNT_OF(fields); i++) {
        if (fields[i].specifier == specifier) {
            append_padded(out, fields[i].number, fields[i].width);
            return true;
        }
    }
    return false;
}

static void append_field(Buffer *out, char specifier, FileTime moment, const CalendarTime *time)
{
    if (specifier == 'a' || specifier == 'A') {
        Text name = text_of(weekdays[time->weekday]);
        buffer_append(out, specifier == 'a' ? text_between(name, 0, 3) : name);
    } else if (specifier == 'b' || specifier == 'B') {
        Text name = text_of(months[time->month - 1]);
        buffer_append(out, specifier == 'b' ? text_between(name, 0, 3) : name);
    } else if (specifier == 'z') {
        append_offset(out, time->zone.offset);
    } else if (specifier == 'Z') {
        buffer_append_string(out, time->zone.name);
    } else if (specifier == '%') {
        buffer_append_byte(out, '%');
    } else if (!append_number(out, specifier, moment, time)) {
        buffer_append_byte(out, '%');
        buffer_append_byte(out, specifier);
    }
}

void timestamp_append(Buffer *out, Text format, FileTime moment, TimestampZone zone,
                      const Environment *environment)
{
    if (format.length == 0)
        format = zone == TIMESTAMP_UTC ? TEXT("%Y-%m-%dT%H:%M:%SZ") : TEXT("%Y-%m-%dT%H:%M:%S");
    CalendarTime time = zone == TIMESTAMP_UTC ? calendar_time(moment.seconds, (Zone){0, "GMT"})
                                              : os_local_time(environment, moment.seconds);
    // CMake has no date for these: to time(), -1 means failure.
    if (moment.seconds == -1 || time.year > INT_MAX || time.year < INT_MIN)
        return;
    for (size_t i = 0; i < format.length; i++) {
        if (format.bytes[i] == '%' && i + 1 < format.length)
            append_field(out, format.bytes[++i], moment, &time);
        else
            buffer_append_byte(out, format.bytes[i]);
    }
}
