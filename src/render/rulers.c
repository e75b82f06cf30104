/* The scales beside the strip: rulers left and below, and labelled heights on the right. */
#include "render/strip-private.h"

#include <math.h>

#define TICK 5.0
#define DIGIT_WIDTH 7.0
#define LINE_HEIGHT 15.0
#define MOST_HEIGHTS 48

/* A round distance in the user's units: @factor · 10^@exponent. */
typedef struct
{
  PsWorld size;
  int exponent;
} Interval;

static Interval
round_interval (double least)
{
  int exponent = (int) floor (log10 (least));
  double factor = least / pow (10, exponent);

  if (factor > 5)
    return (Interval){ powl (10, exponent + 1), exponent + 1 };
  return (Interval){ powl (10, exponent) * (factor > 2 ? 5 : factor > 1 ? 2 : 1), exponent };
}

static void
format_tick (char *text, gsize size, PsWorld value, int exponent)
{
  int decimals = CLAMP (-exponent, 0, 18);
  PsWorld scaled = roundl (value * powl (10, decimals));
  int64_t den = (int64_t) roundl (powl (10, decimals));

  g_strlcpy (text,
             fabsl (scaled) < 9e18L ? ps_ratio_text (ps_ratio ((int64_t) scaled, den)).str : "",
             size);
}

double
ps_ruler_width (const PsInstance *instance, PsWorld top)
{
  double digits = fabs (log10 ((double) top / (double) instance->scale));
  return 2 * TICK + DIGIT_WIDTH * (floor (digits) + (top < 10 * instance->scale ? 4 : 2));
}

double
ps_labels_width (const PsInstance *instance, PsWorld top)
{
  double digits = log10 ((double) top / (double) instance->scale);
  return PS_MARGIN_LABELS + (digits > 2.5 ? DIGIT_WIDTH * (floor (digits * 7 / 6) + 3) : 0);
}

/* Draws the ticks between two positions, in the user's units. */
static void
draw_ruler (const PsFrame *frame, PsAxis axis, PsWorld from, PsWorld to)
{
  PsPen *pen = frame->pen;
  const PsCamera *camera = frame->camera;
  PsBox span = ps_box_intersect (frame->strip, camera->view);
  PsWorld scale = frame->scene->instance->scale;
  double unit = camera->zoom * (double) scale;
  double digits = fabs (log10 (MAX ((double) to, 1e-18))) + MAX (0, log10 (unit / 40));
  double least = (axis == PS_AXIS_X ? 22 + DIGIT_WIDTH * digits : 44) / unit;

  /* Whole lengths get whole ticks, as long as a few are in view. */
  Interval interval = round_interval (scale == 1 && to - from >= 2 ? MAX (least, 1) : least);
  PsWorld first = ceill (MAX (from, 0) / interval.size);

  ps_pen_line_style (pen, 1, 0);
  for (int i = 0;
       span.width >= 0 && span.height >= 0 && i < 2000 && (first + i) * interval.size <= to; i++)
    {
      PsWorld value = (first + i) * interval.size;
      double x = axis == PS_AXIS_X ? ps_camera_x (camera, value * scale) : span.x;
      double y = axis == PS_AXIS_X ? span.y + span.height : ps_camera_y (camera, value * scale);
      char text[48];

      format_tick (text, sizeof text, value, interval.exponent);
      ps_pen_colour (pen, pen->theme->muted, 1);
      ps_pen_line (pen, x, y, axis == PS_AXIS_X ? x : x - TICK, axis == PS_AXIS_X ? y + TICK : y);
      cairo_stroke (pen->cr);
      if (axis == PS_AXIS_X)
        ps_pen_text (pen, PS_FONT_SMALL, pen->theme->muted, text, x, y + TICK + 10, 0.5);
      else if (ps_pen_measure (pen, PS_FONT_SMALL, text).width + TICK + 4 <= x)
        ps_pen_text (pen, PS_FONT_SMALL, pen->theme->muted, text, x - TICK - 4, y, 1);
    }
}

void
ps_draw_rulers (const PsFrame *frame)
{
  const PsCamera *camera = frame->camera;
  PsBox shown = ps_box_grow (ps_box_intersect (frame->strip, camera->view), 0.5);
  PsWorld scale = frame->scene->instance->scale;
  PsWorld bottom = ps_camera_world_y (camera, shown.y + shown.height);

  frame->pen->quick = frame->pen->pixel > 0;
  draw_ruler (frame, PS_AXIS_X, ps_camera_world_x (camera, shown.x) / scale,
              ps_camera_world_x (camera, shown.x + shown.width) / scale);
  for (PsSpan span = { 0 };
       ps_next_span (camera->folds, bottom, ps_camera_world_y (camera, shown.y), &span);)
    draw_ruler (frame, PS_AXIS_Y, span.bottom / scale, span.top / scale);
  frame->pen->quick = false;
}

typedef struct
{
  double y[MOST_HEIGHTS];
  guint n;
} Labels;

/* A label that would cover an earlier one moves just clear of it. */
static void
label_height (const PsFrame *frame, Labels *labels, double y, PsColour colour, PsText text)
{
  PsBox view = frame->camera->view;
  double x = frame->strip.x + frame->strip.width + TICK + 4;

  if (y < view.y || y > view.y + view.height || labels->n == MOST_HEIGHTS || text.format == NULL)
    return;
  for (guint i = 0; i < labels->n; i++)
    if (fabs (y - labels->y[i]) < LINE_HEIGHT)
      y = labels->y[i] + (y > labels->y[i] ? LINE_HEIGHT : -LINE_HEIGHT);
  y = MAX (y, view.y + LINE_HEIGHT / 2);
  for (guint i = 0; i < labels->n; i++)
    if (fabs (y - labels->y[i]) < LINE_HEIGHT - 0.5)
      y = labels->y[i] + LINE_HEIGHT;
  labels->y[labels->n++] = y;

  g_autofree char *label = ps_pen_format (frame->pen, text);
  if (x + ps_pen_measure (frame->pen, PS_FONT_SMALL, label).width <= view.x + view.width)
    ps_pen_text (frame->pen, PS_FONT_SMALL, colour, label, x, y, 0);
}

/* A number too long for the margin is left out. */
static void
label_bound (const PsFrame *frame, Labels *labels, double y, PsRatio bound)
{
  PsText full = PS_TEXT ("lower bound {0}", ps_number (bound));
  g_autofree char *words = ps_pen_format (frame->pen, full);
  double room = frame->camera->view.x + frame->camera->view.width - frame->strip.x
                - frame->strip.width - TICK - 4;

  label_height (frame, labels, y, frame->pen->theme->good,
                ps_pen_measure (frame->pen, PS_FONT_SMALL, words).width <= room
                    ? full
                    : PS_TEXT ("lower bound"));
}

static void
label_ceiling (const PsFrame *frame, Labels *labels, const PsMark *mark)
{
  if (mark != NULL && mark->role == PS_ROLE_CEILING)
    label_height (frame, labels, ps_camera_y (frame->camera, ps_mark_extent (mark).top),
                  frame->pen->theme->muted, mark->label);
}

void
ps_draw_heights (const PsFrame *frame)
{
  const PsScene *scene = frame->scene;
  const PsRatio *bound = ps_scene_get (scene, PS_LAYER_BOUND, 0);
  Labels labels = { .n = 0 };
  guint n;
  const PsIndexed *const *visible
      = ps_index_query (frame->stage->marks, ps_camera_extent (frame->camera), &n);

  if (bound != NULL)
    {
      PsWorld height = (PsWorld) bound->num * scene->instance->scale / bound->den;
      double y = ps_camera_box (frame->camera, (PsExtent){ 0, height, 0, height }).y;

      ps_pen_colour (frame->pen, frame->pen->theme->good, 1);
      ps_pen_line_style (frame->pen, 1, 2);
      ps_pen_line (frame->pen, frame->strip.x, y, frame->strip.x + frame->strip.width + TICK, y);
      cairo_stroke (frame->pen->cr);
      if (frame->look->rulers)
        label_bound (frame, &labels, y, *bound);
    }

  for (guint i = 0; frame->look->rulers && i < n; i++)
    if (visible[i]->top == visible[i]->bottom && (n < 1000 || visible[i]->slot < MOST_HEIGHTS))
      label_ceiling (frame, &labels, ps_scene_get (scene, PS_LAYER_MARKS, visible[i]->slot));
  for (guint i = 0; frame->look->rulers && scene->step != NULL && i < scene->step->n_marks; i++)
    label_ceiling (frame, &labels, &scene->step->marks[i]);
}
