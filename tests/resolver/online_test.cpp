#include "cutseq/resolver/online.hpp"

#include "cutseq/word/detail/algorithms.hpp"
#include "generators/generators.hpp"

namespace cutseq::test {
namespace {

// The symbols of the word, and then those of its period for ever. Counts the calls.
OnlineResolver::Source source_of(const Sequence<Acf>& acf, std::size_t& calls) {
  std::vector<Acf> symbols;
  for_each_letter(acf.word + acf.period, [&](Acf symbol) { symbols.push_back(symbol); });
  const std::size_t start = acf.word.length().word(), period = symbols.size() - start;
  return [=, &calls]() -> std::optional<Acf> {
    const std::size_t i = calls++;
    if (i < start) return symbols[i];
    return period == 0 ? std::nullopt : std::optional(symbols[start + (i - start) % period]);
  };
}

Word<Mgcf> letters_of(OnlineResolver& machine, std::size_t most) {
  Word<Mgcf> word;
  for (std::size_t i = 0; i < most; ++i) {
    if (const std::optional<Mgcf> letter = machine.next()) word.append(*letter);
  }
  return word;
}

}  // namespace

RC_GTEST_PROP(Online, PrintsTheMgcfOfAnEndlessSource, ()) {
  const Surd theta = *quadratic_theta();
  const Sequence<Acf> acf = expand(theta + *between(-3, 3)).acf;
  RC_PRE(acf.word.length() + acf.period.length() < 100'000);
  std::size_t calls = 0;
  OnlineResolver machine(source_of(acf, calls));
  RC_ASSERT(letters_of(machine, kIrrationalLetters) == by_lattice(theta).word);
  RC_ASSERT(machine.look_ahead() == calls);
}

RC_GTEST_PROP(Online, RunsAreChargedAsSingleSymbolsAre, ()) {
  const Sequence<Acf> acf = plain_acf(plain_fraction(*rational_theta(false)));
  RC_PRE(acf.word.length() < 100'000);
  const auto letters = static_cast<std::size_t>(*between(1, 300));
  std::size_t calls = 0;
  OnlineResolver machine(source_of(acf, calls));
  const OnlineRun run = resolve_online(acf.word, letters);
  RC_ASSERT(letters_of(machine, letters) == run.mgcf);
  RC_ASSERT(machine.look_ahead() == run.look_ahead);
  RC_ASSERT(machine.space() == run.space);
  RC_ASSERT(calls <= acf.word.length().word() + 1);
}

TEST(Online, PrintsAsItGoes) {
  std::size_t calls = 0;
  OnlineResolver machine(source_of(parse_word<Acf>("F (R)"), calls));
  EXPECT_EQ(machine.next(), Mgcf::J);
  EXPECT_EQ(calls, 0U);
  EXPECT_EQ(letters_of(machine, 1000), word_of<Mgcf>("R^1000"));
  EXPECT_EQ(calls, 1001U);
}

TEST(Online, TheTapesCountWhatTheyHold) {
  // 5/14. The input tape ends with all 11 symbols. The work tape holds the path R D^3 to
  // N(1/2) = 5/4.
  const OnlineRun run = resolve_online(word_of<Acf>("F R^2 F R F R^4 F"), 100);
  EXPECT_EQ(run.look_ahead, 11U);
  EXPECT_EQ(run.space, 11U + 4);
  // 11 symbols are written, and 9 letters printed. 4 cells of the work tape are written, read and
  // erased. The main head takes 18 steps, the head for alpha 3, and that for beta 14.
  EXPECT_EQ(run.steps, 11U + 9 + 3 * 4 + 18 + 3 + 14);
}

TEST(Online, AFaultIsReportedWhenItIsRead) {
  for (const char* text : {"F R^2 F F", "F R^2 F R^2", "F R^2 F R^-1"}) {
    std::size_t calls = 0;
    OnlineResolver machine(source_of(parse_word<Acf>(text), calls));
    EXPECT_EQ(letters_of(machine, 3), word_of<Mgcf>("J R^2"));
    EXPECT_THROW(letters_of(machine, 9), InputError) << text;
    EXPECT_THROW(machine.next(), InputError) << text;
  }
  EXPECT_THROW(resolve_online(word_of<Acf>("F R^9 F F"), 2), InputError);
}

}  // namespace cutseq::test
