#include "generate/generator.h"

#include <glib/gi18n-lib.h>

static const PsGenerator *const *const tables[] = {
  ps_steinberg_generators,     ps_independent_generators, ps_multiplicity_generators,
  ps_parameterized_generators, ps_example_generators,
};

const PsGenerator *
ps_generators_get (guint index)
{
  for (guint table = 0; table < G_N_ELEMENTS (tables); table++)
    for (const PsGenerator *const *generator = tables[table]; *generator != NULL; generator++)
      if (index-- == 0)
        return *generator;
  return NULL;
}

guint
ps_generators_length (void)
{
  guint length = 0;

  while (ps_generators_get (length) != NULL)
    length++;
  return length;
}

const PsGenerator *
ps_generators_find (const char *id, GError **error)
{
  g_autoptr (GString) known = g_string_new (NULL);
  const PsGenerator *generator;

  for (guint i = 0; (generator = ps_generators_get (i)) != NULL; i++)
    {
      if (g_str_equal (generator->id, id))
        return generator;
      g_string_append_printf (known, "%s%s", i > 0 ? ", " : "", generator->id);
    }

  g_autofree char *shown = ps_excerpt (id, -1);
  ps_fail (error, PS_ERROR_USAGE, _ ("there is no generator “%s”: the generators are %s"), shown,
           known->str);
  return NULL;
}

const PsInstance *
ps_generate (const PsGenerator *generator, const PsOptions *options, guint32 seed, GError **error)
{
  g_autoptr (PsBuilder) builder = ps_builder_new ();
  g_autoptr (GRand) random = g_rand_new_with_seed (seed);
  g_autofree char *name = g_strdup_printf ("%s-%u", generator->id, seed);

  ps_builder_set_name (builder, name);
  return generator->generate (builder, options, random, error) ? ps_builder_finish (builder, error)
                                                               : NULL;
}

int64_t
ps_random_between (GRand *random, int64_t least, int64_t most)
{
  uint64_t range = (uint64_t) (most - least) + 1;
  uint64_t bits;

  do
    {
      bits = (uint64_t) g_rand_int (random) << 32;
      bits |= g_rand_int (random);
    }
  while (bits >= UINT64_MAX - UINT64_MAX % range);
  return least + (int64_t) (bits % range);
}

int64_t
ps_value_or_random (const PsValue *value, GRand *random, int64_t least, int64_t most)
{
  return value->text != NULL ? value->whole : ps_random_between (random, least, most);
}
