#include "algorithms/families.h"

const PsAlgorithm *const ps_exact_family[] = { NULL };
