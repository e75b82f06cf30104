#include "render/series.h"

#include "io/write.h"
#include "render/slide.h"
#include "trace/player.h"

#include <glib/gi18n-lib.h>
#include <math.h>

#define MOST_STEPS 2000
#define MOST_ON_A_PAGE 48

#define MARGIN 24.0
#define FRAME_WIDTH 300.0
#define FRAME_PICTURE 250.0
#define FRAME_HEIGHT 360.0

typedef struct
{
  const PsSeries *series;
  PsPlayer *player;
  GArray *steps; /* of guint */
  PsFigureOptions options;
  PsBox box; /* around every step's figure */
} Job;

static const PsScene *
scene_at (const Job *job, guint index)
{
  ps_player_seek (job->player, g_array_index (job->steps, guint, index));
  return ps_player_scene (job->player);
}

static void
measure_all (Job *job)
{
  for (guint i = 0; i < job->steps->len; i++)
    {
      PsBox box = ps_figure_measure (scene_at (job, i), &job->options);
      job->box = i > 0 ? ps_box_union (job->box, box) : box;
    }
}

static void
draw_frame (cairo_t *cr, const Job *job, guint index, double x, double y)
{
  const PsScene *scene = scene_at (job, index);
  g_autofree char *words = ps_text_format (
      PS_FORMULA ("{0}. {1}", ps_count (g_array_index (job->steps, guint, index) + 1),
                  ps_nested (&scene->step->sentence)),
      scene->instance, PS_DIGITS_SHORT);
  g_auto (PsPen) pen;

  ps_draw_fitted (cr, scene, &job->options, job->box,
                  (PsBox){ x, y, FRAME_WIDTH - MARGIN, FRAME_PICTURE });
  ps_pen_init_for_print (&pen, cr, scene, &job->options);
  ps_pen_paragraph (&pen, PS_FONT_SMALL, pen.theme->ink, words, x, y + FRAME_PICTURE + 4,
                    FRAME_WIDTH - MARGIN);
}

static guint
storyboard_columns (const Job *job)
{
  return (guint) ceil (sqrt (1.5 * job->steps->len));
}

static void
draw_deck (cairo_t *cr, gpointer data)
{
  const Job *job = data;

  for (guint i = 0; i < job->steps->len; i++)
    {
      if (i > 0)
        cairo_show_page (cr);
      ps_draw_slide (cr, scene_at (job, i), job->series->algorithm,
                     g_array_index (job->steps, guint, i) + 1, &job->options, job->box);
    }
}

static void
draw_storyboard (cairo_t *cr, gpointer data)
{
  const Job *job = data;

  for (guint i = 0; i < job->steps->len; i++)
    {
      guint row = i / storyboard_columns (job);
      draw_frame (cr, job, i, MARGIN + FRAME_WIDTH * (i % storyboard_columns (job)),
                  MARGIN + FRAME_HEIGHT * row);
    }
}

static bool
save_numbered (const char *path, const Job *job, GError **error)
{
  const char *ending = strrchr (path, '.');
  int digits = (int) log10 (g_array_index (job->steps, guint, job->steps->len - 1) + 1) + 1;

  for (guint i = 0; i < job->steps->len; i++)
    {
      g_autofree char *name = g_strdup_printf ("%.*s-%0*u%s", (int) (ending - path), path, digits,
                                               g_array_index (job->steps, guint, i) + 1, ending);

      if (!ps_save_picture (name, scene_at (job, i), &job->options, error))
        return false;
    }
  return true;
}

static bool
save_pages (const char *path, Job *job, GError **error)
{
  guint columns = storyboard_columns (job);
  guint rows = (job->steps->len + columns - 1) / columns;

  job->options.sentence = false;
  measure_all (job);
  if (job->series->form == PS_SERIES_DECK)
    return ps_save_drawing (path, draw_deck, job, PS_SLIDE_WIDTH, PS_SLIDE_HEIGHT, error);
  return ps_save_drawing (path, draw_storyboard, job, MARGIN + FRAME_WIDTH * columns,
                          MARGIN + FRAME_HEIGHT * rows, error);
}

bool
ps_save_series (const char *path, const PsSeries *series, const PsFigureOptions *options,
                GError **error)
{
  g_autoptr (PsPlayer) player = ps_player_new (series->timeline);
  g_autoptr (GArray) steps = g_array_new (FALSE, FALSE, sizeof (guint));
  g_autofree char *name = g_filename_display_name (path);
  guint most = series->form == PS_SERIES_STORYBOARD ? MOST_ON_A_PAGE : MOST_STEPS;
  guint end = MIN (series->end, ps_timeline_length (series->timeline));
  Job job = { series, player, steps, *options };
  PsPictureFormat format;

  if (series->form == PS_SERIES_NUMBERED ? !ps_picture_format_for (path, &format)
                                         : !ps_has_ending (path, ".pdf"))
    return ps_fail (error, PS_ERROR_USAGE,
                    _ ("%s: slides and storyboards end in .pdf, and numbered pictures in .svg, "
                       ".pdf, .png or .tex"),
                    name);
  for (guint i = series->first; i < end && steps->len <= most; i++)
    {
      ps_player_seek (player, i);
      if (!series->key_only || ps_player_scene (player)->step->key)
        g_array_append_val (steps, i);
    }
  if (steps->len == 0)
    return ps_fail (error, PS_ERROR_USAGE, _ ("%s: no step is in that range"), name);
  if (steps->len > most)
    return ps_fail (error, PS_ERROR_LIMIT,
                    _ ("%s: this holds at most %u steps: choose a range, or only the key steps"),
                    name, most);

  job.options.reach = ps_timeline_reach (series->timeline);
  return series->form == PS_SERIES_NUMBERED ? save_numbered (path, &job, error)
                                            : save_pages (path, &job, error);
}
