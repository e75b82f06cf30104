/* Each family's algorithms, ended by NULL. The list is in the family's own folder. */
#pragma once

#include "algorithms/algorithm.h"

extern const PsAlgorithm *const ps_steinberg_family[];
extern const PsAlgorithm *const ps_greedy_family[];
extern const PsAlgorithm *const ps_exact_family[];
extern const PsAlgorithm *const ps_independent_family[];
extern const PsAlgorithm *const ps_multiplicity_family[];
extern const PsAlgorithm *const ps_parameterized_family[];
extern const PsAlgorithm *const ps_auto_family[];
