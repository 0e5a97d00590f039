// What all transfers have in common, whichever way they are carried out.
#include "commands/file_transfer.h"

#include "os/file.h"

const char *transfer_code_text(TransferCode code)
{
    static const char *const texts[] = {
        [0] = "No error",
        [1] = "Unsupported protocol",
        [2] = "Failed initialization",
        [3] = "URL using bad/illegal format or missing URL",
        [5] = "Could not resolve proxy name",
        [6] = "Could not resolve hostname",
        [7] = "Could not connect to server",
        [8] = "Weird server reply",
        [9] = "Access denied to remote resource",
        [10] = "FTP: The server failed to connect to data port",
        [11] = "FTP: unknown PASS reply",
        [12] = "FTP: Accepting server connect has timed out",
        [13] = "FTP: unknown PASV reply",
        [14] = "FTP: unknown 227 response format",
        [15] = "FTP: cannot figure out the host in the PASV response",
        [16] = "Error in the HTTP2 framing layer",
        [17] = "FTP: could not set file type",
        [18] = "Transferred a partial file",
        [19] = "FTP: could not retrieve (RETR failed) the specified file",
        [22] = "HTTP response code said error",
        [23] = "Failed writing received data to disk/application",
        [25] = "Upload failed (at start/before it took off)",
        [26] = "Failed to open/read local data from file/application",
        [27] = "Out of memory",
        [28] = "Timeout was reached",
        [30] = "FTP: command PORT failed",
        [31] = "FTP: command REST failed",
        [33] = "Requested range was not delivered by the server",
        [35] = "SSL connect error",
        [36] = "Could not resume download",
        [37] = "Could not read a file:// file",
        [43] = "A libcurl function was given a bad argument",
        [47] = "Number of redirects hit maximum amount",
        [52] = "Server returned nothing (no headers, no data)",
        [55] = "Failed sending data to the peer",
        [56] = "Failure when receiving data from the peer",
        [58] = "Problem with the local SSL certificate",
        [59] = "Could not use specified SSL cipher",
        [60] = "SSL peer certificate or SSH remote key was not OK",
        [61] = "Unrecognized or bad HTTP Content or Transfer-Encoding",
        [64] = "Requested SSL level failed",
        [65] = "Send failed since rewinding of the data stream failed",
        [67] = "Login denied",
        [70] = "Disk full or allocation exceeded",
        [73] = "Remote file already exists",
        [77] = "Problem with the SSL CA cert (path? access rights?)",
        [78] = "Remote file not found",
        [79] = "Error in the SSH layer",
        [80] = "Failed to shut down the SSL connection",
        [92] = "Stream error in the HTTP/2 framing layer",
        [94] = "An authentication function returned an error",
        [97] = "proxy handshake error",
        [98] = "SSL Client Certificate required",
        [100] = "A value or data field grew larger than allowed",
    };
    return (size_t)code < COUNT_OF(texts) && texts[code] ? texts[code] : "Unknown error";
}

bool transfer_show_progress(Transfer *transfer, int percent)
{
    if (!transfer->shows_progress || percent == transfer->percent_shown)
        return true;
    transfer->percent_shown = percent;
    Buffer line = STACK_BUFFER;
    buffer_printf(&line, "[%s %d%% complete]", transfer->source ? "upload" : "download", percent);
    transfer->status = output_status(transfer->interp, buffer_text(&line));
    buffer_free(&line);
    return transfer->status == STATUS_OK;
}

Status transfer_run(Transfer *transfer)
{
    Text url = value_text(transfer->url);
    Text rest = url;
    bool lacks_netrc = transfer->netrc == NETRC_REQUIRED && transfer->netrc_file[0] &&
                       !os_can_access(transfer->netrc_file, ACCESS_READ);
    if (url.length == 0)
        transfer->code = TRANSFER_BAD_URL;
    else if (lacks_netrc || (transfer->source && os_is_directory(transfer->source->bytes)))
        transfer->code = TRANSFER_READ_FAILED;
    else if (text_contains_byte(url, ':') &&
             text_equal_ignoring_case(text_cut(&rest, ':'), TEXT("file")))
        transfer_locally(transfer);
    else
        transfer_with_curl(transfer);
    if (transfer->code != TRANSFER_OK && transfer->log.length == 0)
        buffer_printf(&transfer->log, "%s\n", transfer_code_text(transfer->code));
    return transfer->status;
}
