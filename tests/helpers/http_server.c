// Usage: http_server COMMAND [ARGUMENT...]
//
// Serves HTTP on 127.0.0.1 for as long as the command runs, and exits with its status. The command
// finds the server's URL in $SERVER, and one that refuses connections in $CLOSED.
//
//     GET /hello      twelve bytes, or a range of them
//     GET /moved      a redirection to /hello
//     GET /request    the request's own headers
//     GET /truncated  less than was promised
//     GET /stalled    the same, and then silence
//     PUT /upload     saves the body as "uploaded"
#include <netinet/in.h>
#include <poll.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/socket.h>
#include <sys/wait.h>
#include <unistd.h>

#include "base/number.h"
#include "os/file.h"
#include "os/stream.h"

static bool read_more(int client, Buffer *out)
{
    size_t count;
    os_read(client, buffer_reserve(out, 4096), 4096, &count);
    out->length += count;
    return count > 0;
}

// What follows `prefix`, up to the end of the line.
static Text field(Text head, Text prefix)
{
    size_t at = text_find(head, prefix, 0);
    Text rest = at == NOT_FOUND ? TEXT("") : text_from(head, at + prefix.length);
    return text_cut(&rest, '\r');
}

static void respond(int client, const char *status, Text body)
{
    dprintf(client, "HTTP/1.1 %s\r\nContent-Length: %zu\r\nConnection: close\r\n\r\n%.*s", status,
            body.length, TEXT_ARGS(body));
}

static void serve_hello(int client, Text range)
{
    Text body = TEXT("hello world\n");
    if (range.length == 0) {
        respond(client, "200 OK", body);
        return;
    }
    size_t first = (size_t)integer_prefix(text_cut(&range, '-'));
    size_t end = range.length > 0 ? (size_t)integer_prefix(range) + 1 : body.length;
    if (first < end && end <= body.length)
        respond(client, "206 Partial Content", text_between(body, first, end));
    else
        respond(client, "416 Range Not Satisfiable", TEXT(""));
}

static void serve_upload(int client, Buffer *request, size_t head_length)
{
    Text head = {request->bytes, head_length};
    size_t size = (size_t)integer_prefix(field(head, TEXT("Content-Length: ")));
    if (field(head, TEXT("Expect: ")).length > 0)
        os_write_all(client, TEXT("HTTP/1.1 100 Continue\r\n\r\n"));
    while (request->length < head_length + size && read_more(client, request))
        continue;
    os_write_file("uploaded", text_from(buffer_text(request), head_length), WRITE_TRUNCATE);
    respond(client, "201 Created", TEXT("thanks\n"));
}

static void serve(int client, Buffer *request)
{
    size_t blank;
    while ((blank = text_find(buffer_text(request), TEXT("\r\n\r\n"), 0)) == NOT_FOUND)
        if (!read_more(client, request))
            return;
    Text head = text_between(buffer_text(request), 0, blank + 4);
    bool stalls = text_starts_with(head, TEXT("GET /stalled "));
    if (text_starts_with(head, TEXT("GET /hello ")))
        serve_hello(client, field(head, TEXT("Range: bytes=")));
    else if (text_starts_with(head, TEXT("GET /moved ")))
        respond(client, "302 Found\r\nLocation: /hello", TEXT(""));
    else if (text_starts_with(head, TEXT("GET /request")))
        respond(client, "200 OK", head);
    else if (text_starts_with(head, TEXT("GET /truncated ")) || stalls)
        os_write_all(client, TEXT("HTTP/1.1 200 OK\r\nContent-Length: 12\r\n\r\nhel"));
    else if (text_starts_with(head, TEXT("PUT /upload ")))
        serve_upload(client, request, head.length);
    else
        respond(client, "404 Not Found", TEXT("no such page\n"));
    while (stalls && read_more(client, request))
        continue;
}

// Takes a free port and puts its URL in the environment variable.
static int bind_port(const char *variable)
{
    struct sockaddr_in address = {.sin_family = AF_INET, .sin_addr = {htonl(INADDR_LOOPBACK)}};
    socklen_t size = sizeof address;
    int port = socket(AF_INET, SOCK_STREAM, 0);
    if (bind(port, (struct sockaddr *)&address, size) != 0 ||
        getsockname(port, (struct sockaddr *)&address, &size) != 0) {
        perror("http_server");
        exit(2);
    }
    char url[32];
    snprintf(url, sizeof url, "http://127.0.0.1:%u", ntohs(address.sin_port));
    setenv(variable, url, 1);
    return port;
}

int main(int argc, char **argv)
{
    bind_port("CLOSED");
    int server = bind_port("SERVER");
    pid_t command = argc > 1 && listen(server, 16) == 0 ? fork() : -1;
    if (command == 0)
        execvp(argv[1], argv + 1);
    if (command <= 0)
        return 2;
    signal(SIGPIPE, SIG_IGN);
    int status = 0;
    while (waitpid(command, &status, WNOHANG) == 0) {
        if (poll(&(struct pollfd){server, POLLIN}, 1, 10) <= 0)
            continue;
        Buffer request = {0};
        int client = accept(server, NULL, NULL);
        serve(client, &request);
        close(client);
        buffer_free(&request);
    }
    return WIFEXITED(status) ? WEXITSTATUS(status) : 128 + WTERMSIG(status);
}
