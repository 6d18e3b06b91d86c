#include "cutseq/resolver/resolver.hpp"

#include "cutseq/resolver/detail/fast.hpp"
#include "cutseq/resolver/detail/paper.hpp"

namespace cutseq {

std::vector<Label> resolve(const Naturals& terms, Resolver resolver, const Limits& limits) {
  if (terms.size() > 500'000'000) throw LimitError("more than 5 * 10^8 terms to label");
  if (resolver == Resolver::paper) return detail::paper_labels(terms, limits.steps);
  return detail::fast_labels(terms, detail::default_path(), nullptr, limits.threads);
}

}  // namespace cutseq
