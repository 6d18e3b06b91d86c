// Where answers go, and how they are laid out.
#pragma once

#include <nlohmann/json.hpp>
#include <string>
#include <vector>

#include "cli/arguments.hpp"
#include "cli/output_file.hpp"
#include "cutseq/text/print.hpp"

namespace cutseq::cli {

using Json = nlohmann::ordered_json;

/// One answer: a JSON object, and the rows that say the same to a reader.
class Report {
 public:
  struct Cell {
    std::string text;
    bool mathematics = false;  ///< Already in the output's notation.
  };
  using Row = std::vector<Cell>;

  explicit Report(Notation notation) : notation_(notation) {}

  /// A key of the JSON object alone.
  void key(const std::string& name, Json value) { json_[name] = std::move(value); }
  /// A row of the text alone.
  void row(Row cells) { rows_.push_back(std::move(cells)); }
  /// A line of text outside the columns.
  void prose(const std::string& line) { rows_.push_back({{line}}); }
  /// The same with formulas in it, given in both notations.
  void prose(const std::string& plain, const std::string& latex) {
    rows_.push_back({{notation_ == Notation::latex ? latex : plain, true}});
  }
  /// A remark for standard error, unless the output is JSON.
  void aside(const std::string& text) { notes_.push_back(text); }
  /// The same, which in JSON is the key "note".
  void note(const std::string& text);
  const std::vector<std::string>& notes() const { return notes_; }

  /// Both a key and a row.
  void formula(const std::string& name, std::string text);
  void count(const std::string& name, std::uint64_t value);
  void answer(const std::string& name, bool value);
  void words(const std::string& name, const std::string& text);
  template <class Value>
  void value(const std::string& name, const Value& x) {
    formula(name, to_string(x, notation_));
  }

  /// One key, and a row called `name` for each value.
  template <class Value>
  void list(const std::string& key_name, const std::string& name,
            const std::vector<Value>& values) {
    Json texts = Json::array();
    for (const Value& x : values) {
      row({{name}, cell(x)});
      texts.push_back(rows_.back().back().text);
    }
    key(key_name, std::move(texts));
  }
  /// The same for a list that is too long to hold: `produce` runs when the report is printed. It
  /// gives `emit` the text of each row, and its entry in the JSON if that is not the same text.
  using Emit = std::function<void(const std::string& text, const Json& entry)>;
  void stream(const std::string& name, std::function<void(const Emit&)> produce);
  /// The keys of `part` as one object, and its rows under the heading.
  Json nest(const std::string& heading, const Report& part);

  template <class Value>
  Cell cell(const Value& x) const {
    return {to_string(x, notation_), true};
  }
  /// A table with columns of its own, which follows this report's rows in the text.
  void appendix(Report table) { appendices_.push_back(std::move(table)); }
  Notation notation() const { return notation_; }
  /// Drops the first column, for an answer that is to be piped on.
  void drop_names();

  /// The report with these keys alone. Throws InputError on one that it lacks.
  Report with_only(const std::vector<std::string>& keys) const;

  /// Without the entries of streams.
  Json json() const;
  /// These hand the text, or one line of JSON, to `write` piece by piece.
  using Write = std::function<void(std::string_view)>;
  void table(const Write& write) const;
  void json_line(const Write& write) const;

 private:
  Notation notation_;
  Json json_ = Json::object();
  std::vector<Row> rows_;
  /// Keys whose value is the last cell of a row. A formula can be too long to keep twice.
  std::map<std::string, std::size_t> formulas_;
  struct Stream {
    std::string name;
    std::function<void(const Emit&)> produce;
  };
  /// By the row that stands for all of theirs, whose last cell is empty.
  std::map<std::size_t, Stream> streams_;
  std::vector<Report> appendices_;
  std::vector<std::string> notes_;
};

/// Standard output, or the file of --output, which appears only when `close` succeeds.
class Output {
 public:
  explicit Output(const Arguments& arguments);

  /// Whether the answer is asked for by its keys, with --json or --only, and not as a document.
  bool wants_keys() const { return json_ || !only_.empty(); }
  /// For a command that obeys --only by itself.
  void keep_all_keys() { only_.clear(); }
  Report report() const { return Report(notation_); }
  void print(const Report& report);
  /// One line, whatever --json says.
  void print_json(const Report& report);
  void print(const Json& json);
  void write(std::string_view text);
  void close();

 private:
  void write_in_batches(const Report& report, void (Report::*layout)(const Report::Write&) const);

  bool json_;
  Notation notation_;
  std::vector<std::string> only_;
  std::optional<OutputFile> file_;
  Spool held_;
};

/// Status 3 and a message if `reason` is not empty. Adds the key "undecided" then.
Status settle(Report& report, const std::string& reason);

}  // namespace cutseq::cli
