cmake_minimum_required(VERSION 3.16)
project(chordlink CXX)

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)

# A folder that holds only nlohmann/: the host's own include folder would shadow Emscripten's headers.
set(JSON_INCLUDE_DIR "" CACHE PATH "Folder that holds nlohmann/json.hpp")

add_compile_options(-Wall -Wextra -Wno-sign-compare -ffp-contract=off)
if(EMSCRIPTEN)
  add_compile_options(-O3 -DNDEBUG -msimd128 -fwasm-exceptions)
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
  target_link_options(core PRIVATE -O3 -msimd128 -fwasm-exceptions --bind -sMODULARIZE -sEXPORT_ES6
    -sENVIRONMENT=web,worker -sALLOW_MEMORY_GROWTH -sDYNAMIC_EXECUTION=0 -sFILESYSTEM=0)

  # Glue and JSON are never hot, and built for speed they would be most of the download.
  file(GLOB_RECURSE JSON_SOURCES CONFIGURE_DEPENDS core/*_json.cpp)
  set_source_files_properties(${BINDINGS} ${JSON_SOURCES} PROPERTIES COMPILE_OPTIONS -Oz)
else()
  find_package(GTest REQUIRED)
  file(GLOB_RECURSE TEST_SOURCES CONFIGURE_DEPENDS tests/core/*.cpp)
  add_executable(core_tests ${TEST_SOURCES})
  target_link_libraries(core_tests chordlink GTest::gtest_main)
  target_compile_options(core_tests PRIVATE -O0)
  target_precompile_headers(core_tests PRIVATE <gtest/gtest.h>)
endif()
