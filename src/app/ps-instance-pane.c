#include "ps-instance-pane.h"

#include "ps-item-row.h"
#include "ps-row-model.h"

struct _PsInstancePane
{
  PsPane parent_instance;

  GtkLabel *width;
  GtkWidget *depth_heading;
  PsRowModel *rows;
  GHashTable *bound; /* the GtkListItems that show a row */
};

G_DEFINE_FINAL_TYPE (PsInstancePane, ps_instance_pane, PS_TYPE_PANE)

static const PsInstance *
instance_of (PsInstancePane *self)
{
  return ps_workspace_get_instance (ps_session_get_workspace (ps_pane_get_session (self)));
}

static void
show_row (gpointer key, gpointer list_item, gpointer self)
{
  guint item = gtk_list_item_get_position (list_item);

  if (item < instance_of (self)->n_items)
    ps_item_row_show (PS_ITEM_ROW (gtk_list_item_get_child (list_item)), instance_of (self), item);
}

static void
on_setup (PsInstancePane *self, GtkListItem *list_item)
{
  gtk_list_item_set_child (list_item, g_object_new (PS_TYPE_ITEM_ROW, NULL));
}

static void
on_bind (PsInstancePane *self, GtkListItem *list_item)
{
  g_hash_table_add (self->bound, list_item);
  show_row (NULL, list_item, self);
}

static void
on_unbind (PsInstancePane *self, GtkListItem *list_item)
{
  g_hash_table_remove (self->bound, list_item);
}

static void
update (PsInstancePane *self)
{
  const PsInstance *instance = instance_of (self);

  gtk_label_set_text (self->width,
                      instance->width > 0 ? ps_instance_text (instance, instance->width).str : "");
  gtk_widget_set_visible (self->depth_heading, instance->n_depths > 0);
  ps_row_model_set_length (self->rows, instance->n_items);
  g_hash_table_foreach (self->bound, show_row, self);
}

static void
attach (PsPane *pane, PsSession *session)
{
  ps_listen (ps_session_get_workspace (session), "changed", update, pane);
}

static void
finalize (GObject *object)
{
  g_hash_table_unref (PS_INSTANCE_PANE (object)->bound);
  G_OBJECT_CLASS (ps_instance_pane_parent_class)->finalize (object);
}

static void
ps_instance_pane_class_init (PsInstancePaneClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->finalize = finalize;
  PS_PANE_CLASS (klass)->attach = attach;
  g_type_ensure (PS_TYPE_ROW_MODEL);
  gtk_widget_class_set_template_from_resource (widget_class, PS_UI ("ps-instance-pane"));
  gtk_widget_class_bind_template_child (widget_class, PsInstancePane, width);
  gtk_widget_class_bind_template_child (widget_class, PsInstancePane, depth_heading);
  gtk_widget_class_bind_template_child (widget_class, PsInstancePane, rows);
  gtk_widget_class_bind_template_callback (widget_class, on_setup);
  gtk_widget_class_bind_template_callback (widget_class, on_bind);
  gtk_widget_class_bind_template_callback (widget_class, on_unbind);
}

static void
ps_instance_pane_init (PsInstancePane *self)
{
  self->bound = g_hash_table_new (NULL, NULL);
  gtk_widget_init_template (GTK_WIDGET (self));
}
