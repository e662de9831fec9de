find_package(CLI11 REQUIRED)
pkg_check_modules(qrcodegen REQUIRED IMPORTED_TARGET qrcodegencpp)

file(GLOB sources CONFIGURE_DEPENDS *.cpp)
add_executable(rotunda ${sources})
target_compile_definitions(rotunda PRIVATE ROTUNDA_VERSION="${PROJECT_VERSION}")
target_link_libraries(rotunda PRIVATE
  rotunda_control rotunda_jack rotunda_web CLI11::CLI11 PkgConfig::qrcodegen)

# CLI11 is slow to compile, so it goes beside the rest and not in line with it.
set_source_files_properties(main.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON COMPILE_OPTIONS -O0)
