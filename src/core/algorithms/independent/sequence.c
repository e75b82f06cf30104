#include "algorithms/independent/sequence.h"

PsOutline
ps_outline_base (const PsSipp *cells)
{
  PsOutline outline = { .held = 1 };

  for (PsAxis axis = 0; axis < cells->n_axes; axis++)
    {
      outline.slabs[axis] = 1;
      outline.extent[axis] = cells->size[axis][0];
    }
  return outline;
}

guint
ps_count_held (const PsSipp *cells, const guint *slabs)
{
  guint64 held = 1;

  for (PsAxis axis = 0; axis < cells->n_axes; axis++)
    held = MIN (held * slabs[axis], cells->n);
  return (guint) held;
}

void
ps_outline_grow (PsOutline *outline, const PsSipp *cells, PsAxis axis)
{
  outline->extent[axis] += cells->size[axis][outline->held];
  outline->slabs[axis]++;
  outline->held = ps_count_held (cells, outline->slabs);
}

void
ps_sequence_append (GByteArray *sequence, PsAxis axis)
{
  g_byte_array_append (sequence, &(guint8){ (guint8) axis }, 1);
}

PsLayout *
ps_sequence_layout (const PsSipp *cells, const GByteArray *sequence, guint length)
{
  guint k = cells->n_axes;
  g_autofree guint *slabs = g_new0 (guint, (gsize) cells->n * k);
  PsOutline outline = ps_outline_base (cells);

  for (guint step = 0; step < length && outline.held < cells->n; step++)
    {
      PsAxis along = sequence->data[step];
      guint first = outline.held;

      ps_outline_grow (&outline, cells, along);
      for (guint rank = first; rank < outline.held; rank++)
        {
          guint rest = rank - first;

          for (PsAxis axis = 0; axis < k; axis++)
            if (axis == along)
              slabs[rank * k + axis] = outline.slabs[axis] - 1;
            else
              {
                slabs[rank * k + axis] = rest % outline.slabs[axis];
                rest /= outline.slabs[axis];
              }
        }
    }
  return ps_sipp_layout (cells, slabs, outline.held);
}

GByteArray *
ps_sequence_greedy (const PsSipp *cells)
{
  GByteArray *sequence = g_byte_array_new ();

  for (PsOutline outline = ps_outline_base (cells); outline.held < cells->n;)
    {
      PsAxis along = PS_AXIS_Y;

      for (PsAxis axis = 0; axis < cells->n_axes && along == PS_AXIS_Y; axis++)
        if (outline.extent[axis] + cells->size[axis][outline.held] <= cells->room[axis])
          along = axis;
      ps_sequence_append (sequence, along);
      ps_outline_grow (&outline, cells, along);
    }
  return sequence;
}
