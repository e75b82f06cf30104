/* What a drag on the canvas does to the document: it moves items, resizes one, draws a new one, or
 * moves the strip's wall. It knows no widget. */
#pragma once

#include "app/state/ps-edits.h"
#include "render/strip.h"

typedef enum
{
  PS_TOOL_NONE,
  PS_TOOL_MOVE,
  PS_TOOL_RESIZE,
  PS_TOOL_DRAW,
  PS_TOOL_WALL,
} PsToolKind;

typedef struct
{
  PsToolKind kind;
  PsSession *session;
  guint gesture;
  PsCamera camera; /* as the drag began; an edit may change the instance's grid */
  int64_t scale;
  double x; /* where it began */
  double y;
  double to_x;
  double to_y;

  PsLayout *layout; /* moving: as it was, and which blocks */
  GArray *blocks;
  PsLength moved[2];

  guint item; /* resizing: its copy as it was */
  PsExtent piece;
  bool rotated;
} PsCanvasTool;

/* What a drag from this point would do. @slot is the piece there, or PS_NONE. */
PsToolKind ps_tool_at (PsSession *session, const PsCamera *camera, guint slot, double x, double y,
                       bool drawing);

void ps_tool_begin (PsCanvasTool *tool, PsToolKind kind, PsSession *session, const PsCamera *camera,
                    double x, double y);
void ps_tool_update (PsCanvasTool *tool, double x, double y);

/* With @finished unset, a drawing is abandoned. */
void ps_tool_end (PsCanvasTool *tool, bool finished);

/* Draws the handle of the selected piece, and the rectangle that is being drawn. */
void ps_tool_draw (const PsCanvasTool *tool, PsSession *session, PsPen *pen,
                   const PsCamera *camera);

/* Moves the selected blocks by whole steps. Returns false if there are none. */
bool ps_tool_nudge (PsSession *session, const PsCamera *camera, int right, int up);
