#include "cutseq/shift/admissible.hpp"
#include "cutseq/fraction/value.hpp"
#include "cutseq/geometry/trace.hpp"
#include "cutseq/number/detail/real/real_node.hpp"
#include "cutseq/shift/blocks.hpp"
#include "cutseq/shift/detail/cone/witness.hpp"
#include "cutseq/word/detail/algorithms.hpp"
#include "cutseq/word/matrices.hpp"
#include "generators/generators.hpp"

namespace cutseq::test {

TEST(Admissible, EveryAnswerIsCertified) {
  std::array<int, 4> seen{};
  expect_on_every_class(seen, [&] {
    const Word<Cutting> word = *rc::gen::oneOf(any_word(), nearly_admissible_word());
    const auto [witness, refutation] = admissible(word);
    RC_ASSERT(certified_admissible(word) == witness.has_value());
    RC_ASSERT(certified_admissible(reversed(word)) == witness.has_value());
    ++seen[witness ? 0 : refutation->edge_forbidden ? 1 : refutation->block.length() < 15 ? 2 : 3];
    if (witness) {
      const Trace whole = trace(witness->head, witness->foot);
      RC_ASSERT(corner_count(whole.forward.word + whole.backward.word) == 0U);
      return;
    }
    const Word<Cutting>& block = refutation->block;
    RC_ASSERT(refutation->certificate.size() <= 4U);
    RC_ASSERT(certified_admissible(block.subword(1, block.length())));
    RC_ASSERT(certified_admissible(word.subword(0, refutation->offset + block.length() - 1)));
  });
}

TEST(Admissible, AForgedCertificateIsRejected) {
  const Refutation<Integer, Cutting> sound = *admissible(word_of("JLLJLLJ")).refutation;
  EXPECT_TRUE(certificate_is_sound(sound));
  auto heavier = sound, flipped = sound, elsewhere = sound, none = sound;
  ++heavier.certificate[0].weight;
  flipped.certificate[0].left = !flipped.certificate[0].left;
  elsewhere.block = word_of("JLLJRRJ");
  none.certificate.clear();
  for (const auto& forged : {heavier, flipped, elsewhere, none})
    EXPECT_FALSE(certificate_is_sound(forged));
}

TEST(Admissible, TheNineEdgeForbiddenBlocks) {
  std::string edge;
  for (const Word<Cutting>& block : minimal_forbidden_blocks(14)) {
    if (admissible(block).refutation->edge_forbidden) edge += to_string(block) + ", ";
  }
  EXPECT_EQ(edge, "L R, R L, J^2, L J L J, R J R J, J L J L, J R J R, L J L^2 J L, R J R^2 J R, ");
}

TEST(Admissible, HugeRunsCostOneStep) {
  EXPECT_TRUE(certified_admissible(word_of("R^1000000000000")));
  EXPECT_EQ(admissible(word_of("L J^(10^100)")).refutation->block, word_of("J J"));
  // The block ends inside a huge run: after 10^30, 1, 1 the term must be below about 3 * 10^30.
  const auto refutation = admissible(word_of("R J L^(10^30) J R J L J R^(10^50)")).refutation;
  ASSERT_TRUE(refutation);
  EXPECT_TRUE(certificate_is_sound(*refutation));
  EXPECT_EQ(refutation->block,
            word_of("J L^(10^30) J R J L J R^(3*10^30+4)").subword(0, refutation->block.length()));
  EXPECT_TRUE(certified_admissible(refutation->block.subword(0, refutation->block.length() - 1)));
}

TEST(Admissible, RefusesCornersAndEnormousWords) {
  EXPECT_REFUSED(InputError, admissible(word_of("J L^2 C1")), "letter 4 is a corner");
  EXPECT_THROW(admissible(word_of("(J L J R)^2500001")), LimitError);
  EXPECT_THROW(foot_interval(word_of("L R")), InputError);
  EXPECT_THROW(vertical_occurrence(word_of("L R")), InputError);
  EXPECT_TRUE(admissible({}).witness);
}

TEST(Admissible, InitialIntervalsAgreeWithTheLabels) {
  for (std::size_t length = 1; length <= 9; ++length) {
    for (const Word<Cutting>& word : all_words(length)) {
      const std::optional<Interval> range = initial_interval(word);
      const Sequence<Cutting> prefix{word, {}, true};
      if (!range) {
        EXPECT_THROW(value(prefix), InputError) << word;
        continue;
      }
      const Enclosure by_labels = *as<Enclosure>(value(prefix));
      EXPECT_EQ(range, (Interval{by_labels.lower.reduced(), by_labels.upper.reduced()})) << word;
    }
  }
}

RC_GTEST_PROP(Admissible, AWitnessIsFoundRoundAnyFormEvenAVerticalOne, ()) {
  // The cone holds the forms whose direction is within about 1/1000 of the centre's.
  const detail::Triple<Integer> centre{*between(-1, 1), *rc::gen::element(-9, -7, 7, 9),
                                       *between(-5, 5)};
  const auto inside = [&centre](const detail::Triple<Integer>& form) {
    const detail::Triple<Integer> off = detail::cross(form, centre);
    const Integer along = detail::dot(form, centre);
    return along > 0 && 1'000'000 * detail::dot(off, off) < along * along;
  };
  const auto approximate = [&centre](std::size_t bits) {
    RC_ASSERT(bits <= 128U);
    return detail::Triple<Integer>{centre[0] << bits, centre[1] << bits, centre[2] << bits};
  };
  const auto [head, foot] = detail::rational_witness(0, approximate, inside);
  const Integer scale = (foot - head).sign() * head.denominator() * foot.denominator();
  RC_ASSERT(
      inside({scale, (-(head + foot) * scale).numerator(), (head * foot * scale).numerator()}));
}

}  // namespace cutseq::test
