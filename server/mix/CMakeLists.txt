rotunda_library(mix rotunda_dsp rotunda_space)
