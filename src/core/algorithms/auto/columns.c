/* Items are given their x from left to right, so that no column holds more than the container's
 * height: the contiguous relaxation. Only a complete choice is then tried for heights. */
#include "algorithms/auto/columns.h"

#include "algorithms/memo.h"
#include "algorithms/sums.h"

#define SUM_WORDS (LONGEST_SUM / 64 + 1)
#define WORK_PER_NODE 25
#define WORK_PER_LOOKUP 60
#define LEAST_NODES_REMEMBERED 4
#define MOST_WORDS_REMEMBERED 8000000

typedef struct
{
  int length;
  int height;
  int piece;
  int pose;
  int64_t excess; /* its area over that of the piece's smaller pose */
} Shape;

/* A bar that reaches past the present column. They are kept by rising end. */
typedef struct
{
  int end;
  int height;
} Reach;

/* A column at which bars may start. */
typedef struct
{
  int x;
  int free;
  int free_before;    /* in the column to its left */
  int64_t spare;      /* area that may still be left empty */
  int first_bar;      /* that starts here */
  const Reach *reach; /* of the bars that started earlier */
  int n_reach;
} Column;

typedef struct
{
  const Container *container;
  int axis;
  int length;
  int ceiling;
  Effort *effort;

  Shape shapes[2 * MOST_COLUMN_COPIES]; /* longest first */
  int n_shapes;
  int left[MOST_COLUMN_COPIES];
  Bar bars[MOST_COLUMN_COPIES];
  int n_bars;

  bool pushed_left; /* bars that could slide left in the relaxation are passed over */
  int64_t relaxed;  /* solutions of the relaxation that have been met */
  PsMemo dead_ends; /* columns from which there is none, each with its least handicap */
} Columns;

static int
shortest (const Columns *s, const Piece *piece, int axis)
{
  return MIN (piece->side[0][axis ^ s->axis], piece->side[1][axis ^ s->axis]);
}

/* A packing or its mirror image has half the copies of the largest piece left of the middle, and
 * pushing it left keeps them there. */
static bool
mirror_image_suffices (const Columns *s, const Column *column)
{
  const Piece *largest = &s->container->pieces[0];

  return s->left[0] > largest->count / 2 && column->x > (s->length - shortest (s, largest, 0)) / 2;
}

/* A piece covers every column from its last possible start to its first possible end. */
static bool
forced_parts_overflow (const Columns *s, const Column *column)
{
  struct
  {
    int from, to, height;
  } parts[MOST_COLUMN_COPIES];
  int n = 0;

  for (int i = 0; i < s->container->n_pieces; i++)
    {
      if (s->left[i] == 0)
        continue;

      const Piece *piece = &s->container->pieces[i];
      int length = shortest (s, piece, 0), height = shortest (s, piece, 1), start = column->x;

      for (int k = 0, free = column->free; free < height; free += column->reach[k++].height)
        start = column->reach[k].end;
      if (start + length > s->length)
        return true;
      if (start + length > s->length - length)
        {
          if ((int64_t) height * s->left[i] > s->ceiling)
            return true;
          parts[n].from = s->length - length;
          parts[n].to = start + length;
          parts[n++].height = height * s->left[i];
        }
    }
  s->effort->work += 4 * s->container->n_pieces + n * (n + column->n_reach);
  for (int i = 0; i < n; i++)
    {
      int64_t load = 0;

      for (int k = 0; k < n; k++)
        load += parts[k].from <= parts[i].from && parts[i].from < parts[k].to ? parts[k].height : 0;
      for (int k = 0; k < column->n_reach; k++)
        load += column->reach[k].end > parts[i].from ? column->reach[k].height : 0;
      if (load > s->ceiling)
        return true;
    }
  return false;
}

static void
sum_what_is_left (const Columns *s, int axis, int longest, uint64_t *sums)
{
  int words = sums_words (longest);

  sums_start (sums, words);
  for (int i = 0; i < s->container->n_pieces; i++)
    for (int copy = 0; copy < s->left[i]; copy++)
      sums_add (sums, words, s->container->pieces[i].side[0][axis ^ s->axis],
                s->container->pieces[i].side[1][axis ^ s->axis]);
  s->effort->work += 2 * s->container->n_pieces + (s->container->copies - s->n_bars) * (words + 2);
}

/* Each column, and each row, wastes at least what no set of the pieces left can fill of it. */
static bool
gaps_waste_too_much (const Columns *s, const Column *column)
{
  uint64_t sums[SUM_WORDS];
  int64_t waste = 0;

  if (s->length <= LONGEST_SUM)
    {
      sum_what_is_left (s, 0, s->length - column->x, sums);
      for (int k = -1; k < column->n_reach; k++)
        {
          Reach rows = k < 0 ? (Reach){ column->x, column->free } : column->reach[k];
          int gap = s->length - rows.end;

          waste += (int64_t) rows.height * (gap - sums_at_most (sums, gap));
        }
    }
  if (waste > column->spare || s->ceiling > LONGEST_SUM)
    return waste > column->spare;

  waste = 0;
  sum_what_is_left (s, 1, s->ceiling, sums);
  for (int k = 0, x = column->x, free = column->free; k <= column->n_reach; k++)
    {
      Reach next = k < column->n_reach ? column->reach[k] : (Reach){ s->length, 0 };

      waste += (int64_t) (next.end - x) * (free - sums_at_most (sums, free));
      x = next.end;
      free += next.height;
    }
  return waste > column->spare;
}

/* Merges the bars that start at @column into those that reach past it. They come longest first. */
static int
list_reach (const Columns *s, const Column *column, Reach *reach)
{
  int n = 0;

  for (int old = 0, new = s->n_bars - 1; old < column->n_reach || new >= column->first_bar;)
    if (new < column->first_bar
        || (old < column->n_reach && column->reach[old].end < s->bars[new].end))
      reach[n++] = column->reach[old++];
    else
      {
        reach[n++] = (Reach){ s->bars[new].end, s->bars[new].height };
        new --;
      }
  return n;
}

static bool start_bars (Columns *s, Column column, int first_shape);

/* All that the relaxation depends on from this column on. Returns its length. */
static guint
describe_state (const Columns *s, const Column *column, guint32 *state)
{
  guint n = (s->container->n_pieces + 3) / 4;

  memset (state, 0, n * sizeof *state);
  for (int i = 0; i < s->container->n_pieces; i++)
    ((guint8 *) state)[i] = (guint8) s->left[i];
  state[n++] = column->x;
  for (int k = 0; k < column->n_reach; k++)
    if (k > 0 && column->reach[k].end == column->reach[k - 1].end)
      state[n - 1] += column->reach[k].height;
    else
      {
        state[n++] = column->reach[k].end;
        state[n++] = column->reach[k].height;
      }
  return n;
}

static void
remember_dead_end (Columns *s, const guint32 *state, guint n, guint32 handicap)
{
  if (s->dead_ends.words->len > MOST_WORDS_REMEMBERED)
    {
      ps_memo_clear (&s->dead_ends);
      ps_memo_init (&s->dead_ends);
    }
  ps_memo_set (&s->dead_ends, state, n, handicap);
}

/* A search that fails from a state would also fail with a greater handicap. */
static bool
enter_column (Columns *s, const Column *column)
{
  guint32 state[3 * MOST_COLUMN_COPIES];
  guint n = describe_state (s, column, state);
  guint32 handicap = s->pushed_left ? column->free_before : 0;
  const guint32 *failed_with = ps_memo_find (&s->dead_ends, state, n);
  int64_t nodes = s->effort->nodes, relaxed = s->relaxed;

  s->effort->work += WORK_PER_LOOKUP;
  if (failed_with != NULL && *failed_with <= handicap)
    return false;
  if (start_bars (s, *column, 0))
    return true;
  if (s->relaxed == relaxed && s->effort->nodes - nodes >= LEAST_NODES_REMEMBERED)
    remember_dead_end (s, state, n, handicap);
  return false;
}

/* In a packing that is pushed left, an item starts only where another ends. */
static bool
move_right (Columns *s, const Column *column)
{
  int x = MIN (column->n_reach > 0 ? column->reach[0].end : s->length,
               s->n_bars > column->first_bar ? s->bars[s->n_bars - 1].end : s->length);
  Column next = { x, column->free, column->free,
                  column->spare - (int64_t) column->free * (x - column->x), s->n_bars };
  Reach reach[MOST_COLUMN_COPIES];

  if (next.spare < 0 || x == s->length || mirror_image_suffices (s, &next))
    return false;
  next.n_reach = list_reach (s, column, reach);
  for (next.reach = reach; next.n_reach > 0 && next.reach->end == x; next.reach++, next.n_reach--)
    next.free += next.reach->height;
  return !forced_parts_overflow (s, &next) && !gaps_waste_too_much (s, &next)
         && enter_column (s, &next);
}

static bool
may_start (const Columns *s, const Column *column, const Shape *shape)
{
  return s->left[shape->piece] > 0 && shape->height <= column->free
         && column->x + shape->length <= s->length && shape->excess <= column->spare
         && !(s->pushed_left && shape->height <= column->free_before);
}

/* Whether the piece would be too late at any column but this one. */
static bool
must_start (const Columns *s, const Column *column, const Shape *shape)
{
  int step = s->shapes[s->n_shapes - 1].length;
  int next = MIN (column->x + step, column->n_reach > 0 ? column->reach[0].end : s->length);

  return s->left[shape->piece] > 0 && s->container->pieces[shape->piece].n_poses == 1
         && next + shape->length > s->length;
}

static bool
start_bars (Columns *s, Column column, int first_shape)
{
  s->effort->nodes++;
  s->effort->work += WORK_PER_NODE + s->n_shapes - first_shape;
  if (s->n_bars == s->container->copies)
    {
      s->relaxed++;
      return ps_hoist_bars (s->bars, s->n_bars, s->ceiling, s->effort);
    }

  for (int i = first_shape; i < s->n_shapes; i++)
    {
      const Shape *shape = &s->shapes[i];

      if (may_start (s, &column, shape))
        {
          Column fuller = column;

          fuller.free -= shape->height;
          fuller.spare -= shape->excess;
          s->bars[s->n_bars++]
              = (Bar){ column.x,   column.x + shape->length, shape->height, 0, shape->piece,
                       shape->pose };
          s->left[shape->piece]--;
          if (start_bars (s, fuller, i))
            return true;
          s->left[shape->piece]++;
          s->n_bars--;
          if (effort_is_spent (s->effort))
            return false;
        }
      if (must_start (s, &column, shape))
        return false;
    }
  return move_right (s, &column);
}

static void
list_shapes (Columns *s)
{
  for (int i = 0; i < s->container->n_pieces; i++)
    {
      const Piece *piece = &s->container->pieces[i];

      s->left[i] = piece->count;
      for (int pose = 0; pose < piece->n_poses; pose++)
        {
          Shape shape = { piece->side[pose][s->axis], piece->side[pose][!s->axis], i, pose };
          int k = s->n_shapes++;

          shape.excess = (int64_t) shape.length * shape.height - piece_least_area (piece);
          for (; k > 0 && s->shapes[k - 1].length < shape.length; k--)
            s->shapes[k] = s->shapes[k - 1];
          s->shapes[k] = shape;
        }
    }
}

static bool
search_pass (Columns *s, bool pushed_left)
{
  s->pushed_left = pushed_left;
  ps_memo_init (&s->dead_ends);

  bool found = start_bars (s, (Column){ 0, s->ceiling, 0, ps_container_spare (s->container) }, 0);
  ps_memo_clear (&s->dead_ends);
  return found;
}

/* The first pass is enough to refute the relaxation, but may miss the one choice that has heights.
 */
PsStatus
ps_search_columns (const Container *container, PsAxis axis, Effort *effort, Spot *spots)
{
  Columns s = { container, axis, container->side[axis], container->side[!axis], effort };

  if (ps_container_spare (container) < 0)
    return PS_STATUS_INFEASIBLE;
  list_shapes (&s);
  if (!search_pass (&s, true)
      && (s.relaxed == 0 || effort_is_spent (effort) || !search_pass (&s, false)))
    return effort_is_spent (effort) ? PS_STATUS_UNKNOWN : PS_STATUS_INFEASIBLE;

  for (int i = 0; i < s.n_bars; i++)
    {
      const Bar *bar = &s.bars[i];

      spots[i]
          = (Spot){ .kind = bar->piece, .pose = container->pieces[bar->piece].pose[bar->pose] };
      spots[i].at[axis] = bar->start;
      spots[i].at[!axis] = bar->y;
    }
  return PS_STATUS_FEASIBLE;
}
