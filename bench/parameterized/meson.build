executable(
  'bench-parameterized',
  'bench-parameterized.c',
  '../exact/cp-sat.c',
  dependencies: bench_dep,
)
