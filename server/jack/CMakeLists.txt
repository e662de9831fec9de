pkg_check_modules(jack REQUIRED IMPORTED_TARGET jack)
rotunda_library(jack rotunda_protocol)
target_link_libraries(rotunda_jack PRIVATE PkgConfig::jack)
