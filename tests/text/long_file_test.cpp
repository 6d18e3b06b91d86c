// The reader of long lists, against the layouts that read the whole file.
#include "cutseq/fraction/expand.hpp"
#include "cutseq/text/file.hpp"
#include "cutseq/text/parse.hpp"

#include <gtest/gtest.h>
#include <rapidcheck/gtest.h>

#include <random>

namespace cutseq {
namespace {

struct FileStyle {
  std::string opening, before, between, after, closing;
  /// Terms on a line, which then ends in `line_end`.
  std::size_t in_line = 0;
  std::string line_end{};
};

std::vector<FileStyle> file_styles() {
  return {{"", "", "", "\n", ""},
          {"a_n\n", "", "", ".0\n", "...\n"},
          {"# From a table\n", "", " ", "\n", "\n# The end\n"},
          {"Table 1\nn,a(n)\n", "\"", "\",\"", "\"\n", ""},
          {"", "  ", "\t", "\n", ""},
          {"", "", "", ", ", "...", 20, ",\n"},
          {"", "", "", " ", "", 12, "\n"},
          {"", "", "", ",", "5"},
          {"[", "", "", ", ", "2]\n"},
          {"{", "", "", ",", "...}", 30, ",\n "}};
}

std::string long_file(const FileStyle& style, std::uint32_t seed) {
  std::mt19937_64 random(seed);
  std::string text = style.opening;
  for (std::size_t i = 0; i < 17'000; ++i) {
    text += style.before + (style.between.empty() ? "" : std::to_string(i) + style.between);
    text += std::to_string(random() % 700 == 0 ? random() | 1 : 1 + random() % (1 + random() % 12));
    text += style.in_line > 0 && (i + 1) % style.in_line == 0 ? style.line_end : style.after;
  }
  return text + style.closing;
}

// Returns whether the quick reader took the file.
bool quick_reading_is_the_plain_one(const std::string& text, Layout layout) {
  const std::optional<LongFraction> quick = read_long_fraction(text, layout);
  if (!quick) return false;
  const FileContents plain = read_numbers(text, layout);
  ExpandOptions options{.parts = Parts::none()};
  options.parts.ocf = true;
  RC_ASSERT(plain.items.size() == 1U);
  RC_ASSERT(expand(quick->value, options).ocf ==
            expand(parse_number(plain.items[0].text), options).ocf);
  RC_ASSERT(quick->remarkable == plain.remarkable);
  RC_ASSERT(quick->how == plain.how || plain.how.starts_with("one "));
  return true;
}

TEST(LongFile, EveryRegularStyleIsReadQuickly) {
  for (const FileStyle& style : file_styles()) {
    // A column such as 7.0 may be a list of numbers too.
    const Layout layout = style.after == ".0\n" ? Layout::terms : Layout::detect;
    EXPECT_TRUE(quick_reading_is_the_plain_one(long_file(style, 1), layout))
        << style.opening << style.after;
  }
}

RC_GTEST_PROP(LongFile, DamageIsReadAsTheLayoutsReadItOrLeftToThem, (std::uint32_t seed)) {
  std::string text = long_file(*rc::gen::elementOf(file_styles()), seed);
  const std::vector<std::string> slips{"",  "0", "\n",   " ",   ",",    "-",
                                       ".", "x", "#N/A", "...", ",776", "]"};
  const std::size_t place = seed % 2 == 0 ? seed % text.size() : text.size() - 1 - seed / 2 % 8;
  text.replace(place, *rc::gen::element(0U, 1U, 2U), *rc::gen::elementOf(slips));
  RC_TAG(quick_reading_is_the_plain_one(
      text, *rc::gen::element(Layout::detect, Layout::detect, Layout::terms, Layout::prefix)));
}

}  // namespace
}  // namespace cutseq
