rotunda_test(engine rotunda_measure)
