/* Lemma 4 for one height: a walk through the container, a layer of one cell at a time.
 *
 * A layer's pattern is the items that start in it. All that matters afterwards is the state: how
 * far items stick out in each row, and how many of each kind are left. Single cells are not counted
 * in it, since they fit any cell that the others leave. */
#pragma once

#include "algorithms/memo.h"
#include "algorithms/parameterized/boxes.h"

enum
{
  LINE_HEIGHT = 2,
  LINE_LAYER,
  LINE_KNOWN,
  LINE_BACK,
  LINE_FOUND,
  LINE_TOO_LOW
};

/* What covers the first free cell: a pose, or with the choice n_poses, a single cell or nothing. */
typedef struct
{
  guint32 layer;
  guint32 row;
  guint32 choice;
} Move;

typedef struct
{
  const Boxes *boxes;
  PsRun *run;
  Vector size;
  PsAxis along; /* the walk; rows lie across it */
  guint32 length;
  guint32 rows;

  const Pose *single; /* the pose of one cell, or NULL */
  int64_t singles;
  int64_t spare; /* the cells that the larger items leave */

  GArray *moves;
  guint32 layer; /* of the first free cell */
  guint32 row;
  guint32 *ends; /* where each row is covered to */
  guint16 *left; /* by kind */
  guint n_left;  /* without the singles */
  int64_t skipped;

  PsMemo *states; /* the table of Lemma 4: for each state that was reached, the earliest layer */
  guint32 *key;   /* room for one state */
  guint key_words;
  int64_t nodes;
} Walk;

/* Is @size enough? Returns a layout that is "feasible", "infeasible", or "unknown" once the run is
 * stopped or after @node_limit nodes, unless that is 0. */
PsLayout *ps_walk (const Boxes *boxes, const Vector *size, int64_t node_limit, PsRun *run);

/* The items that the moves have placed. */
PsLayout *ps_walk_layout (const Walk *w);

void ps_walk_describe (PsTeller *teller, gpointer data);
void ps_walk_tell_start (PsTeller *teller, const Walk *w);

/* The state after a layer, which was reached before at layer @known, or G_MAXUINT32. */
void ps_walk_tell_layer (PsTeller *teller, const Walk *w, guint32 known);

void ps_walk_tell_back (PsTeller *teller, const Walk *w);
void ps_walk_tell_end (PsTeller *teller, const Walk *w, PsStatus status);
