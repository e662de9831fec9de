add_library(rotunda_client STATIC client.cpp)
target_link_libraries(rotunda_client PUBLIC rotunda_protocol rotunda_net)

# The program prints the completion scripts, so they are compiled into it.
foreach(shell bash zsh fish)
  file(READ completion/rotunda-ctl.${shell} ${shell})
  set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS completion/rotunda-ctl.${shell})
endforeach()
configure_file(completion/scripts.h.in completion_scripts.h @ONLY)

add_executable(rotunda-ctl rotunda_ctl.cpp ctl_arguments.cpp ctl_completion.cpp ctl_people.cpp)
target_include_directories(rotunda-ctl SYSTEM PRIVATE ${CMAKE_CURRENT_BINARY_DIR})
target_link_libraries(rotunda-ctl PRIVATE rotunda_client)
target_compile_definitions(rotunda-ctl PRIVATE ROTUNDA_VERSION="${PROJECT_VERSION}")
