find_package(nlohmann_json REQUIRED)
pkg_check_modules(liblo REQUIRED IMPORTED_TARGET liblo)
rotunda_library(protocol)
target_link_libraries(rotunda_protocol PRIVATE nlohmann_json::nlohmann_json PkgConfig::liblo)
