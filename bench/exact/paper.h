/* The figures of Kenmochi et al. (2007), from a 3 GHz Pentium 4. */
#pragma once

#include <glib.h>
#include <stdbool.h>

/* Seconds are negative where the paper gives no result. */
typedef struct
{
  double seconds;
  gint64 nodes;
} PaperResult;

typedef struct
{
  const char *set;
  const char *name; /* NULL ends a table */
  bool rotate;
  PaperResult staircase;
  PaperResult g_staircase;
} PaperRow;

/* Tables 5 and 6, with the Hopper instances that they leave out. */
extern const PaperRow paper_perfect[];

/* Tables 7 to 9: the rows that either algorithm solves. */
extern const PaperRow paper_strip[];
