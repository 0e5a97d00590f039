// The parser's view: commands, their arguments, and the parts of each argument's template.
//
// The clauses of a block are listed side by side under its opener, so that a long chain of elseif()
// does not nest. What does nest is limited by the parser.
#include "base/quote.h"
#include "tools/dump/dump.h"
#include "tools/dump/dumper.h"

enum { INDENT = 2 };

static const char *const argument_kinds[] = {
    [ARGUMENT_UNQUOTED] = "unquoted", [ARGUMENT_QUOTED] = "quoted", [ARGUMENT_BRACKET] = "bracket"};

// A name that is put together from references is a variable's all the same.
static const char *const piece_kinds[] = {[PIECE_TEXT] = "text",
                                          [PIECE_VARIABLE] = "variable",
                                          [PIECE_COMPUTED] = "variable",
                                          [PIECE_ENVIRONMENT] = "environment",
                                          [PIECE_CACHE] = "cache"};

static const char *node_kind(const Node *node)
{
    if (node->kind == NODE_ELSEIF || node->kind == NODE_ELSE || node->kind == NODE_END)
        return "clause";
    return node->kind == NODE_COMMAND ? "command" : "block";
}

// Spells out the shapes that a template keeps in short form. The result may point to `storage`.
static const Piece *template_pieces(const Template *template, Piece *storage)
{
    if (template->shape == TEMPLATE_VARIABLE)
        *storage = (Piece){PIECE_VARIABLE, .variable = template->variable};
    else if (template->shape == TEMPLATE_CONSTANT && template->constant->length > 0)
        *storage = (Piece){PIECE_TEXT, .text = value_text(template->constant)};
    else
        return template->shape == TEMPLATE_PIECES ? template->pieces : NULL;
    return storage;
}

// The same for the name in a reference.
static const Piece *name_pieces(const Piece *reference, Piece *storage)
{
    if (reference->kind != PIECE_VARIABLE)
        return reference->name;
    *storage = (Piece){PIECE_TEXT, .text = reference->variable->name};
    return storage;
}

static Text error_without_hint(const Template *template)
{
    Text message = text_of(template->error->message);
    return text_cut(&message, HINT[0]);
}

static bool is_plain_text(const Piece *first)
{
    return first && first->kind == PIECE_TEXT && !first->next;
}

// Starts a line of text that has no position.
static void begin_line(Buffer *out, size_t depth, const char *label)
{
    buffer_printf(out, "%*s%s", (int)(DUMP_MARGIN + INDENT * depth), "", label);
}

static void text_pieces(Buffer *out, const Piece *first, size_t depth)
{
    for (const Piece *piece = first; piece; piece = piece->next) {
        begin_line(out, depth, piece_kinds[piece->kind]);
        if (piece->kind == PIECE_TEXT) {
            buffer_printf(out, " %s\n", QUOTE_TEXT(piece->text));
            continue;
        }
        Piece storage;
        const Piece *name = name_pieces(piece, &storage);
        if (is_plain_text(name)) {
            buffer_printf(out, " %s\n", QUOTE_TEXT(name->text));
        } else {
            buffer_append_string(out, name ? " named by\n" : " \"\"\n");
            text_pieces(out, name, depth + 1);
        }
    }
}

// Its parts are shown only if they are more than what it says.
static void text_argument(Dumper *dumper, Script *script, Argument *argument, size_t depth)
{
    Buffer *out = dumper->out;
    dumper_margin(dumper, argument->span.offset);
    buffer_printf(out, "%*s%s ", (int)(INDENT * depth), "", argument_kinds[argument->kind]);
    dumper_excerpt(dumper, argument->span);
    buffer_append_byte(out, '\n');

    const Template *template = argument_template(script, argument);
    Piece storage;
    const Piece *first = template_pieces(template, &storage);
    if (template->shape == TEMPLATE_BROKEN) {
        Text error = error_without_hint(template);
        begin_line(out, depth + 1, "error");
        buffer_printf(out, " if it runs: %.*s\n", TEXT_ARGS(error));
    } else if (!is_plain_text(first) || !text_equal(first->text, argument->text)) {
        text_pieces(out, first, depth + 1);
    }
}

static void text_commands(Dumper *dumper, Script *script, Node *first, size_t depth);

static void text_node(Dumper *dumper, Script *script, Node *node, size_t depth)
{
    dumper_margin(dumper, node->span.offset);
    buffer_printf(dumper->out, "%*s%s %.*s\n", (int)(INDENT * depth), "", node_kind(node),
                  TEXT_ARGS(node->spelling));
    for (uint32_t i = 0; i < node->argument_count; i++)
        text_argument(dumper, script, &node->arguments[i], depth + 1);
    if (node->body) {
        begin_line(dumper->out, depth + 1, "body\n");
        text_commands(dumper, script, node->body, depth + 2);
    }
}

static void text_commands(Dumper *dumper, Script *script, Node *first, size_t depth)
{
    for (Node *node = first; node; node = node->next) {
        text_node(dumper, script, node, depth);
        for (Node *clause = node->clause; clause; clause = clause->clause)
            text_node(dumper, script, clause, depth + 1);
    }
}

static void json_pieces(Dumper *dumper, const char *key, const Piece *first)
{
    buffer_printf(dumper->out, ",\"%s\":[", key);
    for (const Piece *piece = first; piece; piece = piece->next) {
        Piece storage;
        buffer_printf(dumper->out, "{\"kind\":\"%s\"", piece_kinds[piece->kind]);
        if (piece->kind == PIECE_TEXT)
            dumper_json_string(dumper, "text", piece->text);
        else
            json_pieces(dumper, "name", name_pieces(piece, &storage));
        buffer_append_string(dumper->out, piece->next ? "}," : "}");
    }
    buffer_append_byte(dumper->out, ']');
}

static void json_argument(Dumper *dumper, Script *script, Argument *argument)
{
    size_t start = argument->span.offset;
    size_t end = start + argument->span.length;
    buffer_printf(dumper->out, "{\"kind\":\"%s\"", argument_kinds[argument->kind]);
    dumper_json_string(dumper, "text", text_between(dumper->source, start, end));
    dumper_json_position(dumper, "start", start);
    dumper_json_position(dumper, "end", end);
    const Template *template = argument_template(script, argument);
    Piece storage;
    json_pieces(dumper, "parts", template_pieces(template, &storage));
    if (template->shape == TEMPLATE_BROKEN)
        dumper_json_string(dumper, "error", error_without_hint(template));
    buffer_append_byte(dumper->out, '}');
}

static void json_commands(Dumper *dumper, Script *script, Node *first);

// Leaves the object open, for a block's clauses.
static void json_node(Dumper *dumper, Script *script, Node *node)
{
    buffer_printf(dumper->out, "\n{\"kind\":\"%s\"", node_kind(node));
    dumper_json_string(dumper, "name", node->spelling);
    dumper_json_position(dumper, "start", node->span.offset);
    buffer_append_string(dumper->out, ",\"arguments\":[");
    for (uint32_t i = 0; i < node->argument_count; i++) {
        buffer_append_string(dumper->out, i > 0 ? "," : "");
        json_argument(dumper, script, &node->arguments[i]);
    }
    buffer_append_byte(dumper->out, ']');
    dumper_json_position(dumper, "end", (size_t)node->span.offset + node->span.length);
    if (node->clause) {
        buffer_append_string(dumper->out, ",\"body\":[");
        json_commands(dumper, script, node->body);
        buffer_append_byte(dumper->out, ']');
    }
}

static void json_commands(Dumper *dumper, Script *script, Node *first)
{
    for (Node *node = first; node; node = node->next) {
        json_node(dumper, script, node);
        buffer_append_string(dumper->out, node->clause ? ",\"clauses\":[" : "");
        for (Node *clause = node->clause; clause; clause = clause->clause) {
            json_node(dumper, script, clause);
            buffer_append_string(dumper->out, clause->clause ? "}," : "}]");
        }
        buffer_append_string(dumper->out, node->next ? "}," : "}");
    }
}

void dump_tree(Text name, Script *script, DumpFormat format, Buffer *out)
{
    Dumper dumper = dumper_start(script->source, out);
    if (format == DUMP_TEXT) {
        text_commands(&dumper, script, script->first, 0);
        return;
    }
    dumper_json_begin(&dumper, name, "commands");
    json_commands(&dumper, script, script->first);
    dumper_json_end(&dumper);
}
