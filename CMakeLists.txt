cmake_minimum_required(VERSION 3.21)
project(Rotunda VERSION 0.1.0 LANGUAGES CXX)

option(ROTUNDA_TESTS "Build the tests" OFF)
option(ROTUNDA_WERROR "Treat compiler warnings as errors" OFF)
set(ROTUNDA_SANITIZE "" CACHE STRING "Sanitizers, as -fsanitize takes them")

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(CMAKE_UNITY_BUILD_BATCH_SIZE 0)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)

# Without errno and traps, square roots and comparisons compile to single instructions.
add_compile_options(-Wall -Wextra -Wshadow -fno-math-errno -fno-trapping-math)
if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU")
  # g++ 12 reports overlaps that do not exist inside std::string, and takes a unity file's parts
  # for headers.
  add_compile_options(-Wno-restrict -Wno-subobject-linkage -Wno-psabi)
  # At -O2 it would vectorise only loops whose length it knows.
  add_compile_options(-fvect-cost-model=cheap)
endif()
if(ROTUNDA_WERROR)
  add_compile_options(-Werror)
endif()
if(ROTUNDA_SANITIZE)
  add_compile_options(-fsanitize=${ROTUNDA_SANITIZE} -fno-sanitize-recover=all)
  add_link_options(-fsanitize=${ROTUNDA_SANITIZE})
endif()

find_package(PkgConfig REQUIRED)
find_package(Threads REQUIRED)
find_package(fmt REQUIRED)

# Makes the library rotunda_NAME from every source file in the calling folder and below it.
function(rotunda_library name)
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
  add_library(rotunda_${name} STATIC ${sources})
  target_include_directories(rotunda_${name}
    PUBLIC ${PROJECT_SOURCE_DIR} ${PROJECT_SOURCE_DIR}/server)
  target_link_libraries(rotunda_${name} PUBLIC fmt::fmt Threads::Threads ${ARGN})
endfunction()

# A folder includes only from those before it.
foreach(folder protocol server/dsp server/space server/automix server/net server/jack
               server/formats server/mix server/nodes server/show server/engine server/control web
               server/cli clients)
  if(EXISTS ${PROJECT_SOURCE_DIR}/${folder}/CMakeLists.txt)
    add_subdirectory(${folder})
  endif()
endforeach()

# These touch no samples, and take far longer to optimise than they ever run for.
foreach(name net control)
  if(ROTUNDA_SANITIZE)
    target_compile_options(rotunda_${name} PRIVATE -O0)
  else()
    target_compile_options(rotunda_${name} PRIVATE -O1)
  endif()
endforeach()

if(ROTUNDA_TESTS)
  add_subdirectory(tests)
endif()
