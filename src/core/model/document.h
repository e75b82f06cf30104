/* What a file holds: an instance and, perhaps, a layout of it. */
#pragma once

#include "model/layout.h"

typedef struct
{
  const PsInstance *instance;
  PsLayout *layout; /* or NULL */
} PsDocument;

/* Takes a reference to each; @layout may be NULL. */
PsDocument *ps_document_new (const PsInstance *instance, PsLayout *layout);
void ps_document_free (PsDocument *document);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (PsDocument, ps_document_free)
