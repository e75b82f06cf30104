/* Which part of the strip a picture shows. */
#pragma once

#include "render/pen.h"

/* A position on the strip, in the instance's grid units. Its 64 bits of mantissa hold any length,
 * so one rectangle stays sharp at the top of a strip that is 10¹⁵ high. */
typedef long double PsWorld;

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
  PsWorld x;  /* what lies at the view's bottom left corner */
  PsWorld y;
  double zoom;   /* picture units to a grid unit */
  double squash; /* the vertical zoom over the horizontal: 1, except in an overview */
} PsCamera;

double ps_camera_x (const PsCamera *camera, PsWorld x);
double ps_camera_y (const PsCamera *camera, PsWorld y);
PsWorld ps_camera_world_x (const PsCamera *camera, double x);
PsWorld ps_camera_world_y (const PsCamera *camera, double y);

/* Where an extent is drawn. It is cut off a little outside the view, since Cairo's coordinates are
 * limited. */
PsBox ps_camera_box (const PsCamera *camera, PsExtent extent);

PsExtent ps_camera_extent (const PsCamera *camera);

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
