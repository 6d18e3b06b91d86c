// Any convex fundamental polygon with side pairings (§2.1). spec/manual/domains.md is the
// reference.
#pragma once

#include <string_view>

#include "cutseq/domain/point.hpp"
#include "cutseq/number/number_field.hpp"
#include "cutseq/text/print.hpp"

namespace cutseq {

namespace detail {
struct DomainData;
}

/// a, b, c, d: a matrix of positive determinant, which matters only up to a factor.
using FieldMatrix = std::array<FieldElement, 4>;

/// Immutable and cheap to copy.
class Domain {
 public:
  /// One of `builtin_names()`, or gamma0:N, gamma1:N, gamma:N or triangle:P,Q,R. Throws InputError
  /// on any other, and LimitError past hecke:1000, index 10,000, or a triangle's field of
  /// degree 32.
  static Domain builtin(std::string_view name);
  static std::vector<std::string> builtin_names();
  /// Reads the JSON format, and checks Poincaré's conditions. Throws InputError that names the key
  /// or the condition at fault.
  static Domain from_json(std::string_view text);
  /// The same for any domain file: JSON, or a Farey symbol as Sage or PARI prints it.
  static Domain parse(std::string_view text);

  explicit Domain(std::shared_ptr<const detail::DomainData> data) : data_(std::move(data)) {}

  const std::string& name() const;
  /// The JSON that describes it.
  const std::string& json() const;
  /// The sides are the letters 0 to `sides() - 1`.
  std::size_t sides() const;
  /// Their names, and then C1, C2, ... for the finite vertices, which only `trace` uses.
  const std::vector<std::string>& letters() const;
  /// The letter that undoes this side's letter.
  Side inverse(Side letter) const;
  /// The vertices, anticlockwise. A point of order 2 in the middle of a side is not among them.
  std::vector<Point> vertices() const;
  /// The vertex at which the side begins, going anticlockwise. It ends at the next.
  std::size_t first_vertex(Side letter) const;
  /// The generator of its field; a rational if it needs none.
  const FieldElement& generator() const;
  /// The product of the letters (Lemma 2.1). Throws InputError on a corner letter.
  FieldMatrix matrix(const Word<Side>& word) const;

  const detail::DomainData& data() const { return *data_; }

 private:
  std::shared_ptr<const detail::DomainData> data_;
};

/// As for F, in word/matrices.hpp. Both throw InputError on a corner letter.
FieldMatrix matrix(const Domain& domain, const Word<Side>& word);
Word<Side> reversed(const Domain& domain, const Word<Side>& word);

/// The linear fractional image of an end.
Endpoint image(const FieldMatrix& m, const Endpoint& x);

/// As the functions of text/, with the domain's letters.
Sequence<Side> parse_word(const Domain& domain, std::string_view text, const Limits& limits = {});
std::optional<Natural> parse_bar(const Domain& domain, std::string_view text,
                                 const Limits& limits = {});
/// The field's generator may stand in these by its name.
Endpoint parse_endpoint(const Domain& domain, std::string_view text, const Limits& limits = {});
FieldMatrix parse_matrix(const Domain& domain, std::string_view text, const Limits& limits = {});
std::string to_string(const Domain& domain, const Sequence<Side>& sequence,
                      Notation notation = Notation::plain);
/// A polynomial in the field's generator, such as "1-a^2/4".
std::string to_string(const FieldElement& x, Notation notation = Notation::plain);
std::string to_string(const FieldMatrix& x, Notation notation = Notation::plain);

}  // namespace cutseq
