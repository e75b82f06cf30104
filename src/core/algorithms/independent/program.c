/* Filling the table. */
#include "algorithms/independent/program.h"

static gsize
bytes_of (const PsProgram *p, const PsEntry *entry)
{
  return sizeof *entry + (gsize) entry->front.n * p->rules.stride * sizeof (PsLength);
}

static void
drop_diagonal (PsProgram *p, guint number)
{
  g_autoptr (GArray) diagonal = g_steal_pointer (&p->diagonals->pdata[number]);

  for (guint i = 0; diagonal != NULL && i < diagonal->len; i++)
    {
      p->bytes -= bytes_of (p, &g_array_index (diagonal, PsEntry, i));
      g_free (g_array_index (diagonal, PsEntry, i).front.states);
    }
}

static void
add_diagonal (PsProgram *p)
{
  p->lean |= p->bytes > p->budget / 2;
  for (guint d = MAX (p->diagonals->len, 1) - 1;
       p->lean && d > 0 && p->diagonals->pdata[d - 1] != NULL; d--)
    drop_diagonal (p, d - 1);
  g_ptr_array_add (p->diagonals, g_array_new (FALSE, FALSE, sizeof (PsEntry)));
}

static void
add_entry (PsProgram *p, const PsEntry *entry)
{
  g_array_append_vals (ps_program_last (p), entry, 1);
  p->bytes += bytes_of (p, entry);
  p->n_states += entry->front.n;
}

void
ps_program_start (PsProgram *p, const PsOutline *from)
{
  guint n_axes = p->cells->n_axes;
  PsEntry entry = { .held = from->held, .front = { g_new0 (PsLength, n_axes + 1), 1 } };

  p->rules = (PsFrontRules){ n_axes, n_axes + (p->target != NULL),
                             p->target != NULL ? p->target->extent : p->cells->room, p->run };
  p->diagonals = g_ptr_array_new ();
  memcpy (entry.slabs, from->slabs, sizeof entry.slabs);
  memcpy (entry.front.states, from->extent, n_axes * sizeof (PsLength));
  add_diagonal (p);
  add_entry (p, &entry);
  p->bound = from->held == p->cells->n ? p->exact->size[PS_AXIS_Y][0] : PS_LENGTH_MAX;
  if (from->held == p->cells->n)
    p->best = *from;
}

void
ps_program_clear (PsProgram *p)
{
  for (guint i = 0; p->diagonals != NULL && i < p->diagonals->len; i++)
    drop_diagonal (p, i);
  g_clear_pointer (&p->diagonals, g_ptr_array_unref);
}

static bool
overflowed (const PsProgram *p)
{
  return p->target == NULL && p->bytes > p->budget;
}

PsOutline
ps_program_outline (const PsProgram *p, const PsEntry *entry, const PsLength *state)
{
  PsOutline outline = { .held = entry->held };

  memcpy (outline.slabs, entry->slabs, sizeof outline.slabs);
  memcpy (outline.extent, state, p->cells->n_axes * sizeof *state);
  return outline;
}

/* An entry that holds every copy is not grown: that would add only empty cells. */
static const PsEntry *
next_to_grow (const PsProgram *p, const GArray *before, guint *cursor, PsAxis axis)
{
  for (; *cursor < before->len; ++*cursor)
    {
      const PsEntry *entry = &g_array_index (before, PsEntry, *cursor);

      if (entry->held < p->cells->n
          && (p->target == NULL || entry->slabs[axis] < p->target->slabs[axis]))
        return entry;
    }
  return NULL;
}

/* Growing along one axis keeps a diagonal's order, so the next diagonal is a merge, with a cursor
 * for each axis. Sets the slabs of its next @entry, and returns the number of that one's @sources.
 */
static guint
next_entry (const PsProgram *p, const GArray *before, guint *cursors, PsEntry *entry,
            PsSource *sources)
{
  guint n = 0;

  for (PsAxis axis = 0; axis < p->cells->n_axes; axis++)
    {
      const PsEntry *from = next_to_grow (p, before, &cursors[axis], axis);
      int order = n == 0 ? -1 : 0;

      if (from == NULL)
        continue;
      for (PsAxis a = 0; order == 0 && a < p->cells->n_axes; a++)
        order = (int) (from->slabs[a] + (a == axis)) - (int) entry->slabs[a];
      if (order < 0)
        {
          *entry = *from;
          entry->slabs[axis]++;
          n = 0;
        }
      if (order <= 0)
        sources[n++] = (PsSource){ from->front, axis, p->cells->size[axis][from->held] };
    }
  for (guint i = 0; i < n; i++)
    cursors[sources[i].axis]++;
  return n;
}

/* An optimal layout ends in one of the entries that hold every copy. Rounding has added to each of
 * that entry's rows, and to nothing else (Lemma 6.1). */
static void
consider (PsProgram *p, const PsEntry *entry)
{
  PsOutline found = ps_program_outline (
      p, entry, ps_front_least (&p->rules, entry->front, PS_AXIS_Y, PS_AXIS_X, PS_LENGTH_MAX));

  PsArea unrounded = (PsArea) found.extent[PS_AXIS_Y] * (p->rounding + 1)
                     - (PsArea) found.slabs[PS_AXIS_Y] * p->rounding;

  p->bound = (PsLength) CLAMP (unrounded, p->exact->size[PS_AXIS_Y][0], p->bound);
  if (ps_telling (p->run))
    ps_program_tell_complete (p->run->teller, p, &found);
  if (p->best.held == 0 || found.extent[PS_AXIS_Y] < p->best.extent[PS_AXIS_Y])
    p->best = found;
}

/* The recurrences (37) and (42), for every k at once. */
bool
ps_program_advance (PsProgram *p)
{
  const GArray *before = ps_program_last (p);
  guint cursors[PS_MAX_AXES] = { 0 };
  PsSource sources[PS_MAX_AXES];
  PsEntry entry = { 0 };

  add_diagonal (p);
  for (guint n; (n = next_entry (p, before, cursors, &entry, sources)) > 0;)
    {
      if (ps_run_checkpoint (p->run) || overflowed (p))
        return false;

      entry.held = ps_count_held (p->cells, entry.slabs);
      entry.front = ps_front_merge (&p->rules, sources, n);
      if (entry.front.n > 0)
        add_entry (p, &entry);
      if (p->target != NULL)
        continue;
      if (ps_telling (p->run))
        ps_program_tell_entry (p->run->teller, p, &entry, sources, n);
      if (entry.front.n > 0 && entry.held == p->cells->n)
        consider (p, &entry);
    }
  return ps_program_last (p)->len > 0 && !ps_run_stopped (p->run);
}

bool
ps_program_fill (PsProgram *p, GError **error)
{
  PsOutline base = ps_outline_base (p->cells);

  ps_program_start (p, &base);
  if (ps_telling (p->run))
    ps_program_tell_start (p->run->teller, p);
  ps_run_describe_with (p->run, ps_program_describe, p);
  while (ps_program_advance (p))
    continue;
  if (!overflowed (p))
    return true;

  ps_run_describe_with (p->run, NULL, NULL);
  return ps_fail (error, PS_ERROR_LIMIT,
                  p->by_height ? _ (
                      "even two diagonals of the table take more than %u MB: use a greater epsilon")
                               : _ ("even two diagonals of the table take more than %u MB: use "
                                    "rounder sides, or in two dimensions sipp-fptas"),
                  (guint) (p->budget >> 20));
}
