/* The window's size and its side panes, which are remembered. */
#include "app/state/ps-settings.h"
#include "app/window/ps-window-private.h"

/* Below this width the instance pane starts folded away, to leave the strip its room. */
#define NARROW 1260

/* A screen narrower than this has room for one pane at a time. */
#define BOTH_PANES 1200

/* A narrow window and a wide one each remember whether they show the instance. */
static void
remember_instance_pane (PsWindow *self)
{
  ps_settings_release (self->instance_toggle, "active");
  gtk_toggle_button_set_active (self->instance_toggle, !self->narrow);
  ps_settings_remember (self->instance_toggle, "active",
                        self->narrow ? "instance-pane-when-narrow" : "instance-pane");
}

static void
on_width_settled (gpointer data)
{
  g_autoptr (PsWindow) self = data;

  if (gtk_widget_get_realized (GTK_WIDGET (self)))
    remember_instance_pane (self);
}

/* A widget may not be shown or hidden while sizes are being allocated. */
void
ps_window_note_width (PsWindow *self, int width)
{
  if (self->narrow == (width < NARROW))
    return;
  self->narrow = width < NARROW;
  g_idle_add_once (on_width_settled, g_object_ref (self));
}

static int
screen_width (PsWindow *self)
{
  g_autoptr (GdkMonitor) monitor = g_list_model_get_item (
      gdk_display_get_monitors (gtk_widget_get_display (GTK_WIDGET (self))), 0);
  GdkRectangle screen = { .width = NARROW };

  if (monitor != NULL)
    gdk_monitor_get_geometry (monitor, &screen);
  return screen.width;
}

static int
expected_width (PsWindow *self)
{
  int width;

  g_object_get (self, "default-width", &width, NULL);
  return gtk_window_is_maximized (GTK_WINDOW (self)) ? screen_width (self)
                                                     : MIN (width, screen_width (self));
}

/* The algorithm's pane gives way to the instance's, and comes back after it. */
static void
make_room (PsWindow *self, GtkToggleButton *toggled)
{
  bool shown = gtk_toggle_button_get_active (toggled);

  if (!self->narrow || screen_width (self) >= BOTH_PANES)
    return;
  if (toggled == self->instance_toggle)
    gtk_toggle_button_set_active (self->algorithm_toggle, !shown);
  else if (shown)
    gtk_toggle_button_set_active (self->instance_toggle, FALSE);
}

static void
add_toggle (PsWindow *self, const char *name, GtkToggleButton *button)
{
  g_autoptr (GPropertyAction) action = g_property_action_new (name, button, "active");
  g_action_map_add_action (G_ACTION_MAP (self), G_ACTION (action));
}

void
ps_window_set_up_panes (PsWindow *self)
{
  ps_settings_remember (self, "default-width", "window-width");
  ps_settings_remember (self, "default-height", "window-height");
  ps_settings_remember (self, "maximized", "window-maximized");
  ps_settings_remember (self->algorithm_toggle, "active", "algorithm-pane");

  /* On a small screen the pane must be folded before it can push the window past the edge. */
  self->narrow = expected_width (self) < NARROW;
  remember_instance_pane (self);
  if (gtk_toggle_button_get_active (self->instance_toggle))
    make_room (self, self->instance_toggle);
  ps_listen (self->instance_toggle, "toggled", make_room, self);
  ps_listen (self->algorithm_toggle, "toggled", make_room, self);
  add_toggle (self, "instance-pane", self->instance_toggle);
  add_toggle (self, "algorithm-pane", self->algorithm_toggle);
}
