pkg_check_modules(sndfile REQUIRED IMPORTED_TARGET sndfile)
pkg_check_modules(soxr REQUIRED IMPORTED_TARGET soxr)
rotunda_library(formats rotunda_protocol)
target_link_libraries(rotunda_formats PRIVATE PkgConfig::sndfile PkgConfig::soxr)
