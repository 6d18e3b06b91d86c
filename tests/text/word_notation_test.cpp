#include "generators/generators.hpp"

namespace cutseq::test {

TEST(WordNotation, Spellings) {
  for (const char* text : {"JLLC1LLLLJ", "jllc1lllLj", "J, L^2, C_1, L^{4}, J", "J L² C₁ L⁴ J",
                           "J*L**2*C_{1}*(LL)^2*J", "J̄ L̄^2 C̄1 L^(2+2) J̄"}) {
    EXPECT_EQ(to_string(parse_word<Cutting>(text)), "J L^2 C1 L^4 J") << text;
  }
  EXPECT_EQ(to_string(parse_word<Cutting>("J(LJ)^2(RJ)*")), "J L J L J (R J)");
  EXPECT_EQ(to_string(parse_word<Cutting>("... R R | R J …")), "R^3 J ...");
  EXPECT_EQ(to_string(parse_word<Acf>("R^-1 R^-2 F")), "R^-3 F");
  EXPECT_EQ(word_of("R^10^2"), word_of("R^100"));
  EXPECT_TRUE(word_of("(empty)").empty());
}

TEST(WordNotation, ErrorsNameTheCause) {
  EXPECT_REFUSED(InputError, word_of("JLX"),
                 "one of the letters L, R, J, C1, C2, but found 'X' (at character 3)");
  EXPECT_REFUSED(InputError, word_of("L2"), "character 2");
  EXPECT_REFUSED(InputError, word_of("L^-1"), "count");
  EXPECT_REFUSED(InputError, word_of("L^(1-2)"), "negative");
  EXPECT_REFUSED(InputError, word_of("(L J) R"), "period");
  EXPECT_REFUSED(InputError, word_of("J ()"), "empty");
  EXPECT_THROW(word_of("(L J)^(10^20)"), LimitError);
}

}  // namespace cutseq::test
