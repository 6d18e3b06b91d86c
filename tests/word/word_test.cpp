#include "cutseq/word/detail/algorithms.hpp"
#include "cutseq/word/matrices.hpp"
#include "generators/generators.hpp"

namespace cutseq::test {

TEST(Word, MergesRunsAndCutsInsideThem) {
  const Word<Cutting> word = word_of("J L^2") + word_of("L^(10^30) J");
  EXPECT_EQ(word.runs(), 3U);
  EXPECT_EQ(word.length().integer().str(), "1000000000000000000000000000004");
  EXPECT_EQ(word.subword(word.length() - 3, 9), word_of("L L J"));
  EXPECT_EQ(common_prefix(word, word_of("J L^5 R")), word_of("J L^5"));
}

RC_GTEST_PROP(Word, TheCommonPrefixIsTheLongest, ()) {
  const Word<Cutting> start = *any_word(), x = start + *any_word(), y = start + *any_word();
  Natural shared = 0;
  while (shared < x.length() && x.subword(shared, 1) == y.subword(shared, 1)) shared = shared + 1;
  RC_ASSERT(common_prefix(x, y) == x.subword(0, shared));
  Sequence<Cutting> kept{x};
  keep_common(kept, {y});
  RC_ASSERT(kept == (Sequence<Cutting>{x.subword(0, shared), {}, x != y}));
}

TEST(Word, CornersAreTheProductsOfSection2_2) {
  EXPECT_EQ(matrix(Cutting::C1), matrix(word_of("J R J")));
  EXPECT_EQ(matrix(Cutting::C2), matrix(word_of("J L J")));
  EXPECT_EQ(matrix(Cutting::C1), -matrix(word_of("L J L")));
  EXPECT_EQ(matrix(Reduction::C1), matrix(word_of<Reduction>("J L J")));
  EXPECT_EQ(matrix(Reduction::C2), matrix(word_of<Reduction>("J R J")));
}

RC_GTEST_PROP(Word, MatrixOfRunsIsTheProductOfLetters, ()) {
  Word<Cutting> word;
  Matrix product;
  for (const int code : *rc::gen::container<std::vector<int>>(between(0, 24))) {
    word.append(static_cast<Cutting>(code % 5), 1 + code / 5);
    for (int i = 0; i <= code / 5; ++i) product = product * matrix(static_cast<Cutting>(code % 5));
  }
  RC_ASSERT(matrix(word) == product);
  const Matrix there_and_back = product * matrix(reversed(word));
  RC_ASSERT(there_and_back == Matrix() || there_and_back == -Matrix());
}

TEST(Word, PeriodsAreShortest) {
  EXPECT_EQ(to_string(periodic_sequence(word_of("J L J R"), word_of("R J L J R R J L J R"), 1)),
            "J (L J R^2 J)");
}

}  // namespace cutseq::test
