// Tuning the C library's heap. It belongs to the whole process, so only the program does this.
#ifndef CMK_OS_HEAP_H
#define CMK_OS_HEAP_H

// Makes a growing heap cheap, where the system allows: most of the time that a large value or
// script costs would otherwise go to page faults. Changes nothing but speed.
void os_prepare_heap(void);

#endif
