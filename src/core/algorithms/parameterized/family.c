#include "algorithms/families.h"

const PsAlgorithm *const ps_parameterized_family[] = { NULL };
