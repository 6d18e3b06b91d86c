#include "cutseq/shift/detail/spelling/exact_ends.hpp"

#include "cutseq/fraction/detail/periodic.hpp"
#include "cutseq/fraction/detail/spell.hpp"
#include "cutseq/number/compare.hpp"
#include "cutseq/number/detail/reals.hpp"
#include "cutseq/shift/detail/spelling/corner_finder.hpp"
#include "cutseq/word/detail/algorithms.hpp"

namespace cutseq::detail {
namespace {

// A term gives at least as many letters as its size, and the last few may be unfinished.
std::size_t terms_for(QuadraticTerms& terms, std::size_t symbols) {
  return terms.terms_adding_to(symbols + 8, SIZE_MAX).value() + 2;
}

// One half of a TermList: the terms of its end, as that looks outward from F.
class Half {
 public:
  Half(const Real& end, std::size_t symbols) {
    if (const auto* ratio = as<Ratio>(end)) {
      bounds_ = {euclid(*ratio)};
      wanted_ = to_label_ = std::min(bounds_[0].terms.size(), symbols + 10);
      return;
    }
    terms_.emplace(*as<Surd>(end));
    wanted_ = to_label_ = terms_for(*terms_, symbols);
    if (terms_->period() > 0)
      to_label_ = std::min(wanted_, terms_->settled() + 2 * terms_->period());
  }

  /// The labels of so many terms give all that are wanted.
  std::size_t to_label() const { return to_label_; }

  /// The end itself, or two convergents round it that go on for so many terms more.
  const std::vector<Quotients>& bounds(std::size_t spare) {
    if (terms_)
      bounds_ = {terms_->convergent(to_label_ + spare), terms_->convergent(to_label_ + spare + 1)};
    return bounds_;
  }

  /// Continues the first bound and its labels by the period, if they are too short.
  void lengthen(std::vector<Label>& labels) {
    if (to_label_ == wanted_) return;
    bounds_[0].terms.truncate(to_label_);
    labels.resize(to_label_);
    repeat_to(bounds_[0].terms, 2 * terms_->period(), wanted_);
    repeat_to(labels, 2 * terms_->period(), wanted_);
  }

 private:
  std::optional<QuadraticTerms> terms_;
  std::vector<Quotients> bounds_;
  std::size_t wanted_ = 0, to_label_ = 0;
};

bool labels_agree(const std::vector<TermList>& lists, std::size_t half, std::size_t count) {
  const Label* first = lists[0].labels[half].data();
  return std::all_of(lists.begin(), lists.end(), [&](const TermList& list) {
    return std::equal(first, first + count, list.labels[half].data());
  });
}

Sequence<Cutting> down_from_infinity(const Surd& foot, std::size_t symbols, const Limits& limits) {
  QuadraticTerms terms(foot);
  return first_letters(spell<Cutting>(first_terms(foot, terms_for(terms, symbols), limits)),
                       symbols);
}

}  // namespace

bool has_exact_terms(const Endpoint& x) {
  if (x.is_infinite() || x.real().is_rational()) return true;
  const Surd* surd = as<Surd>(x.real());
  return surd != nullptr && has_cheap_terms(*surd);
}

std::pair<Sequence<Cutting>, Sequence<Cutting>> follow_exact_ends(const Endpoint& head,
                                                                  const Endpoint& foot,
                                                                  std::size_t symbols,
                                                                  const Limits& limits) {
  if (head.is_infinite()) return {{}, down_from_infinity(*as<Surd>(foot.real()), symbols, limits)};
  if (foot.is_infinite()) return {down_from_infinity(*as<Surd>(head.real()), symbols, limits), {}};
  const bool rightward = compare(head.real(), foot.real()) < 0;
  const Real behind = rightward ? negate(head.real()) : head.real(),
             ahead = rightward ? foot.real() : negate(foot.real());
  std::array halves{Half(behind, symbols), Half(ahead, symbols)};
  // Only two ends in one field can meet a corner. Every other label is settled by some box.
  std::optional<CornerFinder> finder;
  if (const Surd *u = as<Surd>(behind), *v = as<Surd>(ahead);
      u != nullptr && v != nullptr && u->shares_field(*v))
    finder.emplace(-*u, *v);
  // A tie may reach as far ahead as the middle lies behind.
  const std::size_t reach = std::max(halves[0].to_label(), halves[1].to_label());
  for (std::size_t spare = 64;; spare = std::max(2 * spare, reach + 64)) {
    std::vector<TermList> lists;
    const std::vector<Quotients>& feet = halves[1].bounds(spare);
    for (const Quotients& u : halves[0].bounds(spare)) {
      for (const Quotients& v : feet) lists.emplace_back(u, v, limits);
    }
    if (!std::all_of(lists.begin(), lists.end(), [](const TermList& list) { return list.crosses; }))
      continue;
    if (finder) finder->mark(lists);
    if (!labels_agree(lists, 0, halves[0].to_label()) ||
        !labels_agree(lists, 1, halves[1].to_label()))
      continue;
    for (const std::size_t half : {0U, 1U}) halves[half].lengthen(lists[0].labels[half]);
    return {lists[0].spell_half(0, !rightward, symbols),
            lists[0].spell_half(1, rightward, symbols)};
  }
}

}  // namespace cutseq::detail
