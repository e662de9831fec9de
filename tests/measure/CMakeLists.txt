# What the engine's tests share: a player, measurements, and the audio thread's guard.
pkg_check_modules(fftw_double REQUIRED IMPORTED_TARGET fftw3)
rotunda_library(measure rotunda_engine GTest::gtest PkgConfig::fftw_double ${CMAKE_DL_LIBS})
