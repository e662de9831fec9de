pkg_check_modules(highway REQUIRED IMPORTED_TARGET libhwy)
rotunda_library(dsp rotunda_protocol)
target_link_libraries(rotunda_dsp PRIVATE PkgConfig::highway)
# Highway includes this file again for each instruction set.
set_source_files_properties(kernels.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
