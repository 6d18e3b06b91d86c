// The ways in which a file may hold numbers. Each layout looks at the whole file and claims it,
// rejects it, or says that it is its own but damaged. None is a fallback for the others.
#pragma once

#include "cutseq/text/detail/files/page.hpp"
#include "cutseq/text/file.hpp"

namespace cutseq::detail {

/// How sure it is that the rows are the digits of one number, or one expression.
enum class Wrapping : std::uint8_t { no, perhaps, yes };

/// A page, and what more than one layout needs to know of it.
struct Sheet {
  Sheet(const Page& whole, Layout wanted, std::size_t radix = 10);

  bool detecting() const { return asked == Layout::detect; }
  bool wants_digits() const { return asked == Layout::digits || asked == Layout::rounded; }

  const Page& page;
  Layout asked;
  std::size_t base;
  /// The rows below the titles.
  std::span<const Row> body;
  /// The same without a first row such as "pi", which may be a number or a title.
  std::span<const Row> data;
  Wrapping digits, expression;
};

/// How the terms of a fraction stand in a file.
enum class Arrangement : std::uint8_t { none, column, rows, indexed, bracketed };

struct Claim {
  /// The --as that chooses this reading.
  Layout layout;
  /// Completes "read the file as ...".
  std::string what;
  std::vector<FileItem> numbers{};
  /// If this is not null, the file is damaged there.
  const Row* damaged = nullptr;
  std::string fault{};
  /// Follows `what` in the note on how the file was read.
  std::string remark{};
  /// Set if a longer file may go on in the same way. `first_index` is that of a0.
  Arrangement arrangement = Arrangement::none;
  std::int64_t first_index = 0;
};

/// For `Claim::what`, and for the remark on a table whose last line has no end.
std::string terms_description(bool more, std::size_t count, Arrangement arrangement,
                              std::int64_t first_index);
constexpr std::string_view kUnendedLine =
    "the last line has no line end, so check that it is whole";

/// Empty if the layout rejects the file.
using Opinion = std::optional<Claim>;

// Terms of a continued fraction, and tables.
Opinion column_of_terms(const Sheet& sheet);
Opinion rows_of_terms(const Sheet& sheet);
Opinion indexed_terms(const Sheet& sheet);
Opinion indexed_digits(const Sheet& sheet);
Opinion pairs_as_fractions(const Sheet& sheet);
Opinion oeis_terms(const Sheet& sheet);
Opinion oeis_digits(const Sheet& sheet);
bool is_oeis_entry(const Page& page);

// One number in digits.
Opinion wrapped_digits(const Sheet& sheet);
Wrapping digit_wrapping(std::span<const Row> source, std::size_t base);
/// How many rows at the top are titles, where letters may be digits.
std::size_t count_titles_in(std::size_t base, std::span<const Row> rows);
/// Makes the claim's number the interval of the numbers whose digits, cut or rounded as the sheet
/// says, are these. The last stands for base^exponent.
void claim_leading_digits(Claim& claim, const Sheet& sheet, std::size_t line,
                          std::string_view digits, std::int64_t exponent);

// Expressions.
Opinion wrapped_expression(const Sheet& sheet);
Opinion list_of_numbers(const Sheet& sheet);
Wrapping expression_wrapping(std::span<const Row> rows);

/// The integer in a cell, as digits: also from 7.0, +7 or 20,776.
std::optional<std::string> integer_in(std::string_view cell);

}  // namespace cutseq::detail
