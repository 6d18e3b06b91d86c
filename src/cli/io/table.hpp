// An answer as rows of text, plain or in LaTeX.
#pragma once

#include "answers/answer.hpp"

namespace cutseq::cli {

using answers::Members, answers::Value;
using Write = std::function<void(std::string_view)>;

class Table {
 public:
  explicit Table(Notation notation) : notation_(notation) {}

  /// If the last cell is a list, the row is repeated for each entry, as that is made.
  void row(std::vector<Value> cells) { rows_.push_back(std::move(cells)); }
  /// A line of text with formulas in it, given in both notations.
  void prose(const std::string& plain, const std::string& latex);
  /// A table with columns of its own, which follows these rows.
  Table& appendix() { return appendices_.emplace_back(notation_); }
  void write(const Write& out) const;

 private:
  Notation notation_;
  std::vector<std::vector<Value>> rows_;
  std::vector<Table> appendices_;
};

/// Lays out the listed keys of an answer for a reader.
Table table_of(const answers::Answer& answer, const Members& listed, Notation notation);

/// Hands one value to `out` as JSON, piece by piece.
void write_json(const Value& value, Notation notation, const Write& out);

/// The texts of the two ends.
std::array<std::string, 2> ends_of(const Interval& range, Notation notation);

}  // namespace cutseq::cli
