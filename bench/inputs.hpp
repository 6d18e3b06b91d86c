// Inputs for the benchmarks, as plain lists of terms with no hint of their structure.
#pragma once

#include <string>
#include <vector>

#include "cutseq/number/detail/ratio.hpp"
#include "cutseq/number/natural.hpp"

namespace cutseq::bench {

/// `full`, unless CUTSEQ_SMOKE is set.
std::int64_t size(std::int64_t full, std::int64_t smoke);

/// Terms of a random real, by the Gauss measure.
Naturals typical_terms(std::size_t count);

/// Random, in lowest terms, with this many digits above and below.
detail::Ratio random_fraction(std::int64_t digits, unsigned seed = 0);

struct Family {
  std::string name;
  /// At least this many terms, and at most a few more.
  Naturals (*terms)(std::size_t count);
};

/// Inputs full of near-ties.
const std::vector<Family>& hard_families();

}  // namespace cutseq::bench
