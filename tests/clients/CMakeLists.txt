rotunda_test(clients rotunda_protocol)
target_sources(test_clients PRIVATE ${PROJECT_SOURCE_DIR}/clients/ctl_arguments.cpp)
