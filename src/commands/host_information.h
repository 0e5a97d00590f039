// The answers that cmake_host_system_information() gives.
#ifndef CMK_COMMANDS_HOST_INFORMATION_H
#define CMK_COMMANDS_HOST_INFORMATION_H

#include "eval/interp.h"

// The keys, and after them the command's other keywords.
extern const Keyword host_keywords[];

// Appends the answer for a key that describes the machine. False if there is no such key.
bool host_query_machine(Text key, Buffer *out);

// Appends the answer for DISTRIB_<name>. For INFO that is a list of variables, which are set too
// and whose names start with `result`.
Status host_query_distribution(Interp *interp, Text name, Text result, Buffer *out);

#endif
