/* Built-in instances, each with the run that shows it best. */
#pragma once

#include "generate/generator.h"
#include "model/lesson.h"

typedef struct
{
  const char *id;    /* NULL ends a table of examples */
  const char *title; /* marked with N_() */
  const char *point; /* what there is to see, in a few words */
  const char *algorithm;
  const char *options; /* "key=value key=value", or NULL */
  const char *strip;   /* "12", "40x35" with a depth, or NULL for none */
  const char *items;   /* "4x3 2x2*5 1x2x3": sides, then any count; "r" after them may rotate */
} PsExample;

guint ps_examples_length (void);
const PsExample *ps_examples_get (guint index);

/* NULL if there is none. */
const PsExample *ps_examples_find (const char *id);

const PsInstance *ps_example_instance (const PsExample *example);

/* Sets the example's options on those of its algorithm. */
bool ps_example_options (const PsExample *example, PsOptions *options, GError **error);

/* A note on a step of an example's run, which makes that example a lesson. */
typedef struct
{
  const char *example; /* NULL ends the table */
  guint step;          /* from 1 */
  const char *about;   /* words from that step's sentence, by which the tests know it */
  const char *text;    /* marked with N_() */
} PsExampleNote;

extern const PsExampleNote ps_example_notes[];

/* Returns NULL for an example without notes. */
PsLesson *ps_example_lesson (const PsExample *example);

/* The tables, a family each. */
extern const PsExample ps_steinberg_examples[];
extern const PsExample ps_greedy_examples[];
extern const PsExample ps_exact_examples[];
extern const PsExample ps_independent_examples[];
extern const PsExample ps_multiplicity_examples[];
extern const PsExample ps_parameterized_examples[];
extern const PsExample ps_auto_examples[];
