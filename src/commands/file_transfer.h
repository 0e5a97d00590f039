// Moving data to and from URLs, for file(DOWNLOAD) and file(UPLOAD).
#ifndef CMK_COMMANDS_FILE_TRANSFER_H
#define CMK_COMMANDS_FILE_TRANSFER_H

#include "eval/interp.h"
#include "os/error.h"

// How a transfer ended. These are libcurl's numbers, which are also the curl program's exit
// statuses; only those that cmk gives by itself have names.
typedef enum {
    TRANSFER_OK = 0,
    TRANSFER_BAD_URL = 3,
    TRANSFER_WRITE_FAILED = 23,
    TRANSFER_READ_FAILED = 26,
    TRANSFER_BAD_RANGE = 33,
    TRANSFER_START_PAST_END = 36,
    TRANSFER_NO_FILE = 37,
} TransferCode;

typedef enum { NETRC_IGNORED, NETRC_OPTIONAL, NETRC_REQUIRED } NetrcUse;

typedef struct {
    Interp *interp;
    Value *url;
    Value *source; // The file to upload; null for a download.

    // Takes each piece of a download, or of the server's reply to an upload.
    bool (*receive)(void *context, Text piece); // Returns false if it cannot.
    void *context;

    // An empty string is an option that was not given.
    const char *credentials;
    const char *netrc_file;
    const char *tls_version;
    const char *tls_authorities;
    const char *range_start;
    const char *range_end;
    bool has_range;
    Args headers;
    NetrcUse netrc;
    bool tls_verify;
    int64_t timeout; // In seconds; none unless positive.
    int64_t inactivity_timeout;
    bool shows_progress;
    bool keeps_log;

    // Filled in on the way.
    TransferCode code;
    Buffer log;
    int percent_shown;
    Status status; // A failure that has been reported, and stops the script.
} Transfer;

// Carries out the transfer. A bad outcome that belongs in STATUS is left in `code`; any other is
// reported and returned.
Status transfer_run(Transfer *transfer);

// What STATUS says for a code.
const char *transfer_code_text(TransferCode code);

// The two ways to do it: for file: URLs, and for all others.
void transfer_locally(Transfer *transfer);
void transfer_with_curl(Transfer *transfer);

// Shows the progress, if that is wanted and it has changed. False if the output failed.
bool transfer_show_progress(Transfer *transfer, int percent);

#endif
