#include "algorithms/families.h"
#include "algorithms/parameterized/parameterized.h"

const PsAlgorithm *const ps_parameterized_family[] = { &ps_divisible_squares, NULL };
