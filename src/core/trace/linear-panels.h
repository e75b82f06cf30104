/* What the two panels for linear programs keep in PsPanel.extra. */
#pragma once

#include "trace/elements.h"

/* PS_PANEL_BARS has PsPanel.rows bars, each as wide as the strip, and PsPanel.more that it leaves
 * out. Bar r is named by series[2r], with a note in series[2r + 1]. The extra is an array of these,
 * bar by bar and from the left. */
typedef struct
{
  guint bar;
  guint item;
  PsLength width; /* of one copy */
  int64_t count;
  PsCellRole role; /* of its bar */
} PsBarPart;

#define PS_PLANE_LINES 24
#define PS_PLANE_ELLIPSES 6

/* The points with a · x + b · y ≤ c. */
typedef struct
{
  double a;
  double b;
  double c;
  bool lit;
} PsHalfPlane;

/* The points centre + axes · u, for |u| ≤ 1. */
typedef struct
{
  double centre[2];
  double axes[2][2];
} PsEllipse;

/* PS_PANEL_PLANE. series[0] and series[1] name the axes, and series[2 + i] constraint i. */
typedef struct
{
  double low[2]; /* the corners of the part in view */
  double high[2];
  PsHalfPlane constraints[PS_PLANE_LINES]; /* beside x ≥ 0 and y ≥ 0 */
  guint n_constraints;
  PsHalfPlane level; /* the points whose objective is high enough; a and b are 0 for none */
  PsEllipse ellipses[PS_PLANE_ELLIPSES]; /* the present one comes last */
  guint n_ellipses;
  double point[2];
} PsPlane;
