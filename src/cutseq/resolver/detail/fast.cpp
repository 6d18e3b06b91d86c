#include "cutseq/resolver/detail/fast.hpp"

#include <array>
#include <cstring>
#include <mutex>

#include "cutseq/system/detail/pages.hpp"
#include "cutseq/system/detail/threads.hpp"

namespace cutseq::detail {
namespace {

// The second filter follows the first by so few terms that they are still in the cache.
constexpr std::size_t kTermsInCache = std::size_t{1} << 12;
// From here on the exact method takes much longer than starting a thread.
constexpr std::size_t kTermsToShare = std::size_t{1} << 16;

// The second filter, on up to `budget` of the 1s that the first has left. Returns whether all are
// settled then.
bool refilter(const Naturals& terms, Label* labels, std::size_t first, std::size_t last,
              std::size_t budget, FastWork& work) {
  while (void* found = std::memchr(labels + first, static_cast<int>(kUndecided), last - first)) {
    if (work.double_tried == budget) return false;
    first = static_cast<std::size_t>(static_cast<Label*>(found) - labels);
    labels[first] = filter_one(terms, first);
    ++work.double_tried;
    if (labels[first++] != kUndecided) ++work.double_decided;
  }
  return work.double_decided == work.double_tried;
}

}  // namespace

VectorPath default_path() {
  static const VectorPath widest = available_paths().back();
  return widest;
}

std::vector<Label> fast_labels(const Naturals& terms, VectorPath path, FastWork* work,
                               std::size_t threads) {
  const std::size_t n = terms.size();
  std::vector<Label> labels;
  reserve_pages(labels, n);
  Label* const data = labels.data();
  FastWork done;
  bool settled = true;
  std::mutex shared;
  const std::size_t tasks = (n + kTermsPerTask - 1) / kTermsPerTask;
  in_parallel(tasks, threads, [&](std::size_t task) {
    const std::size_t first = task * n / tasks, last = (task + 1) * n / tasks;
    if (tasks > 1) populate_pages(data + first, last - first);
    {
      // The list grows within its capacity. `resize` would write its zeros one by one.
      static const std::array<Label, 1 << 14> blank{};
      const std::lock_guard lock(shared);
      while (labels.size() < last)
        labels.insert(labels.end(), blank.begin(),
                      blank.begin() + std::min(blank.size(), last - labels.size()));
    }
    // Typical input leaves about one term in 2000 to the second filter. If it is asked far more
    // often, the exact method is cheaper.
    const std::size_t budget = (task == 0 ? 64 : 0) + (last - first) / 128;
    FastWork part;
    bool all = true;
    for (std::size_t start = first; start < last; start += kTermsInCache) {
      const std::size_t end = std::min(start + kTermsInCache, last);
      filter_range(terms, start, end, path, data);
      all = all && refilter(terms, data, start, end, budget, part);
    }
    const std::lock_guard lock(shared);
    settled = settled && all;
    done.double_tried += part.double_tried;
    done.double_decided += part.double_decided;
  });
  if (!settled) done.exact = settle_by_hexagons(terms, labels, n >= kTermsToShare ? threads : 1);
  if (work != nullptr) *work = done;
  return labels;
}

}  // namespace cutseq::detail
