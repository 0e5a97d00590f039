// Ending programs together with everything that they started.
//
// Programs normally stay in cmk's process group, because only then can they use its terminal. Their
// descendants must therefore be looked for, which is possible on Linux.
#ifndef CMK_OS_PROCESS_FAMILY_H
#define CMK_OS_PROCESS_FAMILY_H

#include <stdbool.h>
#include <stddef.h>
#include <sys/types.h>

// Sends the signal to the processes and their descendants, gives them a moment to tidy up, and
// kills those that are left. With `lead_groups`, that includes each one's process group. Ids of
// zero are skipped. Safe to call from a signal handler.
void process_end_families(const pid_t ids[], size_t count, bool lead_groups, int signal);

#endif
