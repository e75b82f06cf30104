#include "render/export.h"

#include "io/write.h"
#include "trace/player.h"

#include <cairo-pdf.h>
#include <cairo-svg.h>
#include <glib/gi18n-lib.h>
#include <math.h>

#define PNG_ZOOM 2.0
#define PNG_LONGEST 30000

const char *
ps_picture_ending (PsPictureFormat format)
{
  static const char *const endings[] = { ".svg", ".pdf", ".png" };
  return endings[format];
}

bool
ps_picture_format_for (const char *path, PsPictureFormat *format)
{
  for (*format = 0; *format < PS_N_PICTURE_FORMATS; (*format)++)
    if (ps_has_ending (path, ps_picture_ending (*format)))
      return true;
  return false;
}

static cairo_status_t
append (void *bytes, const unsigned char *data, unsigned int length)
{
  g_byte_array_append (bytes, data, length);
  return CAIRO_STATUS_SUCCESS;
}

static cairo_surface_t *
image_of (const PsScene *scene, const PsFigureOptions *options, PsBox box, double zoom)
{
  cairo_surface_t *surface = cairo_image_surface_create (
      CAIRO_FORMAT_ARGB32, MAX (1, (int) (box.width * zoom)), MAX (1, (int) (box.height * zoom)));
  cairo_t *cr = cairo_create (surface);

  cairo_set_source_rgb (cr, 1, 1, 1);
  cairo_paint (cr);
  cairo_scale (cr, zoom, zoom);
  ps_figure_draw (cr, scene, options, box, 0);
  cairo_destroy (cr);
  return surface;
}

cairo_surface_t *
ps_figure_image (const PsScene *scene, const PsFigureOptions *options, int width, int height)
{
  PsBox box = ps_figure_measure (scene, options);
  return image_of (scene, options, box, MIN (width / box.width, height / box.height));
}

static cairo_status_t
draw_page (cairo_surface_t *surface, const PsScene *scene, const PsFigureOptions *options,
           PsBox box)
{
  cairo_t *cr = cairo_create (surface);

  ps_figure_draw (cr, scene, options, box, 0);
  cairo_show_page (cr);

  cairo_status_t status = cairo_status (cr);
  cairo_destroy (cr);
  return status;
}

/* Ends the surface, and returns what it wrote to @bytes, which it takes. */
static GBytes *
finish (cairo_surface_t *surface, cairo_status_t status, GByteArray *bytes, GError **error)
{
  cairo_surface_finish (surface);
  if (status == CAIRO_STATUS_SUCCESS)
    status = cairo_surface_status (surface);
  cairo_surface_destroy (surface);
  if (status == CAIRO_STATUS_SUCCESS)
    return g_byte_array_free_to_bytes (bytes);

  g_byte_array_unref (bytes);
  ps_fail (error, PS_ERROR_FAILED, _ ("the picture could not be drawn: %s"),
           cairo_status_to_string (status));
  return NULL;
}

GBytes *
ps_export_picture (const PsScene *scene, const PsFigureOptions *options, PsPictureFormat format,
                   GError **error)
{
  GByteArray *bytes = g_byte_array_new ();
  PsBox box = ps_figure_measure (scene, options);
  cairo_surface_t *surface;

  if (format == PS_PICTURE_PNG)
    {
      surface = image_of (scene, options, box,
                          MIN (PNG_ZOOM, PNG_LONGEST / MAX (box.width, box.height)));
      return finish (surface, cairo_surface_write_to_png_stream (surface, append, bytes), bytes,
                     error);
    }
  surface = (format == PS_PICTURE_SVG
                 ? cairo_svg_surface_create_for_stream
                 : cairo_pdf_surface_create_for_stream) (append, bytes, box.width, box.height);
  return finish (surface, draw_page (surface, scene, options, box), bytes, error);
}

static bool
save (const char *path, GBytes *bytes, GError **error)
{
  return bytes != NULL
         && ps_save_bytes (path, g_bytes_get_data (bytes, NULL), g_bytes_get_size (bytes), error);
}

bool
ps_save_picture (const char *path, const PsScene *scene, const PsFigureOptions *options,
                 GError **error)
{
  PsPictureFormat format;

  if (!ps_picture_format_for (path, &format))
    {
      g_autofree char *name = g_filename_display_name (path);
      return ps_fail (error, PS_ERROR_USAGE,
                      _ ("%s: a picture's name must end in .svg, .pdf or .png"), name);
    }

  g_autoptr (GBytes) bytes = ps_export_picture (scene, options, format, error);
  return save (path, bytes, error);
}

bool
ps_save_deck (const char *path, PsTimeline *timeline, guint n, const PsFigureOptions *options,
              GError **error)
{
  g_autoptr (PsPlayer) player = ps_player_new (timeline);
  GByteArray *written = g_byte_array_new ();
  cairo_surface_t *surface = cairo_pdf_surface_create_for_stream (append, written, 1, 1);
  cairo_status_t status = CAIRO_STATUS_SUCCESS;
  PsFigureOptions shared = *options;

  shared.reach = ps_timeline_reach (timeline);
  for (guint i = 0; i < n && status == CAIRO_STATUS_SUCCESS; i++)
    {
      ps_player_seek (player, i);

      PsBox box = ps_figure_measure (ps_player_scene (player), &shared);
      cairo_pdf_surface_set_size (surface, box.width, box.height);
      status = draw_page (surface, ps_player_scene (player), &shared, box);
    }

  g_autoptr (GBytes) bytes = finish (surface, status, written, error);
  return save (path, bytes, error);
}
