pkg_check_modules(sndfile REQUIRED IMPORTED_TARGET sndfile)
rotunda_test(formats rotunda_formats PkgConfig::sndfile)
