executable('bench-cells', 'bench-cells.c', dependencies: bench_dep)
