find_package(benchmark REQUIRED)
find_package(fmt REQUIRED)

file(GLOB benchmark_sources CONFIGURE_DEPENDS *.cpp)
add_executable(cutseq-bench)
cutseq_sources(cutseq-bench ${benchmark_sources})
target_compile_definitions(cutseq-bench PRIVATE CUTSEQ_PROGRAM="$<TARGET_FILE:cutseq-program>")
target_link_libraries(cutseq-bench PRIVATE cutseq benchmark::benchmark_main)
add_dependencies(cutseq-bench cutseq-program)

add_executable(cutseq-time-resolvers)
cutseq_sources(cutseq-time-resolvers "${CMAKE_CURRENT_SOURCE_DIR}/own/time_resolvers.cpp")
target_link_libraries(cutseq-time-resolvers PRIVATE cutseq fmt::fmt)
add_test(NAME benchmarks.own_data COMMAND cutseq-time-resolvers "[0; 2, 1, 4, (1, 2)^50, 1, 1, 9, 9]")
set_tests_properties(benchmarks.own_data PROPERTIES LABELS benchmarks
                     PASS_REGULAR_EXPRESSION "107 terms, 53 of them 1.*exact tier +[1-9]")

# Every benchmark runs once on a small input. Nothing is timed.
add_test(NAME benchmarks.smoke COMMAND cutseq-bench --benchmark_min_time=0)
set_tests_properties(benchmarks.smoke PROPERTIES LABELS benchmarks ENVIRONMENT CUTSEQ_SMOKE=1
                     FAIL_REGULAR_EXPRESSION "failed|differ")

find_package(Python3 REQUIRED COMPONENTS Interpreter)
add_test(NAME benchmarks.growth
         COMMAND "${Python3_EXECUTABLE}" -B "${CMAKE_CURRENT_SOURCE_DIR}/growth.py" --smoke
                 "$<TARGET_FILE:cutseq-program>")
set_tests_properties(benchmarks.growth PROPERTIES LABELS benchmarks)

add_executable(cutseq-plain-pass)
cutseq_sources(cutseq-plain-pass "${CMAKE_CURRENT_SOURCE_DIR}/own/plain_pass.cpp")
add_dependencies(cutseq-bench cutseq-plain-pass)
add_test(NAME benchmarks.processes
         COMMAND "${Python3_EXECUTABLE}" -B "${CMAKE_CURRENT_SOURCE_DIR}/processes.py"
                 "${PROJECT_BINARY_DIR}" --smoke)
set_tests_properties(benchmarks.processes PROPERTIES LABELS benchmarks)
