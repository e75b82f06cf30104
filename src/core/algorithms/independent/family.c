#include "algorithms/families.h"

const PsAlgorithm *const ps_independent_family[] = { NULL };
