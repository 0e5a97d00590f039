// Time zones. localtime() obeys only the process's own TZ, which a script must not change, so the
// zone files (RFC 8536) and POSIX's rules are read here.
#ifndef CMK_OS_TIME_ZONE_H
#define CMK_OS_TIME_ZONE_H

#include "base/calendar.h"
#include "os/environment.h"

// The zone in force at a moment, by TZ and TZDIR. An unknown zone has no offset.
Zone os_zone_at(const Environment *environment, int64_t seconds);

// The same by a rule such as "CET-1CEST,M3.5.0,M10.5.0/3".
Zone zone_by_rule(Text rule, int64_t seconds);

// The same by the contents of a zone file. False if they are malformed.
bool zone_by_file(Text file, int64_t seconds, Zone *zone);

#endif
