// Reading a date as people write it.
#ifndef CMK_FORMATS_DATE_H
#define CMK_FORMATS_DATE_H

#include "os/clock.h"

// Reads "@" and the seconds since 1970, or any of these in any order:
//     a day           2024-12-31, 2024/12/31, 12/31/2024, 20241231, 31 Dec 2024, December 31, 2024
//     a time of day   23:59, 23:59:30, 11:59pm
//     a zone          UTC, EST, +0100 (after the time); without one, TZ in `environment` applies
//     a step          now, yesterday, tomorrow, 3 days ago, next week
// What is left out comes from `now`, but a day without a time means its start. The name of a
// weekday is ignored. False for anything else, and for a moment before 1970.
bool date_parse(Text text, int64_t now, const Environment *environment, int64_t *seconds);

#endif
