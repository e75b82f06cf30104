/* The document's own picture: its layout as checked, or its empty strip. A large one is made on a
 * worker thread. Emits "changed". */
#pragma once

#include "app/state/ps-workspace.h"
#include "trace/findings.h"
#include "trace/still.h"

#define PS_TYPE_STILL (ps_still_get_type ())
G_DECLARE_FINAL_TYPE (PsStill, ps_still, PS, STILL, GObject)

/* Brings the picture up to date with @workspace, at once or soon. */
void ps_still_update (PsStill *self, PsWorkspace *workspace);

/* NULL until there is one. */
const PsScene *ps_still_get_scene (PsStill *self);

/* Those of the picture; NULL where it has no layout. */
const PsFindings *ps_still_get_findings (PsStill *self);

/* Whether the picture is that of the document as it now stands. */
bool ps_still_is_current (PsStill *self, PsWorkspace *workspace);
