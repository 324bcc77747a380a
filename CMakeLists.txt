cmake_minimum_required(VERSION 3.18)
project(chordlink CXX)

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)

set(JSON_INCLUDE_DIR "" CACHE PATH "Folder that holds nlohmann/json.hpp")

add_compile_options(-Wall -Wextra -Wno-sign-compare -ffp-contract=off)
if(EMSCRIPTEN)
  # -O3 is larger and no faster. With -Os, Emscripten 3 does not inline, and the solvers take ten times as long.
  add_compile_options(-O2 -DNDEBUG -msimd128 -msign-ext -mnontrapping-fptoint -fwasm-exceptions)
  add_link_options(-O2 -msimd128 -fwasm-exceptions)
else()
  # Under the sanitizers, -O1 takes twice as long to compile, which is more than it saves when the tests run.
  add_compile_options(-Og -g1 -Werror -D_GLIBCXX_ASSERTIONS -fsanitize=address,undefined -fno-sanitize-recover=all)
  add_link_options(-fsanitize=address,undefined)
endif()

# Adds the sources below a folder. Headers take longer to compile than most files do, so each subfolder is joined into
# one unit. The private names within it must therefore differ.
function(add_folder target folder)
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS RELATIVE ${PROJECT_SOURCE_DIR} ${folder}/*.cpp)
  target_sources(${target} PRIVATE ${sources})
  set_target_properties(${target} PROPERTIES UNITY_BUILD ON UNITY_BUILD_MODE GROUP)
  foreach(source ${sources})
    string(REGEX MATCH "^${folder}/([^/]+/)?" unit ${source})
    string(MAKE_C_IDENTIFIER ${unit} unit)
    set_source_files_properties(${source} PROPERTIES UNITY_GROUP ${unit})
  endforeach()
endfunction()

include_directories(${PROJECT_SOURCE_DIR})
include_directories(SYSTEM ${JSON_INCLUDE_DIR})

if(EMSCRIPTEN)
  add_executable(core)
  add_folder(core core)
  add_folder(core wasm)
  target_link_options(core PRIVATE --bind -sMODULARIZE -sEXPORT_ES6 -sENVIRONMENT=web,worker -sALLOW_MEMORY_GROWTH
    -sDYNAMIC_EXECUTION=0 -sFILESYSTEM=0 -sINCOMING_MODULE_JS_API=instantiateWasm,locateFile)
  # Binaryen would inline every function that has one caller. The giants that result take an engine long to optimise.
  target_link_options(core PRIVATE -sBINARYEN_EXTRA_PASSES=--one-caller-inline-max-function-size=150)
else()
  find_package(GTest REQUIRED)
  add_executable(core_tests)
  add_folder(core_tests core)
  add_folder(core_tests tests/core)
  target_link_libraries(core_tests GTest::gtest_main)
  target_precompile_headers(core_tests PRIVATE <gtest/gtest.h>)
endif()
