/* The algorithm's own structure, beside the strip: one panel below another. */
#pragma once

#include "render/pen.h"
#include "trace/scene.h"

/* Something in a panel that answers to the pointer. */
typedef struct
{
  PsBox box;
  guint node; /* or PS_NONE */
  guint item; /* or PS_NONE */
  char *tooltip;
  guint panel;
  int choice; /* what a click here chooses in that panel, or -1 */
} PsHit;

typedef struct
{
  PsPen *pen;
  const PsScene *scene;
  const PsPanel *panel;
  guint number;
  PsBox
      box; /* its height is what is left of the picture: a panel may take less, or a little more */
  GArray *hits; /* of PsHit, or NULL */
  int choice;   /* what the user last chose in this panel, or -1 */
} PsPanelFrame;

GArray *ps_hits_new (void);
const PsHit *ps_hits_find (const GArray *hits, double x, double y);

/* Draws the scene's panels from the top of @box, and returns the height that they take.
 * @choices has one for each panel, or is NULL. */
double ps_draw_panels (PsPen *pen, const PsScene *scene, PsBox box, const int *choices,
                       GArray *hits);

/* For the panels: each draws its kind below its title, and returns its height. */
void ps_panel_add_hit (const PsPanelFrame *frame, PsBox box, guint node, guint item,
                       PsText tooltip);
void ps_panel_add_choice (const PsPanelFrame *frame, PsBox box, int choice, PsText tooltip);
double ps_draw_tray (const PsPanelFrame *frame);
double ps_draw_tree (const PsPanelFrame *frame);
double ps_draw_table (const PsPanelFrame *frame);
double ps_draw_chart (const PsPanelFrame *frame);
double ps_draw_profile (const PsPanelFrame *frame);
double ps_draw_reach (const PsPanelFrame *frame);
double ps_draw_heat (const PsPanelFrame *frame);
double ps_draw_bars (const PsPanelFrame *frame);
double ps_draw_plane (const PsPanelFrame *frame);
double ps_draw_shapes (const PsPanelFrame *frame);
