// Under `./check sanitize`, LeakSanitizer also fails this if a thread leaves FLINT's caches behind.
#include <thread>

#include "cutseq/fraction/expand.hpp"
#include "generators/generators.hpp"

namespace cutseq::test {

TEST(Threads, ACallersThreadsAgreeAndLeaveNothingBehind) {
  for (const char* text : {"pi", "cbrt(2) + log(3)", "100! / 7^80", "cos(pi/7)"}) {
    const auto labelled = [text] { return expand(parse_number(text), {500}).labelled; };
    std::array<LabelledFraction, 3> results;
    std::vector<std::thread> threads;
    threads.reserve(results.size());
    for (LabelledFraction& result : results)
      threads.emplace_back([&labelled, &result] { result = labelled(); });
    for (std::thread& thread : threads) thread.join();
    for (const LabelledFraction& result : results) EXPECT_EQ(result, labelled()) << text;
  }
}

}  // namespace cutseq::test
