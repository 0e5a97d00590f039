// cmake_language(GET_EXPERIMENTAL_FEATURE_ENABLED). CMake's manual leaves it out, but its modules
// call it. The features themselves concern projects, so cmk only answers the question.
#ifndef CMK_COMMANDS_LANGUAGE_EXPERIMENTS_H
#define CMK_COMMANDS_LANGUAGE_EXPERIMENTS_H

#include "eval/interp.h"

Status language_experiment_is_enabled(Interp *interp, Args args);

#endif
