executable('bench-auto', 'bench-auto.c', '../exact/cp-sat.c', dependencies: bench_dep)
