// cmk: an interpreter for the CMake language.
#ifndef CMK_H
#define CMK_H

#define CMK_VERSION "0.1.0"

#endif
