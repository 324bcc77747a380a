cmake_minimum_required(VERSION 3.18)
project(chordlink CXX)

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)

set(JSON_INCLUDE_DIR "" CACHE PATH "Folder that holds nlohmann/json.hpp")

add_compile_options(-Wall -Wextra -Wno-sign-compare -ffp-contract=off)
if(EMSCRIPTEN)
  # Unless told to, Emscripten 3 does not inline when it builds for size, and the code takes several times as long.
  add_compile_options(-Oz -finline-functions -DNDEBUG -msimd128 -msign-ext -mnontrapping-fptoint -fwasm-exceptions)
  # At -Oz the C library copies memory a byte at a time, which would be half of the solver's time.
  add_link_options(-Os -msimd128 -fwasm-exceptions)
else()
  # Under the sanitizers, -O1 takes twice as long to compile, which is more than it saves when the tests run.
  add_compile_options(-Og -g1 -Werror -D_GLIBCXX_ASSERTIONS -fsanitize=address,undefined -fno-sanitize-recover=all)
  add_link_options(-fsanitize=address,undefined)
endif()

# Headers take longer to compile than most files do, so each subfolder of `folder` is joined into one unit. The private
# names within it must therefore differ.
function(add_sources target folder)
  target_sources(${target} PRIVATE ${ARGN})
  set_target_properties(${target} PROPERTIES UNITY_BUILD ON UNITY_BUILD_MODE GROUP)
  foreach(source ${ARGN})
    string(REGEX MATCH "^${folder}/([^/]+/)?" unit ${source})
    string(MAKE_C_IDENTIFIER ${unit} unit)
    set_source_files_properties(${source} PROPERTIES UNITY_GROUP ${unit})
  endforeach()
endfunction()

file(GLOB_RECURSE CORE CONFIGURE_DEPENDS RELATIVE ${PROJECT_SOURCE_DIR} core/*.cpp)
file(GLOB_RECURSE BINDINGS CONFIGURE_DEPENDS RELATIVE ${PROJECT_SOURCE_DIR} wasm/*.cpp)
file(GLOB_RECURSE TESTS CONFIGURE_DEPENDS RELATIVE ${PROJECT_SOURCE_DIR} tests/core/*.cpp)

include_directories(${PROJECT_SOURCE_DIR})
include_directories(SYSTEM ${JSON_INCLUDE_DIR})

if(EMSCRIPTEN)
  # The algorithms need -Os to be fast. -O2 would save up to an eighth of their time, for 26 kB that the first picture's
  # budget lacks. The drawing's bookkeeping gains nothing from either.
  set(ALGORITHMS ${CORE})
  list(FILTER ALGORITHMS EXCLUDE REGEX "^core/(drawing|clusters|chains)/")
  list(REMOVE_ITEM CORE ${ALGORITHMS})
  add_library(algorithms OBJECT)
  add_sources(algorithms core ${ALGORITHMS})
  target_compile_options(algorithms PRIVATE -Os)

  add_executable(core $<TARGET_OBJECTS:algorithms>)
  add_sources(core core ${CORE})
  add_sources(core wasm ${BINDINGS})
  target_link_options(core PRIVATE --bind -sMODULARIZE -sEXPORT_ES6 -sENVIRONMENT=web,worker -sALLOW_MEMORY_GROWTH
    -sDYNAMIC_EXECUTION=0 -sFILESYSTEM=0 -sINCOMING_MODULE_JS_API=instantiateWasm,locateFile)
  # Binaryen would inline every function that has one caller. The giants that result take an engine long to optimise.
  target_link_options(core PRIVATE -sBINARYEN_EXTRA_PASSES=--one-caller-inline-max-function-size=150)
else()
  find_package(GTest REQUIRED)
  add_executable(core_tests)
  add_sources(core_tests core ${CORE})
  add_sources(core_tests tests/core ${TESTS})
  target_link_libraries(core_tests GTest::gtest_main)
  target_precompile_headers(core_tests PRIVATE <gtest/gtest.h>)
endif()
