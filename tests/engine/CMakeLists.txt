rotunda_test(engine rotunda_measure)

# The headphone tests read SOFA files for themselves.
pkg_check_modules(mysofa REQUIRED IMPORTED_TARGET libmysofa)
target_link_libraries(test_engine PRIVATE PkgConfig::mysofa)
target_compile_definitions(test_engine PRIVATE ROTUNDA_SOFA_FOLDER="${CMAKE_CURRENT_SOURCE_DIR}/sofa")
