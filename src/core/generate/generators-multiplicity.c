/* Few types, many copies. */
#include "generate/generator.h"

#include <glib/gi18n-lib.h>

#define LONGEST_SIDE INT64_C (1000000000000)

enum
{
  OPTION_TYPES,
  OPTION_COUNT,
  OPTION_WIDTH,
  OPTION_NARROWEST,
  OPTION_WIDEST,
  OPTION_TALLEST
};

/* The sides are drawn before the counts, so a seed gives the same types at any count. */
static bool
generate_types (PsBuilder *builder, const PsOptions *options, GRand *random, GError **error)
{
  const PsValue *values = options->values;
  int64_t n = values[OPTION_TYPES].whole, width = values[OPTION_WIDTH].whole;
  int64_t widest = values[OPTION_WIDEST].text != NULL ? MIN (values[OPTION_WIDEST].whole, width)
                                                      : (width + 1) / 2;
  int64_t narrowest
      = MIN (widest, values[OPTION_NARROWEST].text != NULL ? values[OPTION_NARROWEST].whole
                                                           : (width + 19) / 20);
  g_autofree int64_t *sides = g_new (int64_t, 2 * n);
  bool ok = ps_builder_set_strip (builder, PS_AXIS_X, (PsRatio){ width, 1 }, error);

  for (int64_t i = 0; i < n; i++)
    {
      sides[2 * i] = ps_random_between (random, narrowest, widest);
      sides[2 * i + 1] = ps_random_between (random, (values[OPTION_TALLEST].whole + 4) / 5,
                                            values[OPTION_TALLEST].whole);
    }
  for (int64_t i = 0; ok && i < n; i++)
    ok = ps_builder_add_whole (builder, sides[2 * i], sides[2 * i + 1],
                               ps_random_between (random, (values[OPTION_COUNT].whole + 1) / 2,
                                                  values[OPTION_COUNT].whole),
                               error);
  return ok;
}

static const PsGenerator types_generator = {
  .id = "types",
  .name = N_ ("Few types, many copies"),
  .help = N_ ("Random types of rectangle, each with a large count."),
  .options = (const PsOption[]){
    { "types", PS_OPTION_WHOLE, "5", N_ ("Types"), N_ ("The number of different rectangles"), NULL,
      1, 10000 },
    { "count", PS_OPTION_WHOLE, "1000000", N_ ("Copies"),
      N_ ("Each type has from half this many to all"), NULL, 1, PS_MAX_COUNT },
    { "width", PS_OPTION_WHOLE, "1000", N_ ("Strip width"), N_ ("A whole number"), NULL, 1,
      LONGEST_SIDE },
    { "narrowest", PS_OPTION_WHOLE, NULL, N_ ("Narrowest"),
      N_ ("The least width of an item; unset, a twentieth of the strip's"), NULL, 1, LONGEST_SIDE },
    { "widest", PS_OPTION_WHOLE, NULL, N_ ("Widest"),
      N_ ("The greatest width of an item; unset, half the strip's"), NULL, 1, LONGEST_SIDE },
    { "tallest", PS_OPTION_WHOLE, "100", N_ ("Tallest"),
      N_ ("Heights are from a fifth of this to all of it"), NULL, 1, LONGEST_SIDE },
    { 0 },
  },
  .generate = generate_types,
};

const PsGenerator *const ps_multiplicity_generators[] = { &types_generator, NULL };
