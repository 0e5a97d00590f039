// string(REGEX ...).
#include "base/list.h"
#include "commands/builtins.h"
#include "commands/replacer.h"
#include "eval/variables.h"

// CMake passes the result of MATCH through a list, which drops empty elements and unescapes
// semicolons. CMAKE_MATCH_0 has the match as it is.
static Value *match_result(Value *subject, const RegexMatch *match)
{
    Value *result = value_slice(subject, match->start[0], match->end[0]);
    if (list_survives_splitting(result))
        return result;
    ListView view = list_view(result, DROP_EMPTY);
    value_replace(&result, list_view_join(&view, TEXT(";")));
    list_view_free(&view);
    return result;
}

static Status regex_match(Interp *interp, Args args)
{
    Regex *regex = regex_for(interp, args.items[0]);
    if (!regex)
        return STATUS_ERROR;
    Value *subject = args_join(args_from(args, 2), TEXT(""));
    RegexMatch match;
    bool found = regex_search(regex, value_text(subject), 0, &match);
    matches_clear(interp);
    if (found)
        matches_store(interp, subject, &match);
    variable_set(interp, args.items[1],
                 found ? match_result(subject, &match) : value_retain(interp->empty));
    value_release(subject);
    return STATUS_OK;
}

static void append_matches(Buffer *out, RegexScan *scan, Text subject, MatchTrail *trail)
{
    while (regex_scan_next(scan)) {
        if (trail->count > 0)
            buffer_append_byte(out, ';');
        buffer_append(out, text_between(subject, scan->match.start[0], scan->match.end[0]));
        match_trail_add(trail, subject, &scan->match);
    }
}

static Status regex_match_all(Interp *interp, Args args)
{
    Regex *regex = regex_for(interp, args.items[0]);
    if (!regex)
        return STATUS_ERROR;
    Value *subject = args_join(args_from(args, 2), TEXT(""));
    Buffer matches = STACK_BUFFER;
    MatchTrail trail;
    RegexScan scan;
    match_trail_start(&trail, regex);
    regex_scan_start(&scan, regex, value_text(subject), current_anchoring(interp));
    append_matches(&matches, &scan, value_text(subject), &trail);
    regex_scan_end(&scan);
    match_trail_store(interp, &trail, subject);
    variable_set_buffer(interp, args.items[1], &matches);
    value_release(subject);
    return STATUS_OK;
}

static Status regex_replace(Interp *interp, Args args)
{
    Replacer replacer;
    if (replacer_start(interp, &replacer, args.items[0], args.items[1]) != STATUS_OK)
        return STATUS_ERROR;
    Value *subject = args_join(args_from(args, 3), TEXT(""));
    Buffer result = STACK_BUFFER;
    Status status = replacer_apply(interp, &replacer, value_text(subject), &result);
    if (status == STATUS_OK) {
        match_trail_store(interp, &replacer.trail, subject);
        variable_set(interp, args.items[2],
                     replacer.trail.count > 0 ? value_from_buffer(&result) : value_retain(subject));
    }
    value_release(subject);
    return status;
}

static Status regex_quote_inputs(Interp *interp, Args args)
{
    Buffer pattern = STACK_BUFFER;
    for (size_t i = 1; i < args.count; i++)
        regex_quote(&pattern, args_text(args, i));
    variable_set_buffer(interp, args.items[0], &pattern);
    return STATUS_OK;
}

static const CommandSpec regex_modes[] = {
    {"REPLACE",
     regex_replace,
     {4, MANY},
     "string(REGEX REPLACE <regex> <replacement> <out-var> <input>...)",
     "Replaces every match; \\1 to \\9 in the replacement stand for its groups."},
    {"MATCH",
     regex_match,
     {3, MANY},
     "string(REGEX MATCH <regex> <out-var> <input>...)",
     "Finds the first match, and leaves its groups in CMAKE_MATCH_<n>."},
    {"MATCHALL",
     regex_match_all,
     {3, MANY},
     "string(REGEX MATCHALL <regex> <out-var> <input>...)",
     "Makes a list of all the matches."},
    {"QUOTE",
     regex_quote_inputs,
     {2, MANY},
     "string(REGEX QUOTE <out-var> <input>...)",
     "Makes a regular expression that matches exactly the input.",
     "4.2"},
    {0},
};

const CommandSpec string_regex_subcommands[] = {
    {"REGEX", .usage = "string(REGEX <mode> ...)",
     .summary = "Searches and replaces with a regular expression.",
     .subcommands = TABLES(regex_modes)},
    {0},
};
