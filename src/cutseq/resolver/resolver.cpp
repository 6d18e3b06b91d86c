#include "cutseq/resolver/resolver.hpp"

#include <cstring>

#include "cutseq/resolver/detail/fast.hpp"
#include "cutseq/resolver/detail/paper.hpp"

namespace cutseq {

std::vector<Label> detail::fast_labels(const Naturals& terms, VectorPath path, FastWork* work) {
  std::vector<Label> labels = filter_all(terms, path);
  FastWork done;
  // Typical input leaves about one term in 2000 to the second filter. If it is asked far more
  // often, the exact method is cheaper.
  const std::size_t budget = 64 + terms.size() / 128;
  bool settled = true;
  for (std::size_t i = 0; i < labels.size(); ++i) {
    const void* found = std::memchr(&labels[i], static_cast<int>(kUndecided), labels.size() - i);
    if (found == nullptr) break;
    if (done.double_tried == budget) {
      settled = false;
      break;
    }
    i = static_cast<std::size_t>(static_cast<const Label*>(found) - labels.data());
    labels[i] = filter_one(terms, i);
    ++done.double_tried;
    if (labels[i] == kUndecided) {
      settled = false;
    } else {
      ++done.double_decided;
    }
  }
  if (!settled) done.exact = settle_by_hexagons(terms, labels);
  if (work != nullptr) *work = done;
  return labels;
}

std::vector<Label> resolve(const Naturals& terms, Resolver resolver, const Limits& limits) {
  if (terms.size() > 500'000'000) throw LimitError("more than 5 * 10^8 terms to label");
  if (resolver == Resolver::paper) return detail::paper_labels(terms, limits.steps);
  static const detail::VectorPath best = detail::available_paths().back();
  return detail::fast_labels(terms, best);
}

}  // namespace cutseq
