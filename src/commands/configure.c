#include "commands/configure.h"

#include "base/ascii.h"
#include "base/memory.h"
#include "commands/keywords.h"
#include "eval/diagnostic.h"
#include "eval/expand.h"
#include "eval/variables.h"
#include "formats/truth.h"

// References. Unlike in a script's arguments, a backslash escapes nothing and @name@ counts too.

// A reference whose } is still to come. Its name collects in the output, from `start` on.
typedef struct {
    Place place;
    size_t start;
} OpenReference;

typedef struct {
    Interp *interp;
    const ConfigureOptions *options;
    size_t lines_before; // In the template, ahead of `text`.
    Text text;
    size_t at;
    size_t lines_passed; // In `text`.
    Buffer *out;
    struct {
        OpenReference *items;
        size_t count, capacity;
    } open;
} Expansion;

static COLD Status fail_reference(const Expansion *expansion, const char *problem)
{
    Text before = text_between(expansion->text, 0, expansion->at);
    size_t newline = text_find_last_byte(before, '\n');
    Text rest = text_from(expansion->text, newline == NOT_FOUND ? 0 : newline + 1);
    const ConfigureOptions *options = expansion->options;
    return fail(
        expansion->interp, options->culprit,
        "line %zu of %s has %s: %s" HINT
        "if that is meant for a shell or another tool, add @ONLY, so that only @name@ is replaced",
        expansion->lines_before + expansion->lines_passed + 1,
        options->is_file ? QUOTE(options->culprit) : "the template", problem,
        QUOTE_TEXT(text_cut(&rest, '\n')));
}

// Null if it is undefined.
static Value *read_place(Interp *interp, Place place, Text name)
{
    if (name.length == 0)
        return NULL;
    if (place != PLACE_SCOPE)
        return expand_elsewhere(interp, place, name);
    return value_retain_if_any(
        name_read(interp, name, symbol_find(&interp->symbols, name), READ_BY_REFERENCE));
}

// Replaces the name that the output ends with by its value.
static void resolve(Expansion *expansion, OpenReference reference)
{
    Buffer *out = expansion->out;
    Text name = text_from(buffer_text(out), reference.start);
    if (reference.place == PLACE_SCOPE && text_equal(name, TEXT(LINE_PSEUDO_VARIABLE))) {
        out->length = reference.start;
        buffer_append_integer(out, expansion->interp->frame->node->line +
                                       (int64_t)expansion->lines_passed);
        return;
    }
    Value *value = read_place(expansion->interp, reference.place, name);
    out->length = reference.start;
    if (expansion->options->escape_quotes)
        buffer_append_replacing(out, value_text_or_empty(value), TEXT("\""), TEXT("\\\""));
    else
        buffer_append(out, value_text_or_empty(value));
    value_release(value);
}

// The word between the current byte and `closer`. False if anything else comes first.
static bool word_up_to(const Expansion *expansion, char closer, Text *word)
{
    Text rest = text_from(expansion->text, expansion->at + 1);
    size_t length = 0;
    while (length < rest.length && is_variable_name_character(rest.bytes[length]))
        length++;
    *word = text_between(rest, 0, length);
    return length < rest.length && rest.bytes[length] == closer;
}

static Status open_reference(Expansion *expansion, Text kind)
{
    Place place = text_is(kind, "ENV")     ? PLACE_ENVIRONMENT
                  : text_is(kind, "CACHE") ? PLACE_CACHE
                                           : PLACE_SCOPE;
    if (place == PLACE_SCOPE && kind.length > 0)
        return fail_reference(expansion, "a reference that is none of ${}, $ENV{} and $CACHE{}");
    ARRAY_PUSH(&expansion->open, (OpenReference){place, expansion->out->length});
    expansion->at += kind.length + 2;
    return STATUS_OK;
}

static Status copy_byte(Expansion *expansion, char c)
{
    bool may_be_in_name = is_variable_name_character(c) || c == '$' || c == '\\' || c == '\n';
    if (expansion->open.count > 0 && !may_be_in_name) {
        Buffer problem = STACK_BUFFER;
        buffer_printf(&problem, "%s in the name of a variable", QUOTE_TEXT(((Text){&c, 1})));
        Status status = fail_reference(expansion, buffer_string(&problem));
        buffer_free(&problem);
        return status;
    }
    expansion->lines_passed += c == '\n';
    buffer_append_byte(expansion->out, c);
    expansion->at++;
    return STATUS_OK;
}

// Deals with whatever starts at the current byte.
static Status expand_next(Expansion *expansion)
{
    char c = expansion->text.bytes[expansion->at];
    Text word;
    if (c == '$' && !expansion->options->at_only && word_up_to(expansion, '{', &word))
        return open_reference(expansion, word);
    if (c == '@' && word_up_to(expansion, '@', &word) && word.length > 0) {
        OpenReference reference = {PLACE_SCOPE, expansion->out->length};
        buffer_append(expansion->out, word);
        resolve(expansion, reference);
        expansion->at += word.length + 2;
        return STATUS_OK;
    }
    if (c == '}' && expansion->open.count > 0) {
        resolve(expansion, expansion->open.items[--expansion->open.count]);
        expansion->at++;
        return STATUS_OK;
    }
    return copy_byte(expansion, c);
}

static void copy_plain_text(Expansion *expansion)
{
    static const bool is_special[256] = {['$'] = true, ['@'] = true, ['\n'] = true};
    Text rest = text_from(expansion->text, expansion->at);
    size_t length = 0;
    while (length < rest.length && !is_special[(unsigned char)rest.bytes[length]])
        length++;
    buffer_append(expansion->out, text_between(rest, 0, length));
    expansion->at += length;
}

static Status expand_references(Expansion *expansion)
{
    Status status = STATUS_OK;
    while (status == STATUS_OK) {
        if (expansion->open.count == 0)
            copy_plain_text(expansion);
        if (expansion->at == expansion->text.length)
            break;
        status = expand_next(expansion);
    }
    if (status == STATUS_OK && expansion->open.count > 0)
        status = fail_reference(expansion, "a reference without its closing }");
    free(expansion->open.items);
    return status;
}

// #cmakedefine and #cmakedefine01, which may stand anywhere in a line.

typedef struct {
    Text spelling; // From the # to the end of the word.
    Text opening;  // The # and the blanks after it.
    Text name;     // May be empty.
} Directive;

static size_t skip_blanks(Text line, size_t at)
{
    while (at < line.length && (line.bytes[at] == ' ' || line.bytes[at] == '\t'))
        at++;
    return at;
}

static bool find_directive(Text line, Text word, Directive *directive)
{
    for (size_t hash = 0; (hash = text_find_byte(line, '#', hash)) != NOT_FOUND; hash++) {
        size_t word_start = skip_blanks(line, hash + 1), word_end = word_start + word.length;
        if (!text_starts_with(text_from(line, word_start), word))
            continue;
        size_t name_start = skip_blanks(line, word_end), name_end = name_start;
        if (name_start == word_end)
            continue;
        while (name_end < line.length && ascii_is_word(line.bytes[name_end]))
            name_end++;
        *directive =
            (Directive){text_between(line, hash, word_end), text_between(line, hash, word_start),
                        text_between(line, name_start, name_end)};
        return true;
    }
    return false;
}

static bool is_enabled(Interp *interp, const Directive *directive)
{
    return !is_false_constant(value_text_or_empty(variable_get_named(interp, directive->name)));
}

static void append_as_define(Buffer *out, Text line, const Directive *directive)
{
    Buffer define = STACK_BUFFER;
    buffer_append(&define, directive->opening);
    buffer_append(&define, TEXT("define"));
    buffer_append_replacing(out, line, directive->spelling, buffer_text(&define));
    buffer_free(&define);
}

static void resolve_line(Interp *interp, Text line, Buffer *out)
{
    Directive directive;
    if (find_directive(line, TEXT("cmakedefine"), &directive)) {
        if (is_enabled(interp, &directive))
            append_as_define(out, line, &directive);
        else
            buffer_printf(out, "/* #undef %.*s */", TEXT_ARGS(directive.name));
    } else if (find_directive(line, TEXT("cmakedefine01"), &directive)) {
        append_as_define(out, line, &directive);
        buffer_append(out, is_enabled(interp, &directive) ? TEXT(" 1") : TEXT(" 0"));
    } else {
        buffer_append(out, line);
    }
}

static void resolve_directives(Interp *interp, Text text, Buffer *out)
{
    for (Text rest = text; rest.length > 0;) {
        resolve_line(interp, text_cut(&rest, '\n'), out);
        if (rest.length > 0 || text_ends_with(text, TEXT("\n")))
            buffer_append_byte(out, '\n');
    }
}

// Directives come first, so a value that holds "#cmakedefine" is only text.
static Status configure_part(Interp *interp, const ConfigureOptions *options, Text text,
                             size_t lines_before, Buffer *out)
{
    text = text_cut(&text, '\0'); // CMake reads no further.
    Buffer resolved = STACK_BUFFER;
    if (text_contains_byte(text, '#')) {
        resolve_directives(interp, text, &resolved);
        text = buffer_text(&resolved);
    }
    Status status =
        expand_references(&(Expansion){interp, options, lines_before, text, .out = out});
    buffer_free(&resolved);
    return status;
}

Status configure_text(Interp *interp, const ConfigureOptions *options, Text text, Buffer *out)
{
    return configure_part(interp, options, text, 0, out);
}

Status configure_lines(Interp *interp, const ConfigureOptions *options, Text text,
                       const char *newline, Buffer *out)
{
    bool ends_last_line = newline || text_ends_with(text, TEXT("\n"));
    Text ending = newline ? text_of(newline) : TEXT("\n");
    for (size_t lines_before = 0; text.length > 0; lines_before++) {
        Text line = text_cut(&text, '\n');
        line.length -= text_ends_with(line, TEXT("\r"));
        if (configure_part(interp, options, line, lines_before, out) != STATUS_OK)
            return STATUS_ERROR;
        if (text.length > 0 || ends_last_line)
            buffer_append(out, ending);
    }
    return STATUS_OK;
}

Status configure_newline(Interp *interp, Args args, const char **newline)
{
    enum { STYLE_UNIX, STYLE_LF };
    static const Keyword styles[] = {
        [STYLE_UNIX] = {"UNIX"}, [STYLE_LF] = {"LF"}, {"DOS"}, {"WIN32"}, {"CRLF"}, {0}};
    *newline = NULL;
    size_t at = args_find(args, TEXT("NEWLINE_STYLE")), style;
    if (at == NOT_FOUND)
        return STATUS_OK;
    if (at + 1 == args.count)
        return fail(interp, args.items[at],
                    "NEWLINE_STYLE needs a style after it" HINT
                    "write UNIX or LF for \\n, and DOS, WIN32 or CRLF for \\r\\n");
    if (keyword_choose(interp, styles, args.items[at + 1], "newline style", &style) != STATUS_OK)
        return STATUS_ERROR;
    *newline = style == STYLE_UNIX || style == STYLE_LF ? "\n" : "\r\n";
    return STATUS_OK;
}
