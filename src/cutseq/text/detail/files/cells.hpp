// What the layouts that hold integers share: how a cell is read, and how cells become a claim.
#pragma once

#include "cutseq/text/detail/files/layouts.hpp"

namespace cutseq::detail {

/// One value of a file. Both members point into the page.
struct Cell {
  const Row* row;
  std::string_view text;
};
using Cells = std::vector<Cell>;

/// A layout claims a file if at least half of the rows fit it. It then reports a row that does not
/// as damage. If it asked for all, a file with one bad line would be left to another reading.
constexpr bool enough_to_claim(std::size_t fitting, std::size_t all) { return 2 * fitting >= all; }

Claim damaged(Claim claim, const Row& row, std::string fault);

/// `more` is whether the layout, by itself, means that the terms go on.
Claim terms_claim(const Sheet& sheet, Cells cells, bool more, Arrangement arrangement,
                  std::int64_t first_index = 0);
/// `offset` digits stand before the point.
Claim digits_claim(const Sheet& sheet, const Cells& cells, std::int64_t offset,
                   std::string_view arrangement);

/// As 1.23457E+11, which a spreadsheet makes of a long integer.
bool is_rounded(std::string_view cell);
bool is_labelled_one(std::string_view cell);
bool all_single_digits(const Cells& cells);
/// An integer of 32 bits, which a colon may follow.
std::optional<std::int64_t> index_in(std::string_view cell);

/// The items of a row of terms, whatever separates them.
std::vector<std::string_view> items_of(std::string_view row);
bool has_empty_item(std::string_view row);
/// Without a last row that only says that the list goes on.
std::span<const Row> without_dots(std::span<const Row> rows);

/// Whether the first column counts the rows, even if it has gaps.
bool has_index(const Sheet& sheet);

}  // namespace cutseq::detail
