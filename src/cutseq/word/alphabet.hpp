// The alphabets of the paper. Letters of different alphabets are different types.
#pragma once

#include <array>
#include <cstdint>
#include <string_view>

namespace cutseq {

/// Generalised cutting sequences (§2.2): the barred letters of the paper.
enum class Cutting : std::uint8_t { L, R, J, C1, C2 };
/// The Minkowski geodesic continued fraction (§3.3).
enum class Mgcf : std::uint8_t { L, R, J, C };
/// The determinant-1 variant of §3.3: the letters with a tilde.
enum class Reduction : std::uint8_t { L, R, J, C1, C2 };
/// The additive continued fraction (§3.1). R^-1 spells a negative integer part.
enum class Acf : std::uint8_t { R, F, RInverse };
/// The Farey tree expansion (§3.1). R^-1 spells a negative integer part.
enum class Farey : std::uint8_t { R, D, RInverse };

/// The Lorenz word of a closed geodesic, in the matrices L = (1, 0; 1, 1) and R = (1, 1; 0, 1).
enum class Lorenz : std::uint8_t { L, R };

/// A side of a general fundamental domain, by its index. The domain holds the names.
enum class Side : std::uint16_t {};

/// `Alphabet<Letter>::names` lists the letters in the order of the enumeration.
template <class Letter>
struct Alphabet;

template <>
struct Alphabet<Cutting> {
  static constexpr std::array<std::string_view, 5> names{"L", "R", "J", "C1", "C2"};
};
template <>
struct Alphabet<Mgcf> {
  static constexpr std::array<std::string_view, 4> names{"L", "R", "J", "C"};
};
template <>
struct Alphabet<Reduction> : Alphabet<Cutting> {};
template <>
struct Alphabet<Acf> {
  static constexpr std::array<std::string_view, 3> names{"R", "F", "R^-1"};
};
template <>
struct Alphabet<Farey> {
  static constexpr std::array<std::string_view, 3> names{"R", "D", "R^-1"};
};

template <>
struct Alphabet<Lorenz> {
  static constexpr std::array<std::string_view, 2> names{"L", "R"};
};

}  // namespace cutseq
