// A file of numbers as rows and cells, without its comments. The layouts all look at this.
#pragma once

#include <deque>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace cutseq::detail {

struct Row {
  std::size_t line;  ///< From 1.
  /// As typed, with its indentation.
  std::string_view typed;
  /// Trimmed, and with Unicode signs and spaces made plain.
  std::string_view text;
};

class Page {
 public:
  /// The text must outlive the page. Throws InputError if `rows()` would be empty.
  explicit Page(std::string_view text, const char* if_empty);
  Page(const Page&) = delete;
  Page& operator=(const Page&) = delete;

  /// The lines that hold more than a comment or separators.
  std::span<const Row> rows() const { return rows_; }
  bool ends_in_newline() const { return ends_in_newline_; }

 private:
  std::vector<Row> rows_;
  std::deque<std::string> rewritten_;
  bool ends_in_newline_;
};

/// The cells between tabs; or if there are none, semicolons; or commas. Those in brackets or quotes
/// do not count. Quotes, and empty cells at both ends, are dropped.
std::vector<std::string_view> cells_of(std::string_view row);
/// The same, but one cell that is not quoted is split further at its spaces.
std::vector<std::string_view> fields_of(std::string_view row);

bool is_integer(std::string_view text);
/// "...", which says that more would follow.
bool is_dots(std::string_view text);
/// What a spreadsheet or a statistics program writes for a value that it lacks, such as #N/A.
bool is_missing_value(std::string_view text);
bool reads_as_number(std::string_view text);

/// How many rows at the top are titles. The last row never is one.
std::size_t count_titles(std::span<const Row> rows);

/// The rows as one text, with each on its own line so that a message can name it. Rows that were
/// folded at one width are joined instead, as are all long ones if `join_long`.
std::string one_text(std::span<const Row> rows, bool join_long = false);

}  // namespace cutseq::detail
