// Theorem 5.2 to the letter. The tape holds the ACF. At each 1 the machine walks back along it,
// feeds alpha to Raney's transducer for N, and compares what that prints with beta, which lies
// ahead on the tape. It stops at the first difference. O(l^2) steps for l letters.
//
// The tape is stored as run lengths, and a run is simulated in one go but charged per symbol.
#include "cutseq/resolver/detail/paper.hpp"

#include "cutseq/automata/machines.hpp"
#include "cutseq/resolver/resolver.hpp"

namespace cutseq {
namespace detail {
namespace {

// Two heads, Raney's state, and the counters.
constexpr std::uint64_t kRegisters = 8;

std::uint64_t saturating_sum(std::uint64_t x, std::uint64_t y) {
  constexpr std::uint64_t kTop = std::uint64_t{1} << 63;
  return x >= kTop - std::min(y, kTop) ? kTop : x + y;
}

// Reads beta = [1; terms[i + 1], ...] as a path in the Farey tree, against the path of N(alpha).
class BetaHead {
 public:
  BetaHead(const Naturals& terms, std::size_t i) : terms_(terms), index_(i) { load(); }

  /// The sign of beta - N(alpha), once a difference has been seen.
  int order() const { return order_; }
  /// Tape symbols passed.
  std::uint64_t passed() const { return passed_; }

  void match(Farey letter, Natural count) {
    while (order_ == 0 && count > 0) {
      if (left_ == 0 || letter != letter_) {
        order_ = letter == Farey::R ? -1 : 1;
        return;
      }
      const Natural both = std::min(count, left_);
      count = count - both;
      left_ = left_ - both;
      passed_ = saturating_sum(passed_, both.word());
      if (left_ == 0 && index_ + 1 < terms_.size()) {
        ++index_;
        letter_ = letter_ == Farey::R ? Farey::D : Farey::R;
        passed_ = saturating_sum(passed_, 1);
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
  std::uint64_t passed_ = 0;
};

struct Comparison {
  Label label;
  std::uint64_t steps, ahead;
  std::size_t depth;
};

// beta against N(alpha) at terms[i] = 1.
Comparison compare_with_n(const Naturals& terms, std::size_t i) {
  BetaHead beta(terms, i);
  const auto sink = [&beta](Farey letter, const Natural& count) { beta.match(letter, count); };
  Stream alpha(raney_n());
  std::uint64_t steps = 0;
  std::size_t j = i;
  for (; j > 0 && beta.order() == 0; --j) {
    alpha.feed((i - j) % 2 == 0 ? Farey::D : Farey::R, terms[j - 1] - (j == 1 ? 1 : 0), sink);
    steps = saturating_sum(steps, saturating_sum(terms[j - 1].word(), 1));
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
  // Telling the last R of the tape from any other takes a look at three symbols.
  return {label, saturating_sum(steps, beta.passed()), saturating_sum(beta.passed(), 3), i - j};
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

}  // namespace detail

OnlineRun resolve_online(const Word<Acf>& acf, const Natural& symbols) {
  using detail::saturating_sum;
  const Word<Farey> farey = transduce(acf_to_farey(), {acf}).word;
  const bool has_a0 = acf.letter(0) != Acf::F;
  Naturals terms;
  for (std::size_t i = has_a0 ? 1 : 0; i < farey.runs(); ++i) terms.push_back(farey.count(i));

  OnlineRun run;
  Natural room = symbols;
  std::uint64_t head = has_a0 ? saturating_sum(acf.count(0).word(), 1) : 1;
  const auto look = [&](std::uint64_t ahead) {
    run.look_ahead = std::max(run.look_ahead, saturating_sum(head, ahead));
  };
  const auto print = [&](Mgcf letter, const Natural& count) {
    const Natural shown = std::min(count, room);
    run.mgcf.append(letter, shown);
    room = room - shown;
    run.steps = saturating_sum(run.steps, shown.word());
    return shown.word();
  };
  // With the head before terms[i]: its label, and the head past it if it joins the last segment.
  const auto label_at = [&](std::size_t i) {
    if (room == 0) return Label::none;
    look(2);
    if (i == terms.size() || terms[i] != 1) return Label::none;
    const detail::Comparison comparison = detail::compare_with_n(terms, i);
    run.steps = saturating_sum(run.steps, comparison.steps);
    look(comparison.ahead);
    if (comparison.label != Label::hit) head = saturating_sum(head, 2);
    return comparison.label;
  };

  print(Mgcf::J, 1);
  std::size_t i = label_at(0) == Label::none ? 0 : 1;
  print(Mgcf::L, i);
  for (; i < terms.size() && room > 0; ++i) {
    head = saturating_sum(head, print(Mgcf::R, terms[i]));
    look(0);
    head = saturating_sum(head, 1);
    const Label next = label_at(i + 1);
    if (next == Label::miss) print(Mgcf::R, 1);
    print(next == Label::corner ? Mgcf::C : Mgcf::J, 1);
    if (next == Label::miss) print(Mgcf::L, 1);
    if (next == Label::miss || next == Label::corner) ++i;
  }
  run.look_ahead = std::min(run.look_ahead, acf.length().word());
  run.steps = saturating_sum(run.steps, run.look_ahead);
  run.space = saturating_sum(run.look_ahead, detail::kRegisters);
  return run;
}

}  // namespace cutseq
