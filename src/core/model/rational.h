/* Between the model's integers and GMP, for arithmetic that outgrows them. */
#pragma once

#include "model/length.h"

#include <gmp.h>

G_STATIC_ASSERT (sizeof (long) == sizeof (int64_t));

void ps_mpz_set_area (mpz_t out, PsArea value);
void ps_mpq_set_area (mpq_t out, PsArea value);

/* @value, or ±PS_AREA_MAX · 16 where it is larger than that. */
PsArea ps_mpz_get_area (const mpz_t value);

/* @value rounded down or up, saturating as ps_mpz_get_area() does. */
PsArea ps_mpq_floor (const mpq_t value);
PsArea ps_mpq_ceil (const mpq_t value);

/* Adds a whole number, of either sign, in place. */
void ps_mpq_add_length (mpq_t value, PsLength addend);
