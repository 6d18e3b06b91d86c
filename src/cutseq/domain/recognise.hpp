// Theorem 8.1: telling F from every other domain by its language.
#pragma once

#include <functional>

#include "cutseq/domain/language.hpp"

namespace cutseq {

/// What the language of a three-sided domain shows of its shape.
struct Shape {
  /// The letters that cannot be repeated: their sides are paired with themselves by half-turns.
  std::vector<Side> involutions{};
  /// The two letters that can be repeated without end: their sides meet at a cusp.
  std::vector<Side> cusp{};
  /// With such a cusp, both other angles are pi / `angle_divisor`. 0 stands for angles of zero.
  std::size_t angle_divisor = 0;

  bool is_that_of_f() const { return angle_divisor == 3; }
};

/// Asks `is_admissible` about words in the letters 0, 1 and 2, and uses nothing else. "Without end"
/// is 10,000 letters, which is more than any finite vertex of a Domain allows.
Shape recover_shape(const std::function<bool(const Word<Side>&)>& is_admissible);
/// The same from the domain's language. Throws InputError unless it has three sides.
Shape recover_shape(const Domain& domain);

/// The isometry that takes the domain to F, if it has three sides and the shape of F.
std::optional<FieldMatrix> isometry_to_f(const Domain& domain);

/// A block in one shift and not the other, with the decision for each.
struct SeparatingBlock {
  Word<Cutting> block;
  Decision<Integer, Cutting> in_f;
  Decision<FieldElement, Side> in_domain;
};

/// A shortest one, when L, R and J stand for these sides; nothing if the two languages agree up to
/// `max_length`. Throws InputError unless `letters` lists all sides of the domain.
std::optional<SeparatingBlock> separating_block(const Domain& domain,
                                                const std::array<Side, 3>& letters,
                                                std::size_t max_length = 8);

}  // namespace cutseq
