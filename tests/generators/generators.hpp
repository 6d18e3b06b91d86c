// Random instances. Uniform choices almost never meet a corner or a near-tie, so those are built on
// purpose. Every generator is a map of plain integers, and so shrinks.
#pragma once

#include <gtest/gtest.h>
#include <rapidcheck.h>
#include <rapidcheck/gtest.h>

#include <array>
#include <functional>
#include <span>

#include "cutseq/text/parse.hpp"
#include "cutseq/text/print.hpp"
#include "cutseq/theorems/detail/invariants.hpp"

namespace cutseq {

template <class Value>
  requires requires(const Value& x) { cutseq::to_string(x); } &&
           (!std::is_convertible_v<Value, Integer>) && (!std::is_same_v<Value, Word<Side>>) &&
           (!std::is_same_v<Value, Sequence<Side>>)
std::ostream& operator<<(std::ostream& out, const Value& x) {
  return out << to_string(x);
}
std::ostream& operator<<(std::ostream& out, const Naturals& terms);

}  // namespace cutseq

namespace cutseq::test {

using namespace detail;

/// Uniform in [low, high] at every size.
rc::Gen<int> between(int low, int high);

/// Mostly 1s and 2s, with some terms near 2^20, 2^28, 2^31, 2^63 and 10^40 if `huge`.
rc::Gen<Naturals> any_terms(bool huge = true);
/// The terms of a rational that meets a corner.
rc::Gen<Naturals> corner_terms(bool huge = true);
/// The same with a far term changed, or with more terms at either end.
rc::Gen<Naturals> near_tie_terms(bool huge = true);
/// Stretches of the closed geodesics that meet corners, with random joints.
rc::Gen<Naturals> shadowing_terms();
/// One of the four above.
rc::Gen<Naturals> hard_terms(bool huge = true);

/// In (-1/2, 1/2), from `hard_terms`.
rc::Gen<Surd> rational_theta(bool huge = true);
/// In (-1/2, 1/2), some with a period that meets corners in the limit.
rc::Gen<Surd> quadratic_theta();
rc::Gen<Surd> any_theta(bool huge = true);

/// Two distinct ends: cusps, or numbers of one quadratic field.
rc::Gen<std::pair<Endpoint, Endpoint>> cusp_pair();
rc::Gen<std::pair<Endpoint, Endpoint>> exact_pair();

/// A word over L, R and J, admissible or not.
rc::Gen<Word<Cutting>> any_word();

/// A stretch of a true cutting sequence with its corners passed at random, and at times one run
/// changed.
rc::Gen<Word<Cutting>> nearly_admissible_word();

/// A word in the sides of the domain with no letter beside its inverse.
rc::Gen<Word<Side>> reduced_word(const Domain& domain);

/// The periods of the square roots of 3, 7, 13 and 133, whose closed geodesics meet corners.
const std::array<Naturals, 4>& corner_periods();
/// `before`, then a 1c and what Theorem 5.1 makes follow it.
Naturals with_corner(const Naturals& before);
/// [0; terms...] less its nearest integer; 0 in place of 1/2.
Surd theta_of(const Naturals& terms);

/// Checks a property that counts in `seen` the classes of instance that it meets. While a class is
/// missing, more instances are drawn, so that no seed fails by chance; after 3000 the test fails.
void expect_on_every_class(std::span<const int> seen, const std::function<void()>& property);

/// Counts corners, near-ties and huge terms.
struct Classes {
  std::array<int, 3> seen{};

  void note(const Naturals& terms);
  void note(const Surd& theta);
};

template <class Letter = Cutting>
Word<Letter> word_of(std::string_view text) {
  return parse_word<Letter>(text).word;
}

/// The message of the exception that `call` throws; "" if it throws none.
template <class Error, class Call>
std::string message_of(const Call& call) {
  try {
    call();
  } catch (const Error& error) {
    return error.what();
  }
  return "";
}

/// Each must fail on a claim, not with an error.
void expect_wrong_variants_refuted(std::string_view id);

/// What a shell command prints. Throws std::runtime_error if it fails.
std::string printed_by(const std::string& command);

/// What PARI/GP prints for the program, without the last newline.
std::string gp(const std::string& program);

}  // namespace cutseq::test

#define RC_HOLDS(verdict) RC_ASSERT((verdict).failure == "")
#define EXPECT_HOLDS(verdict) EXPECT_EQ((verdict).failure, "")
#define EXPECT_REFUSED(Error, call, words) \
  EXPECT_PRED_FORMAT2(testing::IsSubstring, words, cutseq::test::message_of<Error>([&] { call; }))

/// The exhaustive small cases of a statement hold, and they refute each of its wrong variants.
#define CUTSEQ_STATEMENT(suite, id)         \
  TEST(suite, HoldsOnAllSmallCases) {       \
    const Verification result = verify(id); \
    EXPECT_EQ(result.counterexample, "");   \
    EXPECT_GT(result.cases, 5U);            \
  }                                         \
  TEST(suite, RefutesTheWrongVariants) { expect_wrong_variants_refuted(id); }
