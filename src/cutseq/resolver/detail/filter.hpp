// The floating-point filters. With u = [0; a_n, a_(n-1), ...] behind a 1 and w = [0; a_(n+2), ...]
// ahead of it, Theorem 5.1 says that the label is the sign of (2u + 1)(2w + 1) - 3. A filter
// answers only outside its error bound, which proofs-notes/algorithms.md derives.
#pragma once

#include "cutseq/word/fraction.hpp"

namespace cutseq::detail {

/// No filter can certify a tie, so until the exact method has run this label means "not yet known".
constexpr Label kUndecided = Label::corner;

/// The depths are even, so that the truncated u and w are lower bounds. Terms are capped, and the
/// ends of the list are padded with the cap, so that no continuant overflows. `./check proofs`
/// holds these equal to the constants of spec/formal/Methods/Filters.v.
constexpr std::ptrdiff_t kDepth = 6, kDoubleDepth = 20;
constexpr std::uint32_t kCap = 1U << 20;
constexpr std::uint64_t kDoubleCap = std::uint64_t{1} << 50;
constexpr float kMargin = 0x1p-12F;
constexpr double kDoubleMargin = 0x1p-39;

/// The first filter labels this many terms at a time. All but the outer blocks are read in place.
constexpr std::size_t kFilterBlock = 512;

enum class VectorPath : std::uint8_t { portable, avx2, avx512, neon };

/// The paths that this processor can run, the widest last.
std::vector<VectorPath> available_paths();

/// Tier 1: six terms each way in single precision, for every term. Throws InputError on a term 0.
std::vector<Label> filter_all(const Naturals& terms, VectorPath path);

/// The same for labels[first], ..., labels[last - 1] alone.
void filter_range(const Naturals& terms, std::size_t first, std::size_t last, VectorPath path,
                  Label* labels);

/// Tier 2: twenty terms each way in double precision, for terms[i] = 1.
Label filter_one(const Naturals& terms, std::size_t i);

}  // namespace cutseq::detail
