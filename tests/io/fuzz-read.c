/* A libFuzzer target for the readers, and for what is done with whatever they accept.
 * scripts/fuzz builds and runs it. */
#include "io/read.h"
#include "io/write.h"
#include "trace/findings.h"

int LLVMFuzzerTestOneInput (const uint8_t *data, size_t size);

static void
assert_reads_back (const PsDocument *document)
{
  g_autoptr (GString) written = ps_write_json (document, NULL);
  g_autoptr (GBytes) bytes = g_bytes_new (written->str, written->len);
  g_autoptr (GError) error = NULL;
  g_autoptr (PsDocument) back
      = ps_read_bytes (bytes, "written", NULL, &(PsReadOptions){ 0 }, NULL, &error);

  g_assert_no_error (error);
  g_assert_cmpint (back->instance->copies, ==, document->instance->copies);
}

int
LLVMFuzzerTestOneInput (const uint8_t *data, size_t size)
{
  g_autoptr (GBytes) bytes = g_bytes_new (data, size);
  g_autoptr (GError) error = NULL;
  g_autoptr (PsDocument) document
      = ps_read_bytes (bytes, "input", NULL, &(PsReadOptions){ 0 }, NULL, &error);

  g_assert_true ((document == NULL) != (error == NULL));
  if (document == NULL)
    {
      g_assert_true (g_str_has_prefix (error->message, "input:")
                     && g_utf8_validate (error->message, -1, NULL));
      return 0;
    }

  g_autoptr (PsFindings) findings
      = document->layout != NULL ? ps_findings_new (document->layout) : NULL;
  assert_reads_back (document);
  return 0;
}
