/* Keeps a copy of unsaved work, which the next start offers back if this process dies.
 *
 * Each copy is a document in the user's state folder, beside a lock file that names the file it
 * came from. The process that owns a copy holds the lock, so a copy whose lock is free has lost its
 * owner. */
#pragma once

#include "app/state/ps-workspace.h"

#define PS_TYPE_RECOVERY (ps_recovery_get_type ())
G_DECLARE_FINAL_TYPE (PsRecovery, ps_recovery, PS, RECOVERY, GObject)

/* Follows a workspace. Its copy goes once the work is saved, and when this object is disposed. */
PsRecovery *ps_recovery_new (PsWorkspace *workspace);

/* Takes over a copy that has lost its owner, or returns false if there is none. Gives its path, and
 * the file that it came from or NULL. */
bool ps_recovery_adopt (PsRecovery *self, GFile **copy, GFile **origin);

/* Lets go of a copy without deleting it. */
void ps_recovery_abandon (PsRecovery *self);

bool ps_recovery_any_lost (void);
