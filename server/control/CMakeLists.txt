find_package(spdlog REQUIRED)
pkg_check_modules(qrcodegen REQUIRED IMPORTED_TARGET qrcodegencpp)
rotunda_library(control rotunda_protocol rotunda_net rotunda_formats rotunda_show rotunda_engine)
target_link_libraries(rotunda_control PRIVATE spdlog::spdlog PkgConfig::qrcodegen)
# As one unit it would keep the other cores waiting.
set_target_properties(rotunda_control PROPERTIES UNITY_BUILD_BATCH_SIZE 64)
