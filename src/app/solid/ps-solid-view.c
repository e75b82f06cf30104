#include "ps-solid-view.h"

struct _PsSolidView
{
  PsPane parent_instance;

  PsSolidPose pose;
};

G_DEFINE_FINAL_TYPE (PsSolidView, ps_solid_view, PS_TYPE_PANE)

const PsSolidPose *
ps_solid_view_get_pose (PsSolidView *self)
{
  return &self->pose;
}

static void
attach (PsPane *pane, PsSession *session)
{
}

static void
ps_solid_view_class_init (PsSolidViewClass *klass)
{
  PS_PANE_CLASS (klass)->attach = attach;
  gtk_widget_class_set_template_from_resource (GTK_WIDGET_CLASS (klass), PS_UI ("ps-solid-view"));
}

static void
ps_solid_view_init (PsSolidView *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
}
