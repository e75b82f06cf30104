#include "model/analysis.h"

#include "model/sweep.h"

/* The blocks by their bottom or top edge, and then from left to right. */
static PsKeyed *
by_level (const PsLayout *layout, const PsKeyed *by_x, bool tops)
{
  PsKeyed *order = ps_new_large (PsKeyed, layout->blocks->len);

  for (guint i = 0; i < layout->blocks->len; i++)
    {
      const PsBlock *block = ps_layout_block (layout, by_x[i].index);
      order[i] = (PsKeyed){ tops ? ps_block_top (block) : block->y, by_x[i].index };
    }
  ps_sort_keyed (order, layout->blocks->len);
  return order;
}

/* Finds for each block one that it rests on, preferring one that is held up from the floor. */
static void
find_supports (const PsLayout *layout, guint *support, bool *grounded)
{
  guint n = layout->blocks->len;
  g_autofree PsKeyed *by_x = ps_sweep_by_low (layout, PS_AXIS_X);
  g_autofree PsKeyed *bottoms = by_level (layout, by_x, false);
  g_autofree PsKeyed *tops = by_level (layout, by_x, true);

  for (guint i = 0, first = 0; i < n; i++)
    {
      guint index = bottoms[i].index;
      const PsBlock *block = ps_layout_block (layout, index);

      while (tops[first].key < block->y
             || (tops[first].key == block->y
                 && ps_block_right (ps_layout_block (layout, tops[first].index)) <= block->x))
        first++;
      support[index] = PS_NONE;
      grounded[index] = block->y == 0;
      for (guint k = first; tops[k].key == block->y
                            && ps_layout_block (layout, tops[k].index)->x < ps_block_right (block)
                            && !grounded[index];
           k++)
        {
          support[index] = tops[k].index;
          grounded[index] = grounded[tops[k].index];
        }
    }
}

static void
trace_supports (const PsLayout *layout, PsAnalysis *analysis)
{
  g_autofree guint *support = g_new (guint, layout->blocks->len);
  g_autofree bool *grounded = g_new (bool, layout->blocks->len);
  guint top = PS_NONE;

  find_supports (layout, support, grounded);
  for (guint i = 0; i < layout->blocks->len; i++)
    {
      if (support[i] == PS_NONE && !grounded[i])
        g_array_append_val (analysis->hanging, i);
      if (ps_block_top (ps_layout_block (layout, i)) == analysis->height
          && (top == PS_NONE || (grounded[i] && !grounded[top])))
        top = i;
    }
  for (; top != PS_NONE; top = support[top])
    g_array_append_val (analysis->chain, top);
}

static void
measure_fill (const PsLayout *layout, PsAnalysis *analysis)
{
  double bands_per_unit = PS_FILL_BANDS / (double) analysis->height;
  double wall = (double) ps_layout_wall (layout, PS_AXIS_X);

  for (guint i = 0; i < layout->blocks->len; i++)
    {
      PsRect rect = ps_block_rect (ps_layout_block (layout, i));
      double from = (double) rect.y * bands_per_unit;
      double to = from + (double) rect.height * bands_per_unit;

      for (int band = (int) from; band < MIN (to, PS_FILL_BANDS); band++)
        analysis->fill[band]
            += (MIN (to, band + 1) - MAX (from, band)) * (double) rect.width / wall;
    }
}

PsAnalysis *
ps_analyse (const PsLayout *layout)
{
  PsAnalysis *analysis = g_new0 (PsAnalysis, 1);

  analysis->height = ps_layout_height (layout);
  analysis->empty = g_array_new (FALSE, FALSE, sizeof (PsRect));
  analysis->holes = g_array_new (FALSE, FALSE, sizeof (PsHole));
  analysis->hanging = g_array_new (FALSE, FALSE, sizeof (guint));
  analysis->chain = g_array_new (FALSE, FALSE, sizeof (guint));
  if (layout->blocks->len == 0)
    return analysis;

  ps_find_waste (layout, analysis);
  trace_supports (layout, analysis);
  measure_fill (layout, analysis);
  return analysis;
}

void
ps_analysis_free (PsAnalysis *analysis)
{
  g_array_unref (analysis->empty);
  g_array_unref (analysis->holes);
  g_array_unref (analysis->hanging);
  g_array_unref (analysis->chain);
  g_free (analysis);
}
