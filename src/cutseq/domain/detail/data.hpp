// What a Domain is made of.
#pragma once

#include "cutseq/domain/domain.hpp"
#include "cutseq/plane/detail/polygon.hpp"

namespace cutseq::detail {

constexpr std::size_t kMaxDomainBytes = 1 << 20;

struct DomainData {
  std::string name, json;
  FieldElement generator;
  /// The vertices go anticlockwise, without those of order 2 that lie in the middle of a side.
  Polygon<FieldElement> polygon;
  /// The same with denominators cleared, if all is rational: far faster.
  std::optional<Polygon<Integer>> integral{};
  std::vector<std::string> letters{};
  /// For each vertex, its corner letter; meaningless for an ideal one.
  std::vector<Side> corner_letters{};
  /// Empty if the file names no field. A generator that is rational forgets its own name.
  std::string generator_name{};

  /// Calls `use` with the fastest polygon.
  template <class Use>
  auto visit(const Use& use) const {
    return integral ? use(*integral) : use(polygon);
  }
};

/// One side of a polygon as a user gives it, from its vertex to the next.
struct GivenSide {
  std::string letter;
  Isometry<FieldElement> pairing;
};

/// Checks convexity and the pairings, and the vertex cycles too if `check_cycles`.
Domain make_domain(DomainData data, const std::vector<GivenSide>& sides, bool check_cycles = true);
/// For each class of vertices that the pairings identify, the sides crossed on the way round it, up
/// to the first that comes again. They all have it as their left end.
std::vector<std::vector<Side>> vertex_cycles(const Polygon<FieldElement>& polygon);
/// How often the cycle of a finite vertex is walked to go once round it.
std::size_t order_of_cycle(const Polygon<FieldElement>& polygon, const std::vector<Side>& cycle);

Domain read_domain(std::string_view text, bool check_cycles);

class Scanner;
/// What `read` reads, with `name` for the generator: in a form that `in_field` knows, if it can be.
Real read_in_field(Scanner& in, const std::string& name, const FieldElement& generator,
                   Real (*read)(Scanner&));

/// The domain moved by g, which has positive determinant. It has no JSON.
Domain conjugated(const Domain& domain, const Isometry<FieldElement>& g);

/// Throws InputError unless every letter is a side.
void check_sides_only(const Domain& domain, const Word<Side>& word);

/// The number of the vertex that has this corner letter.
std::size_t corner_named(const Domain& domain, Side letter);

/// Whether every side pairing lies in PSL(2, Z).
bool is_modular_subgroup(const Domain& domain);

/// Positive multiples of the numbers that are coprime integers, if all are rational.
template <std::size_t N>
std::optional<std::array<Integer, N>> cleared(const std::array<FieldElement, N>& numbers) {
  std::array<Rational, N> values;
  Integer denominator = 1, divisor = 0;
  for (std::size_t i = 0; i < N; ++i) {
    const std::vector<Rational> c = numbers[i].coefficients();
    if (c.size() > 1) return std::nullopt;
    if (!c.empty()) values[i] = c[0];
    denominator = lcm(denominator, values[i].denominator());
    divisor = gcd(divisor, values[i].numerator());
  }
  std::array<Integer, N> result;
  for (std::size_t i = 0; i < N; ++i) result[i] = (values[i] * denominator / divisor).numerator();
  return result;
}

inline FieldMatrix as_matrix(const Isometry<FieldElement>& g) { return {g.a, g.b, g.c, g.d}; }
inline Isometry<FieldElement> as_isometry(const FieldMatrix& m) { return {m[0], m[1], m[2], m[3]}; }

}  // namespace cutseq::detail
