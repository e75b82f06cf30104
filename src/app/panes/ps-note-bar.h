/* Shows the lesson's note on the step, and edits it. Playing pauses at each note. Emits "entered"
 * when Enter has pinned one. */
#pragma once

#include "app/common/ps-pane.h"

#define PS_TYPE_NOTE_BAR (ps_note_bar_get_type ())
G_DECLARE_FINAL_TYPE (PsNoteBar, ps_note_bar, PS, NOTE_BAR, PsPane)

/* Starts to write or change the note on the step on show. */
void ps_note_bar_edit (PsNoteBar *self);

/* Pins what has been typed, if anything is being typed. */
void ps_note_bar_finish (PsNoteBar *self);
