#include "os/umask.h"

#include <sys/stat.h>

// The mask can be read only by setting it. A strict one keeps safe whatever file another thread
// might make in that instant.
unsigned os_default_permissions(void)
{
    mode_t mask = umask(S_IRWXG | S_IRWXO);
    umask(mask);
    return 0666 & ~(unsigned)mask;
}
