// The machine of Theorem 5.2 as a stream: ACF symbols in, MGCF letters out.
#pragma once

#include <functional>
#include <memory>
#include <optional>

#include "cutseq/word/word.hpp"

namespace cutseq {

namespace detail {
class OnlineMachine;
}

/// Pulls a symbol only when the next letter depends on it, so the source may be endless. The first
/// l letters take O(l) symbols, O(l^2) steps and O(l) cells. They are those of theta less its
/// nearest integer.
class OnlineResolver {
 public:
  /// Gives the next symbol of the ACF, or nothing at its end, after which it is not called again.
  using Source = std::function<std::optional<Acf>()>;

  explicit OnlineResolver(Source source);
  OnlineResolver(OnlineResolver&&) noexcept;
  OnlineResolver& operator=(OnlineResolver&&) noexcept;
  ~OnlineResolver();

  /// The next letter, or nothing at the end of the MGCF. Throws InputError, with the position, when
  /// it reads a symbol that no ACF has there. After an exception it throws the same one again.
  std::optional<Mgcf> next();

  /// Moves of a head, cells read, written or erased, and letters printed.
  std::uint64_t steps() const;
  /// Symbols pulled from the source.
  std::uint64_t look_ahead() const;
  /// The most cells that each of its two tapes has held, added up.
  std::uint64_t space() const;

 private:
  std::unique_ptr<detail::OnlineMachine> machine_;
};

}  // namespace cutseq
