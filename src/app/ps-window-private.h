/* What the window shares with the files that hold its actions. */
#pragma once

#include "ps-canvas.h"
#include "ps-window.h"
#include "solid/ps-solid-view.h"

struct _PsWindow
{
  AdwApplicationWindow parent_instance;

  PsSession *session;
  AdwWindowTitle *title;
  AdwToastOverlay *toasts;
  GtkStack *pages;
  GtkStack *tabs;
  GtkWidget *document_buttons;
  GtkToggleButton *instance_toggle;
  GtkToggleButton *algorithm_toggle;
  PsCanvas *canvas;
  PsSolidView *solid_view;

  GCancellable *opening;
  bool narrow;
};

/* Shows the document, or the examples if there is none. */
void ps_window_show_document (PsWindow *self);

/* Gives the keyboard to the picture, so that the keys of the transport work. */
void ps_window_focus_view (PsWindow *self);

void ps_window_add_run_actions (PsWindow *self);
void ps_window_add_file_actions (PsWindow *self);

void ps_window_enable (PsWindow *self, const char *action, bool enabled);
