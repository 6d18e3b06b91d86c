// The two tapes of the machine of Theorem 5.2. Each counts its own steps and cells. A run of equal
// symbols is stored as its length and may be passed in one call, but every symbol is charged.
#pragma once

#include <functional>

#include "cutseq/automata/machines.hpp"

namespace cutseq::detail {

template <class Letter>
struct Symbols {
  Letter letter;
  Natural count;
};

/// The symbols of an ACF that have been pulled so far. A head pulls more when it reaches their end.
class InputTape {
 public:
  /// Gives at least one symbol and at most `most`, all equal; or nothing at the end.
  using Source = std::function<std::optional<Symbols<Acf>>(const Natural& most)>;

  /// After `offset` symbols R of the term a_term.
  struct Head {
    std::size_t term = 0;
    Natural offset{};
  };

  explicit InputTape(Source source) : source_(std::move(source)) {}

  /// Moves right over at most `most` symbols R, and returns how many there were.
  Natural pass_rs(Head& head, const Natural& most) {
    const Natural goal = head.offset + most;
    while (head.term == terms_.size() && open_ < goal && pull(goal - open_)) {
    }
    Natural passed = std::min(goal, length_of(head.term)) - head.offset;
    head.offset = head.offset + passed;
    steps_ = steps_ + passed;
    return passed;
  }

  /// Moves right over an F, if that is the next symbol.
  bool pass_f(Head& head) {
    if (at_end(head) || head.offset < length_of(head.term)) return false;
    head = {head.term + 1};
    steps_ = steps_ + 1;
    return true;
  }

  /// Reads the next cell.
  bool at_end(const Head& head) {
    steps_ = steps_ + 1;
    return head.term == terms_.size() && head.offset == open_ && !pull(1);
  }

  /// From the start of a term, moves left over the whole term before, and returns that.
  Natural pass_term_backwards(Head& head) {
    Natural term = terms_[--head.term];
    steps_ = steps_ + term + 1;
    return term;
  }

  const Natural& steps() const { return steps_; }
  const Natural& cells() const { return cells_; }

 private:
  Natural length_of(std::size_t term) const { return term < terms_.size() ? terms_[term] : open_; }

  bool pull(const Natural& most) {
    const auto ignore = [](Farey, const Natural&) {};
    if (ended_) return false;
    const std::optional<Symbols<Acf>> symbols = source_(most);
    if (!symbols) {
      grammar_.finish(ignore);
      ended_ = true;
      return false;
    }
    grammar_.feed(symbols->letter, symbols->count, ignore);
    cells_ = cells_ + symbols->count;
    steps_ = steps_ + symbols->count;
    if (symbols->letter == Acf::F) {
      terms_.push_back(std::exchange(open_, 0));
    } else {
      open_ = open_ + symbols->count;
    }
    return true;
  }

  Source source_;
  Stream<Acf, Farey> grammar_{acf_to_farey()};
  /// The terms whose F has been read, from |a0| on, and the symbols R since then.
  Naturals terms_;
  Natural open_;
  bool ended_ = false;
  Natural steps_, cells_;
};

/// A path in the Farey tree, with one head that writes and one that reads behind it.
class WorkTape {
 public:
  void write(Farey letter, const Natural& count) {
    runs_.push_back({letter, count});
    length_ = length_ + count;
    steps_ = steps_ + count;
    cells_ = std::max(cells_, length_);
  }

  /// The next letters that have not been read.
  std::optional<Symbols<Farey>> read() {
    if (read_ == runs_.size()) return std::nullopt;
    steps_ = steps_ + runs_[read_].count;
    return runs_[read_++];
  }

  void erase() {
    steps_ = steps_ + std::exchange(length_, 0);
    runs_.clear();
    read_ = 0;
  }

  const Natural& steps() const { return steps_; }
  const Natural& cells() const { return cells_; }

 private:
  std::vector<Symbols<Farey>> runs_;
  std::size_t read_ = 0;
  Natural length_, steps_, cells_;
};

}  // namespace cutseq::detail
