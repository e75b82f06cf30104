#include "algorithms/families.h"
#include "algorithms/multiplicity/multiplicity.h"

const PsAlgorithm *const ps_multiplicity_family[] = { &ps_multiplicity, NULL };
