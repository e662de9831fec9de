pkg_check_modules(audio_files REQUIRED IMPORTED_TARGET sndfile libmpg123 vorbisfile soxr)
rotunda_library(formats rotunda_protocol)
target_link_libraries(rotunda_formats PRIVATE PkgConfig::audio_files)

pkg_check_modules(mysofa REQUIRED IMPORTED_TARGET libmysofa)
find_file(ROTUNDA_DEFAULT_SOFA MIT_KEMAR_normal_pinna.sofa REQUIRED
  PATHS ${CMAKE_SYSTEM_PREFIX_PATH} PATH_SUFFIXES share/libmysofa
  DOC "The HRIRs that headphones use when the show names none")
target_link_libraries(rotunda_formats PRIVATE PkgConfig::mysofa)
target_compile_definitions(rotunda_formats PRIVATE ROTUNDA_DEFAULT_SOFA="${ROTUNDA_DEFAULT_SOFA}")

pkg_check_modules(layout_files REQUIRED IMPORTED_TARGET pugixml yaml-cpp)
target_link_libraries(rotunda_formats PRIVATE PkgConfig::layout_files rotunda_space)
