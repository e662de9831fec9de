rotunda_library(show rotunda_nodes)
