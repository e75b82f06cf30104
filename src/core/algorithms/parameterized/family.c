#include "algorithms/families.h"
#include "algorithms/parameterized/parameterized.h"

const PsAlgorithm *const ps_parameterized_family[]
    = { &ps_min_volume,        &ps_min_volume_tilings, &ps_bounded_sides,
        &ps_divisible_squares, &ps_compaction,         NULL };
