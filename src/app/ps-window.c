#include "ps-algorithm-pane.h"
#include "ps-explain-pane.h"
#include "ps-figures.h"
#include "ps-instance-pane.h"
#include "ps-runs-pane.h"
#include "ps-start-page.h"
#include "ps-structure-view.h"
#include "ps-transport.h"
#include "ps-window-private.h"

#include <glib/gi18n.h>

/* Below this width the instance pane folds away, to leave the strip its room. */
#define NARROW 1200

G_DEFINE_FINAL_TYPE (PsWindow, ps_window, ADW_TYPE_APPLICATION_WINDOW)

PsWindow *
ps_window_new (GtkApplication *application)
{
  return g_object_new (PS_TYPE_WINDOW, "application", application, NULL);
}

PsSession *
ps_window_get_session (PsWindow *self)
{
  return self->session;
}

void
ps_window_enable (PsWindow *self, const char *action, bool enabled)
{
  g_simple_action_set_enabled (
      G_SIMPLE_ACTION (g_action_map_lookup_action (G_ACTION_MAP (self), action)), enabled);
}

static char *
describe_instance (const PsInstance *instance)
{
  PsText items = PS_PLURAL ("{0} item", "{0} items", ps_count (instance->copies));

  return ps_text_format (instance->width == 0
                             ? items
                             : PS_TEXT ("{0} · strip width {1} {2}", ps_nested (&items),
                                        ps_length (instance->width),
                                        ps_string (instance->unit != NULL ? instance->unit : "")),
                         instance, PS_DIGITS_SHORT);
}

static void
update_title (PsWindow *self)
{
  PsWorkspace *workspace = ps_session_get_workspace (self->session);
  bool working = g_strcmp0 (gtk_stack_get_visible_child_name (self->pages), "document") == 0;
  g_autofree char *name = working ? ps_workspace_dup_title (workspace) : g_strdup ("Packscope");
  g_autofree char *title
      = g_strconcat (working && ps_workspace_is_modified (workspace) ? "• " : "", name, NULL);
  g_autofree char *subtitle
      = working ? g_strchomp (describe_instance (ps_workspace_get_instance (workspace))) : NULL;

  gtk_window_set_title (GTK_WINDOW (self), title);
  adw_window_title_set_title (self->title, title);
  adw_window_title_set_subtitle (self->title, subtitle);
  gtk_widget_set_visible (self->document_buttons, working);
  gtk_widget_set_visible (GTK_WIDGET (self->instance_toggle), working);
}

static void
choose_view (PsWindow *self)
{
  bool solid = ps_workspace_get_instance (ps_session_get_workspace (self->session))->n_depths > 0;

  gtk_widget_set_visible (GTK_WIDGET (self->canvas), !solid);
  gtk_widget_set_visible (GTK_WIDGET (self->solid_view), solid);
}

void
ps_window_focus_view (PsWindow *self)
{
  gtk_widget_grab_focus (gtk_widget_get_visible (GTK_WIDGET (self->canvas))
                             ? GTK_WIDGET (self->canvas)
                             : GTK_WIDGET (self->solid_view));
}

void
ps_window_show_document (PsWindow *self)
{
  bool any = ps_workspace_get_instance (ps_session_get_workspace (self->session)) != NULL;

  gtk_stack_set_visible_child_name (self->pages, any ? "document" : "start");
  if (any)
    ps_window_focus_view (self);
}

static void
on_loaded (PsWindow *self)
{
  gtk_stack_set_visible_child_name (self->tabs, "explain");
  ps_window_show_document (self);
}

static void
on_message (PsWindow *self, const char *message)
{
  g_autofree char *escaped = g_markup_escape_text (message, -1);
  adw_toast_overlay_add_toast (self->toasts, adw_toast_new (escaped));
}

static void
fold_instance_pane (gpointer data)
{
  g_autoptr (PsWindow) self = data;

  if (gtk_widget_get_realized (GTK_WIDGET (self)))
    gtk_toggle_button_set_active (self->instance_toggle, !self->narrow);
}

static void
size_allocate (GtkWidget *widget, int width, int height, int baseline)
{
  PsWindow *self = PS_WINDOW (widget);

  GTK_WIDGET_CLASS (ps_window_parent_class)->size_allocate (widget, width, height, baseline);
  if (self->narrow == (width < NARROW))
    return;
  self->narrow = width < NARROW;
  g_idle_add_once (fold_instance_pane, g_object_ref (self));
}

static void
dispose (GObject *object)
{
  PsWindow *self = PS_WINDOW (object);

  g_cancellable_cancel (self->opening);
  g_clear_object (&self->opening);
  if (self->session != NULL)
    g_object_run_dispose (G_OBJECT (self->session));
  gtk_widget_dispose_template (GTK_WIDGET (self), PS_TYPE_WINDOW);
  G_OBJECT_CLASS (ps_window_parent_class)->dispose (object);
}

static void
ps_window_class_init (PsWindowClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);
  const GType parts[]
      = { PS_TYPE_SESSION,        PS_TYPE_START_PAGE,   PS_TYPE_INSTANCE_PANE,  PS_TYPE_FIGURES,
          PS_TYPE_CANVAS,         PS_TYPE_SOLID_VIEW,   PS_TYPE_STRUCTURE_VIEW, PS_TYPE_TRANSPORT,
          PS_TYPE_ALGORITHM_PANE, PS_TYPE_EXPLAIN_PANE, PS_TYPE_RUNS_PANE };

  for (guint i = 0; i < G_N_ELEMENTS (parts); i++)
    g_type_ensure (parts[i]);
  G_OBJECT_CLASS (klass)->dispose = dispose;
  widget_class->size_allocate = size_allocate;
  gtk_widget_class_set_template_from_resource (widget_class, PS_UI ("ps-window"));
  gtk_widget_class_bind_template_child (widget_class, PsWindow, session);
  gtk_widget_class_bind_template_child (widget_class, PsWindow, title);
  gtk_widget_class_bind_template_child (widget_class, PsWindow, toasts);
  gtk_widget_class_bind_template_child (widget_class, PsWindow, pages);
  gtk_widget_class_bind_template_child (widget_class, PsWindow, tabs);
  gtk_widget_class_bind_template_child (widget_class, PsWindow, document_buttons);
  gtk_widget_class_bind_template_child (widget_class, PsWindow, instance_toggle);
  gtk_widget_class_bind_template_child (widget_class, PsWindow, algorithm_toggle);
  gtk_widget_class_bind_template_child (widget_class, PsWindow, canvas);
  gtk_widget_class_bind_template_child (widget_class, PsWindow, solid_view);
}

static void
ps_window_init (PsWindow *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
  ps_window_add_run_actions (self);
  ps_window_add_file_actions (self);

  ps_listen (self->session, "loaded", on_loaded, self);
  ps_listen (self->session, "message", on_message, self);
  ps_listen (ps_session_get_workspace (self->session), "status-changed", update_title, self);
  ps_listen (ps_session_get_workspace (self->session), "changed", choose_view, self);
  ps_listen (self->pages, "notify::visible-child", update_title, self);
  update_title (self);
}
