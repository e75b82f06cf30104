#include "app/common/ps-painting.h"

#include "app/common/ps-widgets.h"

const PsTheme *
ps_current_theme (void)
{
  AdwStyleManager *style = adw_style_manager_get_default ();
  bool dark = adw_style_manager_get_dark (style);

  if (adw_style_manager_get_high_contrast (style))
    return ps_theme_high_contrast (dark);
  return dark ? &ps_theme_dark : &ps_theme_light;
}

void
ps_follow_theme (gpointer widget)
{
  ps_listen (adw_style_manager_get_default (), "notify::dark", gtk_widget_queue_draw, widget);
  ps_listen (adw_style_manager_get_default (), "notify::high-contrast", gtk_widget_queue_draw,
             widget);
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
