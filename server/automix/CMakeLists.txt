rotunda_library(automix rotunda_dsp rotunda_space)
# The searches spend their time in loops over frames, which -O1 and -O2 alone leave scalar.
target_compile_options(rotunda_automix PRIVATE -O2 -ftree-vectorize -fopenmp-simd)
