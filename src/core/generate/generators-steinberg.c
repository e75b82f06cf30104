/* The two test scenarios of the preprint on Steinberg's algorithm. */
#include "generate/generator.h"

#include <glib/gi18n-lib.h>

#define LONGEST_SIDE 1000000000

enum
{
  OPTION_N,
  OPTION_WIDTH,
  OPTION_HEIGHT,
  OPTION_WIDEST
};

typedef struct
{
  int64_t side[2];
} Piece;

/* Each cut takes any piece that can still be cut, and falls at a whole number. */
static bool
generate_cut (PsBuilder *builder, const PsOptions *options, GRand *random, GError **error)
{
  Piece whole;
  g_autoptr (GArray) pieces = g_array_new (FALSE, FALSE, sizeof (Piece));

  whole.side[0] = ps_value_or_random (&options->values[OPTION_WIDTH], random, 10, 100);
  whole.side[1] = ps_value_or_random (&options->values[OPTION_HEIGHT], random, 10, 100);

  int64_t n = ps_value_or_random (&options->values[OPTION_N], random, 4, 101);
  int64_t units = 0; /* the 1 × 1 pieces, which are set aside */

  g_array_append_val (pieces, whole);
  while (pieces->len > 0 && pieces->len + units < n)
    {
      guint index = (guint) ps_random_between (random, 0, pieces->len - 1);
      Piece *piece = &g_array_index (pieces, Piece, index);
      int axis = piece->side[0] == 1 || (piece->side[1] > 1 && g_rand_boolean (random));
      Piece other = *piece;

      if (piece->side[axis] == 1)
        {
          g_array_remove_index_fast (pieces, index);
          units++;
          continue;
        }
      other.side[axis] = ps_random_between (random, 1, piece->side[axis] - 1);
      piece->side[axis] -= other.side[axis];
      g_array_append_val (pieces, other);
    }

  bool ok = ps_builder_set_strip (builder, PS_AXIS_X, (PsRatio){ whole.side[0], 1 }, error);
  for (guint i = 0; ok && i < pieces->len + units; i++)
    {
      Piece piece = i < pieces->len ? g_array_index (pieces, Piece, i) : (Piece){ { 1, 1 } };
      ok = ps_builder_add_whole (builder, piece.side[0], piece.side[1], 1, error);
    }
  return ok;
}

static bool
generate_random (PsBuilder *builder, const PsOptions *options, GRand *random, GError **error)
{
  int64_t width = ps_value_or_random (&options->values[OPTION_WIDTH], random, 3, 100);
  int64_t n = ps_value_or_random (&options->values[OPTION_N], random, 3, 100);
  int64_t widest = options->values[OPTION_WIDEST].text != NULL
                       ? MIN (options->values[OPTION_WIDEST].whole, width)
                       : width;
  bool ok = ps_builder_set_strip (builder, PS_AXIS_X, (PsRatio){ width, 1 }, error);

  for (int64_t i = 0; ok && i < n; i++)
    {
      int64_t w = ps_random_between (random, 1, widest);
      ok = ps_builder_add_whole (
          builder, w, ps_random_between (random, 1, options->values[OPTION_HEIGHT].whole), 1,
          error);
    }
  return ok;
}

static const PsGenerator cut_generator = {
  .id = "cut",
  .name = N_ ("Cut from a rectangle"),
  .help = N_ ("A rectangle cut at random, so that the optimal height is known."),
  .options = (const PsOption[]){
    { "n", PS_OPTION_WHOLE, NULL, N_ ("Items"),
      N_ ("The number of pieces; unset, 3 to 100 cuts at random"), NULL, 1, PS_MAX_ITEMS },
    { "width", PS_OPTION_WHOLE, NULL, N_ ("Strip width"), N_ ("Unset, 10 to 100 at random"), NULL,
      1, LONGEST_SIDE },
    { "height", PS_OPTION_WHOLE, NULL, N_ ("Optimal height"), N_ ("Unset, 10 to 100 at random"),
      NULL, 1, LONGEST_SIDE },
    { 0 },
  },
  .generate = generate_cut,
};

static const PsGenerator random_generator = {
  .id = "random",
  .name = N_ ("Random rectangles"),
  .help = N_ ("Rectangles with whole sides, each as likely as any other."),
  .options = (const PsOption[]){
    { "n", PS_OPTION_WHOLE, NULL, N_ ("Items"), N_ ("Unset, 3 to 100 at random"), NULL, 1,
      PS_MAX_ITEMS },
    { "width", PS_OPTION_WHOLE, NULL, N_ ("Strip width"), N_ ("Unset, 3 to 100 at random"), NULL,
      1, LONGEST_SIDE },
    { "tallest", PS_OPTION_WHOLE, "100", N_ ("Tallest"), N_ ("The greatest height of an item"),
      NULL, 1, LONGEST_SIDE },
    { "widest", PS_OPTION_WHOLE, NULL, N_ ("Widest"),
      N_ ("The greatest width of an item; unset, the strip's"), NULL, 1, LONGEST_SIDE },
    { 0 },
  },
  .generate = generate_random,
};

const PsGenerator *const ps_steinberg_generators[] = { &cut_generator, &random_generator, NULL };
