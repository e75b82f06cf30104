#pragma once

#include "app/state/ps-session.h"

/* The item at a point of a widget, or PS_NONE. */
typedef guint (*PsItemAt) (GtkWidget *widget, double x, double y);

/* Lets items be dragged from @widget to the canvas. The session must outlive the widget's use. */
void ps_item_drag_add (GtkWidget *widget, PsSession *session, PsItemAt item_at);
