/* Series as step lines, told apart by their dashes as well as their colours. */
#include "render/panels/panels-private.h"

#define PLOT_HEIGHT 110.0

typedef struct
{
  double low[2];
  double high[2];
  PsBox box;
} Plot;

static Plot
measure (const PsPanelFrame *frame)
{
  Plot plot = { { 0, G_MAXDOUBLE }, { 0, -G_MAXDOUBLE } };
  const PsSample *sample;

  for (guint i = 0; (sample = ps_panel_entry (frame, i)) != NULL; i++)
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

  for (guint i = 0; (sample = ps_panel_entry (frame, i)) != NULL; i++)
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

static void
draw_axes (const PsPanelFrame *frame, Plot *plot)
{
  PsPen *pen = frame->pen;
  double gutter = 0;

  plot->box = (PsBox){ frame->box.x, frame->box.y, frame->box.width, PLOT_HEIGHT };
  for (int i = 0; i < (plot->high[1] > plot->low[1] ? 2 : 1); i++)
    {
      double value = i == 0 ? plot->low[1] : plot->high[1];
      double width = ps_pen_note (frame->pen, PS_FORMULA ("{0}", ps_real (value)), frame->box.x,
                                  plot_y (plot, value), 0)
                         .width;

      gutter = MAX (gutter, width + 6);
    }
  plot->box.x += gutter;
  plot->box.width -= gutter;

  ps_pen_frame (pen, plot->box, pen->theme->faint, 1, 0);
  ps_pen_note (frame->pen,
               PS_FORMULA ("{0} {1}", ps_real (plot->high[0]), ps_nested (&frame->panel->across)),
               plot->box.x + plot->box.width, plot->box.y + PLOT_HEIGHT + PS_PANEL_LINE / 2 + 1, 1);
}

double
ps_draw_chart (const PsPanelFrame *frame)
{
  Plot plot = measure (frame);
  double height = PLOT_HEIGHT + PS_PANEL_LINE;

  if (ps_panel_entry (frame, 0) == NULL)
    return 0;
  draw_axes (frame, &plot);
  for (guint series = 0; series < frame->panel->n_series; series++)
    {
      double y = frame->box.y + height + PS_PANEL_LINE / 2;

      draw_series (frame, &plot, series);
      ps_pen_line (frame->pen, frame->box.x, y, frame->box.x + 22, y);
      cairo_stroke (frame->pen->cr);
      ps_pen_note (frame->pen, frame->panel->series[series], frame->box.x + 28, y, 0);
      height += PS_PANEL_LINE;
    }
  return height;
}
