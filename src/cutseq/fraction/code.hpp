// The (a, b)-fractions of Katok and Ugarcovici: x = n0 - 1/(n1 - 1/(n2 - ...)).
#pragma once

#include <string>
#include <vector>

#include "cutseq/number/limits.hpp"
#include "cutseq/number/natural.hpp"
#include "cutseq/number/real.hpp"

namespace cutseq {

/// The term of x is floor(x - a) below a, 0 from a up to b, and floor(x - b) + 1 from b on. If b is
/// 0, an integer is its own term, so that a rational ends. It needs a <= 0 <= b, b - a >= 1 and -ab
/// <= 1.
struct CodeRule {
  Rational a = -1, b = 0;

  static CodeRule minus() { return {-1, 0}; }
  static CodeRule nearest() { return {{-1, 2}, {1, 2}}; }
  static CodeRule alternating() { return {-1, 1}; }
  friend bool operator==(const CodeRule&, const CodeRule&) = default;
};

/// Only 2 and -2 are gathered into runs.
struct CodeRun {
  Integer term;
  Natural count = 1;

  friend bool operator==(const CodeRun&, const CodeRun&) = default;
};

struct Code {
  CodeRule rule{};
  /// n0, which stands alone, and the later terms. Empty if nothing is certain.
  std::vector<CodeRun> runs{};
  /// If not zero, the last `period` runs repeat for ever.
  std::size_t period = 0;
  bool truncated = false;
  /// Why there is less than was asked for; empty if nothing is missing.
  std::string undecided{};

  friend bool operator==(const Code&, const Code&) = default;
};

/// n0 and `terms` more. Without that: as `expand` does, where a run counts as one of the 20 terms.
/// It is made from the ordinary terms in linear time. Throws InputError on a rule that is not
/// allowed.
Code expand_code(const Real& theta, const CodeRule& rule, std::optional<std::size_t> terms = {},
                 const Limits& limits = {});

/// A truncated code gives an interval that holds every number that begins so. Throws InputError if
/// the code is that of no number.
Real value(const Code& code);

}  // namespace cutseq
