/* Runs packscope-cli, for the tests of the command line. */
#pragma once

#include "support.h"

typedef struct
{
  int status;
  char *out;
  char *err;
} Outcome;

/* @arguments are split as a shell would. @input, which may be NULL, is its standard input. */
Outcome run_cli (const char *input, const char *arguments, ...) G_GNUC_PRINTF (2, 3);
void outcome_clear (Outcome *outcome);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (Outcome, outcome_clear)
