// The forms of foreach(): what to loop over, and with which variables.
#ifndef CMK_EVAL_LOOP_HEADER_H
#define CMK_EVAL_LOOP_HEADER_H

#include "eval/interp.h"

typedef enum { LOOP_ITEMS, LOOP_RANGE, LOOP_ZIP } LoopKind;

typedef struct {
    LoopKind kind;
    Value *name;               // The first argument, which endforeach() may repeat.
    Values variables;          // One, or for LOOP_ZIP one for each list.
    Values items;              // For LOOP_ZIP, the lists.
    int64_t start, stop, step; // For LOOP_RANGE. The step is not zero.
    Value *variable_storage[2];
    Value *item_storage[16];
} LoopHeader;

// Expands and reads the arguments of a foreach(). Call loop_header_free() whatever the status.
Status loop_header_read(Interp *interp, Node *node, LoopHeader *loop);
void loop_header_free(LoopHeader *loop);

#endif
