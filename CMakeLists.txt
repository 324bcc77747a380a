cmake_minimum_required(VERSION 3.16)
project(chordlink CXX)

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)

set(JSON_INCLUDE_DIR "" CACHE PATH "Folder that holds nlohmann/json.hpp")

add_compile_options(-Wall -Wextra -Wno-sign-compare -ffp-contract=off)
if(EMSCRIPTEN)
  # Older Emscripten turns inlining off with -Oz, which makes the code several times slower.
  # embind needs RTTI only to name an unbound type in its error message.
  add_compile_options(-Oz -finline-functions -DNDEBUG -msimd128 -msign-ext -mnontrapping-fptoint -fwasm-exceptions
    -fno-rtti -DEMSCRIPTEN_HAS_UNBOUND_TYPE_NAMES=0)
else()
  add_compile_options(-O1 -g1 -Werror -D_GLIBCXX_ASSERTIONS -fsanitize=address,undefined -fno-sanitize-recover=all)
  add_link_options(-fsanitize=address,undefined)
endif()

file(GLOB_RECURSE CORE_SOURCES CONFIGURE_DEPENDS core/*.cpp)
add_library(chordlink STATIC ${CORE_SOURCES})
target_include_directories(chordlink PUBLIC ${PROJECT_SOURCE_DIR})
target_include_directories(chordlink SYSTEM PUBLIC ${JSON_INCLUDE_DIR})

if(EMSCRIPTEN)
  file(GLOB BINDINGS CONFIGURE_DEPENDS wasm/*.cpp)
  add_executable(core ${BINDINGS})
  target_link_libraries(core chordlink)
  target_link_options(core PRIVATE -Oz -msimd128 -fwasm-exceptions -fno-rtti --bind -sMODULARIZE -sEXPORT_ES6
    -sENVIRONMENT=web,worker -sALLOW_MEMORY_GROWTH -sDYNAMIC_EXECUTION=0 -sFILESYSTEM=0 -sMALLOC=emmalloc
    -sINCOMING_MODULE_JS_API=instantiateWasm,locateFile)
  # Binaryen would inline every function that has one caller. The giants that result take an engine long to optimise,
  # and compress worse.
  target_link_options(core PRIVATE -sBINARYEN_EXTRA_PASSES=--one-caller-inline-max-function-size=150)

  # core.wasm is much of the first download, so only the files where a profile shows the time are built for speed.
  set(HOT_SOURCES
    core/communities/leiden.cpp
    core/communities/weighted_graph.cpp
    core/forces/annealer.cpp
    core/forces/field.cpp
    core/forces/repulsion.cpp
    core/metrics/betweenness.cpp
    core/rim/refinement/annealing.cpp
    core/rim/refinement/circular_order.cpp
    core/rim/phases/merging.cpp
    core/rim/refinement/search.cpp
    core/rim/refinement/space_penalty.cpp
    core/routing/snake.cpp)
  # Named as sources, so that renaming one is an error and not a silent loss of speed.
  list(TRANSFORM HOT_SOURCES PREPEND ${PROJECT_SOURCE_DIR}/)
  target_sources(chordlink PRIVATE ${HOT_SOURCES})
  # -O3 would add 8 kB and save under a tenth of the time.
  set_source_files_properties(${HOT_SOURCES} PROPERTIES COMPILE_OPTIONS -Os)
  set_source_files_properties(wasm/memmove.cpp PROPERTIES COMPILE_OPTIONS -mbulk-memory)

  # Code that cleans up after an exception is a tenth of a file, so only the files that can refuse input have it.
  # A `require` in any other does not compile.
  set(NEVER_THROWING ${CORE_SOURCES})
  list(FILTER NEVER_THROWING EXCLUDE REGEX
    "/(annealer|connectivity|drawing|drawing_builder|field|network|reading|sized_arcs|writing|weighted_graph)\\.cpp$")
  set_property(SOURCE ${NEVER_THROWING} APPEND PROPERTY COMPILE_OPTIONS -fno-exceptions)
else()
  find_package(GTest REQUIRED)
  file(GLOB_RECURSE TEST_SOURCES CONFIGURE_DEPENDS tests/core/*.cpp)
  add_executable(core_tests ${TEST_SOURCES})
  target_link_libraries(core_tests chordlink GTest::gtest_main)
  
  target_compile_options(core_tests PRIVATE -O0)
  target_precompile_headers(core_tests PRIVATE <gtest/gtest.h>)
endif()
