/* The actions that bring a document into the window. None of them loses unsaved work: where there
 * is some, the new document gets a new window. */
#include "algorithms/registry.h"
#include "generate/examples.h"
#include "model/match.h"
#include "ps-edits.h"
#include "ps-experiment-window.h"
#include "ps-generate-dialog.h"
#include "ps-import-dialog.h"
#include "ps-lessons.h"
#include "ps-window-private.h"

#include <glib/gi18n.h>

#define MOST_RECENT 8
#define NEW_WIDTH 20

static PsWorkspace *
workspace_of (PsWindow *self)
{
  return ps_session_get_workspace (self->session);
}

static PsWindow *
load (PsWindow *self, const PsDocument *document, GFile *file, bool is_own)
{
  ps_window_finish_typing (self);
  if (ps_workspace_is_modified (workspace_of (self)))
    {
      PsWindow *other = ps_window_new (gtk_window_get_application (GTK_WINDOW (self)));

      ps_window_show_document (self);
      ps_session_choose (other->session, ps_session_get_algorithm (self->session),
                         ps_session_get_options (self->session));
      gtk_window_present (GTK_WINDOW (other));
      self = other;
    }
  ps_session_load (self->session, document, file, is_own);
  ps_lessons_begin (self->session);
  ps_window_track_file (self, NULL);
  return self;
}

typedef struct
{
  PsWindow *window;
  PsUseRead use;
} Errand;

static void
on_accepted (PsImportDialog *dialog, const PsRead *read, gpointer data)
{
  const Errand *errand = data;
  errand->use (errand->window, read);
}

static void
on_read (GObject *source, GAsyncResult *result, gpointer data)
{
  g_autofree Errand *errand = data;
  g_autoptr (PsRead) read = ps_read_finish (result);
  PsWindow *self = errand->window;

  if (read == NULL)
    return;
  if (read->document != NULL)
    {
      errand->use (self, read);
      return;
    }

  ps_window_show_document (self);
  if (read->reading.doubt == PS_DOUBT_NONE)
    {
      ps_show_error (GTK_WIDGET (self),
                     read->file != NULL ? _ ("Could Not Open the File") : _ ("Could Not Paste"),
                     read->error->message);
      return;
    }

  PsImportDialog *dialog = ps_import_dialog_new (GTK_WINDOW (self), read);
  g_signal_connect (dialog, "accepted", G_CALLBACK (on_accepted), errand);
  g_object_set_data_full (G_OBJECT (dialog), "errand", g_steal_pointer (&errand), g_free);
  gtk_window_present (GTK_WINDOW (dialog));
}

void
ps_window_read (PsWindow *self, PsRead *read, PsUseRead use)
{
  ps_read_async (read, self->closing, on_read, g_memdup2 (&(Errand){ self, use }, sizeof (Errand)));
}

void
ps_window_tell_notes (PsWindow *self, const PsRead *read)
{
  g_autoptr (GString) notes = g_string_new (NULL);

  for (guint i = 0; i < read->reading.notes->len; i++)
    g_string_append_printf (notes, "%s%s", i > 0 ? "\n" : "",
                            (const char *) g_ptr_array_index (read->reading.notes, i));
  if (notes->len > 0)
    ps_session_tell (self->session, "%s", notes->str);
}

static PsWindow *
load_read (PsWindow *self, const PsRead *read)
{
  self = load (self, read->document, read->file, g_str_equal (read->reading.format, "json"));
  self->read_options = read->options;
  self->lacks_width = read->document->instance->width == 0;
  ps_window_track_file (self, read->etag);
  ps_window_tell_notes (self, read);
  return self;
}

static void
show_read (PsWindow *self, const PsRead *read)
{
  load_read (self, read);
}

static void
run_read (PsWindow *self, const PsRead *read)
{
  const PsAlgorithm *algorithm = ps_session_get_algorithm (self->session);
  g_autoptr (PsOptions) options = ps_options_copy (ps_session_get_options (self->session));
  PsSession *session = load_read (self, read)->session;

  /* What was asked for goes before the run of a lesson in the file. */
  ps_session_choose (session, algorithm, options);
  ps_session_run (session);
}

void
ps_window_open (PsWindow *self, GFile *file, const PsReadOptions *options, bool run)
{
  gtk_stack_set_visible_child_name (self->pages, "loading");
  ps_window_read (self, ps_read_new (file, NULL, options), run ? run_read : show_read);
}

static void
on_file_chosen (GtkWidget *self, GFile *file)
{
  ps_window_open (PS_WINDOW (self), file, NULL, false);
}

static void
open_file (GSimpleAction *action, GVariant *parameter, gpointer data)
{
  ps_choose_file (
      gtk_file_chooser_native_new (_ ("Open"), NULL, GTK_FILE_CHOOSER_ACTION_OPEN, NULL, NULL),
      data, on_file_chosen);
}

static void
open_recent (GSimpleAction *action, GVariant *uri, gpointer data)
{
  g_autoptr (GFile) file = g_file_new_for_uri (g_variant_get_string (uri, NULL));
  ps_window_open (data, file, NULL, false);
}

static gboolean
on_drop (PsWindow *self, const GValue *value)
{
  ps_window_open (self, g_value_get_object (value), NULL, false);
  return TRUE;
}

/* Reloading is an edit, so that whatever it replaces can be had back with Undo. */
static void
reload_read (PsWindow *self, const PsRead *read)
{
  PsWorkspace *workspace = workspace_of (self);

  if (ps_workspace_get_file (workspace) == NULL
      || !g_file_equal (read->file, ps_workspace_get_file (workspace)))
    return;
  ps_selection_select_items (ps_session_get_selection (self->session), 0, 0);
  ps_workspace_replace (workspace, read->document);
  ps_workspace_mark_saved (workspace, ps_workspace_get_serial (workspace), read->file,
                           g_str_equal (read->reading.format, "json"));
  ps_session_set_inspecting (self->session, read->document->layout != NULL
                                                || ps_session_is_inspecting (self->session));
  ps_window_track_file (self, read->etag);
  ps_window_tell_notes (self, read);
}

static void
reload (GSimpleAction *action, GVariant *parameter, gpointer data)
{
  PsWindow *self = data;
  const PsInstance *instance = ps_workspace_get_instance (workspace_of (self));
  PsReadOptions options = self->read_options;

  if (ps_workspace_get_file (workspace_of (self)) == NULL)
    return;

  /* A width that was typed for a file without one holds for its next version too. */
  if (self->lacks_width)
    options.width = ps_instance_ratio (instance, instance->width);
  ps_window_read (self, ps_read_new (ps_workspace_get_file (workspace_of (self)), NULL, &options),
                  reload_read);
}

static void
match_read (PsWindow *self, const PsRead *read)
{
  g_autoptr (GError) error = NULL;
  g_autoptr (PsLayout) own = ps_edits_ref_layout (self->session);
  PsRatio width = read->document->instance->width > 0
                      ? (PsRatio){ 0, 1 }
                      : ps_instance_ratio (own->instance, own->instance->width);
  g_autoptr (PsInstanceRef) instance
      = ps_instance_override (read->document->instance, width, false, &error);
  PsLayout *layout = instance != NULL ? ps_layout_match (own, instance, &error) : NULL;

  ps_selection_select_items (ps_session_get_selection (self->session), 0, 0);
  if (layout != NULL)
    ps_edits_set_layout (self->session, layout, 0);
  else
    ps_session_tell_error (self->session, error);
}

static void
on_instance_chosen (GtkWidget *self, GFile *file)
{
  ps_window_read (PS_WINDOW (self), ps_read_new (file, NULL, NULL), match_read);
}

static void
check_against (GSimpleAction *action, GVariant *parameter, gpointer data)
{
  ps_choose_file (gtk_file_chooser_native_new (_ ("The Instance That This Layout Should Pack"),
                                               NULL, GTK_FILE_CHOOSER_ACTION_OPEN, NULL, NULL),
                  data, on_instance_chosen);
}

static void
recover_read (PsWindow *self, const PsRead *read)
{
  ps_session_load (self->session, read->document,
                   g_object_get_data (G_OBJECT (read->file), "origin"), false);
  ps_workspace_mark_unsaved (workspace_of (self));
  ps_lessons_begin (self->session);
  ps_session_tell (
      self->session,
      _ ("This work was not saved when Packscope last ended, and has been recovered."));
}

bool
ps_window_recover (PsWindow *self)
{
  g_autoptr (GFile) copy = NULL;
  GFile *origin;

  if (!ps_recovery_adopt (self->recovery, &copy, &origin))
    return false;
  if (origin != NULL)
    g_object_set_data_full (G_OBJECT (copy), "origin", origin, g_object_unref);
  gtk_stack_set_visible_child_name (self->pages, "loading");
  ps_window_read (self, ps_read_new (copy, NULL, NULL), recover_read);
  return true;
}

static void
load_and_run (PsWindow *self, const PsInstance *instance, const char *id, const char *pairs)
{
  const PsAlgorithm *algorithm = ps_registry_find (id, NULL);
  g_autoptr (PsOptions) options = ps_options_new (ps_algorithm_options (algorithm));

  self = load (self, &(PsDocument){ instance }, NULL, false);
  ps_options_parse_words (options, pairs, NULL);
  ps_session_choose (self->session, algorithm, options);
  ps_session_run (self->session);
}

static void
open_example (GSimpleAction *action, GVariant *parameter, gpointer data)
{
  const PsExample *example = ps_examples_find (g_variant_get_string (parameter, NULL));

  g_return_if_fail (example != NULL);

  g_autoptr (PsInstanceRef) instance = ps_example_instance (example);
  g_autoptr (PsLesson) lesson = ps_example_lesson (example);

  if (lesson != NULL)
    load (data, &(PsDocument){ instance, NULL, lesson }, NULL, false);
  else
    load_and_run (data, instance, example->algorithm, example->options);
}

static void
open_worst (PsWindow *self, const PsReport *report)
{
  load_and_run (self, report->worst, report->worst_algorithm, report->worst_options);
}

static void
show_experiments (GSimpleAction *action, GVariant *parameter, gpointer data)
{
  GtkWindow *window = g_object_new (PS_TYPE_EXPERIMENT_WINDOW, "transient-for", data, NULL);

  ps_listen (window, "worst-chosen", open_worst, data);
  gtk_window_present (window);
}

static void
show_examples (GSimpleAction *action, GVariant *parameter, gpointer data)
{
  PsWindow *self = data;

  if (g_str_equal (gtk_stack_get_visible_child_name (self->pages), "start"))
    ps_window_show_document (self);
  else
    gtk_stack_set_visible_child_name (self->pages, "start");
}

static void
load_instance (PsWindow *self, const PsInstance *instance)
{
  load (self, &(PsDocument){ instance }, NULL, false);
}

static void
new_document (GSimpleAction *action, GVariant *parameter, gpointer data)
{
  g_autoptr (PsBuilder) builder = ps_builder_new ();

  ps_builder_set_strip (builder, PS_AXIS_X, (PsRatio){ NEW_WIDTH, 1 }, NULL);

  g_autoptr (PsInstanceRef) instance = ps_builder_finish (builder, NULL);
  gtk_toggle_button_set_active (
      load (data, &(PsDocument){ instance }, NULL, false)->instance_toggle, TRUE);
}

static void
generate (GSimpleAction *action, GVariant *parameter, gpointer data)
{
  GtkWindow *dialog = g_object_new (PS_TYPE_GENERATE_DIALOG, "transient-for", data, NULL);

  ps_listen (dialog, "generated", load_instance, data);
  gtk_window_present (dialog);
}

static gint
newer_first (gconstpointer a, gconstpointer b)
{
  return g_date_time_compare (gtk_recent_info_get_modified (ps_unconst (b)),
                              gtk_recent_info_get_modified (ps_unconst (a)));
}

static void
list_recent (PsWindow *self)
{
  GList *infos
      = g_list_sort (gtk_recent_manager_get_items (gtk_recent_manager_get_default ()), newer_first);

  g_menu_remove_all (self->recent);
  for (const GList *at = infos;
       at != NULL && g_menu_model_get_n_items (G_MENU_MODEL (self->recent)) < MOST_RECENT;
       at = at->next)
    {
      if (!gtk_recent_info_has_application (at->data, "Packscope"))
        continue;

      g_autoptr (GString) label = g_string_new (gtk_recent_info_get_display_name (at->data));
      g_string_replace (label, "_", "__", 0);

      g_autoptr (GMenuItem) item = g_menu_item_new (label->str, NULL);
      g_menu_item_set_action_and_target (item, "win.open-recent", "s",
                                         gtk_recent_info_get_uri (at->data));
      g_menu_append_item (self->recent, item);
    }
  g_list_free_full (infos, (GDestroyNotify) gtk_recent_info_unref);
}

void
ps_window_add_open_actions (PsWindow *self)
{
  static const GActionEntry entries[] = {
    { "new", new_document },
    { "generate", generate },
    { "open", open_file },
    { "open-recent", open_recent, "s" },
    { "reload", reload },
    { "check-against", check_against },
    { "example", open_example, "s" },
    { "examples", show_examples },
    { "experiments", show_experiments },
  };
  GtkDropTarget *drop = gtk_drop_target_new (G_TYPE_FILE, GDK_ACTION_COPY);

  g_action_map_add_action_entries (G_ACTION_MAP (self), entries, G_N_ELEMENTS (entries), self);
  ps_listen (drop, "drop", on_drop, self);
  gtk_widget_add_controller (GTK_WIDGET (self->toasts), GTK_EVENT_CONTROLLER (drop));
  ps_listen (gtk_recent_manager_get_default (), "changed", list_recent, self);
  list_recent (self);
}
