// Tables with an index and one value on each line, such as the b-files of the OEIS.
#include <fmt/format.h>

#include <algorithm>

#include "cutseq/text/detail/files/cells.hpp"

namespace cutseq::detail {
namespace {

struct IndexedValues {
  Cells values;
  std::int64_t offset = 0;
  std::string arrangement;
  bool rising = true;
  std::optional<Claim> damage{};
};

IndexedValues indexed_values(const Sheet& sheet) {
  IndexedValues table;
  const Claim whole{sheet.asked, "a table of indices and values"};
  std::int64_t last = 0, step = 0;
  for (const Row& row : without_dots(sheet.data)) {
    const std::vector<std::string_view> fields = fields_of(row.text);
    const std::optional<std::int64_t> index = index_in(fields[0]);
    if (!index || fields.size() != 2) {
      table.damage = damaged(whole, row, "each line needs an index and one value");
      return table;
    }
    if (table.values.empty()) table.offset = *index;
    if (table.values.size() == 1) step = *index == last - 1 ? -1 : 1;
    if (!table.values.empty() && *index != last + step) {
      table.damage = damaged(whole, row, fmt::format("the index {} follows {}", *index, last));
      return table;
    }
    last = *index;
    table.values.push_back({&row, fields[1]});
  }
  table.rising = step >= 0;
  // Indices that fall to 0 or 1 are a table upside down. Others fall as the places of digits do.
  if (step < 0 && table.offset > 1 && (last == 0 || last == 1)) {
    std::reverse(table.values.begin(), table.values.end());
    std::swap(table.offset, last);
  }
  table.arrangement = fmt::format("from index {} to index {}", table.offset, last);
  return table;
}

}  // namespace

Opinion indexed_terms(const Sheet& sheet) {
  if (!has_index(sheet)) return std::nullopt;
  const IndexedValues table = indexed_values(sheet);
  if (table.damage) return table.damage;
  Claim claim = terms_claim(sheet, table.values, true, Arrangement::indexed, table.offset);
  if (!table.rising) {
    claim.arrangement = Arrangement::none;
    if (claim.damaged == nullptr)
      claim.what.replace(claim.what.find("from index"), std::string::npos, table.arrangement);
  }
  if (sheet.detecting() && claim.damaged != nullptr && all_single_digits(table.values))
    return std::nullopt;
  if (!sheet.page.ends_in_newline()) claim.remark = kUnendedLine;
  return claim;
}

Opinion indexed_digits(const Sheet& sheet) {
  if (!has_index(sheet)) return std::nullopt;
  const IndexedValues table = indexed_values(sheet);
  if (table.damage) return table.damage;
  if (sheet.detecting() && sheet.base == 10 && !all_single_digits(table.values))
    return std::nullopt;
  return digits_claim(sheet, table.values, table.offset, table.arrangement);
}

}  // namespace cutseq::detail
