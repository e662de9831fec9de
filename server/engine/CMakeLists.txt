rotunda_library(engine rotunda_show)
