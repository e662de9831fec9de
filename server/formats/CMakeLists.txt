pkg_check_modules(audio_files REQUIRED IMPORTED_TARGET sndfile libmpg123 vorbisfile soxr)
rotunda_library(formats rotunda_protocol)
target_link_libraries(rotunda_formats PRIVATE PkgConfig::audio_files)

pkg_check_modules(mysofa REQUIRED IMPORTED_TARGET libmysofa)
set(ROTUNDA_DEFAULT_SOFA ${mysofa_PREFIX}/share/libmysofa/MIT_KEMAR_normal_pinna.sofa
  CACHE FILEPATH "The HRIRs that headphones use when the show names none")
target_link_libraries(rotunda_formats PRIVATE PkgConfig::mysofa)
target_compile_definitions(rotunda_formats PRIVATE ROTUNDA_DEFAULT_SOFA="${ROTUNDA_DEFAULT_SOFA}")
