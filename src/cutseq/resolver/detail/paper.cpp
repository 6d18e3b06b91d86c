// The comparison of Theorem 5.2 on a list of terms. At each 1 it feeds alpha to Raney's transducer
// for N, and compares what that prints with beta, up to the first difference. online.cpp has the
// same on tapes, with its costs counted.
#include "cutseq/resolver/detail/paper.hpp"

#include "cutseq/automata/machines.hpp"

namespace cutseq::detail {
namespace {

// Reads beta = [1; terms[i + 1], ...] as a path in the Farey tree, against the path of N(alpha).
class BetaHead {
 public:
  BetaHead(const Naturals& terms, std::size_t i) : terms_(terms), index_(i) { load(); }

  /// The sign of beta - N(alpha), once a difference has been seen.
  int order() const { return order_; }

  void match(Farey letter, Natural count) {
    while (order_ == 0 && count > 0) {
      if (left_ == 0 || letter != letter_) {
        order_ = letter == Farey::R ? -1 : 1;
        return;
      }
      const Natural both = std::min(count, left_);
      count = count - both;
      left_ = left_ - both;
      if (left_ == 0 && index_ + 1 < terms_.size()) {
        ++index_;
        letter_ = letter_ == Farey::R ? Farey::D : Farey::R;
        load();
      }
    }
  }

  void match_end() {
    if (order_ == 0 && left_ > 0) order_ = letter_ == Farey::R ? 1 : -1;
  }

 private:
  // The path to a rational lacks the last letter of its Farey tree expansion.
  void load() { left_ = terms_[index_] - (index_ + 1 == terms_.size() ? 1 : 0); }

  const Naturals& terms_;
  std::size_t index_;
  Farey letter_ = Farey::R;
  Natural left_;
  int order_ = 0;
};

struct Comparison {
  Label label;
  std::size_t depth;
};

// beta against N(alpha) at terms[i] = 1.
Comparison compare_with_n(const Naturals& terms, std::size_t i) {
  BetaHead beta(terms, i);
  const auto sink = [&beta](Farey letter, const Natural& count) { beta.match(letter, count); };
  Stream alpha(raney_n());
  std::size_t j = i;
  for (; j > 0 && beta.order() == 0; --j) {
    alpha.feed((i - j) % 2 == 0 ? Farey::D : Farey::R, terms[j - 1] - (j == 1 ? 1 : 0), sink);
  }
  if (i == 0) {
    beta.match(Farey::R, 1);  // alpha = 0 has no path; N(0) = 2 has the path R.
  } else {
    alpha.finish(sink);
  }
  beta.match_end();
  const Label label = beta.order() > 0   ? Label::hit
                      : beta.order() < 0 ? Label::miss
                                         : Label::corner;
  return {label, i - j};
}

}  // namespace

std::vector<Label> paper_labels(const Naturals& terms, std::size_t most_steps,
                                std::vector<std::size_t>* depths) {
  std::size_t steps = 0;
  std::vector<Label> labels(terms.size());
  for (std::size_t i = 0; i < terms.size(); ++i) {
    if (terms[i] == 0) throw InputError("a partial quotient after a0 must be positive", i + 1);
  }
  for (std::size_t i = 0; i < terms.size(); ++i) {
    if (terms[i] != 1) continue;
    const Comparison comparison = compare_with_n(terms, i);
    labels[i] = comparison.label;
    steps += comparison.depth;
    if (steps > 64 * terms.size() && steps - 64 * terms.size() > most_steps) {
      throw LimitError("the paper's resolver has read back more than " +
                       std::to_string(most_steps) +
                       " terms (--max-steps); the fast one gives the same labels");
    }
    if (depths == nullptr) continue;
    depths->resize(std::max(depths->size(), comparison.depth + 1));
    ++(*depths)[comparison.depth];
  }
  return labels;
}

}  // namespace cutseq::detail
