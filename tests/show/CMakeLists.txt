rotunda_test(show rotunda_show)
