#include "cutseq/text/detail/files/long_list.hpp"

#include <cstring>

#include "cutseq/number/detail/integers.hpp"
#include "cutseq/system/detail/checkpoint.hpp"
#include "cutseq/text/detail/characters.hpp"

namespace cutseq::detail {
namespace {

constexpr std::size_t kStartBytes = 1 << 13, kWordDigits = 18;
constexpr std::string_view kPunctuation = " \t,;\"";

class ListReader {
 public:
  ListReader(std::string_view rest, Naturals& terms)
      : at_(rest.data()), end_(rest.data() + rest.size()), terms_(terms) {}

  std::string_view rest() const { return {at_, end_}; }

  /// Lines that are `before`, an index and `between` if that is not empty, a term, and `after`.
  void lines(std::string_view before, std::string_view between, std::string_view after,
             std::uint64_t index) {
    for (const char* line = at_;; line = at_, ++index) {
      std::uint64_t read = 0;
      const bool opens =
          literal(before) && (between.empty() || (word(read) && read == index && literal(between)));
      if (!opens || !term([&] { return literal(after); })) {
        at_ = line;
        return;
      }
    }
  }

  /// Terms, each after white space with so many commas in it.
  void items(int commas) {
    for (const char* gap = at_;; gap = at_) {
      int seen = 0;
      for (; at_ != end_ && (*at_ == ',' || is_space(*at_)); ++at_) seen += int{*at_ == ','};
      if (at_ == gap || seen != commas || !term([] { return true; })) {
        at_ = gap;
        return;
      }
    }
  }

 private:
  // The text may end in place of a line end.
  bool literal(std::string_view text) {
    for (const char c : text) {
      if (at_ == end_) return c == '\n';
      if (*at_++ != c) return false;
    }
    return true;
  }

  // After any spaces that align it. A leading zero is no term's, so it is left unread.
  bool word(std::uint64_t& n) {
    while (at_ != end_ && *at_ == ' ') ++at_;
    digits_ = at_;
    for (n = 0; at_ != end_ && is_digit(*at_); ++at_)
      n = 10 * n + static_cast<std::uint64_t>(*at_ - '0');
    return at_ != digits_ && *digits_ != '0' && at_ - digits_ <= std::ptrdiff_t{kWordDigits};
  }

  template <class Closes>
  bool term(const Closes& closes) {
    std::uint64_t n = 0;
    const bool small = word(n);
    const std::string_view digits(digits_, at_);
    if (!(small || (digits.size() > kWordDigits && digits[0] != '0')) || !closes()) return false;
    if (terms_.size() % (1 << 20) == 0) checkpoint();
    if (n < Packed::kLarge && small) {
      Packed::storage(terms_).push_back(static_cast<std::uint32_t>(n));
      return true;
    }
    // Many long lines may be the digits of one number.
    if (++large_ > 16 + terms_.size() / 4) return false;
    terms_.push_back(from_digits(digits));
    return true;
  }

  const char *at_, *end_, *digits_ = nullptr;
  Naturals& terms_;
  std::size_t large_ = 0;
};

// The pieces of a line round its one or two numbers: before, between and after.
std::optional<std::array<std::string_view, 3>> pieces_of(std::string_view line, bool indexed) {
  const auto take = [&line](std::string_view characters) {
    const std::string_view piece = line.substr(0, line.find_first_not_of(characters));
    line.remove_prefix(piece.size());
    return piece;
  };
  // Spaces before a number align it, and so vary.
  const auto unpadded = [](std::string_view piece) {
    return piece.substr(0, piece.find_last_not_of(' ') + 1);
  };
  std::array<std::string_view, 3> pieces{unpadded(take(kPunctuation))};
  take("0123456789");
  if (indexed) {
    const std::string_view gap = take(" \t,;\":");
    pieces[1] = unpadded(gap).empty() ? gap.substr(0, 1) : unpadded(gap);
    if (gap.empty() || take("0123456789").empty()) return std::nullopt;
  }
  pieces[2] = line;
  if (line.starts_with(".0")) line.remove_prefix(2);
  take(kPunctuation);
  return line == "\n" ? std::optional(pieces) : std::nullopt;
}

// Blank lines and comments, but not the error values of a spreadsheet, which begin with # too.
bool holds_nothing(std::string_view text) {
  for (text = trimmed(text); text.starts_with("# "); text = trimmed(text))
    text.remove_prefix(std::min(text.find('\n'), text.size()));
  return text.empty();
}

}  // namespace

std::string_view start_of_long(std::string_view text) {
  if (text.size() < 4 * kStartBytes) return {};
  const std::string_view start = text.substr(0, kStartBytes);
  const std::size_t line_end = start.rfind('\n');
  if (line_end != start.npos && line_end > kStartBytes / 2) return start.substr(0, line_end + 1);
  return start.substr(0, start.find_last_of(", ") == start.npos ? 0 : start.find_last_of(", "));
}

bool read_on(std::string_view text, std::string_view start, Arrangement arrangement,
             std::int64_t next_index, ContinuedFraction& x) {
  const bool by_line = arrangement == Arrangement::column || arrangement == Arrangement::indexed;
  const std::size_t last_digit = start.find_last_of("0123456789");
  const std::string_view rest = text.substr(by_line ? start.size() : last_digit + 1);
  x.terms.reserve(x.terms.size() + rest.size() / 2 + 1);
  ListReader reader(rest, x.terms);
  if (by_line) {
    const auto pieces = pieces_of(start.substr(start.rfind('\n', start.size() - 2) + 1),
                                  arrangement == Arrangement::indexed);
    if (!pieces || next_index < 0) return false;
    reader.lines((*pieces)[0], (*pieces)[1], (*pieces)[2], static_cast<std::uint64_t>(next_index));
  } else {
    reader.items(start.substr(start.size() / 2).find(',') == start.npos ? 0 : 1);
  }
  std::string_view ending = trimmed(reader.rest());
  if (!by_line && ending.starts_with(',')) ending = trimmed(ending.substr(1));
  if (ending.starts_with("...")) {
    x.truncated = true;
    ending = trimmed(ending.substr(3));
  }
  if (arrangement == Arrangement::bracketed) {
    if (!ending.starts_with(trimmed(start).starts_with('[') ? ']' : '}')) return false;
    ending.remove_prefix(1);
  }
  return holds_nothing(ending);
}

}  // namespace cutseq::detail
