#include "ps-widgets.h"

#include <glib/gi18n.h>
#include <locale.h>

GtkWidget *
ps_label_new (const char *text, float xalign, const char *classes)
{
  GtkWidget *label = gtk_label_new (text);
  g_auto (GStrv) names = g_strsplit (classes != NULL ? classes : "", " ", 0);

  gtk_label_set_xalign (GTK_LABEL (label), xalign);
  for (guint i = 0; names[i] != NULL; i++)
    gtk_widget_add_css_class (label, names[i]);
  return label;
}

GtkWidget *
ps_wrapping_label_new (const char *text, const char *classes)
{
  GtkWidget *label = ps_label_new (text, 0, classes);

  g_object_set (label, "wrap", TRUE, "wrap-mode", PANGO_WRAP_WORD_CHAR, "hexpand", TRUE,
                "max-width-chars", 24, NULL);
  return label;
}

void
ps_clear_children (GtkWidget *container)
{
  for (GtkWidget *child; (child = gtk_widget_get_first_child (container)) != NULL;)
    {
      if (GTK_IS_LIST_BOX (container))
        gtk_list_box_remove (GTK_LIST_BOX (container), child);
      else if (GTK_IS_FLOW_BOX (container))
        gtk_flow_box_remove (GTK_FLOW_BOX (container), child);
      else
        gtk_widget_unparent (child);
    }
}

void
ps_show_sheet (GtkGrid *grid, const PsSheet *sheet, guint first, guint end)
{
  ps_clear_children (GTK_WIDGET (grid));
  for (guint row = 0; row <= ps_sheet_rows (sheet); row++)
    for (guint column = first; column < end; column++)
      {
        const char *text
            = row == 0 ? _ (sheet->columns[column].label) : ps_sheet_cell (sheet, row - 1, column);
        gtk_grid_attach (grid,
                         ps_label_new (text != NULL ? text : "–", sheet->columns[column].numeric,
                                       row == 0 ? "caption-heading dim-label" : "numeric"),
                         (int) column, (int) row, 1, 1);
      }
}

void
ps_set_css_class (GtkWidget *widget, const char *name, bool wanted)
{
  (wanted ? gtk_widget_add_css_class : gtk_widget_remove_css_class) (widget, name);
}

const PsTheme *
ps_current_theme (void)
{
  return adw_style_manager_get_dark (adw_style_manager_get_default ()) ? &ps_theme_dark
                                                                       : &ps_theme_light;
}

void
ps_pen_init_for_widget (PsPen *pen, cairo_t *cr, GtkWidget *widget, const PsInstance *instance)
{
  const PangoFontDescription *font
      = pango_context_get_font_description (gtk_widget_get_pango_context (widget));
  ps_pen_init (pen, cr, ps_current_theme (), instance, pango_font_description_get_family (font),
               1.0 / gtk_widget_get_scale_factor (widget));
}

GdkTexture *
ps_texture_from_surface (cairo_surface_t *surface)
{
  int height = cairo_image_surface_get_height (surface);
  gsize stride = (gsize) cairo_image_surface_get_stride (surface);

  cairo_surface_flush (surface);

  g_autoptr (GBytes) bytes
      = g_bytes_new_with_free_func (cairo_image_surface_get_data (surface), stride * (gsize) height,
                                    (GDestroyNotify) cairo_surface_destroy, surface);
  return gdk_memory_texture_new (cairo_image_surface_get_width (surface), height,
                                 GDK_MEMORY_DEFAULT, bytes, stride);
}

char *
ps_sentence_from_error (const GError *error, const char *source)
{
  const char *text = error->message;
  guint64 line = 0;
  char *rest;

  if (source != NULL && g_str_has_prefix (text, source) && text[strlen (source)] == ':')
    {
      line = g_ascii_strtoull (text + strlen (source) + 1, &rest, 10);
      text = line > 0 ? rest + 2 : text + strlen (source) + 2;
    }

  GString *sentence
      = g_string_append_unichar (g_string_new (NULL), g_unichar_toupper (g_utf8_get_char (text)));
  g_string_append (sentence, g_utf8_next_char (text));
  if (line > 0)
    g_string_append_printf (sentence, _ (" (line %u)"), (guint) line);
  if (!g_str_has_suffix (sentence->str, "."))
    g_string_append_c (sentence, '.');
  return g_string_free (sentence, FALSE);
}

bool
ps_parse_typed (const char *text, PsRatio *value, GError **error)
{
  g_autofree char *number = g_strstrip (g_strdup (text));

  return ps_ratio_parse (g_strdelimit (number, localeconv ()->decimal_point, '.'), -1, value,
                         error);
}

bool
ps_parse_sides (const char *text, PsRatio *sides, guint n, GError **error)
{
  g_auto (GStrv) parts = g_regex_split_simple ("[xX×]", text, 0, 0);

  if (n == 1)
    return ps_parse_typed (text, sides, error);
  if (g_strv_length (parts) != n)
    return ps_fail (error, PS_ERROR_INPUT, _ ("give %u lengths, with an x between them"), n);
  for (guint i = 0; i < n; i++)
    if (!ps_parse_typed (parts[i], &sides[i], error))
      return false;
  return true;
}

char *
ps_sides_text (const PsRatio *sides, guint n)
{
  GString *text = g_string_new (NULL);

  for (guint i = 0; i < n && sides[i].num != 0; i++)
    g_string_append_printf (text, "%s%s", i > 0 ? "×" : "", ps_ratio_text (sides[i]).str);
  return g_string_free (text, FALSE);
}

void
ps_show_error (GtkWidget *parent, const char *heading, const char *body)
{
  GtkWidget *dialog
      = adw_message_dialog_new (GTK_WINDOW (gtk_widget_get_root (parent)), heading, body);

  adw_message_dialog_add_response (ADW_MESSAGE_DIALOG (dialog), "close", _ ("_Close"));
  gtk_window_present (GTK_WINDOW (dialog));
}

typedef struct
{
  GtkWidget *owner;
  PsFileChosen chosen;
} Choice;

static void
on_chooser_response (GtkFileChooser *chooser, int response, gpointer data)
{
  Choice choice = *(const Choice *) data;
  g_autoptr (GFile) file
      = response == GTK_RESPONSE_ACCEPT ? gtk_file_chooser_get_file (chooser) : NULL;

  if (file != NULL)
    choice.chosen (choice.owner, file);
}

void
ps_choose_file (GtkFileChooserNative *chooser, GtkWidget *owner, PsFileChosen chosen)
{
  Choice *choice = g_memdup2 (&(Choice){ owner, chosen }, sizeof (Choice));

  /* The owner holds the chooser, so that no answer can come after the owner has gone. */
  g_object_set_data_full (G_OBJECT (chooser), "choice", choice, g_free);
  g_object_set_data_full (G_OBJECT (owner), "chooser", chooser, g_object_unref);
  g_signal_connect (chooser, "response", G_CALLBACK (on_chooser_response), choice);
  gtk_native_dialog_set_transient_for (GTK_NATIVE_DIALOG (chooser),
                                       GTK_WINDOW (gtk_widget_get_root (owner)));
  gtk_native_dialog_set_modal (GTK_NATIVE_DIALOG (chooser), TRUE);
  gtk_native_dialog_show (GTK_NATIVE_DIALOG (chooser));
}
