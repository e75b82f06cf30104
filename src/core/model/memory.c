#include "model/memory.h"

#include <stdint.h>
#include <sys/mman.h>

#define HUGE_PAGE ((gsize) 2 << 20)

void *
ps_advise_large (void *block, gsize size)
{
#ifdef MADV_HUGEPAGE
  gsize skipped = -(uintptr_t) block % HUGE_PAGE;

  if (size >= skipped + HUGE_PAGE)
    madvise ((char *) block + skipped, (size - skipped) / HUGE_PAGE * HUGE_PAGE, MADV_HUGEPAGE);
#endif
  return block;
}
