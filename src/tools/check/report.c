#include "tools/check/report.h"

#include "base/ascii.h"
#include "cmk/cmk.h"
#include "formats/json_quote.h"

// Appends the text with %XX for each byte that `is_safe` rejects.
static void append_escaped(Buffer *out, Text text, bool (*is_safe)(char byte))
{
    for (size_t i = 0; i < text.length; i++) {
        if (is_safe(text.bytes[i]))
            buffer_append_byte(out, text.bytes[i]);
        else
            buffer_printf(out, "%%%02X", (unsigned char)text.bytes[i]);
    }
}

static bool is_safe_in_line(char c)
{
    return (unsigned char)c >= ' ';
}

static bool is_safe_in_annotation(char c)
{
    return c != '%' && c != '\r' && c != '\n';
}

static bool is_safe_in_property(char c)
{
    return is_safe_in_annotation(c) && c != ':' && c != ',';
}

static bool is_safe_in_uri(char c)
{
    return ascii_is_word(c) || c == '/' || c == '.' || c == '-' || c == '~';
}

static void add_text(Buffer *out, Text path, const Finding *finding)
{
    append_escaped(out, path, is_safe_in_line);
    buffer_printf(out, ":%zu:%zu: %s: %s [%s]\n", finding->start.line, finding->start.column,
                  finding_severity_name(finding->severity), finding->message,
                  rules[finding->rule].name);
}

static void add_annotation(Buffer *out, Text path, const Finding *finding)
{
    const char *rule = rules[finding->rule].name;
    buffer_printf(out, "::%s file=", finding_severity_name(finding->severity));
    append_escaped(out, path, is_safe_in_property);
    buffer_printf(out, ",line=%zu,col=%zu,title=%s::", finding->start.line, finding->start.column,
                  rule);
    append_escaped(out, text_of(finding->message), is_safe_in_annotation);
    buffer_printf(out, " [%s]\n", rule);
}

static void add_result(Buffer *out, Text path, const Finding *finding, bool is_first)
{
    buffer_printf(out,
                  "%s\n      {\"ruleId\": \"%s\", \"ruleIndex\": %d, \"level\": \"%s\",\n"
                  "       \"message\": {\"text\": ",
                  is_first ? "" : ",", rules[finding->rule].name, (int)finding->rule,
                  finding_severity_name(finding->severity));
    json_append_quoted(out, text_of(finding->message));
    buffer_append_string(out, "},\n       \"locations\": [{\"physicalLocation\": {\n"
                              "         \"artifactLocation\": {\"uri\": \"");
    buffer_append_string(out, text_starts_with(path, TEXT("/")) ? "file://" : "");
    append_escaped(out, path, is_safe_in_uri);
    buffer_printf(out,
                  "\"},\n         \"region\": {\"startLine\": %zu, \"startColumn\": %zu, "
                  "\"endLine\": %zu, \"endColumn\": %zu}}}]}",
                  finding->start.line, finding->start.column, finding->end.line,
                  finding->end.column);
}

static void add_rule(Buffer *out, const Rule *rule)
{
    buffer_printf(out, "%s\n      {\"id\": \"%s\", \"shortDescription\": {\"text\": ",
                  rule == rules ? "" : ",", rule->name);
    json_append_quoted(out, text_of(rule->summary));
    buffer_printf(out, "},\n       \"defaultConfiguration\": {\"level\": \"%s\", \"enabled\": %s}}",
                  finding_severity_name(rule->severity), rule->is_optional ? "false" : "true");
}

void report_begin(Report *report)
{
    if (report->format != REPORT_SARIF)
        return;
    buffer_append_string(
        &report->text, "{\n"
                       "  \"$schema\": \"https://json.schemastore.org/sarif-2.1.0.json\",\n"
                       "  \"version\": \"2.1.0\",\n"
                       "  \"runs\": [{\n"
                       "    \"tool\": {\"driver\": {\"name\": \"cmk\", \"version\": \"" CMK_VERSION
                       "\", \"rules\": [");
    for (RuleId rule = 0; rule < RULE_COUNT; rule++)
        add_rule(&report->text, &rules[rule]);
    buffer_append_string(&report->text, "\n    ]}},\n"
                                        "    \"columnKind\": \"unicodeCodePoints\",\n"
                                        "    \"results\": [");
}

void report_add(Report *report, Text path, const Findings *findings)
{
    for (size_t i = 0; i < findings->count; i++, report->count++) {
        if (report->format == REPORT_TEXT)
            add_text(&report->text, path, &findings->items[i]);
        else if (report->format == REPORT_GITHUB)
            add_annotation(&report->text, path, &findings->items[i]);
        else
            add_result(&report->text, path, &findings->items[i], report->count == 0);
    }
}

void report_end(Report *report, bool is_complete)
{
    if (report->format == REPORT_SARIF)
        buffer_printf(&report->text,
                      "\n    ],\n    \"invocations\": [{\"executionSuccessful\": %s}]\n  }]\n}\n",
                      is_complete ? "true" : "false");
}
