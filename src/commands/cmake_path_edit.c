// cmake_path(): the sub-commands that change a path, in place or into OUTPUT_VARIABLE.
#include "commands/cmake_path.h"
#include "commands/keywords.h"
#include "eval/variables.h"
#include "formats/path_parts.h"

typedef struct {
    Text path;
    Text base; // BASE_DIRECTORY or its default.
    Args args; // All that follow the path variable.
    PathOptions options;
} Request;

// Writes the new path into the empty `out`.
typedef void Edit(const Request *request, Buffer *out);

static Status apply_to(Interp *interp, Value *path, Args args, size_t most_inputs, Edit *edit)
{
    Request request = {value_text_or_empty(path), .args = args_from(args, 1)};
    PathOptions *options = &request.options;
    if (cmake_path_options(interp, request.args, (Arity){0, most_inputs}, options) != STATUS_OK)
        return STATUS_ERROR;
    request.base =
        value_text(options->base_directory ? options->base_directory : interp->directory);
    Buffer out = STACK_BUFFER;
    edit(&request, &out);
    Value *name = options->output_variable ? options->output_variable : args.items[0];
    return cmake_path_store(interp, name, value_from_buffer(&out));
}

static Status apply(Interp *interp, Args args, size_t most_inputs, Edit *edit)
{
    Value *path = cmake_path_variable(interp, args.items[0]);
    return path ? apply_to(interp, path, args, most_inputs, edit) : STATUS_ERROR;
}

static const Keyword output_keywords[] = {{"OUTPUT_VARIABLE", KEYWORD_VALUE}, {0}};

static void add_inputs(const Request *request, Buffer *out, void (*add)(Buffer *out, Text input))
{
    buffer_append(out, request->path);
    Args rest = request->args;
    for (Clause clause; clause_next(output_keywords, &rest, &clause);) {
        if (clause.id == NOT_FOUND)
            add(out, value_text(clause.word));
    }
}

// Joining also removes doubled slashes, unless they are the whole of the left side.
static void join_tidily(Buffer *out, Text left, Text right)
{
    bool keeps_left = path_component(left, PATH_RELATIVE_PART).length == 0 && right.length > 0;
    Buffer joined = STACK_BUFFER;
    buffer_append(keeps_left && right.bytes[0] != '/' ? out : &joined, left);
    path_join(&joined, right);
    path_squeeze(out, buffer_text(&joined));
    buffer_free(&joined);
}

static void join_inputs(const Request *request, Buffer *out)
{
    Value *const *inputs = request->options.inputs;
    if (!inputs[0]) {
        buffer_append(out, request->path);
    } else if (!inputs[1]) {
        join_tidily(out, request->path, value_text(inputs[0]));
    } else {
        Buffer joined = STACK_BUFFER;
        add_inputs(request, &joined, path_join);
        path_squeeze(out, buffer_text(&joined));
        buffer_free(&joined);
    }
}

// Alone among the sub-commands, APPEND takes an undefined variable for an empty path.
static Status run_append(Interp *interp, Args args)
{
    Value *name = args.items[0];
    if (name->length == 0)
        return apply(interp, args, MANY, join_inputs);
    return apply_to(interp, variable_get(interp, name), args, MANY, join_inputs);
}

static void concatenate_inputs(const Request *request, Buffer *out)
{
    add_inputs(request, out, buffer_append);
}

static Status run_append_string(Interp *interp, Args args)
{
    return apply(interp, args, MANY, concatenate_inputs);
}

// Copies the path up to a component that lies at its end. Returns whether there was one.
static bool copy_without(Buffer *out, Text path, PathComponent component)
{
    size_t length = path_component(path, component).length;
    buffer_append(out, text_between(path, 0, path.length - length));
    return length > 0;
}

static void replace_filename(const Request *request, Buffer *out)
{
    if (copy_without(out, request->path, PATH_FILENAME))
        path_join(out, value_text_or_empty(request->options.inputs[0]));
}

static Status run_remove_filename(Interp *interp, Args args)
{
    return apply(interp, args, 0, replace_filename);
}

static Status run_replace_filename(Interp *interp, Args args)
{
    return apply(interp, args, 1, replace_filename);
}

static void replace_extension(const Request *request, Buffer *out)
{
    copy_without(out, request->path,
                 request->options.last_only ? PATH_LAST_EXTENSION : PATH_EXTENSION);
    Text extension = value_text_or_empty(request->options.inputs[0]);
    if (extension.length > 0 && extension.bytes[0] != '.')
        buffer_append_byte(out, '.');
    buffer_append(out, extension);
}

static Status run_remove_extension(Interp *interp, Args args)
{
    return apply(interp, args, 0, replace_extension);
}

static Status run_replace_extension(Interp *interp, Args args)
{
    return apply(interp, args, 1, replace_extension);
}

static void make_normal(const Request *request, Buffer *out)
{
    path_normalize(out, request->path);
}

static Status run_normal_path(Interp *interp, Args args)
{
    return apply(interp, args, 0, make_normal);
}

static void make_relative(const Request *request, Buffer *out)
{
    path_lexically_relative(out, request->base, request->path);
}

static Status run_relative_path(Interp *interp, Args args)
{
    return apply(interp, args, 0, make_relative);
}

static void make_absolute(const Request *request, Buffer *out)
{
    Buffer absolute = STACK_BUFFER;
    if (text_starts_with(request->path, TEXT("/")))
        buffer_append(&absolute, request->path);
    else
        join_tidily(&absolute, request->base, request->path);
    if (request->options.normalize)
        path_normalize(out, buffer_text(&absolute));
    else
        buffer_append(out, buffer_text(&absolute));
    buffer_free(&absolute);
}

static Status run_absolute_path(Interp *interp, Args args)
{
    return apply(interp, args, 0, make_absolute);
}

static const Keyword extension_keywords[] = {
    {"LAST_ONLY"}, {"OUTPUT_VARIABLE", KEYWORD_VALUE}, {0}};
static const Keyword relative_keywords[] = {
    {"BASE_DIRECTORY", KEYWORD_VALUE}, {"OUTPUT_VARIABLE", KEYWORD_VALUE}, {0}};
static const Keyword absolute_keywords[] = {
    {"BASE_DIRECTORY", KEYWORD_VALUE}, {"NORMALIZE"}, {"OUTPUT_VARIABLE", KEYWORD_VALUE}, {0}};

const CommandSpec cmake_path_edit_subcommands[] = {
    {"APPEND",
     run_append,
     {1, MANY},
     "cmake_path(APPEND <path-var> [<input>...] [OUTPUT_VARIABLE <out-var>])",
     "Adds parts to a path, with slashes between; an absolute part starts it afresh.",
     .keywords = output_keywords},
    {"APPEND_STRING",
     run_append_string,
     {1, MANY},
     "cmake_path(APPEND_STRING <path-var> [<input>...] [OUTPUT_VARIABLE <out-var>])",
     "Adds text to a path, without slashes between.",
     .keywords = output_keywords},
    {"REMOVE_FILENAME",
     run_remove_filename,
     {1, MANY},
     "cmake_path(REMOVE_FILENAME <path-var> [OUTPUT_VARIABLE <out-var>])",
     "Drops what follows the last slash.",
     .keywords = output_keywords},
    {"REPLACE_FILENAME",
     run_replace_filename,
     {1, MANY},
     "cmake_path(REPLACE_FILENAME <path-var> <input> [OUTPUT_VARIABLE <out-var>])",
     "Replaces the file name, if the path has one.",
     .keywords = output_keywords},
    {"REMOVE_EXTENSION",
     run_remove_extension,
     {1, MANY},
     "cmake_path(REMOVE_EXTENSION <path-var> [LAST_ONLY] [OUTPUT_VARIABLE <out-var>])",
     "Drops the extension of the file name.",
     .keywords = extension_keywords},
    {"REPLACE_EXTENSION",
     run_replace_extension,
     {1, MANY},
     "cmake_path(REPLACE_EXTENSION <path-var> [LAST_ONLY] <input> [OUTPUT_VARIABLE <out-var>])",
     "Gives the file name another extension.",
     .keywords = extension_keywords},
    {"NORMAL_PATH",
     run_normal_path,
     {1, MANY},
     "cmake_path(NORMAL_PATH <path-var> [OUTPUT_VARIABLE <out-var>])",
     "Removes \".\", \"name/..\" and doubled slashes.",
     .keywords = output_keywords},
    {"RELATIVE_PATH",
     run_relative_path,
     {1, MANY},
     "cmake_path(RELATIVE_PATH <path-var> [BASE_DIRECTORY <input>] [OUTPUT_VARIABLE <out-var>])",
     "Turns a path into the way to it from a directory.",
     .keywords = relative_keywords},
    {"ABSOLUTE_PATH",
     run_absolute_path,
     {1, MANY},
     "cmake_path(ABSOLUTE_PATH <path-var> [BASE_DIRECTORY <input>] [NORMALIZE] [OUTPUT_VARIABLE "
     "<out-var>])",
     "Puts a directory before a path that is relative.",
     .keywords = absolute_keywords},
    {0},
};
