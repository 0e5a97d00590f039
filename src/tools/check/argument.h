// What can be told of an argument without running anything. Its template must have been compiled.
#ifndef CMK_TOOLS_CHECK_ARGUMENT_H
#define CMK_TOOLS_CHECK_ARGUMENT_H

#include "syntax/ast.h"

// The one value that the argument always gives, or an empty text if there is no such value.
static inline Text argument_word(const Argument *argument)
{
    return argument->template.shape == TEMPLATE_CONSTANT ? value_text(argument->template.constant)
                                                         : TEXT("");
}

// The same, but only if it is written without quotes or brackets.
static inline Text argument_bare_word(const Argument *argument)
{
    return argument->kind == ARGUMENT_UNQUOTED ? argument_word(argument) : TEXT("");
}

// The name in a lone ${name}, quoted or not, or else an empty text.
static inline Text argument_variable(const Argument *argument)
{
    return argument->template.shape == TEMPLATE_VARIABLE ? argument->template.variable->name
                                                         : TEXT("");
}

// The variable that an operand of a condition stands for, be it written as name or as ${name}.
static inline Text argument_name(const Argument *argument)
{
    return argument->template.shape == TEMPLATE_VARIABLE ? argument_variable(argument)
                                                         : argument->text;
}

// Whether it always gives exactly one value. An unquoted reference may give any number.
bool argument_is_single(const Argument *argument);

// Whether it always gives at least one.
bool argument_is_present(const Argument *argument);

// Calls `visit` for each plainly written ${name}, even inside another reference.
void argument_visit_references(const Argument *argument, void (*visit)(Text name, void *context),
                               void *context);

// Whether the argument is this name, or has ${name} in it.
bool argument_mentions(const Argument *argument, Text name);

// Whether the text has an @NAME@ for configure_file() to replace.
bool has_placeholder(Text text);

// Whether the text is in capitals, as KEY_2 is.
bool is_keyword_like(Text text);

// Whether the text is one of `words`, which end with a null.
bool is_among(Text text, const char *const words[]);

// Whether the text has one of the lower-case `parts` in it, in any case.
bool has_any_part(Text text, const char *const parts[]);

#define WORDS(...) ((const char *const[]){__VA_ARGS__, NULL})

#endif
