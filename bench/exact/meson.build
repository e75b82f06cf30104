executable('bench-exact', 'bench-exact.c', 'cp-sat.c', 'paper.c', dependencies: bench_dep)
executable('bench-watching', 'bench-watching.c', dependencies: [bench_dep, render_dep])
