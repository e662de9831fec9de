find_program(NODE_PROGRAM node REQUIRED)
find_program(NPM_PROGRAM npm REQUIRED)

file(GLOB_RECURSE page_sources CONFIGURE_DEPENDS src/* tools/*)
set(embedded ${CMAKE_CURRENT_BINARY_DIR}/assets.cpp)

# All presets share node_modules, so it is installed only when the lock file is newer than it.
add_custom_command(
  OUTPUT ${embedded}
  COMMAND test node_modules/.package-lock.json -nt package-lock.json || ${NPM_PROGRAM} ci --include=dev
  COMMAND ${NODE_PROGRAM} tools/embed.js ${embedded}
  DEPENDS ${page_sources} package-lock.json tsconfig.json
  WORKING_DIRECTORY ${CMAKE_CURRENT_SOURCE_DIR}
  COMMENT "Bundling the page"
  VERBATIM)

add_library(rotunda_web STATIC ${embedded})
target_include_directories(rotunda_web PUBLIC ${PROJECT_SOURCE_DIR})
