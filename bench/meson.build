# Each program prints Markdown tables; docs/benchmarks.md says how to run them.
bench_lib = static_library('bench', 'measure.c', 'stb-peer.c', dependencies: core_dep)
bench_dep = declare_dependency(link_with: bench_lib, include_directories: '.', dependencies: core_dep)

executable('bench-scaling', 'bench-scaling.c', dependencies: bench_dep)
executable('bench-reading', 'bench-reading.c', dependencies: bench_dep)
executable('bench-frames', 'bench-frames.c', dependencies: [bench_dep, render_dep])
subdir('exact')
subdir('independent')
subdir('multiplicity')
subdir('parameterized')
subdir('auto')
