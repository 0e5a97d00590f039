#include "cli/features.h"

const Feature explain_feature = {"", (const Option[]){{0}}};
