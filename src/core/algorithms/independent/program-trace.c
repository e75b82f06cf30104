/* Recovering a sequence from the table, or without it. */
#include "algorithms/independent/cells-tell.h"
#include "algorithms/independent/program.h"

guint
ps_program_depth (const PsProgram *p, const PsOutline *outline)
{
  guint depth = 0;

  for (PsAxis axis = 0; axis < p->cells->n_axes; axis++)
    depth += outline->slabs[axis] - 1;
  return depth;
}

static int
compare_slabs (const void *slabs, const void *entry)
{
  const guint *a = slabs;
  const guint *b = ((const PsEntry *) entry)->slabs;

  for (PsAxis axis = 0; axis < PS_MAX_AXES; axis++)
    if (a[axis] != b[axis])
      return a[axis] < b[axis] ? -1 : 1;
  return 0;
}

/* Takes the last slab along @axis away, if what remains is a state of the table. */
static bool
step_back (const PsProgram *p, const GArray *diagonal, PsOutline *outline, PsAxis axis)
{
  PsOutline before = *outline;

  before.slabs[axis]--;

  const PsEntry *entry
      = bsearch (before.slabs, diagonal->data, diagonal->len, sizeof (PsEntry), compare_slabs);
  if (entry == NULL || entry->held == p->cells->n)
    return false;
  before.held = entry->held;
  before.extent[axis] -= p->cells->size[axis][entry->held];
  if (!ps_front_contains (&p->rules, entry->front, before.extent))
    return false;
  *outline = before;
  return true;
}

static void
trace_table (const PsProgram *p, PsOutline outline, GByteArray *sequence)
{
  g_byte_array_set_size (sequence, ps_program_depth (p, &outline));
  for (guint step = sequence->len; step-- > 0;)
    {
      PsAxis axis = 0;

      while (!step_back (p, g_ptr_array_index (p->diagonals, step), &outline, axis))
        {
          axis++;
          g_assert (axis < p->cells->n_axes);
        }
      sequence->data[step] = (guint8) axis;
    }
}

static void
clear_entry (gpointer entry)
{
  g_free (((PsEntry *) entry)->front.states);
}

/* Gives each state of the last diagonal its number to carry, and copies the entries to @kept. */
static void
number_states (PsProgram *part, GArray *kept)
{
  const GArray *diagonal = ps_program_last (part);
  gsize stride = part->rules.stride;
  PsLength number = 0;

  for (guint i = 0; i < diagonal->len; i++)
    {
      PsEntry entry = g_array_index (diagonal, PsEntry, i);

      for (guint k = 0; k < entry.front.n; k++)
        entry.front.states[k * stride + part->rules.n_axes] = number++;
      entry.front.states
          = g_memdup2 (entry.front.states, entry.front.n * stride * sizeof (PsLength));
      g_array_append_val (kept, entry);
    }
}

static PsOutline
numbered_state (const PsProgram *part, const GArray *kept, PsLength number)
{
  const PsEntry *entry = &g_array_index (kept, PsEntry, 0);

  for (; number >= entry->front.n; entry++)
    number -= entry->front.n;
  return ps_program_outline (part, entry, entry->front.states + number * part->rules.stride);
}

/* Nothing dominates @to, so with its extents as the room it is the only state at the end. */
static bool
find_midpoint (const PsProgram *p, const PsOutline *from, const PsOutline *to, guint steps,
               PsOutline *middle)
{
  g_auto (PsProgram) part = { p->cells, p->exact, p->run, .lean = true, .target = to };
  g_autoptr (GArray) halfway = g_array_new (FALSE, FALSE, sizeof (PsEntry));

  g_array_set_clear_func (halfway, clear_entry);

  ps_program_start (&part, from);
  for (guint step = 1; step <= steps; step++)
    {
      if (!ps_program_advance (&part))
        return false;
      if (step == steps / 2)
        number_states (&part, halfway);
    }

  const PsLength *end = g_array_index (ps_program_last (&part), PsEntry, 0).front.states;
  *middle = numbered_state (&part, halfway, end[part.rules.n_axes]);
  return true;
}

/* Halving, as for sequence alignment in linear space: the parts of the table that are filled again
 * shrink by half at each level. */
static bool
trace_lean (const PsProgram *p, const PsOutline *from, const PsOutline *to, GByteArray *sequence)
{
  guint steps = ps_program_depth (p, to) - ps_program_depth (p, from);
  PsOutline middle;

  if (steps > 1)
    return find_midpoint (p, from, to, steps, &middle) && trace_lean (p, from, &middle, sequence)
           && trace_lean (p, &middle, to, sequence);
  for (PsAxis axis = 0; axis < p->cells->n_axes; axis++)
    if (from->slabs[axis] != to->slabs[axis])
      ps_sequence_append (sequence, axis);
  return true;
}

GByteArray *
ps_program_trace (const PsProgram *p, const PsOutline *end)
{
  g_autoptr (GByteArray) sequence = g_byte_array_new ();
  PsOutline base = ps_outline_base (p->cells);

  if (!p->lean)
    trace_table (p, *end, sequence);
  else if (!trace_lean (p, &base, end, sequence))
    return NULL;
  return g_steal_pointer (&sequence);
}

PsLayout *
ps_program_give_up (const PsProgram *p)
{
  if (p->best.held == 0 || p->lean)
    return ps_sipp_fall_back (p->exact, p->run, p->lines.build);

  g_autoptr (GByteArray) sequence = ps_program_trace (p, &p->best);
  return ps_sipp_conclude (
      p->exact, p->run, ps_sequence_layout (p->exact, sequence, sequence->len), p->lines.build,
      PS_TEXT (
          "The run was stopped before the table was full. This is the best layout in it so far."));
}
