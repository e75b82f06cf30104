/* Why a valid, flat layout is as tall as it is. O(n log n) in its blocks. */
#pragma once

#include "model/check.h"

#define PS_FILL_BANDS 64

/* Empty space that items and walls close in on every side. */
typedef struct
{
  PsArea area;
  PsRect bounds;
  PsRect largest; /* of the rectangles that it is made of */
} PsHole;

/* Lengths are on the layout's grid. */
typedef struct
{
  PsLength height;
  PsArea waste;    /* all that is empty below the height */
  GArray *empty;   /* of PsRect: that space, in disjoint pieces */
  GArray *holes;   /* of PsHole, the largest first */
  GArray *hanging; /* of guint: blocks above the floor with nothing right below them */

  /* Of guint: blocks from the top down, each resting on the next. It ends on the floor if any such
   * chain does, and otherwise at a block that hangs. */
  GArray *chain;

  double fill[PS_FILL_BANDS]; /* the share that items cover of each band, from the floor up */
} PsAnalysis;

PsAnalysis *ps_analyse (const PsLayout *layout);
void ps_analysis_free (PsAnalysis *analysis);

/* Fills in the empty space and the holes. */
void ps_find_waste (const PsLayout *layout, PsAnalysis *analysis);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (PsAnalysis, ps_analysis_free)
