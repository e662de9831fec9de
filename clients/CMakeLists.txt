add_library(rotunda_client STATIC client.cpp)
target_link_libraries(rotunda_client PUBLIC rotunda_protocol rotunda_net)

add_executable(rotunda-ctl rotunda_ctl.cpp ctl_arguments.cpp)
target_link_libraries(rotunda-ctl PRIVATE rotunda_client)
target_compile_definitions(rotunda-ctl PRIVATE ROTUNDA_VERSION="${PROJECT_VERSION}")
