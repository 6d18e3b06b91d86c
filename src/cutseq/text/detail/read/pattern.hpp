// The patterns in the table of dialects. dialects.hpp describes them.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace cutseq::detail {

/// Brackets in any text nest at most this deep.
constexpr std::size_t kMaxNesting = 200;
[[noreturn]] void refuse_nesting();

class Pattern {
 public:
  struct Match {
    std::size_t size;
    std::vector<std::string_view> holes;
  };

  explicit Pattern(std::string_view pattern);

  /// The bytes that a match can begin with.
  std::string first_bytes() const;
  /// At the start of `text`. `before` is what the earlier text was rewritten to.
  std::optional<Match> match(std::string_view text, std::string_view before) const;

 private:
  enum class Kind : std::uint8_t {
    start,
    after_digit,
    after_number,
    after_capital,
    literal,
    blanks,
    space,
    end,
    text,
    digits,
    raised,
    dots,
    arg,
    function,
    operand
  };
  struct Part {
    Kind kind;
    std::string_view literal{};
  };
  class Cursor;

  std::vector<Part> parts_;
};

}  // namespace cutseq::detail
