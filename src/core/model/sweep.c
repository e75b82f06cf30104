#include "model/sweep.h"

static PsKeyed *
sorted_by (const PsLayout *layout, PsAxis axis, PsLength (*edge) (const PsLayout *, guint, PsAxis))
{
  PsKeyed *order = ps_new_large (PsKeyed, layout->blocks->len);

  for (guint i = 0; i < layout->blocks->len; i++)
    order[i] = (PsKeyed){ edge (layout, i, axis), i };
  ps_sort_keyed (order, layout->blocks->len);
  return order;
}

PsKeyed *
ps_sweep_by_low (const PsLayout *layout, PsAxis axis)
{
  return sorted_by (layout, axis, ps_layout_low);
}

PsKeyed *
ps_sweep_by_high (const PsLayout *layout, PsAxis axis)
{
  return sorted_by (layout, axis, ps_layout_high);
}

PsSpan *
ps_sweep_spans (const PsLayout *layout, guint *n_edges)
{
  gsize n = layout->blocks->len;
  g_autofree PsLength *edges = ps_new_large (PsLength, 2 * n);

  for (gsize i = 0; i < n; i++)
    {
      edges[2 * i] = ps_layout_block (layout, (guint) i)->x;
      edges[2 * i + 1] = ps_block_right (ps_layout_block (layout, (guint) i));
    }
  return (PsSpan *) ps_rank_lengths (edges, 2 * n, n_edges);
}
