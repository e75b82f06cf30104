#pragma once

#include "render/panels.h"

/* Draws a tree panel that carries a PsSearchTree, and returns its height. */
double ps_draw_search_tree (const PsPanelFrame *frame);
