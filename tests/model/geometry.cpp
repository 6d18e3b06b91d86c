// Geodesics on F against the model's tracer and lattice.
#include "cutseq/fraction/expand.hpp"
#include "cutseq/geometry/closed.hpp"
#include "cutseq/number/detail/arithmetic.hpp"
#include "cutseq/number/detail/integers.hpp"
#include "cutseq/resolver/online.hpp"
#include "cutseq/shift/detail/spelling/exact_ends.hpp"
#include "cutseq/shift/detail/spelling/term_list.hpp"
#include "cutseq/shift/geodesic.hpp"
#include "cutseq/word/detail/algorithms.hpp"
#include "cutseq/word/matrices.hpp"
#include "model/model.hpp"

namespace cutseq::test {

namespace {

bool is_cusp(const Endpoint& x) { return x.is_infinite() || x.real().exact()->is_rational(); }

// Both halves must be what the model reads from the same tile.
void assert_traced(const TwoSided& path, const Endpoint& head, const Endpoint& foot,
                   std::optional<std::size_t> symbols) {
  const Endpoint from = path.matrix * head, to = path.matrix * foot;
  RC_ASSERT(path.forward == model_trace(from, to, symbols));
  RC_ASSERT(path.backward == model_trace(to, from, symbols));
  RC_ASSERT(!path.forward.word.empty() || !path.backward.word.empty());
}

// The MGCF, and the convergent matrix after its last run.
std::pair<Sequence<Mgcf>, Matrix> model_mgcf(const Surd& theta) {
  const bool finite = theta.is_rational();
  const auto answer =
      model("reduce", {{theta.d(), finite ? kAllRuns : kPrefix, theta.a(), theta.b(), theta.c()}});
  const Sequence<Mgcf> all{word_in<Mgcf>(answer.at(1)), {}, answer.at(0).at(0) == 0};
  const Integers& p = answer.at(2);
  return {finite ? all : first_letters(all, kPrefix), {p[0], p[1], p[2], p[3]}};
}

// The same number, in a form that the library can only enclose.
Real disguised(const Endpoint& x) { return parse_number(to_string(x) + "+pi-pi"); }

}  // namespace

TEST(Model, TracesVerticalGeodesicsAlike) {
  on_hard_numbers([](const Surd& theta) {
    const auto symbols = symbols_for(theta.is_rational());
    const auto proved = model_trace(Endpoint::infinity(), theta, symbols);
    RC_ASSERT(trace(Endpoint::infinity(), theta, {symbols}).forward == proved);
    RC_ASSERT(cutting_sequence(Endpoint::infinity(), theta, {symbols}).forward == proved);
    RC_ASSERT(expand(theta, {{}, symbols}).cutting == proved);
  });
}

TEST(Model, TracesAnyGeodesicAlike) {
  // No, one and two rational ends; then a corner with no rational end, and with two.
  std::array<int, 5> seen{};
  expect_on_every_class(seen, [&seen] {
    auto [head, foot] = *exact_pair();
    const std::size_t cusps = (is_cusp(head) ? 1U : 0U) + (is_cusp(foot) ? 1U : 0U);
    const auto symbols = cusps == 2 ? std::nullopt : std::optional(5 * kPrefix);
    const Trace plain = trace(head, foot, {symbols}),
                fast = cutting_sequence(head, foot, {symbols});
    RC_PRE(plain.beside.empty());
    assert_traced(plain, head, foot, symbols);
    assert_traced(fast, head, foot, symbols);
    ++seen[cusps];
    if (corner_count(fast.backward.word + fast.forward.word) > 0) ++seen[3 + cusps / 2];
  });
}

TEST(Model, SpellsListsOfTermsAlike) {
  std::array<int, 4> seen{};  // F is missed; or crossed leftward, rightward, and with a corner.
  expect_on_every_class(seen, [&seen] {
    // Cutting a hard list in two puts F anywhere along its geodesic.
    const Naturals terms = joined({{2}, *hard_terms(), {2}});
    const auto cut = static_cast<std::size_t>(*between(1, static_cast<int>(terms.size())) - 1);
    std::array<Naturals, 2> halves;
    for (std::size_t i = cut; i-- > 0;) halves[0].push_back(terms[i]);
    for (std::size_t i = cut + 1; i < terms.size(); ++i) halves[1].push_back(terms[i]);
    const int side = *rc::gen::element(-1, 1), b0 = *between(-1, 2);
    const Rational head = -side * (b0 + unit_fraction(halves[0])),
                   foot = side * (terms[cut].integer() - b0 + unit_fraction(halves[1]));
    const auto fraction = [](const Rational& x) {
      const ContinuedFraction plain = plain_fraction(x);
      Integers list = integers_of(plain.terms);
      list.insert(list.begin(), plain.a0.value());
      return list;
    };
    const auto proved = model("spell_ends", {fraction(head), fraction(foot)});
    const Trace fast = cutting_sequence(head, foot);
    RC_ASSERT(proved.empty() == (!fast.beside.empty() || fast.matrix != Matrix()));
    const Quotients behind = euclid(Ratio::of(-side * head)),
                    ahead = euclid(Ratio::of(side * foot));
    RC_ASSERT(TermList(behind, ahead, {}).crosses == !proved.empty());
    ++seen[proved.empty() ? 0 : side < 0 ? 1 : 2];
    if (proved.empty()) return;
    RC_ASSERT(fast.backward.word == word_in<Cutting>(proved.at(0)));
    RC_ASSERT(fast.forward.word == word_in<Cutting>(proved.at(1)));
    seen[3] += corner_count(fast.backward.word + fast.forward.word) > 0 ? 1 : 0;
  });
}

// Ends that agree to more than 1000 bits are drawn apart first.
RC_GTEST_PROP(Model, TracesVeryCloseEndsAlike, ()) {
  const auto [first, last] = *exact_pair();
  const Matrix far = matrix(repeated(word_of("L^2 J R^3 J"), 250));
  const Endpoint head = far * first, foot = far * last;
  const Surd apart =
      (head.real().exact().value() - foot.real().exact().value()) * (Integer(1) << 1100);
  RC_ASSERT(apart * apart < 1);
  const Trace fast = cutting_sequence(head, foot, {kPrefix});
  RC_PRE(fast.beside.empty());
  assert_traced(fast, head, foot, kPrefix);
}

RC_GTEST_PROP(Model, TracesEnclosedEndsAlike, ()) {
  const Surd foot = *quadratic_theta(), head = foot / 2 + *between(2, 5);
  // No enclosure can show a corner.
  const Trace exact = trace(head, foot, {kPrefix + 9});
  RC_PRE(corner_count(exact.backward.word + exact.forward.word) == 0U);
  RC_ASSERT(!has_exact_terms(disguised(foot)));
  assert_traced(cutting_sequence(disguised(head), disguised(foot), {kPrefix}), head, foot, kPrefix);
}

// These are too long for the recurrence of their terms. They are enclosed, and a corner is sought.
TEST(Model, TracesHugeSurdsThroughACornerAlike) {
  for (const unsigned exponent : {2638U, 2640U}) {
    const Surd near(pow(Integer(5), 1800), 1, 7, pow(Integer(3), exponent));
    const Matrix away = matrix(word_of("R^2 J L^3 J"));
    const Endpoint head = away * (Matrix{-1, -2, 2, 1} * near), foot = away * near;
    ASSERT_FALSE(has_exact_terms(foot));
    const Trace fast = cutting_sequence(head, foot, {20});
    EXPECT_EQ(corner_count(fast.backward.word + fast.forward.word), 1U);
    EXPECT_EQ(fast.forward, model_trace(fast.matrix * head, fast.matrix * foot, 20));
    EXPECT_EQ(fast.backward, model_trace(fast.matrix * foot, fast.matrix * head, 20));
  }
}

TEST(Model, TracesClosedGeodesicsAlike) {
  std::array<int, 3> seen{};  // No corner, a corner, and a period of 500 runs.
  expect_on_every_class(seen, [&seen] {
    const int size = *rc::gen::element(9, 3000), a = *between(1, size), c = *between(-size, -1);
    const Form form{a, *rc::gen::element(-2 * (a + c), *between(-size, size)), c};
    RC_PRE(!is_square(form.discriminant()));
    const ClosedGeodesic closed = closed_geodesic(form);
    const Surd root(-form.b, 1, form.discriminant(), 2 * form.a);
    const std::size_t twice = 2 * closed.cutting.length().word();
    RC_PRE(twice < kAllRuns);
    RC_ASSERT(model_trace(closed.moved_by * Endpoint(root.conjugate()),
                          closed.moved_by * Endpoint(root), twice)
                  .word == repeated(closed.cutting, 2));
    RC_ASSERT(closed.corners == corner_count(closed.cutting));
    ++seen[closed.corners > 0 ? 1 : 0];
    seen[2] += closed.cutting.runs() >= 500 ? 1 : 0;
  });
}

TEST(Model, ReducesTheLatticeAlike) {
  on_hard_numbers([](const Surd& theta) {
    const auto symbols = symbols_for(theta.is_rational());
    const auto [proved, convergent] = model_mgcf(theta);
    RC_ASSERT(minkowski_expansion(Endpoint::infinity(), theta, symbols).sequence == proved);
    RC_ASSERT(expand(theta, {{}, symbols}).mgcf == proved);
    if (theta.is_rational() && proved.word.length() < 2000)
      RC_ASSERT(critical_values(theta, proved.word).back().convergent == convergent);
  });
}

TEST(Model, PrintsWhatTheOnlineResolverDoes) {
  std::array<int, 3> seen{};  // An endless source, a finite one, and one with a corner.
  expect_on_every_class(seen, [&seen] {
    const Surd theta = *any_theta(false);
    const Sequence<Acf> acf = expand(theta).acf;
    const Integers start = letters_of(acf.word), period = letters_of(acf.period);
    OnlineResolver machine([&, read = std::size_t{0}]() mutable -> std::optional<Acf> {
      if (read == start.size() && period.empty()) return std::nullopt;
      const std::size_t i = read++;
      return static_cast<Acf>(
          small(i < start.size() ? start[i] : period[(i - start.size()) % period.size()]));
    });
    const Sequence<Mgcf> proved = model_mgcf(theta).first;
    for_each_letter(proved.word, [&](Mgcf letter) {
      RC_ASSERT(machine.next() == letter);
      seen[2] += letter == Mgcf::C ? 1 : 0;
    });
    RC_ASSERT(machine.next().has_value() == proved.truncated);
    ++seen[proved.truncated ? 0 : 1];
  });
}

}  // namespace cutseq::test
