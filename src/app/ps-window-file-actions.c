/* The actions that bring a document into the window. */
#include "algorithms/registry.h"
#include "generate/examples.h"
#include "ps-window-private.h"

#include <glib/gi18n.h>

typedef struct
{
  GFile *file;
  PsReadOptions options;
  bool run;
} Opening;

static void
free_opening (gpointer opening)
{
  g_object_unref (((Opening *) opening)->file);
  g_free (opening);
}

static void
read_in_thread (GTask *task, gpointer source, gpointer data, GCancellable *cancellable)
{
  const Opening *opening = data;
  g_autofree char *path = g_file_get_path (opening->file);
  GError *error = NULL;
  PsDocument *document = path != NULL ? ps_read_file (path, &opening->options, NULL, &error) : NULL;

  if (path == NULL)
    ps_fail (&error, PS_ERROR_INPUT, _ ("Only files on this computer can be opened."));
  if (document != NULL)
    g_task_return_pointer (task, document, (GDestroyNotify) ps_document_free);
  else
    g_task_return_error (task, error);
}

static void
on_read (GObject *source, GAsyncResult *result, gpointer data)
{
  const Opening *opening = g_task_get_task_data (G_TASK (result));
  g_autoptr (GError) error = NULL;
  g_autoptr (PsDocument) document = g_task_propagate_pointer (G_TASK (result), &error);

  if (g_error_matches (error, G_IO_ERROR, G_IO_ERROR_CANCELLED))
    return;

  PsWindow *self = data;
  if (document == NULL)
    {
      ps_window_show_document (self);
      ps_show_error (GTK_WIDGET (self), _ ("Could Not Open the File"), error->message);
      return;
    }
  ps_session_load (self->session, document, opening->file, false);
  if (opening->run)
    ps_session_run (self->session);
}

void
ps_window_open (PsWindow *self, GFile *file, const PsReadOptions *options, bool run)
{
  Opening *opening = g_memdup2 (
      &(Opening){ g_object_ref (file), options != NULL ? *options : (PsReadOptions){ 0 }, run },
      sizeof (Opening));

  g_cancellable_cancel (self->opening);
  g_clear_object (&self->opening);
  self->opening = g_cancellable_new ();
  gtk_stack_set_visible_child_name (self->pages, "loading");

  g_autoptr (GTask) task = g_task_new (NULL, self->opening, on_read, self);
  g_task_set_task_data (task, opening, free_opening);
  g_task_run_in_thread (task, read_in_thread);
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

static gboolean
on_drop (PsWindow *self, const GValue *value)
{
  ps_window_open (self, g_value_get_object (value), NULL, false);
  return TRUE;
}

static void
open_example (GSimpleAction *action, GVariant *parameter, gpointer data)
{
  PsWindow *self = data;
  const PsExample *example = ps_examples_find (g_variant_get_string (parameter, NULL));

  g_return_if_fail (example != NULL);

  const PsAlgorithm *algorithm = ps_registry_find (example->algorithm, NULL);
  g_autoptr (PsOptions) options = ps_options_new (algorithm->options);
  g_autoptr (PsInstanceRef) instance = ps_example_instance (example);

  ps_example_options (example, options, NULL);
  ps_session_load (self->session, &(PsDocument){ instance }, NULL, false);
  ps_session_choose (self->session, algorithm, options);
  ps_session_run (self->session);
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

void
ps_window_add_file_actions (PsWindow *self)
{
  static const GActionEntry entries[]
      = { { "open", open_file }, { "example", open_example, "s" }, { "examples", show_examples } };
  GtkDropTarget *drop = gtk_drop_target_new (G_TYPE_FILE, GDK_ACTION_COPY);

  g_action_map_add_action_entries (G_ACTION_MAP (self), entries, G_N_ELEMENTS (entries), self);
  ps_listen (drop, "drop", on_drop, self);
  gtk_widget_add_controller (GTK_WIDGET (self->toasts), GTK_EVENT_CONTROLLER (drop));
}
