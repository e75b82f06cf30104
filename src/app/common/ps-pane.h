/* A part of the window that shows the session. Its one child comes from its template. */
#pragma once

#include "app/common/ps-widgets.h"
#include "app/state/ps-session.h"

#define PS_TYPE_PANE (ps_pane_get_type ())
G_DECLARE_DERIVABLE_TYPE (PsPane, ps_pane, PS, PANE, AdwBin)

struct _PsPaneClass
{
  AdwBinClass parent_class;

  /* Called once, when the "session" property is set: the place to listen to it. */
  void (*attach) (PsPane *self, PsSession *session);
};

/* The session, and its parts. */
PsSession *ps_pane_get_session (gpointer self);
PsWorkspace *ps_pane_get_workspace (gpointer self);
PsPlayback *ps_pane_get_playback (gpointer self);
PsSelection *ps_pane_get_selection (gpointer self);
