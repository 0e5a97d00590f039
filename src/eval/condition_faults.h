// Explaining a condition that makes no sense. In while(), CMP0130 decides whether that is an error.
#ifndef CMK_EVAL_CONDITION_FAULTS_H
#define CMK_EVAL_CONDITION_FAULTS_H

#include "eval/condition_plan.h"

COLD Status condition_report_fault(Interp *interp, const ConditionPlan *plan, Args words);
COLD Status condition_report_pattern(Interp *interp, Value *pattern);

#endif
