// Facts about the machine. What the system does not tell is empty or zero.
#ifndef CMK_OS_HOST_H
#define CMK_OS_HOST_H

#include "base/buffer.h"

typedef enum { HOST_SYSTEM, HOST_NODE, HOST_RELEASE, HOST_VERSION, HOST_MACHINE } HostName;

// Appends one of the names that uname gives.
void os_host_name(HostName which, Buffer *out);

// Appends the machine's name with its domain, if /etc/hosts gives one. No name server is asked.
void os_qualified_host_name(Buffer *out);

// Appends the character set of the locale that the process's environment chooses.
void os_locale_charset(Buffer *out);

// Appends what Linux says about the first processor under this heading, such as "model name".
void os_processor_detail(const char *heading, Buffer *out);

size_t os_logical_cores(void);
size_t os_physical_cores(void);

typedef enum { MEMORY_TOTAL, MEMORY_AVAILABLE, SWAP_TOTAL, SWAP_AVAILABLE } MemoryAmount;
int64_t os_memory_mebibytes(MemoryAmount which);

#endif
