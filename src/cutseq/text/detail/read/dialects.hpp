// How Unicode, LaTeX and other systems spell what our grammar reads.
#pragma once

#include <cstdint>
#include <span>
#include <string_view>

namespace cutseq::detail {

/// What a text is meant to be. The letters of a word may have any names, so a word gets only the
/// rows for `anything`.
enum class Subject : std::uint8_t { anything, number };

/// One rewriting. The first row that matches is used.
///
/// In `theirs`, a space stands for any number of spaces, or none. These match some text, which is
/// itself rewritten and put in place of #1, #2, ... in `ours`:
///   <text>      anything with balanced brackets, up to what comes next
///   <digits>    one digit or more
///   <raised>    superscripts
///   <dots>      \dots, \cdots, \ddots or \ldots
///   <arg>       an argument of a TeX command: a group in braces, or one token
///   <function>  the name in \sin, \operatorname{atan} or {\rm asinh}
///   <operand>   what such a function is applied to
/// These match no text of their own, except that <space> takes one space:
///   <start> <end> <space> <after-digit> <after-number> <after-capital>
/// In `ours`, #+ and #* are the sum and the product of the items of #1. If it begins with "!", the
/// text is refused, and the rest is the reason, in which #0 is the number just before.
struct Spelling {
  Subject subject;
  std::string_view theirs, ours;
};

std::span<const Spelling> spellings();

}  // namespace cutseq::detail
