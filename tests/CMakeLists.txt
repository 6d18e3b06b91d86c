find_package(GTest REQUIRED)
find_package(rapidcheck REQUIRED)
find_package(Python3 REQUIRED COMPONENTS Interpreter)
include(GoogleTest)

file(GLOB test_sources CONFIGURE_DEPENDS */*_test.cpp generators/*.cpp)
add_executable(cutseq-tests)
cutseq_sources(cutseq-tests ${test_sources})
# GoogleTest and RapidCheck are slow to parse too, so the tests form only two units.
foreach(source IN LISTS test_sources)
  if(NOT source MATCHES "/(theorems|generators|shift|domain)/[^/]*$")
    set_source_files_properties("${source}" PROPERTIES UNITY_GROUP layers)
  else()
    set_source_files_properties("${source}" PROPERTIES UNITY_GROUP theorems)
  endif()
endforeach()
# The time goes into the library, so optimising the tests would only slow the build.
target_compile_options(cutseq-tests PRIVATE -O0)
target_compile_definitions(cutseq-tests PRIVATE CUTSEQ_SOURCE_DIR="${PROJECT_SOURCE_DIR}")
target_include_directories(cutseq-tests PRIVATE .)
target_link_libraries(cutseq-tests PRIVATE cutseq GTest::gtest_main rapidcheck rapidcheck_gtest)

# The suite Theorem_5_1 gets the label theorem-5.1, so `ctest -L theorem-5.1` runs one statement.
file(GLOB modules CONFIGURE_DEPENDS "${PROJECT_SOURCE_DIR}/src/cutseq/theorems/*_*_*_*.cpp")
foreach(module IN LISTS modules)
  get_filename_component(module "${module}" NAME)
  string(REGEX MATCH "^(.)([a-z]+)_(.)_(.)" ignored "${module}")
  string(TOUPPER "${CMAKE_MATCH_1}" initial)
  string(TOUPPER "${CMAKE_MATCH_3}" section)
  gtest_discover_tests(cutseq-tests DISCOVERY_TIMEOUT 60
    TEST_FILTER "${initial}${CMAKE_MATCH_2}_${section}_${CMAKE_MATCH_4}.*"
    PROPERTIES LABELS "${CMAKE_MATCH_1}${CMAKE_MATCH_2}-${section}.${CMAKE_MATCH_4}")
endforeach()
gtest_discover_tests(cutseq-tests DISCOVERY_TIMEOUT 60 TEST_FILTER "-Lemma_*:Theorem_*:Corollary_*"
                     PROPERTIES LABELS library)

# Needs the extracted Coq model, so only `./check proofs` builds and runs it.
add_executable(cutseq-model-tests EXCLUDE_FROM_ALL)
file(GLOB model_sources CONFIGURE_DEPENDS model/*.cpp generators/generators.cpp)
cutseq_sources(cutseq-model-tests ${model_sources})
target_compile_options(cutseq-model-tests PRIVATE -O0)
target_include_directories(cutseq-model-tests PRIVATE .)
target_link_libraries(cutseq-model-tests PRIVATE cutseq GTest::gtest_main rapidcheck rapidcheck_gtest)

# Compiled in every test build, so that it is linted and cannot rot; linked only for fuzzing.
add_library(cutseq-fuzz-target OBJECT)
cutseq_sources(cutseq-fuzz-target "${CMAKE_CURRENT_SOURCE_DIR}/fuzz/parsers_fuzzer.cpp")
target_link_libraries(cutseq-fuzz-target PUBLIC cutseq)
if(CMAKE_CXX_FLAGS MATCHES "fuzzer")
  add_executable(cutseq-fuzz)
  target_link_libraries(cutseq-fuzz PRIVATE cutseq-fuzz-target -fsanitize=fuzzer)
endif()

# The example of the manual, here only so that it is linted; consumer/check.sh builds it from outside.
add_library(cutseq-example OBJECT EXCLUDE_FROM_ALL consumer/main.cpp)
target_link_libraries(cutseq-example PRIVATE cutseq)

# Each release's program, which must compile and run unchanged.
file(GLOB released_programs CONFIGURE_DEPENDS release/*/library.cpp)
foreach(source IN LISTS released_programs)
  string(REGEX REPLACE ".*/([^/]*)/library.cpp" "\\1" release "${source}")
  add_executable(cutseq-release-${release})
  cutseq_sources(cutseq-release-${release} "${source}")
  target_compile_options(cutseq-release-${release} PRIVATE -O0)
  target_link_libraries(cutseq-release-${release} PRIVATE cutseq)
  add_test(NAME release.${release} COMMAND cutseq-release-${release})
  set_tests_properties(release.${release} PROPERTIES LABELS library)
endforeach()

set(program "$<TARGET_FILE:cutseq-program>")
if(CMAKE_CROSSCOMPILING_EMULATOR)
  list(JOIN CMAKE_CROSSCOMPILING_EMULATOR "' '" emulator)
  file(GENERATE OUTPUT emulated/cutseq CONTENT "#!/bin/sh\nexec '${emulator}' '${program}' \"$@\"\n"
       FILE_PERMISSIONS OWNER_READ OWNER_WRITE OWNER_EXECUTE)
  set(program "${CMAKE_CURRENT_BINARY_DIR}/emulated/cutseq")
endif()
file(GLOB program_tests CONFIGURE_DEPENDS cli/test_*.py)
foreach(script IN LISTS program_tests)
  get_filename_component(name "${script}" NAME_WE)
  add_test(NAME program.${name} COMMAND "${Python3_EXECUTABLE}" -B "${script}")
  set_tests_properties(program.${name} PROPERTIES LABELS program
                       ENVIRONMENT "CUTSEQ=${program}")
endforeach()
