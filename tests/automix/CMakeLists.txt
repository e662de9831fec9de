rotunda_test(automix rotunda_automix)
