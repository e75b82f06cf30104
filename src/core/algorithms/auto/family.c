#include "algorithms/families.h"

const PsAlgorithm *const ps_auto_family[] = { NULL };
