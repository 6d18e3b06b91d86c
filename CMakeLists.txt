cmake_minimum_required(VERSION 3.25)
project(cutseq VERSION 1.0.0 LANGUAGES CXX
        DESCRIPTION "Exact cutting sequences and continued fractions on the modular surface")

option(CUTSEQ_PROGRAM "Build the command-line program; AUTO: if CLI11 is found" ${PROJECT_IS_TOP_LEVEL})
option(CUTSEQ_PYTHON "Build the Python module" OFF)
option(CUTSEQ_TESTS "Build the tests" OFF)
option(CUTSEQ_BENCHMARKS "Build the benchmarks" OFF)
option(CUTSEQ_VERIFY "Assert internal invariants" OFF)
option(CUTSEQ_WERROR "Treat warnings as errors" OFF)
option(CUTSEQ_UNITY "Compile each folder as one unit" ON)
option(CUTSEQ_QUICK_BUILD "Optimise only lightly outside the hot loops" OFF)

if(PROJECT_IS_TOP_LEVEL AND NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()
set(CMAKE_CXX_EXTENSIONS OFF)
if(CUTSEQ_PROGRAM STREQUAL "AUTO")
  find_package(CLI11 2.1 QUIET)
  if(NOT CLI11_FOUND)
    set(CUTSEQ_PROGRAM OFF)
    message(WARNING "CLI11 2.1 or newer was not found, so the command-line program is left out.")
  endif()
endif()

# Adds sources to a target with the project's warnings. Boost.Multiprecision takes seconds to
# parse, so the files of one folder share a translation unit.
function(cutseq_sources target)
  target_sources(${target} PRIVATE ${ARGN})
  target_compile_features(${target} PUBLIC cxx_std_20)
  target_compile_options(${target} PRIVATE -Wall -Wextra -Wpedantic -Wshadow -Wconversion
    -Wsign-conversion -Wold-style-cast -Wnon-virtual-dtor $<$<BOOL:${CUTSEQ_WERROR}>:-Werror>)
  # GCC 12 reports overlapping copies inside std::string that cannot happen (GCC bug 105651).
  target_compile_options(${target} PRIVATE $<$<CXX_COMPILER_ID:GNU>:-Wno-restrict>)
  target_compile_definitions(${target} PRIVATE $<$<BOOL:${CUTSEQ_VERIFY}>:CUTSEQ_VERIFY>)
  set_target_properties(${target} PROPERTIES UNITY_BUILD ${CUTSEQ_UNITY} UNITY_BUILD_MODE GROUP)
  foreach(source IN LISTS ARGN)
    file(RELATIVE_PATH relative "${CMAKE_CURRENT_SOURCE_DIR}" "${source}")
    get_filename_component(folder "unit/${relative}" DIRECTORY)
    string(REGEX REPLACE "/(detail.*|commands|io)$" "" folder "${folder}")
    string(MAKE_C_IDENTIFIER "${folder}" group)
    set_source_files_properties("${source}" PROPERTIES UNITY_GROUP "${group}")
  endforeach()
endfunction()

# For code whose time goes into its callees. With GCC these flags compile twice as fast as -O2.
if(CUTSEQ_QUICK_BUILD AND CMAKE_CXX_COMPILER_ID STREQUAL "GNU" AND CMAKE_BUILD_TYPE STREQUAL "Release")
  set(cutseq_light_optimisation -O1 -fno-early-inlining -fno-inline-functions-called-once)
  # With them, newer versions take an empty std::optional for an uninitialised value.
  if(CMAKE_CXX_COMPILER_VERSION VERSION_GREATER_EQUAL 13)
    list(APPEND cutseq_light_optimisation -Wno-maybe-uninitialized)
  endif()
endif()

add_subdirectory(src)
if(CUTSEQ_TESTS)
  enable_testing()
  add_subdirectory(tests)
endif()
if(CUTSEQ_BENCHMARKS)
  add_subdirectory(bench)
endif()
