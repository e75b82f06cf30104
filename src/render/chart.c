/* Series as step lines, told apart by their dashes as well as their colours. */
#include "render/panels.h"

#define PLOT_HEIGHT 110.0
#define LINE_HEIGHT 17.0

typedef struct
{
  double low[2];
  double high[2];
  PsBox box;
} Plot;

static const PsSample *
sample_at (const PsPanelFrame *frame, guint index)
{
  return ps_scene_get (frame->scene, PS_LAYER_ENTRIES + frame->number, index);
}

static Plot
measure (const PsPanelFrame *frame)
{
  Plot plot = { { 0, G_MAXDOUBLE }, { 0, -G_MAXDOUBLE } };
  const PsSample *sample;

  for (guint i = 0; (sample = sample_at (frame, i)) != NULL; i++)
    {
      plot.high[0] = MAX (plot.high[0], sample->x);
      plot.low[1] = MIN (plot.low[1], sample->y);
      plot.high[1] = MAX (plot.high[1], sample->y);
    }
  return plot;
}

static double
share (const Plot *plot, int axis, double value)
{
  return plot->high[axis] > plot->low[axis]
             ? (value - plot->low[axis]) / (plot->high[axis] - plot->low[axis])
             : 0.5 * axis;
}

static double
plot_y (const Plot *plot, double value)
{
  return plot->box.y + plot->box.height * (0.92 - 0.84 * share (plot, 1, value));
}

static void
choose_line (PsPen *pen, guint series)
{
  const PsColour colours[] = { pen->theme->ink, pen->theme->good, pen->theme->muted };

  ps_pen_colour (pen, colours[series % G_N_ELEMENTS (colours)], 1);
  ps_pen_line_style (pen, 2, series == 0 ? 0 : 3.0 * series);
}

static void
draw_series (const PsPanelFrame *frame, const Plot *plot, guint series)
{
  cairo_t *cr = frame->pen->cr;
  const PsSample *sample;
  double y = 0;

  for (guint i = 0; (sample = sample_at (frame, i)) != NULL; i++)
    {
      double x = plot->box.x + plot->box.width * 0.97 * share (plot, 0, sample->x);

      if (sample->series != series)
        continue;
      if (cairo_has_current_point (cr))
        cairo_line_to (cr, x, y);
      y = plot_y (plot, sample->y);
      cairo_line_to (cr, x, y);
    }
  if (cairo_has_current_point (cr))
    cairo_line_to (cr, plot->box.x + plot->box.width, y);
  choose_line (frame->pen, series);
  cairo_stroke (cr);
}

static PsBox
write (const PsPanelFrame *frame, PsText text, double x, double y, double align)
{
  g_autofree char *words = ps_pen_format (frame->pen, text);
  return ps_pen_text (frame->pen, PS_FONT_SMALL, frame->pen->theme->muted, words, x, y, align);
}

static void
draw_axes (const PsPanelFrame *frame, Plot *plot)
{
  PsPen *pen = frame->pen;
  double gutter = 0;

  plot->box = (PsBox){ frame->box.x, frame->box.y, frame->box.width, PLOT_HEIGHT };
  for (int i = 0; i < (plot->high[1] > plot->low[1] ? 2 : 1); i++)
    {
      double value = i == 0 ? plot->low[1] : plot->high[1];
      double width = write (frame, PS_FORMULA ("{0}", ps_real (value)), frame->box.x,
                            plot_y (plot, value), 0)
                         .width;

      gutter = MAX (gutter, width + 6);
    }
  plot->box.x += gutter;
  plot->box.width -= gutter;

  ps_pen_colour (pen, pen->theme->faint, 1);
  ps_pen_line_style (pen, 1, 0);
  ps_pen_outline (pen, plot->box);
  cairo_stroke (pen->cr);
  write (frame, PS_FORMULA ("{0} {1}", ps_real (plot->high[0]), ps_nested (&frame->panel->across)),
         plot->box.x + plot->box.width, plot->box.y + PLOT_HEIGHT + LINE_HEIGHT / 2 + 1, 1);
}

double
ps_draw_chart (const PsPanelFrame *frame)
{
  Plot plot = measure (frame);
  double height = PLOT_HEIGHT + LINE_HEIGHT;

  if (sample_at (frame, 0) == NULL)
    return 0;
  draw_axes (frame, &plot);
  for (guint series = 0; series < frame->panel->n_series; series++)
    {
      double y = frame->box.y + height + LINE_HEIGHT / 2;

      draw_series (frame, &plot, series);
      ps_pen_line (frame->pen, frame->box.x, y, frame->box.x + 22, y);
      cairo_stroke (frame->pen->cr);
      write (frame, frame->panel->series[series], frame->box.x + 28, y, 0);
      height += LINE_HEIGHT;
    }
  return height;
}
