/* The files that were opened last, as the desktop keeps them. */
#pragma once

#include <gtk/gtk.h>

void ps_recent_add (GFile *file);

/* Keeps an entry for each in @menu, with the action "win.open-recent". */
void ps_recent_list_in (GMenu *menu);
