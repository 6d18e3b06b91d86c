// The constants and functions that an expression may name. All names are in lower case.
#pragma once

#include <functional>
#include <string>
#include <vector>

#include "cutseq/number/limits.hpp"
#include "cutseq/number/real.hpp"

namespace cutseq::detail {

struct NamedFunction {
  /// How many arguments it takes.
  std::size_t least, most;
  std::function<Real(const std::vector<Real>&, const Limits&)> compute;
};

bool names_infinity(const std::string& name);
std::optional<Real> constant_named(const std::string& name);
/// Null if there is none.
const NamedFunction* function_named(const std::string& name);

}  // namespace cutseq::detail
