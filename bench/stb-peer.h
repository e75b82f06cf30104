/* stb_rect_pack, the peer of the greedy algorithms. */
#pragma once

#include "model/instance.h"

/* Packs an instance with sides that fit an int, and returns the seconds that it took. */
double bench_stb_pack (const PsInstance *instance, PsLength *height);
