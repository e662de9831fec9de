rotunda_test(dsp rotunda_dsp)
