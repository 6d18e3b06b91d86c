// The proof of Theorem 6.4, with the case that applied.
#pragma once

#include "cutseq/automata/transducer.hpp"
#include "cutseq/number/surd.hpp"

namespace cutseq::detail {

struct Defeat {
  enum Case : std::uint8_t {
    rejects_a_prefix,
    /// It is wrong where the next term settles the label.
    plain_hit,
    plain_miss,
    /// It is right there, but two prefixes that need different labels leave it in one state.
    pumped_miss,
    pumped_hit,
  };
  static constexpr std::size_t kCases = 5;

  Surd theta;
  Case how;
};

/// Out is Mgcf or Cutting.
template <class Out>
Defeat defeat(const Transducer<Acf, Out>& machine);

}  // namespace cutseq::detail
