executable('bench-multiplicity', 'bench-multiplicity.c', dependencies: bench_dep)
