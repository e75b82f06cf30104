#include "algorithms/families.h"

const PsAlgorithm *const ps_multiplicity_family[] = { NULL };
