// The sub-commands of list() that reorder elements. An undefined variable stays undefined.
#include "commands/keywords.h"
#include "commands/list.h"
#include "eval/diagnostic.h"
#include "eval/variables.h"
#include "formats/ordering.h"

static Status list_reverse(Interp *interp, Args args)
{
    Value *list = variable_get(interp, args.items[0]);
    if (!list)
        return STATUS_OK;
    ListView view = list_view(list, KEEP_EMPTY);
    for (size_t i = 0; i < view.count / 2; i++) {
        Text front = view.items[i];
        view.items[i] = view.items[view.count - 1 - i];
        view.items[view.count - 1 - i] = front;
    }
    list_store(interp, args.items[0], &view);
    return STATUS_OK;
}

// The first choice of each option is its default.
enum { SORT_COMPARE, SORT_CASE, SORT_ORDER, SORT_OPTION_COUNT };
enum { COMPARE_STRING, COMPARE_FILE_BASENAME, COMPARE_NATURAL };
enum { CASE_SENSITIVE, CASE_INSENSITIVE };
enum { ORDER_ASCENDING, ORDER_DESCENDING };

// clang-format off
#define OPTIONS \
    {"COMPARE", KEYWORD_VALUE, "3.13"}, {"CASE", KEYWORD_VALUE, "3.13"}, \
    {"ORDER", KEYWORD_VALUE, "3.13"}
#define COMPARISONS {"STRING"}, {"FILE_BASENAME"}, {"NATURAL", KEYWORD_FLAG, "3.18"}
#define CASES {"SENSITIVE"}, {"INSENSITIVE"}
#define ORDERS {"ASCENDING"}, {"DESCENDING"}
// clang-format on

static const Keyword sort_options[] = {OPTIONS, {0}};

static const struct {
    const char *what;
    const Keyword *words;
} sort_choices[] = {
    [SORT_COMPARE] = {"comparison", KEYWORDS(COMPARISONS)},
    [SORT_CASE] = {"case setting", KEYWORDS(CASES)},
    [SORT_ORDER] = {"sort order", KEYWORDS(ORDERS)},
};

static Status parse_ordering(Interp *interp, Args args, Ordering *ordering)
{
    size_t chosen[SORT_OPTION_COUNT] = {0};
    bool is_given[SORT_OPTION_COUNT] = {false};
    for (size_t i = 0, option; i < args.count; i += 2) {
        Value *word = args.items[i];
        if (keyword_choose(interp, sort_options, word, "sort option", &option) != STATUS_OK)
            return STATUS_ERROR;
        if (is_given[option])
            return fail(interp, word, "%s is given twice" HINT "remove one of them", word->bytes);
        if (i + 1 == args.count)
            return fail_usage(interp, word, "%s needs a value after it", word->bytes);
        if (keyword_choose(interp, sort_choices[option].words, args.items[i + 1],
                           sort_choices[option].what, &chosen[option]) != STATUS_OK)
            return STATUS_ERROR;
        is_given[option] = true;
    }
    *ordering = (Ordering){.by_file_name = chosen[SORT_COMPARE] == COMPARE_FILE_BASENAME,
                           .naturally = chosen[SORT_COMPARE] == COMPARE_NATURAL,
                           .ignoring_case = chosen[SORT_CASE] == CASE_INSENSITIVE,
                           .descending = chosen[SORT_ORDER] == ORDER_DESCENDING};
    return STATUS_OK;
}

static Status list_sort(Interp *interp, Args args)
{
    Ordering ordering = {0};
    if (parse_ordering(interp, args_from(args, 1), &ordering) != STATUS_OK)
        return STATUS_ERROR;
    Value *list = variable_get(interp, args.items[0]);
    if (!list)
        return STATUS_OK;
    ListView view = list_view(list, KEEP_EMPTY);
    ordering_sort(ordering, view.items, view.count);
    list_store(interp, args.items[0], &view);
    return STATUS_OK;
}

const CommandSpec list_order_subcommands[] = {
    {"REVERSE",
     list_reverse,
     {1, 1},
     "list(REVERSE <list>)",
     "Reverses the order of the elements."},
    {"SORT",
     list_sort,
     {1, 7},
     "list(SORT <list> [COMPARE STRING|FILE_BASENAME|NATURAL] [CASE SENSITIVE|INSENSITIVE] "
     "[ORDER ASCENDING|DESCENDING])",
     "Sorts the elements, as text unless told otherwise.",
     .keywords = KEYWORDS(OPTIONS, COMPARISONS, CASES, ORDERS)},
    {0},
};
