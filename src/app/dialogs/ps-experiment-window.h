/* Runs an experiment in the background, and shows its report. Emits "worst-chosen" with the
 * PsReport when the user asks for its worst instance. */
#pragma once

#include "app/common/ps-widgets.h"
#include "experiments/experiment.h"

#define PS_TYPE_EXPERIMENT_WINDOW (ps_experiment_window_get_type ())
G_DECLARE_FINAL_TYPE (PsExperimentWindow, ps_experiment_window, PS, EXPERIMENT_WINDOW, AdwWindow)
