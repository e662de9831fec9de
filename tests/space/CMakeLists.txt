find_package(rapidcheck REQUIRED)
rotunda_test(space rotunda_space rapidcheck)
