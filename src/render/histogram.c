#include "render/histogram.h"

#define N_INTERVALS 5 /* between the numbers on the axis */
#define NARROWEST_COUNTED 34.0

void
ps_draw_histogram (PsPen *pen, PsBox box, const guint *bins, guint n, double low, double high)
{
  PsBox plot = { box.x + 16, box.y + 16, box.width - 32, box.height - 38 };
  double floor = plot.y + plot.height;
  guint most = 1;

  for (guint i = 0; i < n; i++)
    most = MAX (most, bins[i]);
  for (guint i = 0; i < n; i++)
    {
      double height = plot.height * bins[i] / most;

      ps_pen_fill (
          pen,
          (PsBox){ plot.x + plot.width * i / n + 1, floor - height, plot.width / n - 2, height },
          ps_item_colour (pen->theme, 0), 1);
      if (bins[i] > 0 && plot.width / n > NARROWEST_COUNTED)
        ps_pen_note (pen, PS_FORMULA ("{0}", ps_count (bins[i])),
                     plot.x + plot.width * (i + 0.5) / n, floor - height - 8, 0.5);
    }
  ps_pen_rule (pen, plot.x, floor, plot.x + plot.width, floor, pen->theme->muted, 1, 0);
  for (int i = 0; i <= N_INTERVALS; i++)
    ps_pen_note (pen, PS_FORMULA ("{0}", ps_real (low + (high - low) * i / N_INTERVALS)),
                 plot.x + plot.width * i / N_INTERVALS, floor + 12, 0.5);
}
