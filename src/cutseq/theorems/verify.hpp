// The paper's statements as executable invariants, run on every instance up to a bound.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace cutseq {

struct Statement {
  std::string_view id;  ///< Such as "theorem-5.1".
  std::string_view subject;
  std::string_view scope;          ///< The instances that `verify` runs.
  std::string_view wrong_variant;  ///< A false version, which the same instances must refute.
  /// Those of Reading::second_wrong and Reading::third_wrong, if it has them.
  std::vector<std::string_view> other_wrong_variants{};
};

/// In the order of the paper.
std::vector<Statement> statements();

/// What proofs-notes/open-problems.md proves beyond the paper, in the same form.
std::vector<Statement> further_results();

/// Which version of a statement to check.
enum class Reading : std::uint8_t { correct, wrong, second_wrong, third_wrong };

/// Evidence that is exhaustive to a bound. It is not a proof.
struct Verification {
  Statement statement;
  bool holds = true;
  std::size_t cases = 0;
  /// The first instance that failed, and the claim that it broke.
  std::string counterexample{};
};

/// Takes a second or so. "5.1" or "Theorem 5.1" will do for an ID if only one statement fits.
/// Throws InputError on any other, and on a wrong variant that the statement lacks.
Verification verify(std::string_view id, Reading reading = Reading::correct);

}  // namespace cutseq
