// Reading a row's usage line, which says where a call has keywords and where it has data.
#ifndef CMK_TOOLS_CHECK_FORM_H
#define CMK_TOOLS_CHECK_FORM_H

#include "tools/check/call.h"

typedef struct {
    size_t leading;    // How many arguments come before any keyword can, in every form.
    size_t output;     // Which of the first form's leading arguments is an <out-var>, or NOT_FOUND.
    size_t scope;      // Which of them is a <scope>, and so a keyword after all, or NOT_FOUND.
    bool ends_in_data; // Some form ends with a placeholder that cannot be left out.
    bool is_closed;    // Each later argument is a keyword or belongs to one.
} Form;

// The call must have a row.
Form form_of(const Call *call);

// Whether the usage spells out this word, as it does DECIMAL in "OUTPUT_FORMAT DECIMAL | ...".
bool form_has_word(const CommandSpec *spec, Text word);

// Whether the usage spells out the values that may follow this keyword.
bool form_lists_choices(const CommandSpec *spec, const Keyword *keyword);

// Whether a keyword would be taken for one at `index`. Some commands look in one place only.
bool form_allows_keyword(const Call *call, Form form, size_t index, const Keyword *keyword);

#endif
