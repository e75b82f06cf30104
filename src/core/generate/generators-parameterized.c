/* The reduction of Lemma 3 in Ashok et al. (2017), and the squares 1 to n. */
#include "generate/generator.h"

#include <glib/gi18n-lib.h>

#define MOST_CAPACITY 1000000000

enum
{
  OPTION_WEIGHTS,
  OPTION_OBJECTS,
  OPTION_CAPACITY,
  OPTION_DIMENSION
};
enum
{
  OPTION_N,
  OPTION_WIDTH
};

static bool
add_object (PsBuilder *builder, const PsOptions *options, int64_t weight, GError **error)
{
  PsItemSpec spec = { .n_depths = (guint) options->values[OPTION_DIMENSION].whole - 2, .count = 1 };

  for (PsAxis axis = 0; axis < PS_AXIS_Z + spec.n_depths; axis++)
    spec.sides[axis] = (PsRatio){ axis == PS_AXIS_X ? weight : 1, 1 };
  return ps_builder_add (builder, &spec, error);
}

static bool
add_listed_objects (PsBuilder *builder, const PsOptions *options, GError **error)
{
  g_auto (GStrv) words = g_strsplit_set (options->values[OPTION_WEIGHTS].text, ", ", -1);
  int64_t capacity = options->values[OPTION_CAPACITY].whole;

  for (char **word = words; *word != NULL; word++)
    {
      gint64 weight;

      if (**word == '\0')
        continue;
      if (!g_ascii_string_to_signed (*word, 10, 1, capacity, &weight, NULL))
        {
          g_autofree char *excerpt = ps_excerpt (*word, -1);
          return ps_fail (
              error, PS_ERROR_USAGE,
              _ ("a weight must be a whole number from 1 to the capacity, %d, but one is “%s”"),
              (int) capacity, excerpt);
        }
      if (!add_object (builder, options, weight, error))
        return false;
    }
  return ps_builder_peek (builder)->n_items > 0
         || ps_fail (error, PS_ERROR_USAGE, _ ("the list of weights is empty"));
}

/* Each row of the strip is a bin, so the least height is the least number of bins. */
static bool
generate_bins (PsBuilder *builder, const PsOptions *options, GRand *random, GError **error)
{
  int64_t capacity = options->values[OPTION_CAPACITY].whole;
  bool ok = true;

  if (options->values[OPTION_WEIGHTS].text != NULL)
    ok = add_listed_objects (builder, options, error);
  else
    for (int64_t i = 0; ok && i < options->values[OPTION_OBJECTS].whole; i++)
      ok = add_object (builder, options,
                       ps_random_between (random, (capacity + 4) / 5, (2 * capacity + 2) / 3),
                       error);
  for (PsAxis axis = 0; ok && axis < options->values[OPTION_DIMENSION].whole; axis++)
    if (axis != PS_AXIS_Y)
      ok = ps_builder_set_strip (builder, axis, (PsRatio){ axis == PS_AXIS_X ? capacity : 1, 1 },
                                 error);
  return ok;
}

static bool
generate_squares (PsBuilder *builder, const PsOptions *options, GRand *random, GError **error)
{
  int64_t n = options->values[OPTION_N].whole;
  const PsValue *width = &options->values[OPTION_WIDTH];
  g_autofree char *name = g_strdup_printf (_ ("Squares 1 to %d"), (int) n);
  bool ok = width->text == NULL
            || ps_builder_set_strip (builder, PS_AXIS_X, (PsRatio){ width->whole, 1 }, error);

  ps_builder_set_name (builder, name);
  for (int64_t side = 1; ok && side <= n; side++)
    ok = ps_builder_add_whole (builder, side, side, 1, error);
  return ok;
}

static const PsGenerator bins_generator = {
  .id = "bin-packing",
  .name = N_ ("Bin packing as a strip"),
  .help = N_ ("Each object becomes an item of height 1, so the least height is the least number of "
              "bins."),
  .options = (const PsOption[]){
    { "weights", PS_OPTION_TEXT, NULL, N_ ("Weights"),
      N_ ("Whole numbers with commas between; unset, they are random") },
    { "n", PS_OPTION_WHOLE, "12", N_ ("Objects"),
      N_ ("How many random weights, from a fifth to two thirds of a bin"), NULL, 1, 1000000 },
    { "capacity", PS_OPTION_WHOLE, "20", N_ ("Capacity"),
      N_ ("Of a bin; it becomes the strip's width"), NULL, 1, MOST_CAPACITY },
    { "dimension", PS_OPTION_WHOLE, "2", N_ ("Dimensions"), N_ ("Every further side is 1"), NULL,
      2, PS_MAX_AXES },
    { 0 },
  },
  .generate = generate_bins,
};

static const PsGenerator squares_generator = {
  .id = "consecutive-squares",
  .name = N_ ("Squares 1 to n"),
  .help = N_ ("One square of each side, the usual test for the container of least area."),
  .options = (const PsOption[]){
    { "n", PS_OPTION_WHOLE, "10", N_ ("Largest side"), N_ ("It is also the number of squares"),
      NULL, 1, 1000000 },
    { "width", PS_OPTION_WHOLE, NULL, N_ ("Strip width"), N_ ("Unset, there is no strip"), NULL, 1,
      MOST_CAPACITY },
    { 0 },
  },
  .generate = generate_squares,
};

const PsGenerator *const ps_parameterized_generators[]
    = { &bins_generator, &squares_generator, NULL };
