#include "formats/archive/compression.h"

#include "base/memory.h"
#include "formats/archive/deflate.h"
#include "formats/archive/gzip.h"
#include "formats/archive/inflate.h"
#include "formats/endian.h"
#include "os/filter.h"

// The old .lzma format has no signature, but in practice always the same settings, followed by a
// dictionary size that is a multiple of 4096.
static bool looks_like_lzma(Text start)
{
    return start.length >= 13 && start.bytes[0] == 0x5D &&
           little_endian_read(start.bytes + 1, 4) % 4096 == 0;
}

Compression compression_detect(Text start)
{
    if (text_starts_with(start, TEXT("\x1F\x8B")))
        return COMPRESSION_GZIP;
    if (text_starts_with(start, TEXT("BZh")))
        return COMPRESSION_BZIP2;
    if (text_starts_with(start, TEXT("\3757zXZ\0")))
        return COMPRESSION_XZ;
    if (text_starts_with(start, TEXT("\x28\xB5\x2F\xFD")) ||
        text_starts_with(start, TEXT("\x50\x2A\x4D\x18")))
        return COMPRESSION_ZSTD;
    return looks_like_lzma(start) ? COMPRESSION_LZMA : COMPRESSION_NONE;
}

typedef struct {
    const char *name;
    const char *format;      // An option that it always gets.
    const char *no_checksum; // The option for a bare stream, if there is one.
    bool has_threads;
} Program;

static const Program programs[] = {
    [COMPRESSION_BZIP2] = {"bzip2", "--stdout"},
    [COMPRESSION_LZMA] = {"xz", "--format=lzma"},
    [COMPRESSION_XZ] = {"xz", "--format=xz", "--check=none", true},
    [COMPRESSION_ZSTD] = {"zstd", "--stdout", "--no-check", true},
};

// A program at work on a stream.
typedef struct {
    const char *name;
    Filter *filter; // Null if it is not running.
    Buffer output;
} Helper;

static void push_numeric_option(Values *command, const char *option, int number)
{
    Buffer word = STACK_BUFFER;
    buffer_append_string(&word, option);
    buffer_append_integer(&word, number);
    values_push(command, value_from_buffer(&word));
}

static void push_compression_options(Values *command, const Codec *codec)
{
    const Program *program = &programs[codec->method];
    if (codec->level > 0)
        push_numeric_option(command, "-", codec->level);
    if (program->has_threads)
        push_numeric_option(command, "-T", codec->threads);
    if (program->no_checksum && codec->is_bare)
        values_push_text(command, text_of(program->no_checksum));
}

typedef enum { COMPRESSING, DECOMPRESSING } Direction;

static Helper helper_start(const Codec *codec, Direction direction, ArchiveError *error)
{
    Helper helper = {programs[codec->method].name};
    Values command = {0};
    values_push_text(&command, text_of(helper.name));
    values_push_text(&command, text_of(programs[codec->method].format));
    if (direction == COMPRESSING)
        push_compression_options(&command, codec);
    else
        values_push_text(&command, TEXT("--decompress"));
    OsError cause = EPERM;
    if (codec->environment)
        cause = os_filter_start(codec->environment, values_args(&command), &helper.filter);
    values_free(&command);
    if (cause == ENOENT)
        archive_fail(error,
                     "this archive needs the program \"%s\", which is not on PATH" HINT
                     "install %s; only tar, zip and gzip are built into cmk",
                     helper.name, helper.name);
    else if (cause)
        archive_fail_os(error, "run", text_of(helper.name), cause);
    return helper;
}

// Replaces the helper's output. False once there will be no more.
static bool helper_exchange(Helper *helper, Text *input, ArchiveError *error)
{
    helper->output.length = 0;
    if (error->failed || !helper->filter)
        return false;
    OsError cause = os_filter_exchange(helper->filter, input, &helper->output);
    if (cause)
        return archive_fail_os(error, "exchange data with", text_of(helper->name), cause);
    return helper->output.length > 0 || !os_filter_is_done(helper->filter);
}

static void helper_end(Helper *helper, ArchiveError *error)
{
    buffer_free(&helper->output);
    if (!helper->filter)
        return;
    bool was_done = os_filter_is_done(helper->filter);
    Buffer complaints = {0};
    ProcessResult result = os_filter_end(helper->filter, &complaints);
    helper->filter = NULL;
    if (was_done && !process_succeeded(result)) {
        Buffer outcome = STACK_BUFFER;
        process_describe(result, &outcome);
        Text said = text_trim(buffer_text(&complaints));
        archive_fail(error, "%s %s, saying %s", helper->name, buffer_string(&outcome),
                     QUOTE_TEXT(text_cut(&said, '\n')));
        buffer_free(&outcome);
    }
    buffer_free(&complaints);
}

typedef struct {
    ByteSource source;
    ByteSource *in;
    Helper helper;
} HelperSource;

static Text produce_through_helper(ByteSource *source)
{
    HelperSource *self = (HelperSource *)source;
    do {
        source_fill(self->in);
        if (!helper_exchange(&self->helper, &self->in->ready, source->error)) {
            helper_end(&self->helper, source->error);
            return TEXT("");
        }
    } while (self->helper.output.length == 0);
    return buffer_text(&self->helper.output);
}

static void destroy_helper_source(ByteSource *source)
{
    helper_end(&((HelperSource *)source)->helper, source->error);
    free(source);
}

static Text produce_unchanged(ByteSource *source)
{
    return source_take(((HelperSource *)source)->in, UINT64_MAX);
}

ByteSource *decompressor_open(const Codec *codec, ByteSource *in)
{
    if (codec->method == COMPRESSION_GZIP)
        return codec->is_bare ? inflate_open(in) : gzip_open_source(in);
    HelperSource *self = memory_allocate(sizeof *self);
    *self = (HelperSource){{TEXT(""), produce_unchanged, destroy_helper_source, in->error}, in};
    if (codec->method != COMPRESSION_NONE) {
        self->source.produce = produce_through_helper;
        self->helper = helper_start(codec, DECOMPRESSING, in->error);
    }
    return &self->source;
}

typedef struct {
    ByteSink sink;
    ByteSink *out;
    Helper helper;
} HelperSink;

static void consume_through_helper(ByteSink *sink, Text bytes)
{
    HelperSink *self = (HelperSink *)sink;
    while (bytes.length > 0 && helper_exchange(&self->helper, &bytes, sink->error))
        sink_write(self->out, buffer_text(&self->helper.output));
}

static void finish_helper_sink(ByteSink *sink)
{
    HelperSink *self = (HelperSink *)sink;
    while (helper_exchange(&self->helper, &TEXT(""), sink->error))
        sink_write(self->out, buffer_text(&self->helper.output));
    helper_end(&self->helper, sink->error);
    free(self);
}

static void consume_unchanged(ByteSink *sink, Text bytes)
{
    sink_write(((HelperSink *)sink)->out, bytes);
}

ByteSink *compressor_open(const Codec *codec, ByteSink *out)
{
    if (codec->method == COMPRESSION_GZIP)
        return codec->is_bare ? deflate_open(out, codec->level)
                              : gzip_open_sink(out, codec->level, codec->timestamp);
    HelperSink *self = memory_allocate(sizeof *self);
    *self = (HelperSink){{consume_unchanged, finish_helper_sink, out->error}, out};
    if (codec->method != COMPRESSION_NONE) {
        self->sink.consume = consume_through_helper;
        self->helper = helper_start(codec, COMPRESSING, out->error);
    }
    return &self->sink;
}
