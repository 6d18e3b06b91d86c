// Each limit that the manual states is exact: the bound is taken, and one more is refused.
#include "cutseq/automata/machines.hpp"
#include "cutseq/domain/recognise.hpp"
#include "cutseq/domain/trace.hpp"
#include "cutseq/fraction/expand.hpp"
#include "cutseq/lattice/reduction.hpp"
#include "cutseq/picture/picture.hpp"
#include "cutseq/shift/blocks.hpp"
#include "cutseq/shift/census.hpp"
#include "cutseq/shift/constructions.hpp"
#include "cutseq/shift/geodesic.hpp"
#include "generators/generators.hpp"

namespace cutseq::test {

namespace {

// At the bound the input may be wrong in another way, which saves doing the work.
template <class Call>
void expect_bound(std::size_t bound, const Call& call) {
  try {
    call(bound);
  } catch (const LimitError& error) {
    ADD_FAILURE() << "refused at " << bound << ": " << error.what();
  } catch (const InputError&) {
  }
  EXPECT_THROW(call(bound + 1), LimitError) << bound;
}

}  // namespace

TEST(Bounds, OnLists) {
  expect_bound(20'000, [](std::size_t n) {
    Word<Mgcf> word{Mgcf::J};
    word.append(Mgcf::R, n - 1);
    critical_values(Rational(1, 30'000), word);
  });
  expect_bound(20'000, [](std::size_t n) {
    hermite_approximations(expand(parse_number("[0; 2, (1)]"), {n}).labelled);
  });
  expect_bound(100'000'000, [](std::size_t n) { expand(parse_number("0.31..."), {n}); });
  expect_bound(1'000'000'000, [](std::size_t n) { expand(parse_number("0.31..."), {{}, n}); });
  expect_bound(10'000'000,
               [](std::size_t n) { cutting_sequence(-2, parse_number("0.31..."), {n}); });
  expect_bound(2000,
               [](std::size_t n) { plot(Endpoint::infinity(), Rational(5, 14), {.symbols = n}); });
}

TEST(Bounds, OnDomains) {
  const Domain hecke = Domain::builtin("hecke:4");
  expect_bound(20, [&](std::size_t n) { separating_block(hecke, {Side{0}, Side{1}, Side{2}}, n); });
  EXPECT_TRUE(separating_block(hecke, {Side{0}, Side{1}, Side{2}}, 4));
  EXPECT_FALSE(separating_block(hecke, {Side{0}, Side{1}, Side{2}}, 3));
  expect_bound(1'000'000, [&](std::size_t n) {
    trace(hecke, Endpoint::infinity(), parse_number("0.3..."), {n});
  });
  expect_bound(1 << 20, [](std::size_t n) { Domain::from_json(std::string(n, ' ')); });
}

TEST(Bounds, OnWhatTheCallerAllows) {
  // 10 sqrt(10) is about 10^1.5.
  EXPECT_NO_THROW(parse_number("(10sqrt(10))^66", {.digits = 100}));
  EXPECT_THROW(parse_number("(10sqrt(10))^68", {.digits = 100}), LimitError);
  EXPECT_NO_THROW(parse_number("10^99", {.digits = 100}));
  EXPECT_THROW(parse_number("10^101", {.digits = 100}), LimitError);
  expect_bound(50, [](std::size_t n) {
    parse_word<Cutting>("(J L)^" + std::to_string(n), {.digits = 100});
  });
}

TEST(Bounds, OnDiscriminants) {
  expect_bound(10'000'000'000, [](std::size_t n) { closed_geodesics(n); });
}

}  // namespace cutseq::test
