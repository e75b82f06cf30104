/* A search in figures: its nodes by depth, and what each rule has cut. */
#include "render/panels/panels-private.h"
#include "trace/search-panels.h"

#include <glib/gi18n-lib.h>
#include <math.h>

#define PLOT_HEIGHT 70.0
#define TAG_WIDTH 30.0

static void
write_text (const PsPanelFrame *frame, PsColour colour, const char *text, double x, double top,
            double align)
{
  ps_pen_text (frame->pen, PS_FONT_SMALL, colour, text, x, top + PS_PANEL_LINE / 2, align);
}

/* Free with g_free(). */
static char *
short_count (double count)
{
  char digits[G_ASCII_DTOSTR_BUF_SIZE];

  if (count >= 1e9)
    /* Translators: a number with decimals, such as 1.25. */
    return g_strdup_printf (_ ("%s billion"),
                            g_ascii_formatd (digits, sizeof digits, "%.2f", count / 1e9));
  if (count >= 1e6)
    /* Translators: a number with a decimal, such as 1.5. */
    return g_strdup_printf (_ ("%s million"),
                            g_ascii_formatd (digits, sizeof digits, "%.1f", count / 1e6));
  return g_strdup (g_ascii_formatd (digits, sizeof digits, "%.0f", count));
}

/* A name and its value, over a bar for its @share. @tag and @name are marked with N_(). */
static double
draw_row (const PsPanelFrame *frame, double y, const char *tag, const char *name, const char *value,
          double share)
{
  const PsTheme *theme = frame->pen->theme;
  PsBox box = frame->box;

  ps_pen_fill (frame->pen, (PsBox){ box.x, y + 1, box.width * share, PS_PANEL_LINE - 2 },
               tag != NULL ? theme->bad : theme->good, 0.16);
  if (tag != NULL)
    write_text (frame, theme->bad, _ (tag), box.x + 2, y, 0);
  write_text (frame, theme->ink, _ (name), box.x + 2 + (tag != NULL ? TAG_WIDTH : 0), y, 0);
  write_text (frame, theme->ink, value, box.x + box.width - 2, y, 1);
  return PS_PANEL_LINE;
}

static double
draw_totals (const PsPanelFrame *frame, const PsProfile *profile, double top)
{
  g_autofree char *total = short_count ((double) profile->total);
  g_autofree char *rate = short_count (profile->rate);
  char digits[G_ASCII_DTOSTR_BUF_SIZE];
  /* Translators: a percentage. */
  g_autofree char *share = g_strdup_printf (
      _ ("%s%%"), g_ascii_formatd (digits, sizeof digits, "%.1f", 100 * profile->explored));
  double y = top;

  y += draw_row (frame, y, NULL, N_ ("Nodes"), total, 0);
  if (profile->rate > 0)
    y += draw_row (frame, y, NULL, N_ ("Nodes a second"), rate, 0);
  y += draw_row (frame, y, NULL, N_ ("This tree explored, estimated"), share, profile->explored);
  return y - top;
}

/* The scale is logarithmic, and the part of a bar that is hatched is the share that was cut. */
static double
draw_depths (const PsPanelFrame *frame, const PsProfile *profile, double top)
{
  PsPen *pen = frame->pen;
  double width = frame->box.width / profile->n_bands, floor = top + PS_PANEL_LINE + PLOT_HEIGHT,
         most = 1;

  for (guint band = 0; band < profile->n_bands; band++)
    most = MAX (most, profile->nodes[band]);
  write_text (frame, pen->theme->muted, _ ("Nodes by depth, log scale; hatched: cut"), frame->box.x,
              top, 0);
  for (guint band = 0; band < profile->n_bands; band++)
    {
      double nodes = profile->nodes[band], height = PLOT_HEIGHT * log1p (nodes) / log1p (most);
      PsBox bar = { frame->box.x + band * width, floor - height, width - 1.5, height };
      g_autofree char *all = short_count (nodes);
      g_autofree char *cut = short_count (profile->cut[band]);

      if (nodes == 0)
        continue;
      ps_pen_fill (pen, bar,
                   band == profile->depth / profile->band_depths ? pen->theme->accent
                                                                 : pen->theme->muted,
                   0.4);
      ps_panel_add_tooltip (frame, bar,
                            profile->band_depths == 1
                                ? PS_TEXT ("Depth {0}\nNodes: {1}\nCut: {2}", ps_count (band),
                                           ps_string (all), ps_string (cut))
                                : PS_TEXT ("Depths {0} to {1}\nNodes: {2}\nCut: {3}",
                                           ps_count (band * profile->band_depths),
                                           ps_count ((band + 1) * profile->band_depths - 1),
                                           ps_string (all), ps_string (cut)));
      bar.height *= profile->cut[band] / nodes;
      if (bar.height >= 1)
        ps_pen_hatch (pen, bar, pen->theme->bad);
    }
  ps_pen_rule (pen, frame->box.x, floor, frame->box.x + frame->box.width, floor, pen->theme->faint,
               1, 0);
  write_text (frame, pen->theme->muted, "0", frame->box.x, floor, 0);
  write_text (frame, pen->theme->muted,
              ps_ratio_text ((PsRatio){ profile->n_bands * profile->band_depths - 1, 1 }).str,
              frame->box.x + frame->box.width, floor, 1);
  return PLOT_HEIGHT + 2 * PS_PANEL_LINE;
}

double
ps_draw_profile (const PsPanelFrame *frame)
{
  const PsProfile *profile = frame->panel->extra;
  double y = frame->box.y;

  y += draw_totals (frame, profile, y) + 4;
  for (const PsRuleCount *rule = profile->rules; rule < profile->rules + profile->n_rules; rule++)
    {
      g_autofree char *cuts = short_count ((double) rule->cuts);
      y += draw_row (frame, y, rule->tag, rule->name, cuts,
                     (double) rule->cuts / (double) MAX (profile->total, 1));
    }
  y += draw_depths (frame, profile, y + 4) + 4;
  return y - frame->box.y;
}
