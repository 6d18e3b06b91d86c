// The limits that only a caller of the library can meet. tests/cli/test_limit_table.py looks here
// for each message.
#include "cutseq/automata/machines.hpp"
#include "cutseq/domain/area.hpp"
#include "cutseq/domain/recognise.hpp"
#include "cutseq/fraction/expand.hpp"
#include "cutseq/geometry/trace.hpp"
#include "cutseq/lattice/reduction.hpp"
#include "cutseq/lattice/simultaneous.hpp"
#include "generators/generators.hpp"

namespace cutseq::test {

TEST(CallerLimits, OnLists) {
  const Real pi = parse_number("pi");
  EXPECT_REFUSED(LimitError, hermite_approximations(expand(pi, {20'001}).labelled),
                 "Hermite approximations are listed for at most 20000 terms");
  EXPECT_REFUSED(LimitError, critical_values(pi, parse_word<Mgcf>("J R^20000").word),
                 "critical values are listed for at most 20000 letters");
  EXPECT_REFUSED(LimitError, minkowski_path({pi}, 20'001),
                 "at most 20000 critical values are listed");
}

TEST(CallerLimits, OnTracingTileByTile) {
  EXPECT_REFUSED(LimitError, trace(Endpoint::infinity(), parse_number("pi"), {50'001}),
                 "an irrational geodesic is followed for at most 50000 letters");
  EXPECT_REFUSED(LimitError, trace(Endpoint::infinity(), parse_number("1/2^400000")),
                 "the denominators of the ends have more than 400000 bits together, so at most "
                 "50000 letters are followed (--symbols)");
}

TEST(CallerLimits, OnWhatIsPrinted) {
  EXPECT_REFUSED(LimitError, to_decimal(1, 100'000'001), "a decimal has at most 10^8 places");
  EXPECT_REFUSED(LimitError, transduce(mgcf_to_cutting(), parse_word<Mgcf>("L^(2^27)")),
                 "a run of more than 2^26 letters prints mixed letters");
}

TEST(CallerLimits, OnBlocks) {
  Word<Side> block;
  block.append(Side{0}, 100'001);
  EXPECT_REFUSED(LimitError, area_from_blocks(3, {block}),
                 "a block has at most 100000 letters here");
  const std::array letters{Side{0}, Side{1}, Side{2}};
  EXPECT_REFUSED(LimitError, separating_block(Domain::builtin("theta"), letters, 21),
                 "languages are compared up to length 20");
}

}  // namespace cutseq::test
