#include "app/common/ps-pane.h"

typedef struct
{
  PsSession *session;
} PsPanePrivate;

G_DEFINE_ABSTRACT_TYPE_WITH_PRIVATE (PsPane, ps_pane, ADW_TYPE_BIN)

static PsPanePrivate *
private_of (gpointer self)
{
  return ps_pane_get_instance_private (PS_PANE (self));
}

PsSession *
ps_pane_get_session (gpointer self)
{
  return private_of (self)->session;
}

PsWorkspace *
ps_pane_get_workspace (gpointer self)
{
  return ps_session_get_workspace (private_of (self)->session);
}

PsPlayback *
ps_pane_get_playback (gpointer self)
{
  return ps_session_get_playback (private_of (self)->session);
}

PsSelection *
ps_pane_get_selection (gpointer self)
{
  return ps_session_get_selection (private_of (self)->session);
}

static void
set_property (GObject *object, guint id, const GValue *value, GParamSpec *spec)
{
  g_return_if_fail (private_of (object)->session == NULL);

  private_of (object)->session = g_value_dup_object (value);
  PS_PANE_GET_CLASS (object)->attach (PS_PANE (object), private_of (object)->session);
}

static void
finalize (GObject *object)
{
  g_clear_object (&private_of (object)->session);
  G_OBJECT_CLASS (ps_pane_parent_class)->finalize (object);
}

static void
ps_pane_class_init (PsPaneClass *klass)
{
  GObjectClass *object_class = G_OBJECT_CLASS (klass);

  object_class->set_property = set_property;
  object_class->finalize = finalize;
  g_object_class_install_property (object_class, 1,
                                   g_param_spec_object ("session", NULL, NULL, PS_TYPE_SESSION,
                                                        G_PARAM_WRITABLE | G_PARAM_STATIC_STRINGS));
}

static void
ps_pane_init (PsPane *self)
{
}
