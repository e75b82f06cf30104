#include "algorithms/registry.h"

#include "algorithms/greedy/greedy.h"
#include "algorithms/steinberg/steinberg.h"

#include <glib/gi18n-lib.h>

/* Each family's header lists its algorithms. */
static const PsAlgorithm *const algorithms[] = {
  PS_STEINBERG_ALGORITHMS,
  PS_GREEDY_ALGORITHMS,
};

guint
ps_registry_length (void)
{
  return G_N_ELEMENTS (algorithms);
}

const PsAlgorithm *
ps_registry_get (guint index)
{
  return algorithms[index];
}

const PsAlgorithm *
ps_registry_find (const char *id, GError **error)
{
  g_autoptr (GString) known = g_string_new (NULL);

  for (guint i = 0; i < G_N_ELEMENTS (algorithms); i++)
    {
      if (g_str_equal (algorithms[i]->id, id))
        return algorithms[i];
      g_string_append_printf (known, "%s%s", i > 0 ? ", " : "", algorithms[i]->id);
    }

  g_autofree char *shown = ps_excerpt (id, -1);
  ps_fail (error, PS_ERROR_USAGE, _ ("there is no algorithm “%s”: the algorithms are %s"), shown,
           known->str);
  return NULL;
}

const PsAlgorithm *
ps_registry_default (void)
{
  return &ps_best_fit;
}
