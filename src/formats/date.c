#include "formats/date.h"

#include "base/ascii.h"
#include "base/number.h"

typedef struct {
    Text rest;
    CalendarTime time;
    bool has_day, has_time, has_zone;
    int64_t step_seconds, step_months;
} DateReader;

typedef struct {
    const char *name;
    int value;
} Word;

static const Word months[] = {
    {"january", 1},   {"february", 2},  {"march", 3},  {"april", 4},     {"may", 5},
    {"june", 6},      {"july", 7},      {"august", 8}, {"september", 9}, {"october", 10},
    {"november", 11}, {"december", 12}, {0},
};

static const Word weekdays[] = {{"sunday"},   {"monday"}, {"tuesday"},  {"wednesday"},
                                {"thursday"}, {"friday"}, {"saturday"}, {0}};

// In hours ahead of UTC.
static const Word zones[] = {
    {"utc", 0},  {"ut", 0},   {"gmt", 0},  {"z", 0},    {"wet", 0},  {"bst", 1},  {"cet", 1},
    {"met", 1},  {"mest", 2}, {"cest", 2}, {"eet", 2},  {"jst", 9},  {"est", -5}, {"edt", -4},
    {"cst", -6}, {"cdt", -5}, {"mst", -7}, {"mdt", -6}, {"pst", -8}, {"pdt", -7}, {0},
};

static const Word second_units[] = {
    {"seconds", 1},
    {"minutes", 60},
    {"hours", SECONDS_PER_HOUR},
    {"days", SECONDS_PER_DAY},
    {"weeks", 7 * SECONDS_PER_DAY},
    {"fortnights", 14 * SECONDS_PER_DAY},
    {0},
};

static const Word month_units[] = {{"months", 1}, {"years", 12}, {0}};
static const Word near_days[] = {{"now", 0}, {"today", 0}, {"yesterday", -1}, {"tomorrow", 1}, {0}};
static const Word counts[] = {{"last", -1}, {"this", 0}, {"next", 1}, {0}};
static const Word half_days[] = {{"am", 0}, {"pm", 12}, {0}};
static const Word reversals[] = {{"ago"}, {0}};

static void skip_separators(DateReader *reader)
{
    while (reader->rest.length > 0 &&
           (ascii_is_space(reader->rest.bytes[0]) || reader->rest.bytes[0] == ','))
        reader->rest = text_from(reader->rest, 1);
}

static bool take_byte(DateReader *reader, char byte)
{
    skip_separators(reader);
    if (reader->rest.length == 0 || reader->rest.bytes[0] != byte)
        return false;
    reader->rest = text_from(reader->rest, 1);
    return true;
}

// The run of such characters that comes next, without taking it.
static Text peek(DateReader *reader, bool (*belongs)(char))
{
    skip_separators(reader);
    size_t length = 0;
    while (length < reader->rest.length && belongs(reader->rest.bytes[length]))
        length++;
    return text_between(reader->rest, 0, length);
}

static bool take_number(DateReader *reader, int *number)
{
    Text digits = peek(reader, ascii_is_digit);
    if (digits.length == 0 || digits.length > 8)
        return false;
    *number = (int)integer_prefix(digits);
    reader->rest = text_from(reader->rest, digits.length);
    return true;
}

// A word may be cut down to its first three letters or more.
static bool take_word(DateReader *reader, const Word *words, int *value)
{
    Text word = peek(reader, ascii_is_letter);
    for (; words->name; words++) {
        Text name = text_of(words->name);
        if (word.length >= 3 && word.length < name.length)
            name.length = word.length;
        if (text_equal_ignoring_case(word, name)) {
            reader->rest = text_from(reader->rest, word.length);
            *value = words->value;
            return true;
        }
    }
    return false;
}

static bool set_day(DateReader *reader, int64_t year, int month, int day)
{
    if (reader->has_day || year > 9999 || month < 1 || month > 12 || day < 1 || day > 31)
        return false;
    reader->has_day = true;
    reader->time.year = year >= 100 ? year : year + (year < 69 ? 2000 : 1900);
    reader->time.month = month;
    reader->time.day = day;
    return true;
}

// The year after a month's name is optional, and must not be confused with an hour.
static bool set_day_and_take_year(DateReader *reader, int month, int day)
{
    Text before = reader->rest;
    int year = 0;
    take_byte(reader, '-');
    if (take_number(reader, &year) && !take_byte(reader, ':'))
        return set_day(reader, year, month, day);
    reader->rest = before;
    return set_day(reader, reader->time.year, month, day);
}

static bool read_numeric_day(DateReader *reader, int first, char separator)
{
    int second;
    int third;
    if (take_word(reader, months, &second))
        return set_day_and_take_year(reader, second, first);
    if (!take_number(reader, &second) || !take_byte(reader, separator) ||
        !take_number(reader, &third))
        return false;
    return separator == '/' && first <= 12 ? set_day(reader, third, first, second)
                                           : set_day(reader, first, second, third);
}

static bool set_zone(DateReader *reader, int offset)
{
    reader->time.zone.offset = offset;
    reader->has_zone = true;
    return true;
}

static bool read_zone_offset(DateReader *reader)
{
    int sign = take_byte(reader, '+') ? 1 : take_byte(reader, '-') ? -1 : 0;
    int digits;
    if (sign == 0)
        return true;
    return take_number(reader, &digits) && digits <= 2400 &&
           set_zone(reader, sign * (digits / 100 * SECONDS_PER_HOUR + digits % 100 * 60));
}

static bool read_time_of_day(DateReader *reader, int hour)
{
    CalendarTime *time = &reader->time;
    time->minute = time->second = 0;
    if (take_byte(reader, ':') && !take_number(reader, &time->minute))
        return false;
    if (take_byte(reader, ':') && !take_number(reader, &time->second))
        return false;
    int half;
    time->hour = take_word(reader, half_days, &half) && hour <= 12 ? hour % 12 + half : hour;
    reader->has_time = true;
    return time->hour < 24 && time->minute < 60 && time->second < 60 && read_zone_offset(reader);
}

static bool read_unit(DateReader *reader, int count)
{
    int size;
    int64_t *total = &reader->step_seconds;
    if (take_word(reader, month_units, &size))
        total = &reader->step_months;
    else if (!take_word(reader, second_units, &size))
        return false;
    *total += (int64_t)count * size;
    return true;
}

static bool read_after_number(DateReader *reader, int number)
{
    Text before = reader->rest;
    int value;
    if (take_byte(reader, ':') || take_word(reader, half_days, &value)) {
        reader->rest = before;
        return read_time_of_day(reader, number);
    }
    if (take_byte(reader, '-'))
        return read_numeric_day(reader, number, '-');
    if (take_byte(reader, '/'))
        return read_numeric_day(reader, number, '/');
    if (take_word(reader, months, &value))
        return set_day_and_take_year(reader, value, number);
    if (read_unit(reader, number))
        return true;
    if (!reader->has_day)
        return set_day(reader, number / 10000, number / 100 % 100, number % 100);
    // As in "Thu Jan 2 03:04:05 UTC 2020".
    reader->time.year = number;
    return reader->has_time && number <= 9999;
}

static bool read_phrase(DateReader *reader)
{
    int value;
    int day;
    if (take_number(reader, &value))
        return read_after_number(reader, value);
    if (take_word(reader, months, &value))
        return take_number(reader, &day) && set_day_and_take_year(reader, value, day);
    if (take_word(reader, zones, &value))
        return set_zone(reader, value * SECONDS_PER_HOUR);
    if (take_word(reader, counts, &value))
        return read_unit(reader, value);
    if (take_byte(reader, '-'))
        return take_number(reader, &value) && read_unit(reader, -value);
    if (take_byte(reader, '+'))
        return take_number(reader, &value) && read_unit(reader, value);
    if (take_word(reader, near_days, &value)) {
        reader->step_seconds += (int64_t)value * SECONDS_PER_DAY;
        return true;
    }
    if (take_word(reader, reversals, &value)) {
        reader->step_seconds = -reader->step_seconds;
        reader->step_months = -reader->step_months;
        return true;
    }
    return take_word(reader, weekdays, &value);
}

bool date_parse(Text text, int64_t now, const Environment *environment, int64_t *seconds)
{
    // With numbers of eight digits, no sum in a text this short can overflow.
    enum { LONGEST_DATE = 200 };
    if (text_starts_with(text, TEXT("@")))
        return integer_parse(text_from(text, 1), seconds) && *seconds >= 0;
    DateReader reader = {text, os_local_time(environment, now)};
    for (; reader.rest.length > 0; skip_separators(&reader)) {
        if (text.length > LONGEST_DATE || !read_phrase(&reader))
            return false;
    }
    CalendarTime *time = &reader.time;
    if (reader.has_day && !reader.has_time)
        time->hour = time->minute = time->second = 0;
    int64_t month = time->year * 12 + time->month - 1 + reader.step_months;
    if (month < 0)
        return false;
    time->year = month / 12;
    time->month = (int)(month % 12) + 1;
    *seconds = reader.step_seconds + (reader.has_zone ? calendar_seconds(time) - time->zone.offset
                                                      : os_local_seconds(environment, time));
    return *seconds >= 0;
}
