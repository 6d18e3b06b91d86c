#include "cli/io/table.hpp"

#include <fmt/format.h>

namespace cutseq::cli {
namespace {

struct Cell {
  std::string text;
  bool mathematics;  ///< Already in the output's notation.
};

Cell cell_of(const Value& value, Notation notation) {
  if (value.in_table) return cell_of(*value.in_table, notation);
  if (const auto* range = value.as<Interval>()) {
    const auto [lower, upper] = ends_of(*range, notation);
    const char* name = notation == Notation::latex ? "\\mathrm{between}" : "between";
    return {fmt::format("{}({}, {})", name, lower, upper), true};
  }
  if (value.is_missing() || value.as<answers::Record>() != nullptr) {
    Cell json{"", false};
    write_json(value, notation, [&json](std::string_view piece) { json.text += piece; });
    return json;
  }
  Cell cell{value.text(notation), value.as<std::string>() == nullptr &&
                                      value.as<bool>() == nullptr &&
                                      value.as<answers::Count>() == nullptr};
  if (cell.mathematics && cell.text.empty() && notation == Notation::plain) cell.text = "(empty)";
  return cell;
}

// LaTeX breaks a formula only at an operator, and a cell never.
std::string latex_cell(const Cell& cell, bool may_wrap) {
  if (!cell.mathematics) return prose_to_latex(cell.text);
  if (!may_wrap || cell.text.size() < 120) return "$" + cell.text + "$";
  std::string text;
  int depth = 0;
  for (const char c : cell.text) {
    depth += int{c == '{'} - int{c == '}'};
    text += c == ' ' && depth == 0 ? std::string("\\allowbreak ") : std::string(1, c);
  }
  return R"(\parbox[t]{0.75\linewidth}{\raggedright $)" + text + "$\\strut}";
}

}  // namespace

std::array<std::string, 2> ends_of(const Interval& range, Notation notation) {
  const std::string infinity = to_string(Endpoint::infinity(), notation);
  return {range.lower ? to_string(*range.lower, notation) : "-" + infinity,
          range.upper ? to_string(*range.upper, notation) : infinity};
}

void Table::prose(const std::string& plain, const std::string& latex) {
  row({answers::joined({notation_ == Notation::latex ? latex : plain})});
}

void Table::write(const Write& out) const {
  const auto entries = [](const Value& last) {
    return last.in_table ? nullptr : last.as<answers::List>();
  };
  // A last cell can be huge, and sets no width, so it is made only when it is written.
  std::vector<std::vector<Cell>> leading(rows_.size());
  std::vector<std::size_t> widths{0};
  bool several = rows_.size() > 1;
  for (std::size_t r = 0; r < rows_.size(); ++r) {
    widths.resize(std::max(widths.size(), rows_[r].size()));
    several = several || entries(rows_[r].back()) != nullptr;
    for (std::size_t i = 0; i + 1 < rows_[r].size(); ++i) {
      leading[r].push_back(cell_of(rows_[r][i], notation_));
      widths[i] = std::max(widths[i], std::min<std::size_t>(leading[r][i].text.size(), 40));
    }
  }
  const bool latex = notation_ == Notation::latex,
             tabular = latex && (widths.size() > 1 || several);
  if (tabular) out("\\begin{tabular}{" + std::string(widths.size(), 'l') + "}\n");
  for (std::size_t r = 0; r < rows_.size(); ++r) {
    std::string start;
    for (std::size_t i = 0; i < leading[r].size(); ++i)
      start += latex ? latex_cell(leading[r][i], false) + " & "
                     : fmt::format("{:<{}}  ", leading[r][i].text, widths[i]);
    const bool spans = tabular && start.empty() && widths.size() > 1;
    if (spans) start = fmt::format("\\multicolumn{{{}}}{{p{{0.9\\linewidth}}}}{{", widths.size());
    const auto write_row = [&](const Value& last) {
      out(start);
      bool empty = true;
      const Write noting = [&](std::string_view piece) {
        empty = empty && piece.empty();
        out(piece);
      };
      if (!latex && !last.in_table && last.write_long(noting, notation_))
        return out(empty ? "(empty)\n" : "\n");
      const Cell cell = cell_of(last, notation_);
      !latex || (spans && cell.mathematics) ? out(cell.text)
                                            : out(latex_cell(cell, leading[r].size() == 1));
      out(spans ? "} \\\\\n" : tabular ? " \\\\\n" : "\n");
    };
    const answers::List* list = entries(rows_[r].back());
    list != nullptr ? list->for_each(write_row) : write_row(rows_[r].back());
  }
  if (tabular) out("\\end{tabular}\n");
  for (const Table& appendix : appendices_) {
    out("\n");
    appendix.write(out);
  }
}

}  // namespace cutseq::cli
