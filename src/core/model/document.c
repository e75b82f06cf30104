#include "model/document.h"

PsDocument *
ps_document_new (const PsInstance *instance, PsLayout *layout)
{
  PsDocument *document = g_new0 (PsDocument, 1);

  document->instance = ps_instance_ref (instance);
  document->layout = layout != NULL ? ps_layout_ref (layout) : NULL;
  return document;
}

void
ps_document_free (PsDocument *document)
{
  ps_instance_unref (document->instance);
  g_clear_pointer (&document->layout, ps_layout_unref);
  g_clear_pointer (&document->lesson, ps_lesson_unref);
  g_free (document);
}

PsDocument *
ps_document_set_lesson (PsDocument *document, PsLesson *lesson)
{
  g_autoptr (PsLesson) old = document->lesson;

  document->lesson = lesson != NULL ? ps_lesson_ref (lesson) : NULL;
  return document;
}
