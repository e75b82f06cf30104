#include "app/views/ps-item-drag.h"

#include "app/common/ps-painting.h"
#include "app/common/ps-widgets.h"

#define ICON 56.0

typedef struct
{
  PsSession *session;
  PsItemAt item_at;
} Origin;

static void
set_icon (GtkDragSource *source, const PsInstance *instance, guint item)
{
  double zoom = ICON / (double) MAX (instance->items[item].width, instance->items[item].height);
  int width = MAX (4, (int) ((double) instance->items[item].width * zoom));
  int height = MAX (4, (int) ((double) instance->items[item].height * zoom));
  cairo_surface_t *surface = cairo_image_surface_create (CAIRO_FORMAT_ARGB32, width, height);
  PsPen pen = { .cr = cairo_create (surface), .theme = ps_current_theme () };

  ps_pen_fill (&pen, (PsBox){ 0, 0, width, height }, pen.theme->item_ink, 1);
  ps_pen_fill (&pen, (PsBox){ 1, 1, width - 2, height - 2 }, ps_item_colour (pen.theme, item), 1);
  cairo_destroy (pen.cr);

  g_autoptr (GdkTexture) icon = ps_texture_from_surface (surface);
  gtk_drag_source_set_icon (source, GDK_PAINTABLE (icon), width / 2, height / 2);
}

static GdkContentProvider *
on_prepare (GtkDragSource *source, double x, double y, gpointer data)
{
  const Origin *origin = data;
  const PsInstance *instance
      = ps_workspace_get_instance (ps_session_get_workspace (origin->session));
  guint item
      = origin->item_at (gtk_event_controller_get_widget (GTK_EVENT_CONTROLLER (source)), x, y);

  if (item >= instance->n_items || ps_session_shows_run (origin->session))
    return NULL;
  set_icon (source, instance, item);
  return gdk_content_provider_new_typed (G_TYPE_UINT, item);
}

void
ps_item_drag_add (GtkWidget *widget, PsSession *session, PsItemAt item_at)
{
  GtkDragSource *source = gtk_drag_source_new ();
  Origin *origin = g_memdup2 (&(Origin){ session, item_at }, sizeof (Origin));

  g_object_set_data_full (G_OBJECT (source), "origin", origin, g_free);
  g_signal_connect (source, "prepare", G_CALLBACK (on_prepare), origin);
  gtk_widget_add_controller (widget, GTK_EVENT_CONTROLLER (source));
}
