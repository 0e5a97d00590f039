#include "cli/features.h"

const Feature analysis_feature = {"", (const Option[]){{0}}};
