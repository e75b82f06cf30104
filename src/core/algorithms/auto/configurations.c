/* The configuration LP: the least height if items may be sliced into horizontal strips. */
#include "algorithms/auto/methods.h"
#include "algorithms/multiplicity/lin.h"

#define FEW_KINDS 20
#define MOST_KINDS 100

/* Narrow items fill rows so well that the LP gives only the area bound. */
bool
ps_configurations_may_pay (const Problem *problem)
{
  PsArea wide = 0;

  for (const Kind *kind = problem->kinds; kind < problem->kinds + problem->n_kinds; kind++)
    if (4 * kind->side[1][PS_AXIS_X] > problem->width)
      wide += kind_area (kind) * kind->count;
  return problem->n_kinds <= FEW_KINDS
         || (problem->n_kinds <= MOST_KINDS && 2 * wide >= problem->area);
}

int64_t
ps_configurations_work (const Problem *problem)
{
  int64_t kinds = problem->n_kinds;
  return 100 * kinds * kinds * kinds * kinds;
}

int64_t
ps_configurations_turn (Lane *lane)
{
  const Problem *problem = lane->board->problem;
  g_autoptr (PsInstanceRef) kinds = ps_problem_instance (problem);
  PsLin lin;

  if (kinds != NULL && ps_lin_bound (kinds, lane->run, &lin))
    ps_board_prove (lane->board, problem_height (problem, 0) + lin.height,
                    (Credit){ BY_CONFIGURATIONS });
  lane->finished = true;
  return ps_configurations_work (problem);
}
