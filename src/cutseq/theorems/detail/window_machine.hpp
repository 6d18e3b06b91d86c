// The best that a finite transducer can do against Theorem 6.4.
#pragma once

#include "cutseq/automata/transducer.hpp"
#include "cutseq/word/fraction.hpp"

namespace cutseq::detail {

/// A term of this size or more is not stored, but copied as it is read.
constexpr unsigned kWindowCap = 10;

/// For theta in (0, 1/2). It remembers `depth` terms, and holds its output back for as many. It
/// gives a 1 the label that this window forces, and `guess` if there is none. It has about
/// 10^(depth + 1) states.
Transducer<Acf, Mgcf> window_machine(std::size_t depth, Label guess);

/// The machine followed by `mgcf_to_cutting`.
Transducer<Acf, Cutting> to_cutting_machine(const Transducer<Acf, Mgcf>& machine);

}  // namespace cutseq::detail
