#include "algorithms/registry.h"

#include "algorithms/families.h"

#include <glib/gi18n-lib.h>

static const PsAlgorithm *const *const families[] = {
  ps_auto_family,        ps_steinberg_family,    ps_greedy_family,        ps_exact_family,
  ps_independent_family, ps_multiplicity_family, ps_parameterized_family,
};

const PsAlgorithm *
ps_registry_get (guint index)
{
  for (guint family = 0; family < G_N_ELEMENTS (families); family++)
    for (const PsAlgorithm *const *algorithm = families[family]; *algorithm != NULL; algorithm++)
      if (index-- == 0)
        return *algorithm;
  return NULL;
}

guint
ps_registry_length (void)
{
  guint length = 0;

  while (ps_registry_get (length) != NULL)
    length++;
  return length;
}

const PsAlgorithm *
ps_registry_find (const char *id, GError **error)
{
  g_autoptr (GString) known = g_string_new (NULL);
  const PsAlgorithm *algorithm;

  for (guint i = 0; (algorithm = ps_registry_get (i)) != NULL; i++)
    {
      if (g_str_equal (algorithm->id, id))
        return algorithm;
      g_string_append_printf (known, "%s%s", i > 0 ? ", " : "", algorithm->id);
    }
  g_autofree char *shown = ps_excerpt (id, -1);
  ps_fail (error, PS_ERROR_USAGE, _ ("there is no algorithm “%s”: the algorithms are %s"), shown,
           known->str);
  return NULL;
}

const PsAlgorithm *
ps_registry_default (void)
{
  return ps_registry_find ("auto", NULL);
}
