#include "algorithms/auto/container.h"

#include "algorithms/sums.h"

#define MOST_TIGHTENING_WORK 4000000

static Piece
piece_of (const Kind *kind, PsLength room)
{
  Piece piece = { .count = (int) kind->count };

  for (guint pose = 0; pose < kind->n_poses; pose++)
    if (kind->side[pose][PS_AXIS_Y] <= room)
      {
        for (int slot = piece.n_poses; slot < 2; slot++)
          {
            piece.side[slot][0] = (int) kind->side[pose][0];
            piece.side[slot][1] = (int) kind->side[pose][1];
            piece.pose[slot] = pose;
          }
        piece.n_poses++;
      }
  return piece;
}

/* The lengths that the pieces but @except add up to. */
static void
sum_others (Container *container, int axis, const Piece *except, uint64_t *sums)
{
  int words = sums_words (container->side[axis]);

  sums_start (sums, words);
  for (const Piece *piece = container->pieces; piece < container->pieces + container->n_pieces;
       piece++)
    for (int i = 0; piece != except && i < piece->count; i++)
      sums_add (sums, words, piece->side[0][axis], piece->side[1][axis]);
  container->work += 2 * (int64_t) container->copies * (words + 1);
}

/* However many copies lie in a line, they can share out what the others must leave empty. */
static void
lengthen (Container *container, int axis, Piece *piece, int pose)
{
  uint64_t sums[LONGEST_SUM / 64 + 1];
  int limit = container->side[axis], length = piece->side[pose][axis], longest = limit;
  int twin = piece->side[!pose][axis];

  sum_others (container, axis, piece, sums);
  for (int i = 1; piece->n_poses == 2 && i < piece->count; i++)
    sums_add (sums, sums_words (limit), twin, twin);
  for (int copies = 1; copies <= piece->count && copies * length <= limit; copies++)
    longest = MIN (longest, (limit - sums_at_most (sums, limit - copies * length)) / copies);
  piece->side[pose][axis] = longest;
  if (piece->n_poses == 1)
    piece->side[1][axis] = longest;
}

static void
tighten (Container *container, int axis)
{
  uint64_t sums[LONGEST_SUM / 64 + 1];
  int64_t work = (int64_t) container->copies * sums_words (container->side[axis]);

  if (container->side[axis] > LONGEST_SUM || work > MOST_TIGHTENING_WORK)
    return;
  sum_others (container, axis, NULL, sums);
  container->side[axis] = sums_at_most (sums, container->side[axis]);
  for (int i = 0; i < container->n_pieces && work * container->n_pieces <= MOST_TIGHTENING_WORK;
       i++)
    for (int pose = 0; pose < container->pieces[i].n_poses; pose++)
      lengthen (container, axis, &container->pieces[i], pose);
}

Container *
ps_container_new (const Problem *problem, PsLength room)
{
  if (MAX (problem->width, room) > LONGEST_CONTAINER)
    return NULL;

  Container *container = g_new (Container, 1);
  bool each_fits = true;

  *container = (Container){ { (int) problem->width, (int) room },
                            g_new (Piece, problem->n_kinds),
                            (int) problem->n_kinds,
                            (int) problem->copies };
  for (guint i = 0; i < problem->n_kinds; i++)
    {
      container->pieces[i] = piece_of (&problem->kinds[i], room);
      each_fits &= container->pieces[i].n_poses > 0;
    }
  for (int axis = 0; axis < 2 && each_fits; axis++)
    tighten (container, axis);
  return container;
}

void
ps_container_free (Container *container)
{
  g_free (container->pieces);
  g_free (container);
}

int64_t
ps_container_spare (const Container *container)
{
  PsArea spare = (PsArea) container->side[0] * container->side[1];

  for (const Piece *piece = container->pieces; piece < container->pieces + container->n_pieces;
       piece++)
    {
      spare -= (PsArea) piece_least_area (piece) * piece->count;
      if (piece->n_poses == 0 || spare < 0)
        return -1;
    }
  return (int64_t) spare;
}
