pkg_check_modules(highway REQUIRED IMPORTED_TARGET libhwy)
pkg_check_modules(fftw REQUIRED IMPORTED_TARGET fftw3f)
rotunda_library(dsp rotunda_protocol)
target_link_libraries(rotunda_dsp PRIVATE PkgConfig::highway PkgConfig::fftw)
# Highway includes these files again for each instruction set.
set_source_files_properties(kernels.cpp ear_kernels.cpp filter_kernels.cpp reverb_kernels.cpp
  PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
