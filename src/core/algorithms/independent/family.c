#include "algorithms/families.h"
#include "algorithms/independent/independent.h"

const PsAlgorithm *const ps_independent_family[] = {
  &ps_sipp_transform, &ps_sipp_enumerate, &ps_sipp_dp,      &ps_sipp_fptas,
  &ps_sipp_milp,      &ps_sipp_rows,      &ps_sipp_columns, NULL,
};
