#include "base/calendar.h"

// Here years begin in March, which puts the leap day last. The calendar repeats in 400 years.
enum { DAYS_PER_CYCLE = 146097, DAYS_BEFORE_1970 = 719468, THURSDAY = 4 };

static int64_t divide_down(int64_t number, int64_t divisor)
{
    return number / divisor - (number % divisor < 0);
}

static int64_t days_before_year(int64_t year_of_cycle)
{
    return year_of_cycle * 365 + year_of_cycle / 4 - year_of_cycle / 100 + year_of_cycle / 400;
}

// From March on, every five months have 153 days.
static int days_before_month(int months_since_march)
{
    return (153 * months_since_march + 2) / 5;
}

int64_t calendar_days(int64_t year, int month, int day)
{
    year -= month <= 2;
    int64_t cycle = divide_down(year, 400);
    return cycle * DAYS_PER_CYCLE + days_before_year(year - cycle * 400) +
           days_before_month((month + 9) % 12) + day - 1 - DAYS_BEFORE_1970;
}

int calendar_weekday(int64_t days)
{
    return (int)((days % 7 + 7 + THURSDAY) % 7);
}

bool calendar_is_leap_year(int64_t year)
{
    return year % 4 == 0 && (year % 100 != 0 || year % 400 == 0);
}

static void set_date(CalendarTime *time, int64_t days)
{
    int64_t cycle = divide_down(days + DAYS_BEFORE_1970, DAYS_PER_CYCLE);
    int64_t day_of_cycle = days + DAYS_BEFORE_1970 - cycle * DAYS_PER_CYCLE;
    int64_t year = day_of_cycle / 365;
    if (days_before_year(year) > day_of_cycle)
        year--;
    int since_march = (int)(day_of_cycle - days_before_year(year));
    int month = (5 * since_march + 2) / 153;

    time->day = since_march - days_before_month(month) + 1;
    time->month = (month + 2) % 12 + 1;
    time->year = cycle * 400 + year + (time->month <= 2);
    time->weekday = calendar_weekday(days);
    time->day_of_year = (int)(days - calendar_days(time->year, 1, 1));
}

CalendarTime calendar_time(int64_t seconds, Zone zone)
{
    // The offset is added to the remainder, where it cannot overflow.
    int64_t rest = seconds % SECONDS_PER_DAY + zone.offset;
    int64_t carry = divide_down(rest, SECONDS_PER_DAY);
    int of_day = (int)(rest - carry * SECONDS_PER_DAY);

    CalendarTime time = {.hour = of_day / SECONDS_PER_HOUR,
                         .minute = of_day / 60 % 60,
                         .second = of_day % 60,
                         .zone = zone};
    set_date(&time, seconds / SECONDS_PER_DAY + carry);
    return time;
}

int64_t calendar_seconds(const CalendarTime *time)
{
    int64_t hours = calendar_days(time->year, time->month, time->day) * 24 + time->hour;
    return (hours * 60 + time->minute) * 60 + time->second;
}
