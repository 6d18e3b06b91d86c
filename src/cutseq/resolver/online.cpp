// The machine of Theorem 5.2. Its main head copies the runs of R from the input tape to the output.
// At a term 1, one head walks back and feeds alpha to Raney's transducer for N, which writes to the
// work tape. Another walks ahead and compares beta with that, up to the first difference.
#include "cutseq/resolver/online.hpp"

#include <exception>

#include "cutseq/resolver/detail/tapes.hpp"
#include "cutseq/resolver/resolver.hpp"

namespace cutseq {
namespace detail {

class OnlineMachine {
 public:
  explicit OnlineMachine(InputTape::Source source) : input_(std::move(source)) {}

  /// Prints at least one letter and at most `most`, all equal; or nothing at the end.
  std::optional<Symbols<Mgcf>> print(const Natural& most) {
    if (failure_) std::rethrow_exception(failure_);
    try {
      std::optional<Symbols<Mgcf>> letters = next_letters(most);
      if (letters) printed_ = printed_ + letters->count;
      return letters;
    } catch (...) {
      failure_ = std::current_exception();
      throw;
    }
  }

  std::uint64_t steps() const { return (input_.steps() + work_.steps() + printed_).word(); }
  std::uint64_t look_ahead() const { return input_.cells().word(); }
  std::uint64_t space() const { return (input_.cells() + work_.cells()).word(); }

 private:
  using Head = InputTape::Head;

  // beta as a path in the Farey tree. The path to a rational lacks the last R of the tape.
  struct Beta {
    Head head;
    Farey letter = Farey::R;
  };

  std::optional<Symbols<Mgcf>> next_letters(const Natural& most) {
    if (pending_.empty() && head_.term == 0) {
      do {
        input_.pass_rs(head_, most + head_.offset);
      } while (!input_.pass_f(head_));
      if (pass_one()) pending_ = {Mgcf::L};
    }
    if (pending_.empty()) {
      const Natural run = input_.pass_rs(head_, most);
      if (run > 0) return {{Mgcf::R, run}};
      if (!input_.pass_f(head_)) return std::nullopt;
      end_segment();
    }
    const Mgcf letter = pending_.front();
    pending_.erase(pending_.begin());
    return {{letter, 1}};
  }

  // Moves the main head over the next term, if that is 1.
  bool pass_one() {
    Head probe = head_;
    if (input_.pass_rs(probe, 1) == 0 || !input_.pass_f(probe)) return false;
    head_ = probe;
    return true;
  }

  // Theorem 4.1, with the label of Theorem 5.1.
  void end_segment() {
    const Head before = head_;
    const int order = pass_one() ? compare_with_n(before) : 1;
    if (order > 0) {
      head_ = before;
      pending_ = {Mgcf::J};
    } else if (order < 0) {
      pending_ = {Mgcf::R, Mgcf::J, Mgcf::L};
    } else {
      pending_ = {Mgcf::C};
    }
  }

  // The sign of beta - N(alpha), where beta begins at `start`.
  int compare_with_n(const Head& start) {
    const auto write = [this](Farey letter, const Natural& count) { work_.write(letter, count); };
    Stream raney(raney_n());
    Beta beta{start};
    Head alpha = start;
    int order = 0;
    for (Farey letter = Farey::D; order == 0 && alpha.term > 1; letter = other(letter)) {
      const Natural term = input_.pass_term_backwards(alpha);
      const bool last = alpha.term == 1;
      raney.feed(letter, term - (last ? 1 : 0), write);
      if (last) raney.finish(write);
      order = match(beta);
    }
    work_.erase();
    if (order != 0) return order;
    // N(alpha) has ended, so the next letter of beta decides, if there is one.
    const Farey letter = beta.letter;
    input_.pass_rs(beta.head, 1);
    return !goes_on(beta) ? 0 : letter == Farey::R ? 1 : -1;
  }

  // Follows beta along the letters on the work tape. Returns the order once they differ.
  int match(Beta& beta) {
    while (std::optional<Symbols<Farey>> image = work_.read()) {
      const int order = image->letter == Farey::R ? -1 : 1;
      while (image->count > 0) {
        if (beta.letter != image->letter) return order;
        image->count = image->count - input_.pass_rs(beta.head, image->count);
        if (!goes_on(beta)) return order;
      }
    }
    return 0;
  }

  // Whether another R follows. If so, the head is left just before it.
  bool goes_on(Beta& beta) {
    if (!input_.pass_f(beta.head)) return true;
    beta.letter = other(beta.letter);
    return !input_.at_end(beta.head);
  }

  static Farey other(Farey letter) { return letter == Farey::R ? Farey::D : Farey::R; }

  InputTape input_;
  WorkTape work_;
  Head head_;
  /// The rest of a segment: at most three letters.
  std::vector<Mgcf> pending_{Mgcf::J};
  Natural printed_;
  std::exception_ptr failure_;
};

}  // namespace detail

OnlineResolver::OnlineResolver(Source source)
    : machine_(std::make_unique<detail::OnlineMachine>(
          [source = std::move(source)](const Natural&) -> std::optional<detail::Symbols<Acf>> {
            const std::optional<Acf> symbol = source();
            if (!symbol) return std::nullopt;
            return {{*symbol, 1}};
          })) {}

OnlineResolver::OnlineResolver(OnlineResolver&&) noexcept = default;
OnlineResolver& OnlineResolver::operator=(OnlineResolver&&) noexcept = default;
OnlineResolver::~OnlineResolver() = default;

std::optional<Mgcf> OnlineResolver::next() {
  const std::optional<detail::Symbols<Mgcf>> letters = machine_->print(1);
  return letters ? std::optional(letters->letter) : std::nullopt;
}

std::uint64_t OnlineResolver::steps() const { return machine_->steps(); }
std::uint64_t OnlineResolver::look_ahead() const { return machine_->look_ahead(); }
std::uint64_t OnlineResolver::space() const { return machine_->space(); }

OnlineRun resolve_online(const Word<Acf>& acf, const Natural& symbols) {
  // The machine would not see a fault in the part that it leaves unread.
  transduce(acf_to_farey(), {acf});
  std::size_t run = 0;
  Natural taken;
  detail::OnlineMachine machine([&](const Natural& most) -> std::optional<detail::Symbols<Acf>> {
    if (run == acf.runs()) return std::nullopt;
    const detail::Symbols<Acf> next{acf.letter(run), std::min(most, acf.count(run) - taken)};
    taken = taken + next.count;
    if (taken == acf.count(run)) {
      ++run;
      taken = 0;
    }
    return next;
  });
  Word<Mgcf> mgcf;
  for (Natural room = symbols; room > 0;) {
    const std::optional<detail::Symbols<Mgcf>> letters = machine.print(room);
    if (!letters) break;
    mgcf.append(letters->letter, letters->count);
    room = room - letters->count;
  }
  return {std::move(mgcf), machine.steps(), machine.look_ahead(), machine.space()};
}

}  // namespace cutseq
