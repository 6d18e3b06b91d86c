// The transducers and the cone against the model.
#include <random>

#include "cutseq/automata/machines.hpp"
#include "cutseq/fraction/expand.hpp"
#include "cutseq/shift/admissible.hpp"
#include "cutseq/shift/detail/cone/long_word.hpp"
#include "cutseq/shift/detail/spelling/passing.hpp"
#include "model/model.hpp"

namespace cutseq::test {

namespace {

template <class In, class Out>
void assert_same_output(const std::string& name, const Transducer<In, Out>& machine,
                        const Sequence<In>& input) {
  RC_ASSERT(transduce(machine, input).word ==
            word_in<Out>(model(name, {letters_of(input.word)}).at(0)));
}

bool model_admits(const Word<Cutting>& word) {
  return model("cone", {letters_of(word)}).at(0).at(0) == 1;
}

}  // namespace

RC_GTEST_PROP(Model, TransducesAlike, ()) {
  const Surd theta = *rational_theta(false);
  const Expansion words = expand(theta);
  RC_PRE(words.acf.word.length() < 10'000);
  assert_same_output("acf_to_farey", acf_to_farey(), words.acf);
  assert_same_output("farey_to_acf", farey_to_acf(), words.farey);
  assert_same_output("mgcf_to_cutting", mgcf_to_cutting(), words.mgcf);
  assert_same_output("cutting_to_mgcf", cutting_to_mgcf(), words.cutting);
  assert_same_output("mgcf_to_acf", mgcf_to_acf(), words.mgcf);
  assert_same_output("cutting_to_acf", cutting_to_acf(), words.cutting);
  assert_same_output("raney_n", raney_n(), expand(theta - theta.floor()).farey);
}

TEST(Model, DecidesWordsAlike) {
  std::array<int, 2> seen{};
  expect_on_every_class(seen, [&seen] {
    const auto word = (*rc::gen::oneOf(any_word(), nearly_admissible_word())).subword(0, 120);
    const bool proved = model_admits(word);
    ++seen[proved ? 1 : 0];
    RC_ASSERT(admissible(word).witness.has_value() == proved);
  });
}

// The model's cone is quadratic, so these are few. A forbidden one is minimal, so that only the
// last join of the library's cones can show it.
TEST(Model, DecidesLongWordsAlike) {
  std::mt19937_64 random(rc::detail::configuration().testParams.seed);
  Naturals before{2};
  while (before.size() < 220) before.push_back(1 + random() % 2);
  const Rational theta = unit_fraction(with_corner(before));
  std::array<int, 2> seen{};
  for (unsigned sides = 0; sides < 8; ++sides) {
    const Word<Cutting> word =
        pass_vertical(theta, {(sides & 1) != 0, (sides & 2) != 0, (sides & 4) != 0});
    ASSERT_GE(word.runs(), LongWord<Integer>::kKeptRuns);
    const auto decision = admissible(word);
    const bool proved = model_admits(word);
    ++seen[proved ? 1 : 0];
    ASSERT_EQ(decision.witness.has_value(), proved);
    if (proved) {
      EXPECT_EQ(
          model_trace(decision.witness->head, decision.witness->foot, word.length().word()).word,
          word);
    } else {
      EXPECT_EQ(decision.refutation->block, word);
    }
  }
  EXPECT_EQ(seen, (std::array{2, 6}));
}

}  // namespace cutseq::test
