#include "cutseq/text/detail/read/normalise.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>

#include "cutseq/number/error.hpp"
#include "cutseq/text/detail/characters.hpp"
#include "cutseq/text/detail/read/pattern.hpp"

namespace cutseq::detail {
namespace {

struct Rule {
  Pattern pattern;
  const Spelling* spelling;
};

const std::vector<Rule>& rules_from(char first) {
  static const auto index = [] {
    std::array<std::vector<Rule>, 256> rules;
    for (const Spelling& spelling : spellings()) {
      const Pattern pattern(spelling.theirs);
      for (const char c : pattern.first_bytes())
        rules[static_cast<unsigned char>(c)].push_back({pattern, &spelling});
    }
    return rules;
  }();
  return index[static_cast<unsigned char>(first)];
}

class Normaliser {
 public:
  Normaliser(std::string_view source, Subject subject) : source_(source), subject_(subject) {}

  Normalised run() && {
    out_.text.reserve(source_.size());
    rewrite(source_, 0);
    put("", source_.substr(source_.size()), true);
    return std::move(out_);
  }

 private:
  using Holes = std::vector<std::string_view>;

  std::size_t offset_of(std::string_view part) const {
    return static_cast<std::size_t>(part.data() - source_.data());
  }

  void put(std::string_view text, std::string_view place, bool copied) {
    const Normalised::Piece piece{out_.text.size(), offset_of(place), place.size(), copied};
    const Normalised::Piece* last = out_.pieces.empty() ? nullptr : &out_.pieces.back();
    if (!copied || last == nullptr || !last->copied ||
        last->origin + (piece.start - last->start) != piece.origin)
      out_.pieces.push_back(piece);
    out_.text += text;
  }

  void rewrite(std::string_view part, std::size_t depth) {
    // Not every hole is in brackets.
    if (depth > kMaxNesting) refuse_nesting();
    out_.depth = std::max(out_.depth, depth);
    for (std::string_view rest = part; !rest.empty();) {
      std::size_t size = apply_rule(rest, depth);
      if (size == 0) {
        for (size = 1;
             size < rest.size() && (is_digit(rest[size]) || rules_from(rest[size]).empty());)
          ++size;
        put(rest.substr(0, size), rest, true);
      }
      rest.remove_prefix(size);
    }
  }

  // Returns how much of `rest` it has rewritten.
  std::size_t apply_rule(std::string_view rest, std::size_t depth) {
    for (const auto& [pattern, spelling] : rules_from(rest[0])) {
      // <raised> would match in its own hole again.
      const bool raises = spelling->theirs == "<raised>";
      if (spelling->subject > subject_ || (raises && raised_)) continue;
      const std::optional<Pattern::Match> match = pattern.match(rest, out_.text);
      if (!match) continue;
      if (spelling->ours.starts_with('!')) refuse(spelling->ours.substr(1), match->holes, rest);
      if (raises) raised_ = true;
      spell(spelling->ours, match->holes, rest.substr(0, match->size), depth);
      if (raises) raised_ = false;
      return match->size;
    }
    return 0;
  }

  [[noreturn]] void refuse(std::string_view reason, const Holes& holes, std::string_view place) {
    std::string_view before = trimmed(source_.substr(0, offset_of(place)));
    before.remove_prefix(before.find_last_not_of("0123456789") + 1);
    std::string text;
    for (std::size_t i = 0; i < reason.size(); ++i) {
      if (reason[i] != '#') {
        text += reason[i];
      } else if (const auto hole = static_cast<std::size_t>(reason[++i] - '0'); hole > 0) {
        text += excerpt(holes[hole - 1]);
      } else {
        text += before.empty() ? "x" : excerpt(before);
      }
    }
    fail_at(source_, offset_of(place), text);
  }

  void spell(std::string_view ours, const Holes& holes, std::string_view place, std::size_t depth) {
    // A name must not run into the name before it.
    if (subject_ == Subject::number && !out_.text.empty() && is_letter(out_.text.back()) &&
        !ours.empty() && (is_letter(ours[0]) || ours[0] == '#'))
      put(" ", place, false);
    while (true) {
      const std::size_t mark = ours.find('#');
      put(ours.substr(0, mark), place, false);
      if (mark == std::string_view::npos) return;
      if (is_digit(ours[mark + 1])) {
        rewrite(holes[static_cast<std::size_t>(ours[mark + 1] - '1')], depth + 1);
      } else {
        join_items(holes[0], ours[mark + 1], depth + 1);
      }
      ours.remove_prefix(mark + 2);
    }
  }

  void join_items(std::string_view items, char sign, std::size_t depth) {
    static const Pattern item("<text>,");
    put("(", items, false);
    while (const auto first = items.empty() ? std::nullopt : item.match(items, "")) {
      rewrite(first->holes[0], depth);
      put(std::string{')', sign, '('}, items.substr(first->size - 1, 1), false);
      items.remove_prefix(first->size);
    }
    rewrite(items, depth);
    put(")", items.substr(items.size()), false);
  }

  std::string_view source_;
  Subject subject_;
  bool raised_ = false;
  Normalised out_;
};

const Normalised::Piece& piece_at(const Normalised& normal, std::size_t position) {
  return *std::prev(
      std::partition_point(normal.pieces.begin(), normal.pieces.end(),
                           [position](const auto& p) { return p.start <= position; }));
}

}  // namespace

std::size_t Normalised::origin(std::size_t position) const {
  const Piece& piece = piece_at(*this, position);
  return piece.origin + (piece.copied ? position - piece.start : 0);
}

std::size_t Normalised::origin_after(std::size_t end) const {
  if (end == 0) return 0;
  const Piece& piece = piece_at(*this, end - 1);
  return piece.copied ? origin(end - 1) + 1 : piece.origin + piece.replaces;
}

Normalised normalised(std::string_view source, Subject subject) {
  return Normaliser(source, subject).run();
}

void fail_at(std::string_view source, std::size_t offset, const std::string& cause) {
  constexpr std::size_t kContext = 36;
  source = source.substr(0, source.find_last_not_of(" \t\n\r") + 1);
  offset = std::min(offset, source.size());
  const std::string_view before = source.substr(0, offset);
  std::string_view left = before.substr(before.rfind('\n') + 1);
  const std::size_t column = count_characters(left);
  for (std::size_t i = column; i > kContext; --i) left.remove_prefix(first_character(left).size());
  const std::string lead = (column > kContext ? "..." : "") + excerpt(left);
  const std::string line =
      source.find('\n') == std::string_view::npos
          ? ""
          : fmt::format("line {}, ", std::count(before.begin(), before.end(), '\n') + 1);
  throw InputError(
      fmt::format("{} (at {}character {})\n  {}{}\n  {}^", cause, line, column + 1, lead,
                  excerpt(source.substr(offset, source.find('\n', offset) - offset), kContext),
                  std::string(count_characters(lead), ' ')),
      count_characters(before) + 1);
}

}  // namespace cutseq::detail
