#include "algorithms/parameterized/survey.h"

#include "model/rational.h"

#include <glib/gi18n-lib.h>

#define MOST_CHARTED 3000

/* Sets @volume to that of @cells, in the user's units. */
static void
measure_cells (mpq_t volume, const Boxes *boxes, PsArea cells)
{
  ps_mpz_set_area (mpq_numref (volume), cells);
  mpz_ui_pow_ui (mpq_denref (volume), (unsigned long) boxes->instance->scale, boxes->axes);
  for (PsAxis axis = 0; axis < boxes->axes; axis++)
    mpz_mul_si (mpq_numref (volume), mpq_numref (volume), boxes->pitch.on[axis]);
  mpq_canonicalize (volume);
}

double
ps_user_volume (const Boxes *boxes, PsArea cells, PsRatio *exact)
{
  mpq_t volume;

  mpq_init (volume);
  measure_cells (volume, boxes, cells);
  *exact = (PsRatio){ 0, 1 };
  if (mpz_cmp_si (mpq_numref (volume), PS_LENGTH_MAX) <= 0
      && mpz_cmp_si (mpq_denref (volume), PS_LENGTH_MAX) <= 0)
    *exact = (PsRatio){ mpz_get_si (mpq_numref (volume)), mpz_get_si (mpq_denref (volume)) };

  double rough = mpq_get_d (volume);
  mpq_clear (volume);
  return rough;
}

static PsArea
cells_within (const Boxes *boxes, PsRatio volume)
{
  mpq_t cell;

  mpq_init (cell);
  measure_cells (cell, boxes, 1);
  mpz_mul_si (mpq_denref (cell), mpq_denref (cell), volume.num);
  mpz_mul_si (mpq_numref (cell), mpq_numref (cell), volume.den);
  mpz_fdiv_q (mpq_numref (cell), mpq_denref (cell), mpq_numref (cell));

  PsArea cells = ps_mpz_get_area (mpq_numref (cell));
  mpq_clear (cell);
  return MIN (cells, VOLUME_CAP);
}

void
ps_survey_init (Survey *survey, const Boxes *boxes, const PsValue *asked)
{
  *survey = (Survey){ boxes, asked,
                      asked->text != NULL ? cells_within (boxes, asked->number) : VOLUME_CAP,
                      boxes->volume, .tried = g_array_new (FALSE, FALSE, sizeof (PsSample)) };
}

void
ps_survey_clear (Survey *survey)
{
  g_clear_pointer (&survey->tried, g_array_unref);
}

PsSample
ps_survey_locate (const Survey *survey, PsContainerFate fate)
{
  const Boxes *boxes = survey->boxes;
  PsSample sample = { fate, 1, 1 };

  for (PsAxis axis = 0; axis < boxes->axes; axis++)
    *(axis == PS_AXIS_Y ? &sample.y : &sample.x)
        *= (double) (survey->size.on[axis] * boxes->pitch.on[axis])
           / (double) boxes->instance->scale;
  return sample;
}

void
ps_survey_note (Survey *survey, PsContainerFate fate)
{
  PsSample sample = ps_survey_locate (survey, fate);

  if (fate == PS_CONTAINER_FITS)
    survey->best = ps_volume_of (survey->boxes, &survey->size);
  if (fate == PS_CONTAINER_FITS || survey->tried->len < MOST_CHARTED)
    g_array_append_val (survey->tried, sample);
}

PsContainerFate
ps_obstacle_fate (Obstacle obstacle)
{
  return obstacle.kind == OBSTACLE_ITEM    ? PS_CONTAINER_TOO_SMALL
         : obstacle.kind == OBSTACLE_STACK ? PS_CONTAINER_STACKED
                                           : PS_CONTAINER_OVERFULL;
}

PsLayout *
ps_survey_conclude (Survey *survey, const Placed *placed, PsTeller *teller)
{
  const Boxes *boxes = survey->boxes;
  guint n = placed != NULL && survey->best <= survey->most ? boxes->n_copies : 0;
  PsLayout *layout = ps_boxes_layout (boxes, placed, n);

  survey->size = ps_boxes_extent (boxes, placed, n);
  for (PsAxis axis = 0; axis < boxes->axes; axis++)
    layout->container[axis] = survey->size.on[axis] * boxes->pitch.on[axis];
  ps_user_volume (boxes, survey->proven, &layout->lower_bound);
  if (n > 0)
    layout->status = survey->proven >= survey->best ? PS_STATUS_OPTIMAL : PS_STATUS_FEASIBLE;
  else
    layout->status = survey->proven > survey->most ? PS_STATUS_INFEASIBLE : PS_STATUS_UNKNOWN;
  if (layout->status == PS_STATUS_INFEASIBLE)
    layout->reason = g_strdup_printf (
        boxes->axes == 2 ? _ ("No container with an area of at most %s holds the items.")
                         : _ ("No container with a volume of at most %s holds the items."),
        ps_ratio_text (survey->asked->number).str);
  if (teller != NULL)
    {
      ps_tell_layout (teller, layout);
      ps_survey_tell (teller, survey);
    }
  return layout;
}
