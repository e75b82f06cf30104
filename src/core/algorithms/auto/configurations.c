/* The configuration LP: the least height if items may be sliced into horizontal strips. */
#include "algorithms/auto/methods.h"
#include "algorithms/multiplicity/lin.h"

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
  return 0;
}
