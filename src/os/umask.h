// The process's mask for the permissions of new files.
#ifndef CMK_OS_UMASK_H
#define CMK_OS_UMASK_H

// The permissions that an ordinary file gets when it is made, such as 0644.
unsigned os_default_permissions(void);

#endif
