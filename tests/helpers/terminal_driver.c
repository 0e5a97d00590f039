// Usage: terminal_driver PROGRAM [ARGUMENT...] < STEPS
//
// Runs a program on a pseudo-terminal of 60 by 12, as a shell would, and plays the user. What the
// program writes is drawn on a model of the screen, which is printed at the end. One step a line:
//
//     send KEYS     sends keys; \r, \n, \t, \e, \\ and \xHH are bytes, and ^A is Ctrl-A
//     type KEYS     waits for the line editor, then sends the keys
//     enter KEYS    the same and then Enter, which must finish the entry
//     see TEXT      waits for the text to appear after whatever was last seen
//     row TEXT      waits until the cursor's row is this, with | standing for the cursor
//     above TEXT    waits until the row above the cursor's is this
//     resize N      makes the terminal N columns wide
//     signal N      sends the program this signal
//     stopped       waits for it to stop with the terminal restored, and continues it
//     ends N        waits for it to end with the terminal restored, and with N as a shell's $?
#define _DEFAULT_SOURCE // For the window's size.

#include <fcntl.h>
#include <poll.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/ioctl.h>
#include <sys/wait.h>
#include <termios.h>
#include <time.h>
#include <unistd.h>

#include "base/ascii.h"
#include "base/buffer.h"
#include "os/stream.h"
#include "tools/editor/characters.h"

enum { HEIGHT = 12, MOST_COLUMNS = 100, MOST_ROWS = 1000, PATIENCE_SECONDS = 30 };

typedef struct {
    char cells[MOST_ROWS][MOST_COLUMNS][12]; // The right half of a wide character is empty.
    size_t columns;
    size_t row, column; // The column equals the width while a wrap is pending.
    size_t top;         // Rows before it have scrolled away.
    bool marks_pastes;  // The editor asks for that while it reads an entry,
    size_t entries;     // so this counts how many it has begun.
    Buffer undrawn;
} Model;

typedef struct {
    Model model;
    int master, slave;
    struct termios modes;
    pid_t program;
    int status;
    bool has_status;
    size_t seen;     // An offset in the screen's text.
    size_t finished; // The number of the entry that `enter` last ended.
} Driver;

static void erase(Model *model, size_t row, size_t from)
{
    for (size_t column = from; column < MOST_COLUMNS; column++)
        memcpy(model->cells[row][column], " ", 2);
}

static void line_feed(Model *model)
{
    if (model->row + 1 + HEIGHT < MOST_ROWS && ++model->row == model->top + HEIGHT)
        model->top++;
}

static void draw_character(Model *model, Text bytes, size_t width)
{
    if (model->column + width > model->columns) {
        line_feed(model);
        model->column = 0;
    }
    size_t column = width == 0 && model->column > 0 ? model->column - 1 : model->column;
    char *cell = model->cells[model->row][column];
    size_t kept = width == 0 ? strlen(cell) : 0;
    (void)snprintf(cell + kept, sizeof model->cells[0][0] - kept, "%.*s", TEXT_ARGS(bytes));
    if (width == 2)
        model->cells[model->row][column + 1][0] = '\0';
    model->column += width;
}

static void obey(Model *model, const char *parameters, char command)
{
    size_t number = strtoul(parameters, NULL, 10);
    if (command == 'A')
        model->row = model->row > model->top + number ? model->row - number : model->top;
    else if (command == 'C')
        model->column += number;
    else if (command == 'H')
        model->row = model->top, model->column = 0;
    else if (command == 'h' || command == 'l')
        model->marks_pastes = command == 'h';
    model->entries += command == 'h';
    if (command == 'K' || command == 'J')
        erase(model, model->row, model->column);
    for (size_t row = model->row + 1; command == 'J' && row < model->top + HEIGHT; row++)
        erase(model, row, 0);
}

// Returns how many bytes it has used: none if they are only the start of something.
static size_t draw_next(Model *model, Text bytes)
{
    if (bytes.bytes[0] == '\033') {
        size_t end = 2;
        while (end < bytes.length && !ascii_is_letter(bytes.bytes[end]))
            end++;
        if (end < bytes.length)
            obey(model, bytes.bytes + 2, bytes.bytes[end]);
        return end < bytes.length ? end + 1 : 0;
    }
    Character character = character_at(bytes, 0);
    if (character.is_printable)
        draw_character(model, text_between(bytes, 0, character.length), character.width);
    else if (bytes.bytes[0] == '\r')
        model->column = 0;
    else if (bytes.bytes[0] == '\n')
        line_feed(model);
    else if ((unsigned char)bytes.bytes[0] >= 0x80 && bytes.length < 4)
        return 0;
    return character.length;
}

static void append_row(Buffer *out, const Model *model, size_t row, bool shows_cursor)
{
    size_t start = out->length;
    for (size_t column = 0; column < MOST_COLUMNS; column++) {
        if (shows_cursor && column == model->column)
            buffer_append_byte(out, '|');
        buffer_append_string(out, model->cells[row][column]);
    }
    while (out->length > start && out->bytes[out->length - 1] == ' ')
        out->length--;
}

static void append_screen(Buffer *out, const Model *model)
{
    for (size_t row = 0; row < model->top + HEIGHT; row++) {
        append_row(out, model, row, false);
        buffer_append_byte(out, '\n');
    }
}

// Takes in what the program has written, and returns whether there was anything.
static bool absorb(Driver *driver, int milliseconds)
{
    Buffer *undrawn = &driver->model.undrawn;
    if (poll(&(struct pollfd){driver->master, POLLIN}, 1, milliseconds) <= 0)
        return false;
    ssize_t count = read(driver->master, buffer_reserve(undrawn, 4096), 4096);
    undrawn->length += count > 0 ? (size_t)count : 0;
    Text rest = buffer_text(undrawn);
    for (size_t used; rest.length > 0 && (used = draw_next(&driver->model, rest)) > 0;)
        rest = text_from(rest, used);
    memmove(undrawn->bytes, rest.bytes, rest.length);
    undrawn->length = rest.length;
    return count > 0;
}

static bool has_appeared(Driver *driver, Text text)
{
    Buffer screen = {0};
    append_screen(&screen, &driver->model);
    size_t found = driver->seen <= screen.length
                       ? text_find(buffer_text(&screen), text, driver->seen)
                       : NOT_FOUND;
    if (found != NOT_FOUND)
        driver->seen = found + text.length;
    buffer_free(&screen);
    return found != NOT_FOUND;
}

static bool row_is(const Model *model, size_t row, Text text)
{
    Buffer shown = {0};
    append_row(&shown, model, row, row == model->row);
    bool is_same = text_equal(buffer_text(&shown), text);
    buffer_free(&shown);
    return is_same;
}

static bool is_cursor_row(Driver *driver, Text text)
{
    return row_is(&driver->model, driver->model.row, text);
}

static bool is_row_above(Driver *driver, Text text)
{
    return driver->model.row > 0 && row_is(&driver->model, driver->model.row - 1, text);
}

static bool is_editing(Driver *driver, Text unused)
{
    (void)unused;
    return driver->model.marks_pastes && driver->model.entries > driver->finished;
}

static bool has_stopped_or_ended(Driver *driver, Text unused)
{
    (void)unused;
    driver->has_status = waitpid(driver->program, &driver->status, WNOHANG | WUNTRACED) > 0;
    return driver->has_status;
}

static bool await(Driver *driver, bool (*condition)(Driver *, Text), Text text)
{
    for (time_t limit = time(NULL) + PATIENCE_SECONDS; !condition(driver, text);) {
        if (time(NULL) > limit)
            return false;
        absorb(driver, 10);
    }
    return true;
}

static bool is_restored(Driver *driver)
{
    while (absorb(driver, driver->model.marks_pastes ? 1000 : 0))
        continue;
    struct termios now;
    return tcgetattr(driver->slave, &now) == 0 && now.c_lflag == driver->modes.c_lflag &&
           now.c_iflag == driver->modes.c_iflag && now.c_oflag == driver->modes.c_oflag &&
           !driver->model.marks_pastes;
}

static char next_key(const char **keys)
{
    const char *at = *keys;
    if (at[0] != '^' && at[0] != '\\')
        return *(*keys)++;
    *keys += at[0] == '\\' && at[1] == 'x' ? 4 : 2;
    if (at[0] == '^')
        return (char)(at[1] ^ 0x40);
    if (at[1] == 'x')
        return (char)(ascii_hex_value(at[2]) * 16 + ascii_hex_value(at[3]));
    const char *letters = "rnte", *letter = strchr(letters, at[1]);
    return *(letter ? &"\r\n\t\033"[letter - letters] : &at[1]);
}

// In one write, as a terminal does: a pause could split an escape sequence into two keys.
static bool send_keys(const Driver *driver, const char *keys)
{
    Buffer bytes = {0};
    while (*keys)
        buffer_append_byte(&bytes, next_key(&keys));
    OsError error = os_write_all(driver->master, buffer_text(&bytes));
    buffer_free(&bytes);
    return !error;
}

// Before the editor has taken over, the terminal would echo the keys and act on some itself.
static bool type(Driver *driver, const char *keys)
{
    return await(driver, is_editing, TEXT("")) && send_keys(driver, keys);
}

static bool enter(Driver *driver, const char *keys)
{
    bool is_typed = type(driver, keys);
    driver->finished = driver->model.entries;
    return is_typed && send_keys(driver, "\r");
}

static bool resize(Driver *driver, int columns)
{
    driver->model.columns = (size_t)columns;
    return ioctl(driver->master, TIOCSWINSZ, &(struct winsize){HEIGHT, (unsigned short)columns}) ==
           0;
}

static bool await_status(Driver *driver, bool is_stop, int wanted)
{
    if (!await(driver, has_stopped_or_ended, TEXT("")) || !is_restored(driver))
        return false;
    int status = driver->status;
    if (WIFSTOPPED(status)) {
        driver->has_status = false;
        return is_stop && kill(driver->program, SIGCONT) == 0;
    }
    return !is_stop && wanted == (WIFEXITED(status) ? WEXITSTATUS(status) : 128 + WTERMSIG(status));
}

// `line` is followed by a NUL.
static bool take_step(Driver *driver, Text line)
{
    Text step = text_cut(&line, ' ');
    const char *rest = line.length > 0 ? line.bytes : "";
    int number = (int)strtol(rest, NULL, 10);
    if (text_is(step, "send"))
        return send_keys(driver, rest);
    if (text_is(step, "type"))
        return type(driver, rest);
    if (text_is(step, "enter"))
        return enter(driver, rest);
    if (text_is(step, "see"))
        return await(driver, has_appeared, line);
    if (text_is(step, "row") || text_is(step, "above"))
        return await(driver, text_is(step, "row") ? is_cursor_row : is_row_above, line);
    if (text_is(step, "resize"))
        return resize(driver, number);
    if (text_is(step, "signal"))
        return kill(driver->program, number) == 0;
    if (text_is(step, "stopped") || text_is(step, "ends"))
        return await_status(driver, text_is(step, "stopped"), number);
    return step.length == 0 || step.bytes[0] == '#';
}

// The program gets a process group of its own in the foreground; otherwise it could not be stopped.
static void become_program(int slave, char *argv[])
{
    setpgid(0, 0);
    tcsetpgrp(slave, getpid());
    static const int signals[] = {SIGTTOU, SIGTSTP, SIGINT, SIGQUIT, SIGHUP};
    for (size_t i = 0; i < COUNT_OF(signals); i++)
        (void)signal(signals[i], SIG_DFL);
    for (int descriptor = 0; descriptor <= 2; descriptor++)
        dup2(slave, descriptor);
    execvp(argv[0], argv);
    _exit(127);
}

static bool start(Driver *driver, char *argv[])
{
    for (size_t row = 0; row < MOST_ROWS; row++)
        erase(&driver->model, row, 0);
    (void)signal(SIGTTOU, SIG_IGN);
    (void)signal(SIGHUP, SIG_IGN);
    driver->master = posix_openpt(O_RDWR | O_NOCTTY);
    if (driver->master < 0 || grantpt(driver->master) < 0 || unlockpt(driver->master) < 0 ||
        setsid() < 0 || (driver->slave = open(ptsname(driver->master), O_RDWR | O_CLOEXEC)) < 0 ||
        ioctl(driver->slave, TIOCSCTTY, 0) < 0 || fcntl(driver->master, F_SETFD, FD_CLOEXEC) < 0 ||
        tcgetattr(driver->slave, &driver->modes) < 0 || !resize(driver, 60))
        return false;
    driver->program = fork();
    if (driver->program == 0)
        become_program(driver->slave, argv);
    return driver->program > 0;
}

static bool take_steps(Driver *driver)
{
    for (char line[4096]; fgets(line, sizeof line, stdin);) {
        line[strcspn(line, "\n")] = '\0';
        if (!take_step(driver, text_of(line))) {
            (void)fprintf(stderr, "this step failed: %s\n", line);
            return false;
        }
    }
    return true;
}

int main(int argc, char *argv[])
{
    static Driver driver;
    if (argc < 2 || !start(&driver, argv + 1)) {
        perror("terminal_driver");
        return 2;
    }
    bool has_passed = take_steps(&driver);
    if (!driver.has_status)
        kill(driver.program, SIGKILL);
    Buffer screen = {0};
    append_screen(&screen, &driver.model);
    (void)fputs(buffer_string(&screen), stdout);
    buffer_free(&screen);
    return has_passed ? 0 : 1;
}
