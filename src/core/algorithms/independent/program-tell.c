/* The narration of the dynamic program. */
#include "algorithms/independent/cells-tell.h"
#include "algorithms/independent/program-heat.h"

#define PANEL_SEQUENCE 1

typedef struct
{
  char str[PS_MAX_AXES * 12];
} Name;

/* Rows, columns and then layers, as the paper orders them. */
static Name
name_of (const PsProgram *p, const guint *slabs, const char *separator)
{
  Name name;
  int used = g_snprintf (name.str, sizeof name.str, "%u", slabs[PS_AXIS_Y]);

  for (PsAxis axis = 0; axis < p->cells->n_axes; axis++)
    if (axis != PS_AXIS_Y)
      used += g_snprintf (name.str + used, sizeof name.str - used, "%s%u", separator, slabs[axis]);
  return name;
}

#define GRID(p, slabs) ps_string (name_of (p, slabs, "\u00a0×\u00a0").str)

static bool
is_rounded (const PsProgram *p, PsAxis axis)
{
  return axis == PS_AXIS_Y && p->cells != p->exact;
}

static PsArg
extent_of (const PsProgram *p, PsAxis axis, PsLength units)
{
  return is_rounded (p, axis) ? ps_count (units) : ps_sipp_length (p->cells, axis, units);
}

static PsArg
growth_of (const PsProgram *p, PsAxis axis, PsLength units)
{
  return is_rounded (p, axis) ? ps_count (units) : ps_sipp_growth (p->cells, axis, units);
}

static PsArg
height_word (const PsProgram *p)
{
  return ps_word (is_rounded (p, PS_AXIS_Y) ? N_ ("rounded height") : N_ ("height"));
}

/* The picture of a run is as high as anything in it, so the towers that the table also holds are
 * cut off well above a plain layout. */
static PsLength
tallest_shown (const PsSipp *cells)
{
  g_autoptr (GByteArray) sequence = ps_sequence_greedy (cells);
  PsOutline outline = ps_outline_base (cells);

  for (guint step = 0; step < sequence->len; step++)
    ps_outline_grow (&outline, cells, sequence->data[step]);
  return MAX (outline.extent[PS_AXIS_Y] * cells->unit[PS_AXIS_Y],
              cells->instance->width * cells->fine)
         * 3 / 2;
}

static void
show_sequence (PsTeller *teller, const PsProgram *p, const GByteArray *sequence)
{
  const PsSipp *cells = p->exact;
  PsOutline outline = ps_outline_base (cells);
  guint length = 0;

  for (; length < sequence->len; length++)
    {
      ps_outline_grow (&outline, cells, sequence->data[length]);
      if (cells->n_axes == 2
          && outline.extent[PS_AXIS_Y] * cells->unit[PS_AXIS_Y] > p->tallest_shown)
        break;
    }
  ps_tell_sequence_layout (teller, cells, sequence, length, length == sequence->len);
  ps_tell_sequence (teller, PANEL_SEQUENCE, cells, sequence, sequence->len);
  if (length < sequence->len)
    ps_tell_flash (teller, &(PsMark){ PS_SHAPE_LINE, PS_ROLE_CEILING, 0, p->tallest_shown,
                                      cells->instance->width * cells->fine, 0, cells->fine,
                                      .label = PS_TEXT ("and higher") });
}

/* Without the table there is no layout to show, only how far it reaches. */
static void
show_state (PsTeller *teller, const PsProgram *p, const PsOutline *outline)
{
  const PsSipp *cells = p->cells;

  if (!p->lean && cells->n <= PS_MOST_PICTURED)
    {
      g_autoptr (GByteArray) sequence = ps_program_trace (p, outline);

      show_sequence (teller, p, sequence);
      return;
    }

  Name name = name_of (p, outline->slabs, " × ");
  PsLength width
      = outline->extent[PS_AXIS_X] * cells->unit[PS_AXIS_X] - cells->thickness[PS_AXIS_X];
  PsArea height
      = (PsArea) outline->extent[PS_AXIS_Y] * cells->unit[PS_AXIS_Y] - cells->thickness[PS_AXIS_Y];

  ps_tell_clear (teller, PS_LAYER_PIECES, 0);
  ps_tell_clear (teller, PS_LAYER_MARKS, 0);
  ps_tell_flash (teller, &(PsMark){ PS_SHAPE_REGION, PS_ROLE_ACTIVE, 0, 0, width,
                                    (PsLength) MIN (height, p->tallest_shown), cells->fine,
                                    .label = PS_TEXT ("{0} cells", ps_string (name.str)) });
}

static const PsLength *
best_state (const PsProgram *p, PsFront front, PsLength limit)
{
  return ps_front_least (&p->rules, front, ps_value_axis (p), ps_limit_axis (p), limit);
}

static void
tell_size (PsTeller *teller, const PsProgram *p)
{
  ps_tell_figure (teller, 0, PS_TEXT ("States"), PS_FORMULA ("{0}", ps_count (p->n_states)));
}

void
ps_program_describe (PsTeller *teller, gpointer program)
{
  PsProgram *p = program;
  const GArray *last = ps_program_last (p);
  PsOutline outline = p->best.held > 0 ? p->best : ps_outline_base (p->cells);

  if (last->len > 0)
    {
      const PsEntry *entry = &g_array_index (last, PsEntry, last->len - 1);
      outline = ps_program_outline (p, entry, best_state (p, entry->front, PS_LENGTH_MAX));
    }
  p->tallest_shown = tallest_shown (p->exact);
  ps_heat_tell_all (teller, p);
  ps_heat_tell_focus (teller, p, outline.slabs);
  show_state (teller, p, &outline);
  tell_size (teller, p);
  ps_tell_step (teller, p->lines.fill, 0,
                PS_TEXT ("By now the table has reached the layouts of {0} steps.",
                         ps_count (p->diagonals->len - 1)));
}

void
ps_program_tell_start (PsTeller *teller, PsProgram *p)
{
  PsOutline base = ps_outline_base (p->cells);

  p->tallest_shown = tallest_shown (p->exact);
  ps_heat_tell_all (teller, p);
  ps_heat_tell_focus (teller, p, base.slabs);
  show_state (teller, p, &base);
  tell_size (teller, p);
  ps_tell_key (teller);
  ps_tell_step (
      teller, p->lines.start, 0,
      PS_TEXT ("Some optimal layout grows from {0} alone, by adding whole rows and columns of the "
               "next largest items. Which item comes next depends only on how many rows and "
               "columns there are, so a table over those numbers covers every way to grow. An "
               "entry is named by its rows × its columns.",
               ps_sipp_item (p->cells, 0)));
}

/* Returns the value that the source offers at the greatest k, or 0 if it offers none. */
static PsLength
tell_source (PsTeller *teller, PsProgram *p, const PsEntry *entry, const PsSource *source)
{
  PsAxis value = ps_value_axis (p), along = source->axis;
  PsLength room = p->cells->room[along] - source->growth;
  const PsLength *state = ps_front_least (&p->rules, source->front, value, along, room);
  PsEntry from = *entry;

  from.slabs[along]--;
  if (along < PS_AXIS_Z)
    p->heat.sources[p->heat.n_sources++] = ps_heat_cell (p, from.slabs);

  Name name = name_of (p, from.slabs, " × ");
  PsText test = PS_TEXT ("{0} and a {1} for {2}", ps_string (name.str), ps_slab_word (along),
                         ps_sipp_item (p->cells, ps_count_held (p->cells, from.slabs)));
  if (state == NULL)
    {
      ps_tell_condition (teller, PS_VERDICT_NO, test, PS_TEXT ("too {0}", ps_extent_word (along)));
      return 0;
    }

  PsLength offer = state[value] + (along == value ? source->growth : 0);
  ps_tell_condition (teller, PS_VERDICT_YES, test,
                     along == value ? PS_FORMULA (
                         "{0} + {1} = {2}", extent_of (p, value, state[value]),
                         growth_of (p, value, source->growth), extent_of (p, value, offer))
                                    : PS_TEXT ("still {0}", extent_of (p, value, offer)));
  return offer;
}

void
ps_program_tell_entry (PsTeller *teller, PsProgram *p, const PsEntry *entry,
                       const PsSource *sources, guint n_sources)
{
  const PsLength *state = best_state (p, entry->front, PS_LENGTH_MAX);
  PsAxis value = ps_value_axis (p), winner = sources[0].axis;
  guint offers = 0;

  /* A lean table forgets a diagonal whenever it begins one. */
  if (p->lean && ps_program_last (p)->len <= 1)
    ps_heat_tell_all (teller, p);
  ps_heat_tell_entry (teller, p, entry);
  p->heat.n_sources = 0;
  for (guint i = n_sources; i-- > 0;)
    {
      PsLength offer = tell_source (teller, p, entry, &sources[i]);

      offers += offer > 0;
      if (state != NULL && offer == state[value])
        winner = sources[i].axis;
    }
  ps_heat_tell_focus (teller, p, entry->slabs);
  tell_size (teller, p);
  if (state == NULL)
    {
      ps_tell_step (teller, p->lines.fill, 1,
                    PS_TEXT ("No layout of {0} cells fits the strip, so this entry is infinite and "
                             "nothing grows from it.",
                             GRID (p, entry->slabs)));
      return;
    }

  PsOutline outline = ps_program_outline (p, entry, state);
  PsText others = PS_PLURAL ("One more way is kept, since it saves room in the other direction, "
                             "which later items may need.",
                             "{0} more ways are kept, since they save room in the other direction, "
                             "which later items may need.",
                             ps_count (entry->front.n - 1));
  Name name = name_of (p, entry->slabs, "\u00a0×\u00a0");
  PsText way = offers > 1 ? PS_TEXT (
                   "Of the ways to reach {0} cells, none beats adding a {1} last: it is {2} {3}.",
                   ps_string (name.str), ps_slab_word (winner), extent_of (p, value, state[value]),
                   ps_extent_word (value))
                          : PS_TEXT ("Within the strip, {0} cells are reached only by adding a {1} "
                                     "last. At best that is {2} {3}.",
                                     ps_string (name.str), ps_slab_word (winner),
                                     extent_of (p, value, state[value]), ps_extent_word (value));
  show_state (teller, p, &outline);
  ps_tell_condition (teller, PS_VERDICT_NOTE, PS_TEXT ("Layouts that no other beats both ways"),
                     PS_FORMULA ("{0}", ps_count (entry->front.n)));
  ps_tell_step (
      teller, p->lines.fill, 1,
      PS_FORMULA (entry->front.n > 1 ? "{0} {1}" : "{0}", ps_nested (&way), ps_nested (&others)));
}

void
ps_program_tell_complete (PsTeller *teller, PsProgram *p, const PsOutline *found)
{
  PsArg height = extent_of (p, PS_AXIS_Y, found->extent[PS_AXIS_Y]);

  show_state (teller, p, found);
  if (p->best.held > 0 && found->extent[PS_AXIS_Y] >= p->best.extent[PS_AXIS_Y])
    {
      ps_tell_step (teller, p->lines.best, 1,
                    PS_TEXT ("{0} cells hold every item, but the {1} {2} is no better than {3}.",
                             GRID (p, found->slabs), height_word (p), height,
                             extent_of (p, PS_AXIS_Y, p->best.extent[PS_AXIS_Y])));
      return;
    }
  ps_tell_key (teller);
  ps_tell_step (teller, p->lines.best, 1,
                PS_TEXT ("{0} cells hold every item, so this entry is underlined and grows no "
                         "further. Its {1} {2} is the best so far.",
                         GRID (p, found->slabs), height_word (p), height));
}

static void
tell_step_back (PsTeller *teller, PsProgram *p, const PsOutline *from, const PsOutline *to,
                PsAxis along)
{
  guint cell = ps_heat_cell (p, to->slabs);

  if (p->heat.n_path == 0 || p->heat.path[p->heat.n_path - 1] != cell)
    p->heat.path[p->heat.n_path++] = cell;
  p->heat.shown = to->extent[ps_limit_axis (p)];
  p->heat.sources[0] = ps_heat_cell (p, from->slabs);
  p->heat.n_sources = along < PS_AXIS_Z;
  ps_heat_tell_focus (teller, p, to->slabs);
  ps_tell_step (teller, p->lines.trace, 1,
                PS_TEXT ("The layout of {0} cells is {1} {2}. Less the {3} for {4}, that is {5}, "
                         "which the entry for {6} has: so that {3} came last.",
                         GRID (p, to->slabs), extent_of (p, along, to->extent[along]),
                         ps_extent_word (along), ps_slab_word (along),
                         ps_sipp_item (p->cells, from->held),
                         extent_of (p, along, from->extent[along]), GRID (p, from->slabs)));
}

static void
tell_step_forward (PsTeller *teller, PsProgram *p, const GByteArray *sequence, const PsOutline *way,
                   guint length)
{
  guint cell = ps_heat_cell (p, way[length].slabs);

  if (p->heat.n_path == 0 || (length == 0 && p->heat.path[p->heat.n_path - 1] != cell))
    p->heat.path[p->heat.n_path++] = cell;
  p->heat.n_sources = 0;
  p->heat.shown = way[length].extent[ps_limit_axis (p)];
  ps_heat_tell_focus (teller, p, way[length].slabs);
  ps_tell_sequence_layout (teller, p->exact, sequence, length, true);
  ps_tell_sequence (teller, PANEL_SEQUENCE, p->exact, sequence, length);
  if (length == 0)
    {
      ps_tell_step (teller, p->lines.build, 0,
                    PS_TEXT ("Read forwards, the steps build the layout, starting from {0} alone.",
                             ps_sipp_item (p->cells, 0)));
      return;
    }

  PsAxis along = sequence->data[length - 1];
  guint first = way[length - 1].held, n = way[length].held - first, items[PS_ITEMS_NAMED];
  for (guint i = 0; i < MIN (n, PS_ITEMS_NAMED); i++)
    items[i] = p->cells->copies[first + i].item;
  ps_tell_step (teller, p->lines.build, 1,
                PS_TEXT ("A new {0} takes {1}. Its bottleneck is {2}, which adds {3}; the cells "
                         "across it are large enough already.",
                         ps_slab_word (along), ps_items (items, n), ps_item (items[0]),
                         ps_sipp_growth (p->exact, along, p->exact->size[along][first])));
}

void
ps_program_tell_trace (PsProgram *p, const GByteArray *sequence)
{
  if (!ps_telling (p->run))
    return;

  PsTeller *teller = p->run->teller;
  g_autofree PsOutline *way = g_new (PsOutline, sequence->len + 1);
  way[0] = ps_outline_base (p->cells);
  for (guint step = 0; step < sequence->len; step++)
    {
      way[step + 1] = way[step];
      ps_outline_grow (&way[step + 1], p->cells, sequence->data[step]);
    }

  p->heat.n_sources = 0;
  ps_heat_tell_focus (teller, p, p->best.slabs);
  ps_tell_sequence_layout (teller, p->exact, sequence, sequence->len, false);
  ps_tell_sequence (teller, PANEL_SEQUENCE, p->exact, sequence, sequence->len);
  ps_tell_key (teller);
  ps_tell_step (
      teller, p->lines.trace, 0,
      p->lean ? PS_TEXT (
          "The least {0} is {1}, with {2} cells. The table is gone, so the steps are found by "
          "filling parts of it again: first the middle step, and then the middle of each half.",
          height_word (p), extent_of (p, PS_AXIS_Y, p->best.extent[PS_AXIS_Y]),
          GRID (p, p->best.slabs))
              : PS_TEXT (
                  "The table is full. Of the entries that hold every item, {2} has the least {0}, "
                  "{1}. The table keeps only numbers, so the steps are traced back from there.",
                  height_word (p), extent_of (p, PS_AXIS_Y, p->best.extent[PS_AXIS_Y]),
                  GRID (p, p->best.slabs)));
  if (p->cells->n > PS_MOST_PICTURED)
    return;

  for (guint step = sequence->len; !p->lean && step-- > 0;)
    tell_step_back (teller, p, &way[step], &way[step + 1], sequence->data[step]);
  for (guint length = 0; length <= sequence->len; length++)
    tell_step_forward (teller, p, sequence, way, length);
}
