/* Small helpers that the widgets share. */
#pragma once

#include "model/sheet.h"
#include "render/pen.h"

#include <adwaita.h>

#define PS_UI(name) "/io/github/packscope/Packscope/ui/" name ".ui"

/* Calls @callback (self, …) on a signal, for as long as @self lives. */
#define ps_listen(source, signal, callback, self)                                                  \
  g_signal_connect_object (source, signal, G_CALLBACK (callback), self, G_CONNECT_SWAPPED)

/* A label for plain text. @classes are style classes with spaces between, or NULL. */
GtkWidget *ps_label_new (const char *text, float xalign, const char *classes);
GtkWidget *ps_wrapping_label_new (const char *text, const char *classes);

/* Removes every child of a GtkBox, GtkListBox or GtkGrid. */
void ps_clear_children (GtkWidget *container);

/* Fills a grid with a table's columns from @first up to @end, each at its own number. */
void ps_show_sheet (GtkGrid *grid, const PsSheet *sheet, guint first, guint end);

void ps_set_css_class (GtkWidget *widget, const char *name, bool wanted);

/* The theme that matches the desktop's style. */
const PsTheme *ps_current_theme (void);

/* Starts a pen with the widget's font and scale, in the current theme. */
void ps_pen_init_for_widget (PsPen *pen, cairo_t *cr, GtkWidget *widget,
                             const PsInstance *instance);

/* Takes an image surface, and returns it as a texture. */
GdkTexture *ps_texture_from_surface (cairo_surface_t *surface);

/* A core error as a sentence: without the name of @source, and with a capital. Free with g_free().
 */
char *ps_sentence_from_error (const GError *error, const char *source);

/* Reads a number as it is typed, with a decimal point or the locale's own sign. */
bool ps_parse_typed (const char *text, PsRatio *value, GError **error);

/* The same for @n numbers with "x" or "×" between them, and the way back. Free with g_free(). */
bool ps_parse_sides (const char *text, PsRatio *sides, guint n, GError **error);
char *ps_sides_text (const PsRatio *sides, guint n);

void ps_show_error (GtkWidget *parent, const char *heading, const char *body);

/* Shows a file chooser, and calls @chosen with the file unless it is cancelled. Takes the chooser.
 */
typedef void (*PsFileChosen) (GtkWidget *owner, GFile *file);
void ps_choose_file (GtkFileChooserNative *chooser, GtkWidget *owner, PsFileChosen chosen);
