#include "model/check.h"
#include "cli.h"
#include "io/write.h"

#include <glib/gi18n.h>

static void
write_findings (GString *out, const PsLayout *layout, const PsCheck *check)
{
  g_string_append_printf (
      out, "{\"valid\": %s, \"height\": ", check->faults->len == 0 ? "true" : "false");
  ps_append_json_ratio (out, ps_layout_ratio (layout, ps_layout_height (layout)));
  g_string_append (out, check->capped ? ", \"capped\": true, \"faults\": [" : ", \"faults\": [");
  for (guint i = 0; i < check->faults->len; i++)
    {
      const PsFault *fault = &g_array_index (check->faults, PsFault, i);

      g_string_append_printf (out, "%s\n  {\"kind\": \"%s\", \"message\": ", i > 0 ? "," : "",
                              ps_fault_kind_id (fault->kind));
      ps_append_json_string (out, fault->message);
      if (fault->item != PS_NONE)
        g_string_append_printf (out, ", \"item\": %u", fault->item);
      g_string_append_c (out, '}');
    }
  g_string_append (out, "]}\n");
}

static void
say_findings (GString *out, const PsLayout *layout, const PsCheck *check)
{
  guint n = check->faults->len;

  if (n == 0)
    g_string_append_printf (out, _ ("The layout is valid. Its height is %s.\n"),
                            ps_layout_text (layout, ps_layout_height (layout)).str);
  else if (check->capped)
    g_string_append_printf (out, _ ("The layout has more faults than these %u:\n"), n);
  else
    g_string_append_printf (
        out, ngettext ("The layout has %u fault:\n", "The layout has %u faults:\n", n), n);
  for (guint i = 0; i < n; i++)
    g_string_append_printf (out, "%4u. %s\n", i + 1,
                            g_array_index (check->faults, PsFault, i).message);
}

static ExitStatus
run (const Arguments *arguments, GError **error)
{
  g_autoptr (PsDocument) document = read_layout (arguments, error);

  if (document == NULL)
    return EXIT_BAD_INPUT;
  if (ps_layout_wall (document->layout, PS_AXIS_X) == 0)
    {
      ps_instance_fits_strip (document->instance, error);
      return EXIT_BAD_INPUT;
    }

  g_autoptr (PsCheck) check = ps_check_layout (document->layout);
  g_autoptr (GString) out = g_string_new (NULL);

  (arguments->json ? write_findings : say_findings) (out, document->layout, check);
  print_text (out);
  return check->faults->len == 0 ? EXIT_DONE : EXIT_NO_LAYOUT;
}

const Command check_command = { "check", "LAYOUT", N_ ("Check a layout exactly"),
                                TAKES_INPUT | TAKES_INSTANCE | TAKES_JSON, run };
