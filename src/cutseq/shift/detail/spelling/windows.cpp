#include "cutseq/shift/detail/spelling/windows.hpp"

#include "cutseq/fraction/detail/convergents.hpp"
#include "cutseq/number/detail/integers.hpp"

namespace cutseq::detail {
namespace {

// The two ends, with the tail beyond the window infinite first and 1 second.
using Range = std::array<Ratio, 2>;

Range n_of_delta(const Naturals& before, bool initial) {
  const Matrix m = Matrix{2, 1, 1, 2} * continuant(before, 0, before.size()).transpose();
  return {m * Ratio{1, 0}, m * Ratio{1, initial ? 0 : 1}};
}

Range beta_of(const Naturals& after) {
  const Matrix m = Matrix{1, 1, 1, 0} * continuant(after, 0, after.size());
  return {m * Ratio{1, 0}, m * Ratio{1, 1}};
}

const Ratio& least(const Range& r) { return std::min(r[0], r[1]); }
const Ratio& greatest(const Range& r) { return std::max(r[0], r[1]); }

}  // namespace

std::string Window::name() const {
  std::string text = initial ? "[inf, " : "[";
  for (std::size_t i = 0; i < before.size(); ++i) text += before[i].integer().str() + ", ";
  text += "1*";
  for (std::size_t i = 0; i < after.size(); ++i) text += ", " + after[i].integer().str();
  return text + "]";
}

bool Window::ambiguous() const {
  const Range beta = beta_of(after), n = n_of_delta(before, initial);
  return least(beta) <= greatest(n) && least(n) <= greatest(beta);
}

bool Window::central() const { return beta_of(after)[0] == n_of_delta(before, true)[0]; }

Label Window::forced_label() const {
  const Range beta = beta_of(after), n = n_of_delta(before, initial);
  return least(beta) >= greatest(n)   ? Label::hit
         : greatest(beta) <= least(n) ? Label::miss
                                      : Label::none;
}

Naturals central_completion(const Naturals& before) {
  return euclid(n_of_delta(before, true)[0]).terms;
}

}  // namespace cutseq::detail
