/* Layout matrices (section 3), with the ranks 0 to rows × columns − 1 as their values. Row 0 is the
 * lowest, and a rank past the last copy is an empty cell. */
#pragma once

#include "algorithms/independent/cells.h"

#define PS_MATRIX_MAX_COPIES 400

typedef struct
{
  guint rows;
  guint columns;
  guint *ranks;  /* by cell: row × columns + column */
  guint *places; /* the cell of each rank */
} PsMatrix;

/* A matrix that is as near to square as fits the strip however it is shuffled. */
void ps_matrix_shuffle (PsMatrix *matrix, const PsSipp *cells, guint32 seed);

/* Reads "3,7,2/5,6,9/4,1,8": rows from the bottom, numbered from 1. Fails unless it is a layout of
 * all the copies that fits the strip. */
bool ps_matrix_parse (PsMatrix *matrix, const PsSipp *cells, const char *text, GError **error);

void ps_matrix_clear (PsMatrix *matrix);

static inline guint
ps_matrix_at (const PsMatrix *matrix, guint row, guint column)
{
  return matrix->ranks[row * matrix->columns + column];
}

void ps_matrix_swap (PsMatrix *matrix, guint cell, guint other);

PsLayout *ps_matrix_layout (const PsMatrix *matrix, const PsSipp *cells);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (PsMatrix, ps_matrix_clear)
