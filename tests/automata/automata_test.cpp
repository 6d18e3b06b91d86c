#include "cutseq/automata/detail/raney.hpp"
#include "cutseq/picture/dot.hpp"
#include "cutseq/word/detail/algorithms.hpp"
#include "cutseq/word/matrices.hpp"
#include "generators/generators.hpp"

namespace cutseq::test {

TEST(Transducer, RejectsWithThePosition) {
  EXPECT_REFUSED(InputError, transduce(mgcf_to_acf(), parse_word<Mgcf>("J R^5 J J")),
                 "J cannot stand at letter 8");
  EXPECT_REFUSED(InputError, transduce(mgcf_to_acf(), parse_word<Mgcf>("J R^2 J R J L")),
                 "letter 7");
  EXPECT_REFUSED(InputError, transduce(mgcf_to_acf(), parse_word<Mgcf>("J R^3")),
                 "cannot end after letter 4");
  EXPECT_REFUSED(InputError, transduce(cutting_to_acf(), parse_word<Cutting>("J L^2 C2")),
                 "C2 cannot stand at letter 4");
  EXPECT_REFUSED(InputError, transduce(acf_to_farey(), parse_word<Acf>("F R^(10^20) F^9")),
                 "letter 100000000000000000003");
  EXPECT_REFUSED(InputError, transduce(farey_to_acf(), parse_word<Farey>("D R^-1")), "letter 2");
}

TEST(Transducer, RefusesAHugeRunThatPrintsMixedLetters) {
  EXPECT_EQ(transduce(mgcf_to_cutting(), parse_word<Mgcf>("L^41")).word,
            repeated(word_of("L R"), 20) + word_of("L"));
  EXPECT_THROW(transduce(mgcf_to_cutting(), parse_word<Mgcf>("L^(10^30)")), LimitError);
}

TEST(Transducer, StreamsBeforeTheInputEnds) {
  Stream stream(mgcf_to_acf());
  Natural printed;
  const auto sink = [&](Acf, const Natural& count) { printed = printed + count; };
  stream.feed(Mgcf::J, 1, sink);
  stream.feed(Mgcf::R, 1000, sink);
  EXPECT_EQ(printed, Natural(1000));
}

TEST(Transducer, NamesStayTextInGraphviz) {
  const Transducer<Acf, Acf> machine{{{"a\"]; \\N &lt;"}}};
  EXPECT_PRED_FORMAT2(testing::IsSubstring, R"(0 [label="a\"]; \\N &amp;lt;"];)", to_dot(machine));
}

TEST(Transducer, StatesAreNamedForWhatTheyRemember) {
  const auto names = [](const auto& machine) {
    std::string all;
    for (const auto& state : machine.states) all += state.name + "; ";
    return all;
  };
  EXPECT_EQ(names(acf_to_farey()), "start; a0 < 0; +1; -1 F; -1; +1 F; ");
  EXPECT_EQ(names(farey_to_acf()), "start; a0 < 0; +1; -1; ");
  EXPECT_EQ(names(mgcf_to_cutting()), "+1; -1; ");
  EXPECT_EQ(names(cutting_to_mgcf()), "+1; -1; ");
  // A matrix keeps its sign unless its bottom row has a negative sum.
  EXPECT_EQ(raney({2, 0, 0, 1}).states[0].name, "2,0,0,1");
  EXPECT_EQ(raney({-2, 0, 0, -1}).states[0].name, "2,0,0,1");
  EXPECT_EQ(raney({1, 0, 1, -1}).states[0].name, "1,0,1,-1");
}

TEST(Raney, StopsExactlyAtItsLimit) {
  // The identity prints R, D, and one letter of the path to 1 that it then takes back.
  EXPECT_EQ(raney_within({}, 3).states.size(), 1U);
  EXPECT_THROW(raney_within({}, 2), LimitError);
}

TEST(Raney, ForNHasTheSevenBalancedStates) { EXPECT_EQ(raney_n().states.size(), 7U); }

TEST(Raney, RefusesSingularAndEnormousMatrices) {
  EXPECT_THROW(raney({1, 2, 2, 4}), InputError);
  EXPECT_THROW(raney({1'000'000'007, 0, 0, 1}), LimitError);
  EXPECT_THROW(raney({1, 1'000'000'007, 0, 1}), LimitError);
}

RC_GTEST_PROP(Raney, ComputesAnyIntegerMatrix, ()) {
  const Matrix m{*between(-6, 6), *between(-6, 6), *between(-6, 6), *between(-6, 6)};
  RC_PRE(m.determinant() != 0);
  const auto machine = raney(m);
  const Word<Farey> path = plain_farey({*between(0, 3), *any_terms()}).word;
  const Surd x = matrix(path) * Surd(1);
  if (m.c * x + m.d == 0) {
    RC_ASSERT_THROWS_AS(transduce(machine, {path}), InputError);
  } else {
    const Word<Farey> image = plain_farey(plain_fraction(m * x)).word,
                      printed = transduce(machine, {path}).word;
    RC_ASSERT(matrix(printed) * Surd(1) == m * x);
    if (m * x > 0) RC_ASSERT(printed == image.subword(0, image.length() - 1));
  }
  const Surd y = *quadratic_theta() + 1;
  const Sequence<Farey> printed = transduce(machine, plain_farey(plain_fraction(y)));
  RC_ASSERT(agree(printed, plain_farey(plain_fraction(m * y))));
}

}  // namespace cutseq::test
