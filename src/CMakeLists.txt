macro(cutseq_require)
  find_package(${ARGV} REQUIRED)
endmacro()
include(package/cutseq-dependencies.cmake)
if(NOT TARGET cutseq::arithmetic)
  message(FATAL_ERROR "${cutseq_NOT_FOUND_MESSAGE}")
endif()
find_package(nlohmann_json REQUIRED)

file(GLOB_RECURSE library_sources CONFIGURE_DEPENDS cutseq/*.cpp)

add_library(cutseq STATIC)
add_library(cutseq::cutseq ALIAS cutseq)
cutseq_sources(cutseq ${library_sources})
target_include_directories(cutseq PUBLIC "$<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}>")
set_target_properties(cutseq PROPERTIES POSITION_INDEPENDENT_CODE ON
                                        VISIBILITY_INLINES_HIDDEN ON)
target_compile_options(cutseq PRIVATE -fno-semantic-interposition)
# The filter's error bound needs IEEE arithmetic, whatever flags a parent project has set.
target_compile_options(cutseq PRIVATE -fno-fast-math)
# Every unit parses these, which would otherwise be a third of the build.
target_precompile_headers(cutseq PRIVATE cutseq/number/rational.hpp <fmt/format.h> <map>)
if(cutseq_light_optimisation)
  set(light_units automata domain picture text theorems)
  list(TRANSFORM light_units REPLACE ".+"
       "${CMAKE_CURRENT_BINARY_DIR}/CMakeFiles/cutseq.dir/Unity/unity_unit_cutseq_\\0_cxx.cxx")
  set_source_files_properties(${light_units} PROPERTIES COMPILE_OPTIONS "${cutseq_light_optimisation}")
  # Newer versions refuse a header that was precompiled at another level.
  if(CMAKE_CXX_COMPILER_VERSION VERSION_GREATER_EQUAL 13)
    set_source_files_properties(${light_units} PROPERTIES SKIP_PRECOMPILE_HEADERS ON)
  endif()
endif()
# Older versions of Boost name std::unary_function, which libc++ has dropped.
if(Boost_VERSION VERSION_LESS 1.81)
  target_compile_definitions(cutseq PUBLIC $<$<CXX_COMPILER_ID:Clang,AppleClang>:BOOST_NO_CXX98_FUNCTION_BASE=>)
endif()
target_link_libraries(cutseq
  PUBLIC Boost::headers cutseq::arithmetic
  PRIVATE fmt::fmt Threads::Threads $<BUILD_INTERFACE:nlohmann_json::nlohmann_json>)

# What the program and the Python module share. It is not installed.
if(CUTSEQ_PROGRAM OR CUTSEQ_PYTHON)
  file(GLOB_RECURSE answer_sources CONFIGURE_DEPENDS answers/*.cpp)
  add_library(cutseq-answers STATIC EXCLUDE_FROM_ALL)
  cutseq_sources(cutseq-answers ${answer_sources})
  target_compile_options(cutseq-answers PRIVATE ${cutseq_light_optimisation})
  set_target_properties(cutseq-answers PROPERTIES POSITION_INDEPENDENT_CODE ON
                                                  CXX_VISIBILITY_PRESET hidden)
  target_link_libraries(cutseq-answers PUBLIC cutseq nlohmann_json::nlohmann_json fmt::fmt)
endif()

if(CUTSEQ_PROGRAM)
  find_package(CLI11 REQUIRED)
  file(GLOB_RECURSE program_sources CONFIGURE_DEPENDS cli/*.cpp)
  add_executable(cutseq-program)
  cutseq_sources(cutseq-program ${program_sources})
  target_compile_options(cutseq-program PRIVATE ${cutseq_light_optimisation})
  set_source_files_properties(cli/main.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
  set_target_properties(cutseq-program PROPERTIES OUTPUT_NAME cutseq
                                                  RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}")
  target_compile_definitions(cutseq-program PRIVATE CUTSEQ_VERSION="${PROJECT_VERSION}")
  target_link_libraries(cutseq-program PRIVATE cutseq-answers CLI11::CLI11 Threads::Threads)
endif()

if(CUTSEQ_PYTHON)
  add_subdirectory(python EXCLUDE_FROM_ALL)
endif()

if(PROJECT_IS_TOP_LEVEL)
  include(package/install.cmake)
endif()
