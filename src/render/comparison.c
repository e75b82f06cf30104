#include "render/comparison.h"

#include "trace/still.h"

#define TITLE_HEIGHT 30.0

typedef struct
{
  GPtrArray *scenes;
  char *const *titles;
  PsFigureOptions options;
  PsBox box;
} Comparison;

static void
draw_columns (cairo_t *cr, gpointer data)
{
  const Comparison *c = data;

  for (guint i = 0; i < c->scenes->len; i++)
    {
      const PsScene *scene = g_ptr_array_index (c->scenes, i);
      g_auto (PsPen) pen;

      cairo_save (cr);
      cairo_translate (cr, i * c->box.width, TITLE_HEIGHT);
      ps_figure_draw (cr, scene, &c->options, c->box, 0);
      ps_pen_init (&pen, cr, &ps_theme_light, scene->instance, NULL, 0);
      ps_pen_paragraph (&pen, PS_FONT_SMALL_BOLD, pen.theme->ink, c->titles[i], 12,
                        4 - TITLE_HEIGHT, c->box.width - 24);
      cairo_restore (cr);
    }
}

bool
ps_save_comparison (const char *path, PsLayout *const *layouts, char *const *titles, guint n,
                    const PsFigureOptions *options, GError **error)
{
  g_autoptr (GPtrArray) scenes = g_ptr_array_new_with_free_func ((GDestroyNotify) ps_scene_free);
  Comparison c = { scenes, titles, *options };

  for (guint i = 0; i < n; i++)
    {
      g_ptr_array_add (scenes, ps_scene_of_layout (layouts[i], NULL));
      c.options.reach = MAX (c.options.reach,
                             (double) ps_layout_height (layouts[i]) / (double) layouts[i]->fine);
    }
  for (guint i = 0; i < n; i++)
    {
      PsBox box = ps_figure_measure (g_ptr_array_index (scenes, i), &c.options);
      c.box = i > 0 ? ps_box_union (c.box, box) : box;
    }
  return ps_save_drawing (path, draw_columns, &c, n * c.box.width, c.box.height + TITLE_HEIGHT,
                          error);
}

static void
write_number (PsPen *pen, double value, double x, double y, double align)
{
  g_autofree char *text = g_strdup_printf ("%g", value);
  ps_pen_text (pen, PS_FONT_SMALL, pen->theme->muted, text, x, y, align);
}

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
      if (bins[i] > 0 && plot.width / n > 34)
        write_number (pen, bins[i], plot.x + plot.width * (i + 0.5) / n, floor - height - 8, 0.5);
    }
  ps_pen_colour (pen, pen->theme->muted, 1);
  ps_pen_line_style (pen, 1, 0);
  ps_pen_line (pen, plot.x, floor, plot.x + plot.width, floor);
  cairo_stroke (pen->cr);
  for (int i = 0; i <= 5; i++)
    write_number (pen, low + (high - low) * i / 5, plot.x + plot.width * i / 5, floor + 12, 0.5);
}
