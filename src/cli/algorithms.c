#include "cli.h"
#include "io/write.h"

#include <glib/gi18n.h>

void
describe_algorithms (GString *out)
{
  for (guint i = 0; i < ps_registry_length (); i++)
    {
      const PsAlgorithm *algorithm = ps_registry_get (i);

      g_string_append_printf (out, "  %-20s%s. %s\n", algorithm->id, _ (algorithm->name),
                              _ (algorithm->guarantee));
      describe_options (out, ps_algorithm_options (algorithm));
    }
}

static void
put (GString *out, const char *lead, const char *text)
{
  g_string_append (out, lead);
  if (text != NULL)
    ps_append_json_string (out, text);
  else
    g_string_append (out, "null");
}

static void
write_option (GString *out, const PsOption *option)
{
  static const char *const types[] = { "choice", "switch", "whole", "number", "text" };

  put (out, "{\"key\": ", option->key);
  put (out, ", \"type\": ", types[option->type]);
  put (out, ", \"default\": ", option->fallback);
  put (out, ", \"help\": ", option->help);
  for (guint i = 0; option->choices != NULL && option->choices[i].id != NULL; i++)
    put (out, i > 0 ? ", " : ", \"choices\": [", option->choices[i].id);
  g_string_append (out, option->choices != NULL ? "]}" : "}");
}

/* In English, so that it is the same in every locale. */
static void
write_algorithm (GString *out, const PsAlgorithm *algorithm)
{
  put (out, "  {\"id\": ", algorithm->id);
  put (out, ", \"name\": ", algorithm->name);
  put (out, ", \"family\": ", algorithm->family);
  put (out, ", \"source\": ", algorithm->source);
  put (out, ", \"guarantee\": ", algorithm->guarantee);
  for (guint i = 0; algorithm->pseudo_code[i] != NULL; i++)
    put (out, i > 0 ? ", " : ", \"pseudo_code\": [", algorithm->pseudo_code[i]);
  g_string_append (out, "], \"options\": [");
  const PsOption *options = ps_algorithm_options (algorithm);
  for (guint i = 0; options != NULL && options[i].key != NULL; i++)
    write_option (g_string_append (out, i > 0 ? ", " : ""), &options[i]);
  g_string_append (out, "]}");
}

static ExitStatus
run (const Arguments *arguments, GError **error)
{
  g_autoptr (GString) out = g_string_new (NULL);

  for (guint i = 0; arguments->json && i < ps_registry_length (); i++)
    write_algorithm (g_string_append (out, i > 0 ? ",\n" : "[\n"), ps_registry_get (i));
  if (arguments->json)
    g_string_append (out, "\n]\n");
  else
    describe_algorithms (out);
  print_text (out);
  return EXIT_DONE;
}

const Command algorithms_command
    = { "algorithms", NULL, N_ ("List the algorithms and their options"), TAKES_JSON, run };
