/* A spatial index of one layer of a scene, so that drawing and picking cost what is visible. It is
 * rebuilt, in O(n), when the layer has changed. */
#pragma once

#include "render/camera.h"
#include "trace/scene.h"

/* A piece or a mark. The edges are rounded to doubles. */
typedef struct
{
  double left;
  double bottom;
  double right;
  double top;
  guint slot;
  guint item; /* of a piece */
} PsIndexed;

typedef struct PsIndex PsIndex;

/* @layer is PS_LAYER_PIECES or PS_LAYER_MARKS. */
PsIndex *ps_index_new (PsLayer layer);
void ps_index_free (PsIndex *index);

/* Returns whether it had to be rebuilt. */
bool ps_index_update (PsIndex *index, const PsScene *scene);

/* Gives all that the layer covers, or returns false if it is empty. */
bool ps_index_extent (const PsIndex *index, PsExtent *extent);

/* Returns the entries that touch @extent, valid until the next call. */
const PsIndexed *const *ps_index_query (PsIndex *index, PsExtent extent, guint *n);

static inline PsExtent
ps_piece_extent (const PsPiece *piece)
{
  return ps_extent_of (piece->block.x, piece->block.y, piece->block.width * piece->block.columns,
                       piece->block.height * piece->block.rows, piece->fine);
}

/* The height of the scene's lower bound, or 0 if it has none. */
static inline PsWorld
ps_bound_height (const PsScene *scene)
{
  const PsRatio *bound = ps_scene_get (scene, PS_LAYER_BOUND, 0);
  return bound != NULL ? (PsWorld) bound->num * scene->instance->scale / bound->den : 0;
}

/* A line may run downwards or to the left; its extent never does. */
static inline PsExtent
ps_mark_extent (const PsMark *mark)
{
  return ps_extent_of (mark->x + MIN (mark->width, 0), mark->y + MIN (mark->height, 0),
                       ABS (mark->width), ABS (mark->height), mark->fine);
}
