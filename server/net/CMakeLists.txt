find_package(Boost 1.70 REQUIRED)
if(Boost_VERSION_STRING VERSION_GREATER_EQUAL 1.87)
  message(FATAL_ERROR "websocketpp 0.8 needs a Boost older than 1.87; found ${Boost_VERSION_STRING}")
endif()
find_path(WEBSOCKETPP_INCLUDE_DIR websocketpp/server.hpp REQUIRED)
pkg_check_modules(avahi REQUIRED IMPORTED_TARGET avahi-client)

rotunda_library(net)
target_link_libraries(rotunda_net PRIVATE Boost::headers PkgConfig::avahi)
target_include_directories(rotunda_net SYSTEM PRIVATE ${WEBSOCKETPP_INCLUDE_DIR})
# websocketpp 0.8 is not valid C++20.
set_target_properties(rotunda_net PROPERTIES CXX_STANDARD 17)
# These templates are slow to compile at higher levels, and the time goes to system calls anyway.
target_compile_options(rotunda_net PRIVATE -Og)
if(ROTUNDA_SANITIZE MATCHES "thread" AND CMAKE_CXX_COMPILER_ID STREQUAL "GNU")
  # ThreadSanitizer does not model Asio's fences, but does see the mutex that they accompany.
  target_compile_options(rotunda_net PRIVATE -Wno-tsan)
endif()
