// Dates and times as string(TIMESTAMP) and file(TIMESTAMP) write them, always in English.
#ifndef CMK_FORMATS_TIMESTAMP_H
#define CMK_FORMATS_TIMESTAMP_H

#include "os/clock.h"

typedef enum { TIMESTAMP_LOCAL, TIMESTAMP_UTC } TimestampZone;

// Appends `format` with its specifiers, such as %Y, filled in; unknown ones stay as they are. An
// empty format means ISO 8601. `environment` supplies TZ.
void timestamp_append(Buffer *out, Text format, FileTime moment, TimestampZone zone,
                      const Environment *environment);

#endif
