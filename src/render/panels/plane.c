/* A linear program in two variables: its constraints, its feasible region, and ellipses over them.
 */
#include "render/panels/panels-private.h"
#include "trace/linear-panels.h"

#include <math.h>

#define LARGEST_PLOT 250.0
#define LINE_HEIGHT 16.0
#define ELLIPSE_POINTS 120
#define MOST_CORNERS (PS_PLANE_LINES + 8)
#define FAR 1e4 /* Cairo's coordinates are limited */

typedef struct
{
  const PsPanelFrame *frame;
  PsPen *pen;
  const PsPlane *plane;
  PsBox box;
  PsBox labels[PS_PLANE_LINES];
  guint n_labels;
} Plot;

/* A convex part of the view, in the picture's coordinates. */
typedef struct
{
  double corners[MOST_CORNERS][2];
  guint n;
  double edge[2][2]; /* the ends of the last cut */
  guint n_ends;
} Polygon;

static double
plot_x (const Plot *plot, double x)
{
  return CLAMP (plot->box.x
                    + plot->box.width * (x - plot->plane->low[0])
                          / (plot->plane->high[0] - plot->plane->low[0]),
                -FAR, FAR);
}

static double
plot_y (const Plot *plot, double y)
{
  return CLAMP (plot->box.y
                    + plot->box.height * (plot->plane->high[1] - y)
                          / (plot->plane->high[1] - plot->plane->low[1]),
                -FAR, FAR);
}

static Polygon
whole_view (const Plot *plot)
{
  PsBox b = plot->box;
  return (Polygon){ { { b.x, b.y },
                      { b.x + b.width, b.y },
                      { b.x + b.width, b.y + b.height },
                      { b.x, b.y + b.height } },
                    4 };
}

/* How far outside the half-plane a point of the picture is. */
static double
excess (const Plot *plot, PsHalfPlane half, const double at[2])
{
  const PsPlane *plane = plot->plane;

  return (half.a * plane->low[0] + half.b * plane->high[1] - half.c)
         + half.a * (plane->high[0] - plane->low[0]) * (at[0] - plot->box.x) / plot->box.width
         - half.b * (plane->high[1] - plane->low[1]) * (at[1] - plot->box.y) / plot->box.height;
}

static Polygon
cut (const Plot *plot, Polygon polygon, PsHalfPlane half)
{
  Polygon kept = { .n = 0 };

  for (guint i = 0; i < polygon.n && kept.n + 2 <= MOST_CORNERS; i++)
    {
      const double *from = polygon.corners[i], *to = polygon.corners[(i + 1) % polygon.n];
      double a = excess (plot, half, from), b = excess (plot, half, to);

      if (a <= 0)
        memcpy (kept.corners[kept.n++], from, sizeof kept.corners[0]);
      if ((a <= 0) == (b <= 0) || kept.n_ends == 2)
        continue;
      for (int axis = 0; axis < 2; axis++)
        kept.corners[kept.n][axis] = kept.edge[kept.n_ends][axis]
            = from[axis] + (to[axis] - from[axis]) * a / (a - b);
      kept.n++;
      kept.n_ends++;
    }
  return kept;
}

static void
trace_polygon (PsPen *pen, const Polygon *polygon)
{
  for (guint i = 0; i < polygon->n; i++)
    cairo_line_to (pen->cr, polygon->corners[i][0], polygon->corners[i][1]);
  cairo_close_path (pen->cr);
}

static void
draw_feasible (const Plot *plot)
{
  Polygon region = cut (plot, cut (plot, whole_view (plot), (PsHalfPlane){ -1, 0, 0 }),
                        (PsHalfPlane){ 0, -1, 0 });

  for (guint i = 0; i < plot->plane->n_constraints; i++)
    region = cut (plot, region, plot->plane->constraints[i]);
  trace_polygon (plot->pen, &region);
  ps_pen_colour (plot->pen, plot->pen->theme->good, 0.18);
  cairo_fill (plot->pen->cr);
}

/* The side that a lit line cuts away is hatched. */
static void
draw_line (const Plot *plot, PsHalfPlane half, PsColour colour, double dash)
{
  PsPen *pen = plot->pen;
  Polygon outside = cut (plot, whole_view (plot), (PsHalfPlane){ -half.a, -half.b, -half.c });

  if (half.lit && outside.n > 0)
    {
      cairo_save (pen->cr);
      trace_polygon (pen, &outside);
      cairo_clip (pen->cr);
      ps_pen_hatch (pen, plot->box, ps_theme_soften (pen->theme, pen->theme->accent, 0.35));
      cairo_restore (pen->cr);
    }
  if (outside.n_ends < 2)
    return;
  cairo_move_to (pen->cr, outside.edge[0][0], outside.edge[0][1]);
  cairo_line_to (pen->cr, outside.edge[1][0], outside.edge[1][1]);
  ps_pen_stroke (pen, half.lit ? pen->theme->accent : colour, half.lit ? 2 : 1, dash);
}

static bool
is_free (const Plot *plot, PsBox box)
{
  PsBox inside = ps_box_intersect (box, plot->box);

  for (guint i = 0; i < plot->n_labels; i++)
    if (ps_box_overlaps (box, plot->labels[i]))
      return false;
  return inside.width > box.width - 0.01 && inside.height > box.height - 0.01;
}

/* A name goes on its line, as near to an end as there is room. */
static void
name_line (Plot *plot, guint index)
{
  static const double places[] = { 0.07, 0.93, 0.18, 0.82, 0.3, 0.7 };
  PsPen *pen = plot->pen;
  PsHalfPlane half = plot->plane->constraints[index];
  Polygon inside = cut (plot, whole_view (plot), half);
  g_autofree char *name = ps_pen_format (pen, plot->frame->panel->series[2 + index]);
  double width = ps_pen_measure (pen, PS_FONT_SMALL_BOLD, name).width + 4;

  for (guint i = 0; inside.n_ends == 2 && i < G_N_ELEMENTS (places); i++)
    {
      double x = inside.edge[0][0] + (inside.edge[1][0] - inside.edge[0][0]) * places[i];
      double y = inside.edge[0][1] + (inside.edge[1][1] - inside.edge[0][1]) * places[i];
      PsBox box = { x - width / 2, y - LINE_HEIGHT / 2, width, LINE_HEIGHT };

      if (!is_free (plot, box))
        continue;
      plot->labels[plot->n_labels++] = box;
      ps_pen_fill (pen, box, pen->theme->strip, 1);
      ps_pen_text (pen, PS_FONT_SMALL_BOLD, half.lit ? pen->theme->accent : pen->theme->muted, name,
                   x, y, 0.5);
      return;
    }
}

static void
draw_ellipses (const Plot *plot)
{
  for (guint i = 0, n = plot->plane->n_ellipses; i < n; i++)
    {
      const PsEllipse *e = &plot->plane->ellipses[i];

      for (int k = 0; k < ELLIPSE_POINTS; k++)
        {
          double u = cos (2 * G_PI * k / ELLIPSE_POINTS), v = sin (2 * G_PI * k / ELLIPSE_POINTS);
          cairo_line_to (plot->pen->cr,
                         plot_x (plot, e->centre[0] + e->axes[0][0] * u + e->axes[0][1] * v),
                         plot_y (plot, e->centre[1] + e->axes[1][0] * u + e->axes[1][1] * v));
        }
      cairo_close_path (plot->pen->cr);
      ps_pen_colour (plot->pen, plot->pen->theme->ink,
                     ps_theme_line_opacity (plot->pen->theme, i + 1 == n ? 1 : 0.45 / (n - i - 1)));
      ps_pen_line_style (plot->pen, i + 1 == n ? 1.8 : 1, 0);
      cairo_stroke (plot->pen->cr);
    }
}

static void
draw_contents (Plot *plot)
{
  const PsPlane *plane = plot->plane;
  PsPen *pen = plot->pen;

  ps_pen_fill (pen, plot->box, pen->theme->strip, 1);
  draw_feasible (plot);
  draw_line (plot, (PsHalfPlane){ -1, 0, 0 }, pen->theme->ink, 0);
  draw_line (plot, (PsHalfPlane){ 0, -1, 0 }, pen->theme->ink, 0);
  for (guint i = 0; i < plane->n_constraints; i++)
    draw_line (plot, plane->constraints[i], pen->theme->muted, 0);
  if (plane->level.a != 0 || plane->level.b != 0)
    draw_line (plot, plane->level, pen->theme->good, 4);
  draw_ellipses (plot);
  for (guint i = 0; i < plane->n_constraints; i++)
    name_line (plot, i);
  ps_pen_dot (pen, plot_x (plot, plane->point[0]), plot_y (plot, plane->point[1]), 3.5,
              pen->theme->ink);
}

double
ps_draw_plane (const PsPanelFrame *frame)
{
  const PsPlane *plane = frame->panel->extra;
  PsPen *pen = frame->pen;
  double side = MIN (frame->box.width, LARGEST_PLOT);
  Plot plot = { frame, pen, plane, { frame->box.x, frame->box.y, side, side } };
  g_autofree char *key = ps_pen_format (
      pen, PS_TEXT ("The dot: {0} = {1} across, {2} = {3} up. Shaded: allowed so far. Dashed: "
                    "equal objective.",
                    ps_nested (&frame->panel->series[0]), ps_real (plane->point[0]),
                    ps_nested (&frame->panel->series[1]), ps_real (plane->point[1])));

  cairo_save (pen->cr);
  cairo_rectangle (pen->cr, plot.box.x, plot.box.y, side, side);
  cairo_clip (pen->cr);
  draw_contents (&plot);
  cairo_restore (pen->cr);
  ps_pen_frame (pen, plot.box, pen->theme->faint, 1, 0);
  return side + 4
         + ps_pen_paragraph (pen, PS_FONT_SMALL, pen->theme->muted, key, frame->box.x,
                             frame->box.y + side + 4, frame->box.width);
}
