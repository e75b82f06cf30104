/* Figures as files. Safe on any thread. */
#pragma once

#include "render/figure.h"
#include "trace/timeline.h"

typedef enum
{
  PS_PICTURE_SVG,
  PS_PICTURE_PDF,
  PS_PICTURE_PNG,
  PS_N_PICTURE_FORMATS,
} PsPictureFormat;

/* ".svg", ".pdf" or ".png". */
const char *ps_picture_ending (PsPictureFormat format);

/* Finds the format of a file name's ending, or returns false. */
bool ps_picture_format_for (const char *path, PsPictureFormat *format);

GBytes *ps_export_picture (const PsScene *scene, const PsFigureOptions *options,
                           PsPictureFormat format, GError **error);

/* Saves in the format of the path's ending, all at once. */
bool ps_save_picture (const char *path, const PsScene *scene, const PsFigureOptions *options,
                      GError **error);

/* Saves a PDF with a page for each of the first @n steps, all at one scale. */
bool ps_save_deck (const char *path, PsTimeline *timeline, guint n, const PsFigureOptions *options,
                   GError **error);

/* Returns an image of the figure, as large as fits @width × @height pixels. */
cairo_surface_t *ps_figure_image (const PsScene *scene, const PsFigureOptions *options, int width,
                                  int height);
