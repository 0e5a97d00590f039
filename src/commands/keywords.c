#include "commands/keywords.h"

#include "eval/diagnostic.h"

bool clause_next(const Keyword *keywords, Args *rest, Clause *clause)
{
    if (rest->count == 0)
        return false;
    const Keyword *keyword = keyword_find(keywords, args_text(*rest, 0));
    size_t most = 0;
    if (keyword && keyword->kind != KEYWORD_FLAG)
        most = keyword->kind == KEYWORD_VALUE ? 1 : MANY;
    size_t end = 1;
    while (end < rest->count && end <= most && !keyword_find(keywords, args_text(*rest, end)))
        end++;
    *clause = (Clause){keyword ? (size_t)(keyword - keywords) : NOT_FOUND, rest->items[0],
                       args_between(*rest, 1, end)};
    *rest = args_from(*rest, end);
    return true;
}

Status keywords_parse(Interp *interp, const Keyword *keywords, Args args, Clause clauses[])
{
    for (size_t id = 0; keywords[id].name; id++)
        clauses[id] = (Clause){id, NULL, args_between(args, 0, 0)};
    for (Clause clause; clause_next(keywords, &args, &clause);) {
        if (clause.id == NOT_FOUND)
            return fail_unknown_word(interp, clause.word, "keyword", keywords);
        if (keywords[clause.id].kind == KEYWORD_VALUE && clause.values.count == 0)
            return fail_usage(interp, clause.word, "%s needs a value after it", clause.word->bytes);
        clauses[clause.id] = clause;
    }
    return STATUS_OK;
}

Status keyword_choose(Interp *interp, const Keyword *keywords, Value *word, const char *what,
                      size_t *id)
{
    const Keyword *keyword = keyword_find(keywords, value_text(word));
    *id = keyword ? (size_t)(keyword - keywords) : NOT_FOUND;
    return keyword ? STATUS_OK : fail_unknown_word(interp, word, what, keywords);
}
