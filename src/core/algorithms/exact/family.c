#include "algorithms/exact/exact.h"
#include "algorithms/families.h"

const PsAlgorithm *const ps_exact_family[]
    = { &ps_perfect, &ps_staircase, &ps_g_staircase, &ps_sequence_pair, NULL };
