#include "driver.h"

#include "app/ps-application.h"

#define PATIENCE (60 * (gint64) G_USEC_PER_SEC)

int
run_window_tests (int argc, char **argv, void (*add_tests) (void))
{
  start_tests (&argc, &argv);
  /* Warnings come from the machine, such as a missing icon theme; criticals from the program. */
  g_log_set_always_fatal (G_LOG_LEVEL_CRITICAL | G_LOG_LEVEL_ERROR);

  g_autoptr (PsApplication) application = ps_application_new ();
  g_application_set_default (G_APPLICATION (application));
  g_assert_true (g_application_register (G_APPLICATION (application), NULL, NULL));
  /* GTK 4.8 leaks a date whenever it weeds out the recent files. */
  g_object_set (gtk_settings_get_default (), "gtk-recent-files-max-age", -1, NULL);
  add_tests ();

  return g_test_run ();
}

void
spin (gint64 since, const char *awaited)
{
  if (g_get_monotonic_time () - since > PATIENCE)
    g_error ("waited in vain for %s", awaited);
  if (!g_main_context_iteration (NULL, FALSE))
    g_usleep (500);
}

void
settle (gpointer window)
{
  WAIT_FOR (gtk_widget_get_mapped (window));

  GdkFrameClock *clock = gtk_widget_get_frame_clock (window);
  gint64 frame = gdk_frame_clock_get_frame_counter (clock);

  gtk_widget_queue_draw (window);
  WAIT_FOR (gdk_frame_clock_get_frame_counter (clock) > frame);
}

static void
forget_settings (void)
{
  g_autoptr (GSettings) settings = g_settings_new (PS_APPLICATION_ID);
  g_autoptr (GSettingsSchema) schema = NULL;

  g_object_get (settings, "settings-schema", &schema, NULL);

  g_auto (GStrv) keys = g_settings_schema_list_keys (schema);
  for (char **key = keys; *key != NULL; key++)
    g_settings_reset (settings, *key);
}

PsWindow *
new_window (void)
{
  forget_settings ();
  return next_start ();
}

PsWindow *
next_start (void)
{
  PsWindow *window = ps_window_new (GTK_APPLICATION (g_application_get_default ()));

  gtk_window_present (GTK_WINDOW (window));
  settle (window);
  return window;
}

PsWindow *
window_with (const char *name, const char *text)
{
  g_autofree char *path = scratch_file (name);
  g_autoptr (GFile) file = g_file_new_for_path (path);
  PsWindow *window = new_window ();

  g_assert_true (g_file_set_contents (path, text, -1, NULL));
  ps_window_open (window, file, NULL, false);
  WAIT_FOR (ps_session_get_scene (ps_window_get_session (window)) != NULL);
  settle (window);
  return window;
}

void
close_window (PsWindow *window)
{
  gpointer session = ps_window_get_session (window);

  g_object_add_weak_pointer (session, &session);
  gtk_window_destroy (GTK_WINDOW (window));
  WAIT_FOR (session == NULL);
}

void
activate (gpointer widget, const char *detailed_action)
{
  g_autofree char *name = NULL;
  g_autoptr (GVariant) target = NULL;

  g_assert_true (g_action_parse_detailed_name (detailed_action, &name, &target, NULL));
  if (g_str_has_prefix (name, "win.")
      && !g_action_group_get_action_enabled (G_ACTION_GROUP (gtk_widget_get_root (widget)),
                                             name + 4))
    g_error ("%s is disabled", name);
  g_assert_true (gtk_widget_activate_action_variant (widget, name, target));
}

static gpointer
find (GtkWidget *widget, GType type, const char *text)
{
  if (!gtk_widget_get_mapped (widget))
    return NULL;
  if (G_TYPE_CHECK_INSTANCE_TYPE (widget, type)
      && (text == NULL || strstr (gtk_label_get_text (GTK_LABEL (widget)), text) != NULL))
    return widget;
  for (GtkWidget *child = gtk_widget_get_first_child (widget); child != NULL;
       child = gtk_widget_get_next_sibling (child))
    {
      gpointer found = find (child, type, text);

      if (found != NULL)
        return found;
    }
  return NULL;
}

gpointer
find_widget (gpointer root, GType type)
{
  return find (root, type, NULL);
}

gpointer
find_label (gpointer root, const char *text)
{
  return find (root, GTK_TYPE_LABEL, text);
}

gpointer
find_window (GType type)
{
  g_autoptr (GList) windows = gtk_window_list_toplevels ();

  for (const GList *window = windows; window != NULL; window = window->next)
    if (G_TYPE_CHECK_INSTANCE_TYPE (window->data, type) && gtk_widget_get_visible (window->data))
      return window->data;
  return NULL;
}

void
click_button (gpointer root, const char *label)
{
  WAIT_FOR (find_label (root, label) != NULL && gtk_widget_is_sensitive (find_label (root, label)));
  g_signal_emit_by_name (gtk_widget_get_ancestor (find_label (root, label), GTK_TYPE_BUTTON),
                         "clicked");
}

bool
press_key (gpointer widget, guint key, GdkModifierType held)
{
  g_autoptr (GListModel) controllers = gtk_widget_observe_controllers (widget);
  gboolean taken = FALSE;

  for (guint i = 0; !taken && i < g_list_model_get_n_items (controllers); i++)
    {
      g_autoptr (GObject) controller = g_list_model_get_item (controllers, i);

      if (GTK_IS_EVENT_CONTROLLER_KEY (controller))
        g_signal_emit_by_name (controller, "key-pressed", key, 0, held, &taken);
    }
  return taken;
}

void
run_algorithm (PsWindow *window, const char *id)
{
  ps_session_choose (window->session, ps_registry_find (id, NULL), NULL);
  activate (window, "win.run");
}

void
wait_for_result (PsWindow *window)
{
  WAIT_FOR (ps_session_get_active_run (window->session) == NULL);
}

void
type_in_cell (PsWindow *window, guint item, PsColumn column, const char *text)
{
  PsInstancePane *pane = find_widget (window, PS_TYPE_INSTANCE_PANE);

  gtk_widget_activate_action (GTK_WIDGET (pane), "table.edit", "(uu)", item, column);
  settle (window);
  gtk_editable_set_text (find_widget (find_widget (pane, GTK_TYPE_LIST_VIEW), GTK_TYPE_ENTRY),
                         text);
  ps_instance_pane_finish (pane);
  settle (window);
}

bool
has_recovery_copy (void)
{
  g_autofree char *path = g_build_filename (g_get_user_state_dir (), "packscope/recovery", NULL);
  g_autoptr (GDir) folder = g_dir_open (path, 0, NULL);

  for (const char *name; folder != NULL && (name = g_dir_read_name (folder)) != NULL;)
    if (g_str_has_suffix (name, ".json"))
      return true;
  return false;
}
