#include "cli/output.hpp"

#include <fmt/format.h>
#include <unistd.h>

#include "cli/progress.hpp"

namespace cutseq::cli {
namespace {

// LaTeX breaks a formula only at an operator, and a cell never.
std::string latex_cell(const Report::Cell& cell, bool may_wrap) {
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

std::string dumped(const Json& json) {
  return json.dump(-1, ' ', false, Json::error_handler_t::replace);
}

}  // namespace

void Report::formula(const std::string& name, std::string text) {
  key(name, nullptr);
  formulas_[name] = rows_.size();
  row({{name}});
  rows_.back().push_back({std::move(text), true});
}

void Report::count(const std::string& name, std::uint64_t value) {
  key(name, value);
  row({{name}, {std::to_string(value)}});
}

void Report::answer(const std::string& name, bool value) {
  key(name, value);
  row({{name}, {value ? "yes" : "no"}});
}

void Report::words(const std::string& name, const std::string& text) {
  key(name, text);
  row({{name}, {text}});
}

void Report::note(const std::string& text) {
  key("note", text);
  aside(text);
}

void Report::stream(const std::string& name, std::function<void(const Emit&)> produce) {
  key(name, Json::array());
  streams_[rows_.size()] = {name, std::move(produce)};
  row({{name}, {"", true}});
}

void Report::json_line(const Write& write) const {
  const Json all = json();
  const char* separator = "";
  write("{");
  for (const auto& item : all.items()) {
    write(std::exchange(separator, ",") + dumped(item.key()) + ":");
    const auto stream = std::find_if(streams_.begin(), streams_.end(),
                                     [&](const auto& s) { return s.second.name == item.key(); });
    if (stream == streams_.end()) {
      write(dumped(item.value()));
      continue;
    }
    const char* comma = "";
    write("[");
    stream->second.produce([&](const std::string& text, const Json& entry) {
      write(std::exchange(comma, ",") + dumped(entry.is_null() ? Json(text) : entry));
    });
    write("]");
  }
  write("}\n");
}

Json Report::nest(const std::string& heading, const Report& part) {
  Report titled = part;
  titled.rows_.insert(titled.rows_.begin(), {{heading}});
  appendix(std::move(titled));
  return part.json();
}

Json Report::json() const {
  Json all = json_;
  for (const auto& [name, row] : formulas_) all[name] = rows_[row].back().text;
  return all;
}

Report Report::with_only(const std::vector<std::string>& keys) const {
  const Json all = json();
  Report part(notation_);
  part.notes_ = notes_;
  for (const std::string& name : keys) {
    if (!all.contains(name)) {
      std::string names;
      for (const auto& item : all.items()) names += item.key() + ", ";
      throw InputError(
          fmt::format("--only takes a key of this answer: {}not {}", names, in_quotes(name)));
    }
    const Json& value = all[name];
    part.key(name, value);
    const std::size_t before = part.rows_.size();
    std::copy_if(rows_.begin(), rows_.end(), std::back_inserter(part.rows_),
                 [&](const Row& cells) { return cells.size() == 2 && cells[0].text == name; });
    if (part.rows_.size() > before) continue;
    for (const Json& entry : value.is_array() ? value : Json::array({value}))
      part.row({{name},
                {entry.is_string() ? entry.get<std::string>() : dumped(entry), entry.is_string()}});
  }
  if (all.contains("undecided")) part.key("undecided", all["undecided"]);
  if (keys.size() == 1) part.drop_names();
  return part;
}

void Report::drop_names() {
  for (Row& cells : rows_) cells.erase(cells.begin());
}

void Report::table(const Write& write) const {
  const auto shown = [](const Cell& cell) {
    return cell.mathematics && cell.text.empty() ? std::string_view("(empty)") : cell.text;
  };
  std::vector<std::size_t> widths{0};
  for (const Row& cells : rows_) {
    widths.resize(std::max(widths.size(), cells.size()));
    for (std::size_t i = 0; i + 1 < cells.size(); ++i)
      widths[i] = std::max(widths[i], std::min<std::size_t>(shown(cells[i]).size(), 40));
  }
  const bool latex = notation_ == Notation::latex;
  const bool tabular = latex && (widths.size() > 1 || rows_.size() > 1 || !streams_.empty());
  if (tabular) write("\\begin{tabular}{" + std::string(widths.size(), 'l') + "}\n");
  const auto write_row = [&](const Row& cells) {
    const bool spans = tabular && cells.size() == 1 && widths.size() > 1;
    if (spans) write(fmt::format("\\multicolumn{{{}}}{{p{{0.9\\linewidth}}}}{{", widths.size()));
    for (std::size_t i = 0; i < cells.size(); ++i) {
      if (latex) {
        write(spans && cells[i].mathematics
                  ? cells[i].text
                  : latex_cell(cells[i], tabular && cells.size() == 2 && i == 1));
      } else {
        write(shown(cells[i]));
      }
      if (i + 1 == cells.size()) break;
      write(latex ? " & "
                  : std::string(2 + widths[i] - std::min(widths[i], shown(cells[i]).size()), ' '));
    }
    write(spans ? "} \\\\\n" : tabular ? " \\\\\n" : "\n");
  };
  for (std::size_t i = 0; i < rows_.size(); ++i) {
    if (!streams_.contains(i)) {
      write_row(rows_[i]);
      continue;
    }
    Row cells = rows_[i];
    streams_.at(i).produce([&](const std::string& text, const Json&) {
      cells.back().text = text;
      write_row(cells);
    });
  }
  if (tabular) write("\\end{tabular}\n");
  for (const Report& appendix : appendices_) {
    write("\n");
    appendix.table(write);
  }
}

Output::Output(const Arguments& arguments)
    : json_(arguments.has("--json")),
      notation_(arguments.has("--latex") ? Notation::latex : Notation::plain),
      only_(arguments.only()) {
  if (arguments.has("--output") && arguments.typed("--output") != "-")
    file_.emplace(arguments.typed("--output"));
}

void Output::print(const Report& report) {
  if (!only_.empty()) return print(report.with_only(std::exchange(only_, {})));
  if (json_) return print_json(report);
  for (const std::string& note : report.notes()) complain("note: " + note);
  write_in_batches(report, &Report::table);
}

void Output::print_json(const Report& report) { write_in_batches(report, &Report::json_line); }

void Output::write_in_batches(const Report& report,
                              void (Report::*layout)(const Report::Write&) const) {
  constexpr std::size_t kBatch = 1 << 16;
  std::string batch;
  (report.*layout)([&](std::string_view piece) {
    if (batch.size() + piece.size() > kBatch) write(std::exchange(batch, ""));
    if (piece.size() > kBatch) return write(piece);
    batch += piece;
  });
  write(batch);
}

void Output::print(const Json& json) {
  if (only_.empty()) return write(dumped(json) + "\n");
  Report all = report();
  for (const auto& item : json.items()) all.key(item.key(), item.value());
  print(all);
}

void Output::write(std::string_view text) {
  if (file_) {
    held_.append(text);
    return;
  }
  Progress::hide();
  write_fully(STDOUT_FILENO, text, "to standard output");
}

void Output::close() {
  Progress::hide();
  if (file_) file_->write(held_);
}

Status settle(Report& report, const std::string& reason) {
  if (reason.empty()) return Status::answered;
  report.key("undecided", reason);
  complain("undecided: " + reason);
  return Status::undecided;
}

}  // namespace cutseq::cli
