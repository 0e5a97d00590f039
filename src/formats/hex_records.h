// Intel Hex and Motorola S-record files, which spell out the bytes of a firmware image in lines.
#ifndef CMK_FORMATS_HEX_RECORDS_H
#define CMK_FORMATS_HEX_RECORDS_H

#include "base/buffer.h"

// Whether a file that starts like this could be in either format.
bool hex_records_may_start(Text start);

// Appends the data of the records in the order written; addresses and checksums are not looked at.
// False, with `out` unspecified, unless every line is a record of the same format.
bool hex_records_decode(Text file, Buffer *out);

#endif
