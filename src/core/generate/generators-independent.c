/* The instances of Wu et al. (2025): its experiment, and its two reductions. */
#include "generate/generator.h"

#include <glib/gi18n-lib.h>
#include <gmp.h>

#define LONGEST_SIDE INT64_C (1000000000000)
#define MOST_SQUARES 1000000
#define MOST_NUMBERS 300

enum
{
  SQUARES_N,
  SQUARES_LARGEST,
  SQUARES_WIDTH,
  SQUARES_DIMENSIONS
};
enum
{
  REDUCTION_NUMBERS,
  REDUCTION_DIMENSIONS,                 /* of Partition */
  REDUCTION_FOR = REDUCTION_DIMENSIONS, /* of 3-Partition */
};

static bool
add_cubes (PsBuilder *builder, guint n_axes, int64_t side, int64_t count, GError **error)
{
  PsItemSpec spec = { .n_depths = n_axes - 2, .count = count };

  for (PsAxis axis = 0; axis < n_axes; axis++)
    spec.sides[axis] = (PsRatio){ side, 1 };
  return ps_builder_add (builder, &spec, error);
}

static bool
set_base (PsBuilder *builder, guint n_axes, PsRatio side, GError **error)
{
  for (PsAxis axis = 0; axis < n_axes; axis++)
    if (axis != PS_AXIS_Y && !ps_builder_set_strip (builder, axis, side, error))
      return false;
  return true;
}

/* Section 5.1. The strip is as wide as one square of the items' total area, rounded down. */
static bool
generate_squares (PsBuilder *builder, const PsOptions *options, GRand *random, GError **error)
{
  const PsValue *values = options->values;
  guint n_axes = (guint) values[SQUARES_DIMENSIONS].whole;
  int64_t largest = 0;
  bool ok = true;
  mpz_t volume, one;

  mpz_inits (volume, one, NULL);
  for (int64_t i = 0; ok && i < values[SQUARES_N].whole; i++)
    {
      int64_t side = ps_random_between (random, 1, values[SQUARES_LARGEST].whole);

      largest = MAX (largest, side);
      mpz_ui_pow_ui (one, side, n_axes);
      mpz_add (volume, volume, one);
      ok = add_cubes (builder, n_axes, side, 1, error);
    }
  mpz_root (volume, volume, n_axes);

  int64_t width = values[SQUARES_WIDTH].text != NULL ? values[SQUARES_WIDTH].whole
                                                     : MAX (largest, mpz_get_si (volume));
  mpz_clears (volume, one, NULL);
  return ok && set_base (builder, n_axes, (PsRatio){ width, 1 }, error);
}

/* Returns how many there are, or 0 with an error. */
static guint
read_numbers (const char *text, int64_t *numbers, int64_t *sum, GError **error)
{
  g_auto (GStrv) words = g_strsplit_set (text, ",; ", 0);
  guint n = 0;

  *sum = 0;
  for (guint i = 0; words[i] != NULL; i++)
    {
      if (*words[i] == '\0')
        continue;
      if (n == MOST_NUMBERS)
        return ps_fail (error, PS_ERROR_LIMIT, _ ("a reduction takes up to %d numbers"),
                        MOST_NUMBERS);
      if (!g_ascii_string_to_signed (words[i], 10, 1, LONGEST_SIDE, &numbers[n], NULL))
        {
          g_autofree char *shown = ps_excerpt (words[i], -1);
          return ps_fail (error, PS_ERROR_USAGE, _ ("“%s” is not a whole number from 1 to 10¹²"),
                          shown);
        }
      *sum += numbers[n++];
    }
  if (n == 0)
    ps_fail (error, PS_ERROR_USAGE, _ ("there are no numbers: give them with commas between"));
  return n;
}

/* (9) and (10), and Theorem 7.3 for cubes. */
static bool
generate_partition (PsBuilder *builder, const PsOptions *options, GRand *random, GError **error)
{
  guint n_axes = (guint) options->values[REDUCTION_DIMENSIONS].whole;
  int64_t numbers[MOST_NUMBERS], sum;
  int64_t m = read_numbers (options->values[REDUCTION_NUMBERS].text, numbers, &sum, error);
  PsLength twice_width;

  if (m == 0)
    return false;
  if (!ps_length_multiply ((m + 1) * (m + 2) + 1, sum, &twice_width))
    return ps_fail (error, PS_ERROR_LIMIT,
                    _ ("the strip's width would pass 18 digits: use fewer or smaller numbers"));

  PsRatio width = ps_ratio (twice_width, 2);
  g_autofree char *name
      = g_strdup_printf (_ ("Partition: yes if the height is at most %s"),
                         ps_ratio_text (n_axes == 2 ? width : (PsRatio){ (m + 1) * sum, 1 }).str);
  bool ok = set_base (builder, n_axes, width, error)
            && add_cubes (builder, n_axes, (m + 1) * sum, 1, error);

  ps_builder_set_name (builder, name);
  for (int64_t i = 1; ok && i <= m; i++)
    ok = add_cubes (builder, n_axes, (m - i + 1) * sum + numbers[i - 1], i, error)
         && add_cubes (builder, n_axes, (m - i + 1) * sum, i + 1, error);
  return ok;
}

/* Theorems 7.1 and 7.2. Each large square needs a row, or a column, of its own. */
static bool
generate_three_partition (PsBuilder *builder, const PsOptions *options, GRand *random,
                          GError **error)
{
  bool columns = options->values[REDUCTION_FOR].whole;
  int64_t numbers[MOST_NUMBERS], sum;
  guint n = read_numbers (options->values[REDUCTION_NUMBERS].text, numbers, &sum, error);
  int64_t triples = n / 3;

  if (n == 0)
    return false;
  if (n % 3 != 0 || sum % triples != 0)
    return ps_fail (error, PS_ERROR_USAGE,
                    g_dngettext (GETTEXT_PACKAGE,
                                 "3-Partition needs 3c numbers whose sum is a multiple of c, but "
                                 "this is %u with the sum %s",
                                 "3-Partition needs 3c numbers whose sum is a multiple of c, but "
                                 "these are %u with the sum %s",
                                 n),
                    n, ps_ratio_text ((PsRatio){ sum, 1 }).str);

  int64_t target = sum / triples;
  for (guint i = 0; i < n; i++)
    if (4 * numbers[i] <= target || 2 * numbers[i] >= target)
      return ps_fail (error, PS_ERROR_USAGE,
                      _ ("each number must lie between a quarter and a half of a triple's sum "
                         "(%s), but %s does not"),
                      ps_ratio_text ((PsRatio){ target, 1 }).str,
                      ps_ratio_text ((PsRatio){ numbers[i], 1 }).str);

  PsRatio along = { 2 * target + 1, 1 }, across = { triples * (target + 1), 1 };
  g_autofree char *name = g_strdup_printf (_ ("3-Partition: yes if the height is at most %s"),
                                           ps_ratio_text (columns ? along : across).str);
  bool ok = set_base (builder, 2, columns ? across : along, error)
            && add_cubes (builder, 2, target + 1, triples, error);

  ps_builder_set_name (builder, name);
  for (guint i = 0; ok && i < n; i++)
    ok = add_cubes (builder, 2, numbers[i], 1, error);
  return ok;
}

static const PsGenerator squares_generator = {
  .id = "squares",
  .name = N_ ("Random squares"),
  .help = N_ ("Squares or cubes with whole sides, as in the experiment on independent cells."),
  .options = (const PsOption[]){
    { "n", PS_OPTION_WHOLE, "20", N_ ("Items"), N_ ("The number of squares"), NULL, 1,
      MOST_SQUARES },
    { "largest", PS_OPTION_WHOLE, "20", N_ ("Largest"), N_ ("The greatest side"), NULL, 1,
      LONGEST_SIDE },
    { "width", PS_OPTION_WHOLE, NULL, N_ ("Strip width"),
      N_ ("Unset, the side of one square of the same area"), NULL, 1, PS_LENGTH_MAX },
    { "dimensions", PS_OPTION_WHOLE, "2", N_ ("Dimensions"), N_ ("3 or more for cubes"), NULL, 2,
      PS_MAX_AXES },
    { 0 },
  },
  .generate = generate_squares,
};

static const PsGenerator partition_generator = {
  .id = "partition",
  .name = N_ ("Reduction from Partition"),
  .help = N_ ("Squares whose independent cells are no higher than wide exactly if the numbers "
              "split into two equal sums."),
  .options = (const PsOption[]){
    { "numbers", PS_OPTION_TEXT, "3,1,2", N_ ("Numbers"),
      N_ ("Whole numbers, with commas between") },
    { "dimensions", PS_OPTION_WHOLE, "2", N_ ("Dimensions"),
      N_ ("3 for cubes, which then need only one row"), NULL, 2, 3 },
    { 0 },
  },
  .generate = generate_partition,
};

static const PsGenerator three_partition_generator = {
  .id = "3-partition",
  .name = N_ ("Reduction from 3-Partition"),
  .help = N_ ("Squares that fill their rows or columns exactly if the numbers split into triples "
              "of equal sum."),
  .options = (const PsOption[]){
    { "numbers", PS_OPTION_TEXT, "8,7,7,6,6,6", N_ ("Numbers"),
      N_ ("Each between a quarter and a half of a triple's sum, with commas between") },
    { "for", PS_OPTION_CHOICE, "rows", N_ ("For"),
      N_ ("The partitions that the instance is meant for"),
      (const PsChoice[]){ { "rows", N_ ("Rows only") }, { "columns", N_ ("Columns only") },
                          { 0 } } },
    { 0 },
  },
  .generate = generate_three_partition,
};

const PsGenerator *const ps_independent_generators[]
    = { &squares_generator, &partition_generator, &three_partition_generator, NULL };
