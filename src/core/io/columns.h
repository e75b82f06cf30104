/* Finds a table's separator, its heading row, and what each column holds. */
#pragma once

#include "io/headings.h"
#include "io/rows.h"

typedef struct
{
  char separator;
  guint heading_line;    /* 0 where there is no heading row */
  guint first_line;      /* of the items; what comes before is a title */
  guint length;          /* the number of columns */
  guint of[PS_N_FIELDS]; /* the column of each field, or PS_NONE */
  const PsUnit *units[PS_N_FIELDS];
} PsColumns;

/* Fails with a doubt about the columns, and the first rows in the reading, where it cannot tell. */
bool ps_columns_find (const PsSource *source, PsColumns *columns, GError **error);

static inline bool
ps_columns_have (const PsColumns *columns, PsField field)
{
  return columns->of[field] != PS_NONE;
}
