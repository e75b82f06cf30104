/* Figures as files. Safe on any thread. */
#pragma once

#include "render/figure.h"

typedef enum
{
  PS_PICTURE_SVG,
  PS_PICTURE_PDF,
  PS_PICTURE_PNG,
  PS_PICTURE_TIKZ,
  PS_N_PICTURE_FORMATS,
} PsPictureFormat;

/* ".svg", ".pdf", ".png" or ".tex". */
const char *ps_picture_ending (PsPictureFormat format);

/* Finds the format of a file name's ending, or returns false. */
bool ps_picture_format_for (const char *path, PsPictureFormat *format);

GBytes *ps_export_picture (const PsScene *scene, const PsFigureOptions *options,
                           PsPictureFormat format, GError **error);

/* Saves in the format of the path's ending, all at once. */
bool ps_save_picture (const char *path, const PsScene *scene, const PsFigureOptions *options,
                      GError **error);

/* Saves what @draw draws on a white page of this size, as SVG, PDF or PNG by the path's ending. */
typedef void (*PsDrawFunc) (cairo_t *cr, gpointer data);
bool ps_save_drawing (const char *path, PsDrawFunc draw, gpointer data, double width, double height,
                      GError **error);

/* A LaTeX document with the flat strip as TikZ, whose text is TeX's own where pdflatex has it. */
GBytes *ps_export_tikz (const PsScene *scene, const PsFigureOptions *options, GError **error);

/* Returns an image of the figure, as large as fits @width × @height pixels. */
cairo_surface_t *ps_figure_image (const PsScene *scene, const PsFigureOptions *options, int width,
                                  int height);
