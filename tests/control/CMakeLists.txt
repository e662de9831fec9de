rotunda_test(control rotunda_control)
