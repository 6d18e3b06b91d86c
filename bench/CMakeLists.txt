find_package(benchmark REQUIRED)

file(GLOB benchmark_sources CONFIGURE_DEPENDS *.cpp)
add_executable(cutseq-bench)
cutseq_sources(cutseq-bench ${benchmark_sources})
target_compile_definitions(cutseq-bench PRIVATE CUTSEQ_PROGRAM="$<TARGET_FILE:cutseq-program>")
target_link_libraries(cutseq-bench PRIVATE cutseq benchmark::benchmark_main)
add_dependencies(cutseq-bench cutseq-program)

# Every benchmark runs once on a small input. Nothing is timed.
add_test(NAME benchmarks.smoke COMMAND cutseq-bench --benchmark_min_time=0)
set_tests_properties(benchmarks.smoke PROPERTIES LABELS benchmarks ENVIRONMENT CUTSEQ_SMOKE=1
                     FAIL_REGULAR_EXPRESSION "failed|differ")
