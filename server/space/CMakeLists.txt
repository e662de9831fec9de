pkg_check_modules(qhull REQUIRED IMPORTED_TARGET qhull_r)
pkg_check_modules(muparser REQUIRED IMPORTED_TARGET muparser)
rotunda_library(space rotunda_protocol)
target_link_libraries(rotunda_space PRIVATE PkgConfig::qhull PkgConfig::muparser)
# At -O2 alone, g++ vectorises no loop over a number of speakers that it cannot foresee.
# `omp simd` lets it reorder a sum, and needs no library.
target_compile_options(rotunda_space PRIVATE -ftree-vectorize -fopenmp-simd)
