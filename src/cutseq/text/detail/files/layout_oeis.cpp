// An OEIS entry in its internal format: terms in %S, %T and %U, keywords in %K, the offset in %O.
#include <algorithm>

#include "cutseq/text/detail/characters.hpp"
#include "cutseq/text/detail/files/cells.hpp"

namespace cutseq::detail {
namespace {

struct OeisEntry {
  Cells cells;
  std::optional<std::int64_t> offset;
  /// It has the keyword cons, or cofr.
  bool constant = false, fraction = false;
  std::optional<Claim> damage;
};

OeisEntry read_oeis_entry(const Page& page) {
  OeisEntry entry;
  bool open = true;
  char expected = 'S';
  for (const Row& row : page.rows()) {
    if (row.text.size() < 4 || row.text[0] != '%' || row.text[2] != ' ') continue;
    std::vector<std::string_view> items = items_of(row.text.substr(3));
    if (!items.empty() && items[0].starts_with('A')) items.erase(items.begin());
    const char kind = row.text[1];
    if (kind == 'K') {
      entry.constant |= std::find(items.begin(), items.end(), "cons") != items.end();
      entry.fraction |= std::find(items.begin(), items.end(), "cofr") != items.end();
    }
    if (kind == 'O' && !items.empty()) entry.offset = index_in(items[0]);
    if (!is_one_of(kind, "STU")) continue;
    if (kind != expected++ || !open || items.empty() || has_empty_item(row.text)) {
      entry.damage = damaged({Layout::prefix, "an OEIS entry"}, row,
                             "the terms stand once, in %S, %T and %U, with commas between");
      return entry;
    }
    open = row.text.ends_with(',');
    for (const std::string_view item : items) entry.cells.push_back({&row, item});
  }
  return entry;
}

}  // namespace

bool is_oeis_entry(const Page& page) {
  return std::any_of(page.rows().begin(), page.rows().end(),
                     [](const Row& row) { return row.text.starts_with("%S "); });
}

Opinion oeis_terms(const Sheet& sheet) {
  const OeisEntry entry = read_oeis_entry(sheet.page);
  if (entry.damage) return entry.damage;
  if (sheet.detecting() && entry.constant && !entry.fraction) return std::nullopt;
  Claim claim = terms_claim(sheet, entry.cells, true, Arrangement::none);
  // With both keywords, a 0 among digits rules out terms.
  if (sheet.detecting() && entry.constant && claim.damaged != nullptr &&
      all_single_digits(entry.cells))
    return std::nullopt;
  return claim;
}

Opinion oeis_digits(const Sheet& sheet) {
  const OeisEntry entry = read_oeis_entry(sheet.page);
  if (entry.damage) return entry.damage;
  if (sheet.detecting() && sheet.base == 10 &&
      (!entry.constant || (entry.fraction && !all_single_digits(entry.cells))))
    return std::nullopt;
  if (!entry.offset) {
    return damaged({Layout::prefix, "an OEIS entry"}, *entry.cells[0].row,
                   "no line %O says where the point belongs");
  }
  return digits_claim(sheet, entry.cells, *entry.offset, "from an OEIS entry");
}

}  // namespace cutseq::detail
