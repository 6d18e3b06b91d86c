#include "cutseq/text/detail/files/titles.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <array>

#include "cutseq/number/error.hpp"
#include "cutseq/text/detail/characters.hpp"

namespace cutseq::detail {
namespace {

// "a0=3", "a(1): 7" or "a_0 3".
bool is_named_term(std::string_view text) {
  const std::size_t gap = text.find_last_of("=: \t");
  if (gap == std::string_view::npos || !is_integer(text.substr(gap + 1))) return false;
  std::string name(text.substr(0, gap));
  std::erase_if(name, [](char c) { return is_one_of(c, "=:_()[]{} \t"); });
  return name.size() == 2 && is_one_of(name[0], "Aabcx") && is_digit(name[1]);
}

// "about 0.25", "ca. 3" or "≈ 1/4".
bool is_hedged_number(std::string_view text) {
  static constexpr std::array<std::string_view, 12> kHedges{
      "about", "approximately", "approx.", "approx", "around",  "circa",
      "ca.",   "roughly",       "nearly",  "almost", "exactly", "≈"};
  const std::string plain = lower(text);
  return std::any_of(kHedges.begin(), kHedges.end(), [&plain](std::string_view hedge) {
    return plain.starts_with(hedge) && reads_as_number(plain.substr(hedge.size()));
  });
}

bool holds_number(const Row& row) {
  // The 0 alone is the name that pandas gives a column.
  const std::string_view first = cells_of(row.text)[0];
  if (first == "0") return false;
  return std::any_of(row.text.begin(), row.text.end(), is_digit) ||
         reads_as_number(row.text.substr(row.text.find_last_of("=:") + 1));
}

}  // namespace

void refuse_values_among(std::span<const Row> titles) {
  for (const Row& row : titles) {
    const std::vector<std::string_view> cells = cells_of(row.text);
    if (cells.size() > 1 || (!is_named_term(cells[0]) && !is_hedged_number(cells[0]))) continue;
    throw InputError(
        fmt::format("line {}: it may be a title or a value; write the value alone, or put # before "
                    "a title\n  {}",
                    row.line, excerpt(trimmed(row.typed), 72)));
  }
}

std::string remark_on_titles(std::span<const Row> titles) {
  std::vector<std::string> lines;
  for (const Row& row : titles) {
    if (!holds_number(row)) continue;
    lines.push_back(fmt::format("line {}", row.line));
    // The note has quoted the first already, and a long preamble would drown it.
    constexpr std::size_t kQuoted = 3;
    if (&row != titles.data() && lines.size() <= kQuoted)
      lines.back() += " (" + in_quotes(trimmed(row.typed)) + ")";
  }
  return lines.empty() ? "" : fmt::format("no number was read from {}", fmt::join(lines, ", "));
}

}  // namespace cutseq::detail
