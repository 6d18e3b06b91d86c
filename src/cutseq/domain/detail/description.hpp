// A domain as the text of its file, before it is checked. Every built-in domain is made so, and
// then read like a user's.
#pragma once

#include <array>
#include <string>
#include <vector>

#include "cutseq/domain/domain.hpp"

namespace cutseq::detail {

/// Each member is a piece of JSON.
struct Description {
  std::string vertices;
  /// A letter, without quotes, and its matrix for each side.
  std::vector<std::array<std::string, 2>> sides;
  /// Empty if all is rational.
  std::string field{};

  void add_vertex(const std::string& vertex);
  void add_vertex(const FieldElement& x, const FieldElement& y_squared);
  void add_side(const std::string& letter, const FieldMatrix& m);
  std::string json(const std::string& name) const;
};

/// The orders at the three vertices; 0 stands for a cusp.
Description triangle_group(std::array<unsigned, 3> orders);

}  // namespace cutseq::detail
