#include "algorithms/families.h"
#include "algorithms/greedy/greedy.h"

const PsAlgorithm *const ps_greedy_family[]
    = { &ps_nfdh, &ps_ffdh, &ps_bfdh, &ps_bottom_left, &ps_best_fit, NULL };
