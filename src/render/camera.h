/* Which part of the strip a picture shows. */
#pragma once

#include "render/folds.h"
#include "render/pen.h"

typedef struct
{
  PsWorld left;
  PsWorld bottom;
  PsWorld right;
  PsWorld top;
} PsExtent;

typedef struct
{
  PsBox view; /* the part of the picture that it fills */
  PsWorld x;  /* what lies at the view's bottom left corner; the height is a folded one */
  PsWorld y;
  double zoom;          /* picture units to a grid unit */
  double squash;        /* the vertical zoom over the horizontal: 1, except in an overview */
  const PsFolds *folds; /* or NULL. The functions below take and give true heights. */
} PsCamera;

double ps_camera_x (const PsCamera *camera, PsWorld x);
double ps_camera_y (const PsCamera *camera, PsWorld y);
PsWorld ps_camera_world_x (const PsCamera *camera, double x);
PsWorld ps_camera_world_y (const PsCamera *camera, double y);

/* Where an extent is drawn. It is cut off a little outside the view, since Cairo's coordinates are
 * limited. */
PsBox ps_camera_box (const PsCamera *camera, PsExtent extent);

PsExtent ps_camera_extent (const PsCamera *camera);

/* Adds the line from (left, bottom) to (right, top), which may run any way, to the pen's path. It
 * is cut off as a box is, and keeps its slope. */
void ps_camera_trace (const PsCamera *camera, PsPen *pen, PsExtent line);

/* Shows all of @extent, as large as it can be, centred in @within. */
void ps_camera_fit (PsCamera *camera, PsExtent extent, PsBox within);

/* Multiplies the zoom, keeping what is at (x, y) in place. */
void ps_camera_zoom_at (PsCamera *camera, double factor, double x, double y);

/* Moves the strip by this much in the picture. */
void ps_camera_pan (PsCamera *camera, double dx, double dy);

static inline PsExtent
ps_extent_of (PsLength x, PsLength y, PsLength width, PsLength height, int64_t fine)
{
  if (fine == 1)
    return (PsExtent){ x, y, x + width, y + height };
  return (PsExtent){ (PsWorld) x / fine, (PsWorld) y / fine, (PsWorld) (x + width) / fine,
                     (PsWorld) (y + height) / fine };
}

PsExtent ps_extent_union (PsExtent a, PsExtent b);
