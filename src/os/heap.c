#define _DEFAULT_SOURCE // For madvise() and sbrk().
#include "os/heap.h"

#include <stdint.h>
#include <stdlib.h>

#if defined(__linux__) && defined(__GLIBC__) && !defined(CMK_SANITIZED)

#include <malloc.h>
#include <sys/mman.h>
#include <sys/resource.h>
#include <unistd.h>

enum {
    HUGE_PAGE = 2 << 20,
    SMALL_HEAP = 256 << 10, // A script that needs no more than this never touches a huge page.
    RESERVE = 1 << 30,      // Addresses only; memory is taken when it is first written.
    LATER_STEP = 16 << 20,
};

// Every call here is advice, and malloc() works on if any is refused.
void os_prepare_heap(void)
{
    struct rlimit limit;
    if (getrlimit(RLIMIT_AS, &limit) != 0 || limit.rlim_cur != RLIM_INFINITY)
        return;
    // Freed memory is kept for reuse instead of being handed back and faulted in again.
    mallopt(M_MMAP_MAX, 0);
    mallopt(M_TRIM_THRESHOLD, -1);
    mallopt(M_TOP_PAD, RESERVE);
    static char *volatile spacer;
    spacer = malloc(SMALL_HEAP);
    mallopt(M_TOP_PAD, spacer ? LATER_STEP : 0);
    if (!spacer)
        return;

    // The spacer, never used, pushes the free space up to just below a huge page's boundary.
    size_t reach = 2 * (size_t)SMALL_HEAP;
    reach += (HUGE_PAGE - ((uintptr_t)spacer + reach) % HUGE_PAGE) % HUGE_PAGE;
    char *boundary = spacer + reach;
    spacer = realloc(spacer, reach - SMALL_HEAP);
    char *end = sbrk(0);
    if (end > boundary)
        madvise(boundary, (size_t)(end - boundary), MADV_HUGEPAGE);
}

#else

void os_prepare_heap(void)
{
}

#endif
