#include "algorithms/exact/search.h"

PsLayout *
ps_fit (const PsInstance *instance, PsLength width, PsLength height, PsFitRules rules,
        int64_t node_limit, const PsRun *run)
{
  g_autoptr (Shapes) shapes = ps_shapes_new (instance, width);
  Census census = { 0 };
  PsLayout *layout = ps_layout_new (instance);

  if (shapes == NULL || height / shapes->pitch[PS_AXIS_Y] > LONGEST_SIDE)
    layout->status = PS_STATUS_UNKNOWN;
  else if (shapes->too_wide)
    layout->status = PS_STATUS_INFEASIBLE;
  else
    {
      g_autoptr (Search) s
          = ps_search_new (shapes, (int) (height / shapes->pitch[PS_AXIS_Y]), rules, &census);

      s->run = run;
      s->node_limit = node_limit > 0 ? node_limit : G_MAXINT64;
      layout->status = ps_search_decide (s);
      if (layout->status == PS_STATUS_FEASIBLE)
        ps_search_fill_layout (s, layout);
    }
  layout->nodes = census.nodes;
  return layout;
}
