// The Gregorian calendar: between seconds since 1970 and dates.
#ifndef CMK_BASE_CALENDAR_H
#define CMK_BASE_CALENDAR_H

#include <stdbool.h>
#include <stdint.h>

enum { SECONDS_PER_HOUR = 60 * 60, SECONDS_PER_DAY = 24 * SECONDS_PER_HOUR };

// How a place's clocks are set at some moment.
typedef struct {
    int offset;    // Seconds ahead of UTC.
    char name[16]; // Such as "CEST".
} Zone;

#define ZONE_UTC ((Zone){0, "UTC"})

typedef struct {
    int64_t year;
    int month, day; // From 1.
    int hour, minute, second;
    int weekday;     // 0 is Sunday.
    int day_of_year; // From 0.
    Zone zone;
} CalendarTime;

CalendarTime calendar_time(int64_t seconds, Zone zone);

// The reverse for UTC: reads the fields from `year` to `second`. A day or a time of day past its
// range carries over.
int64_t calendar_seconds(const CalendarTime *time);

// Days from the start of 1970 to a date, and the weekday of such a count.
int64_t calendar_days(int64_t year, int month, int day);
int calendar_weekday(int64_t days);

bool calendar_is_leap_year(int64_t year);

#endif
