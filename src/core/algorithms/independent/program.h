/* The dynamic program of section 6, in any dimension. An entry of its table is a number of slabs
 * along each axis. The table is filled diagonal by diagonal, a diagonal being the entries that
 * equally many steps lead to, since each entry needs only the diagonal before its own. */
#pragma once

#include "algorithms/independent/front.h"
#include "algorithms/independent/sequence.h"
#include "trace/heat.h"

#define PS_PROGRAM_MAX_COPIES 100000
#define PS_PROGRAM_BYTES ((gsize) 512 << 20)

typedef struct
{
  guint slabs[PS_MAX_AXES];
  guint held;
  PsFront front;
} PsEntry;

/* The lines of the pseudo-code that the narration points to. */
typedef struct
{
  guint start, fill, best, trace, build;
} PsProgramLines;

typedef struct
{
  /* Set before ps_program_start(). */
  const PsSipp *cells; /* what is computed with */
  const PsSipp *exact; /* what is shown: the same, unless heights are rounded */
  PsRun *run;
  bool by_height;    /* the table is read as g(i, j, k), not as f(i, j, k) */
  bool lean;         /* only the last two diagonals are kept */
  gsize budget;      /* in bytes; a table that takes half of it turns lean */
  PsLength rounding; /* the most that rounding has added to a height, in exact units */
  PsProgramLines lines;

  /* For a part of a lean trace-back, which is not told, and whose states carry a number. */
  const PsOutline *target;

  PsFrontRules rules;
  GPtrArray *diagonals; /* of GArray of PsEntry, in lexicographic order; NULL once dropped */
  gsize bytes;
  int64_t n_states; /* ever made */
  PsOutline best;   /* the lowest that holds every copy; `held` is 0 until there is one */

  PsLength bound; /* once the table is full, no layout is lower; in exact units */

  /* For the narration. */
  PsHeat heat;
  PsLength tallest_shown; /* on the layout's grid */
  guint rows;
  guint columns;
} PsProgram;

/* Makes @from the table's only state. */
void ps_program_start (PsProgram *program, const PsOutline *from);
void ps_program_clear (PsProgram *program);

/* Fills the next diagonal. Returns false if there is none, or the run was stopped, or the table
 * has outgrown its memory. */
bool ps_program_advance (PsProgram *program);

/* Fills the whole table from the base layout. Fails only where two diagonals outgrow the budget. */
bool ps_program_fill (PsProgram *program, GError **error);

static inline GArray *
ps_program_last (const PsProgram *program)
{
  return g_ptr_array_index (program->diagonals, program->diagonals->len - 1);
}

/* The outline of one of an entry's states. */
PsOutline ps_program_outline (const PsProgram *program, const PsEntry *entry,
                              const PsLength *state);

/* The number of steps that lead to an outline. */
guint ps_program_depth (const PsProgram *program, const PsOutline *outline);

/* The sequence that leads to a state of the table. A lean program has to compute it anew, and
 * returns NULL if the run is stopped meanwhile. */
GByteArray *ps_program_trace (const PsProgram *program, const PsOutline *end);

/* Ends a run that was stopped, on the best layout that can still be recovered. */
PsLayout *ps_program_give_up (const PsProgram *program);

/* program-tell.c */
void ps_program_describe (PsTeller *teller, gpointer program);
void ps_program_tell_start (PsTeller *teller, PsProgram *program);
void ps_program_tell_entry (PsTeller *teller, PsProgram *program, const PsEntry *entry,
                            const PsSource *sources, guint n_sources);
void ps_program_tell_complete (PsTeller *teller, PsProgram *program, const PsOutline *found);

/* Tells the way back through the table, and then the layout growing along @sequence. */
void ps_program_tell_trace (PsProgram *program, const GByteArray *sequence);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (PsProgram, ps_program_clear)
