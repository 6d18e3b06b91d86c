// Words over any list of names: runs, repeated groups, a final period, or final dots.
#include <fmt/format.h>
#include <fmt/ranges.h>

#include <set>

#include "cutseq/text/detail/read/scanner.hpp"

namespace cutseq::detail {
namespace {

class WordReader {
 public:
  WordReader(Scanner& in, const std::vector<std::string>& names) : in_(in), names_(names) {
    std::set<std::string> folded;
    for (const std::string& name : names) folded.insert(lower(name));
    any_case_ = folded.size() == names.size();
  }

  const std::optional<Natural>& bar() const { return bar_; }

  Sequence<Side> read() {
    // A two-sided sequence is printed with a bar at the tile F, and may start with dots.
    if (in_.text().find('|') != std::string::npos) in_.accept("...");
    result_.word = items(true);
    result_.truncated = result_.period.empty() && in_.accept("...");
    in_.expect_end();
    return std::move(result_);
  }

 private:
  Word<Side> items(bool outermost) {
    Word<Side> word;
    while (result_.period.empty()) {
      if (in_.accept(",") || in_.accept("*") || in_.accept("(empty)")) continue;
      if (in_.peek() == '|') {
        if (bar_ || !outermost) in_.fail("a word has one bar at most, outside all brackets");
        bar_ = word.length();
        ++in_.position;
        continue;
      }
      if (in_.at_end() || in_.peek() == ')' || in_.peek() == '.') break;
      if (in_.peek() == '(') {
        group(word, outermost);
      } else {
        run(word);
      }
    }
    return word;
  }

  void group(Word<Side>& word, bool outermost) {
    const Scanner::Nested nested(in_);
    const std::size_t start = in_.position++;
    const Word<Side> inner = items(false);
    in_.expect(")");
    if (inner.empty()) in_.fail("the group is empty", start);
    if (!in_.accept("^") || in_.accept("inf")) {
      in_.accept("*");
      if (!outermost || !in_.at_end())
        in_.fail("a group must come last, as the period, or have a count, as in (L J)^3", start);
      result_.period = inner;
      return;
    }
    const Natural times = read_count(in_);
    if (inner.runs() == 1)
      return word.append(inner.letter(0), inner.count(0).integer() * times.integer());
    if (times > (in_.limits.digits - std::min(word.runs(), in_.limits.digits)) / inner.runs()) {
      throw LimitError("a repeated group gives more than " + std::to_string(in_.limits.digits) +
                       " runs (--max-digits)");
    }
    for (std::uint64_t i = 0; i < times.word(); ++i) word = std::move(word) + inner;
  }

  // How many characters spell the name here; 0 if they do not. C1 may be written C_1 or C_{1}.
  std::size_t match(const std::string& name) const {
    std::size_t size = 0;
    bool braced = false;
    for (const char c : name) {
      if (is_digit(c) && in_.at(size) == '_') {
        braced = in_.at(size + 1) == '{';
        size += braced ? 2U : 1U;
      }
      if (any_case_ ? lower(in_.at(size)) != lower(c) : in_.at(size) != c) return 0;
      ++size;
    }
    return braced && in_.at(size) == '}' ? size + 1 : size;
  }

  void run(Word<Side>& word) {
    std::size_t letter = 0, size = 0;
    const bool has_inverse = names_.back() == "R^-1";
    for (std::size_t i = 0; i + (has_inverse ? 1 : 0) < names_.size(); ++i) {
      if (const std::size_t length = match(names_[i]); length > size) {
        letter = i;
        size = length;
      }
    }
    if (size == 0)
      in_.fail_expecting("one of the letters " +
                         excerpt(fmt::format("{}", fmt::join(names_, ", ")), 200));
    in_.position += size;
    if (!in_.accept("^") && !in_.accept("**")) return word.append(static_cast<Side>(letter));
    if (has_inverse && names_[letter] == "R" &&
        (in_.accept("-") || in_.accept("{-") || in_.accept("(-"))) {
      const char open = in_.text()[in_.position - 2];
      word.append(static_cast<Side>(names_.size() - 1), read_count(in_));
      if (opens_bracket(open)) in_.expect(open == '{' ? "}" : ")");
      return;
    }
    word.append(static_cast<Side>(letter), read_count(in_));
  }

  Scanner& in_;
  const std::vector<std::string>& names_;
  bool any_case_;
  Sequence<Side> result_;
  std::optional<Natural> bar_;
};

}  // namespace

Sequence<Side> read_word(Scanner& in, const std::vector<std::string>& names) {
  return WordReader(in, names).read();
}

std::optional<Natural> letters_before_bar(std::string_view text,
                                          const std::vector<std::string>& names,
                                          const Limits& limits) {
  if (text.find('|') == std::string_view::npos) return std::nullopt;
  Scanner in(text, limits, Subject::anything);
  WordReader reader(in, names);
  reader.read();
  return reader.bar();
}

}  // namespace cutseq::detail
