// Any text as ASCII that LaTeX sets with no package. A character that its fonts lack is shown by
// its number, as in U+4E2D.
#include <fmt/format.h>

#include <map>

#include "cutseq/text/detail/characters.hpp"
#include "cutseq/text/detail/code_point.hpp"
#include "cutseq/text/detail/write/typeset.hpp"

namespace cutseq::detail {
namespace {

// Each of the `characters` is the command applied to the ASCII character at the same place.
struct MarkedLetters {
  std::string_view command;
  std::u32string_view characters;
  std::string_view plain;
};

constexpr std::array<MarkedLetters, 12> kMarkedLetters{
    {{"\\textsubscript", U"₀₁₂₃₄₅₆₇₈₉₊₋ₙ", "0123456789+-n"},
     {"\\textsuperscript", U"⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻ⁿ", "0123456789+-n"},
     {"\\'", U"áćéíńóśúýźÁĆÉÍŃÓŚÚÝŹ", "aceinosuyzACEINOSUYZ"},
     {"\\`", U"àèìòùÀÈÌÒÙ", "aeiouAEIOU"},
     {"\\^", U"âêîôûÂÊÎÔÛ", "aeiouAEIOU"},
     {"\\\"", U"äëïöüÿÄËÏÖÜ", "aeiouyAEIOU"},
     {"\\~", U"ãñõÃÑÕ", "anoANO"},
     {"\\c", U"çşÇŞ", "csCS"},
     {"\\v", U"čěňřšžČĚŇŘŠŽ", "cenrszCENRSZ"},
     {"\\H", U"őűŐŰ", "ouOU"},
     {"\\r", U"åůÅŮ", "auAU"},
     // These Greek letters look like Latin ones, and have no commands.
     {"\\textrm", U"ΑΒΕΖΗΙΚΜΝΟΡΤΧο", "ABEZHIKMNOPTXo"}}};

std::string latex_beyond_ascii(char32_t code) {
  static const std::map<char32_t, std::string_view> mathematics{
      {U'α', "alpha"},      {U'β', "beta"},     {U'γ', "gamma"},     {U'δ', "delta"},
      {U'ε', "varepsilon"}, {U'ζ', "zeta"},     {U'η', "eta"},       {U'θ', "theta"},
      {U'ι', "iota"},       {U'κ', "kappa"},    {U'λ', "lambda"},    {U'μ', "mu"},
      {U'ν', "nu"},         {U'ξ', "xi"},       {U'π', "pi"},        {U'ρ', "rho"},
      {U'σ', "sigma"},      {U'τ', "tau"},      {U'υ', "upsilon"},   {U'φ', "varphi"},
      {U'χ', "chi"},        {U'ψ', "psi"},      {U'ω', "omega"},     {U'Γ', "Gamma"},
      {U'Δ', "Delta"},      {U'Θ', "Theta"},    {U'Λ', "Lambda"},    {U'Ξ', "Xi"},
      {U'Π', "Pi"},         {U'Σ', "Sigma"},    {U'Υ', "Upsilon"},   {U'Φ', "Phi"},
      {U'Ψ', "Psi"},        {U'Ω', "Omega"},    {U'∞', "infty"},     {U'√', "surd"},
      {U'×', "times"},      {U'·', "cdot"},     {U'±', "pm"},        {U'∩', "cap"},
      {U'≤', "leq"},        {U'≥', "geq"},      {U'ℤ', "mathbf{Z}"}, {U'ℚ', "mathbf{Q}"},
      {U'ℝ', "mathbf{R}"},  {U'ℍ', "mathbf{H}"}};
  static const std::map<char32_t, std::string_view> text{
      {U'ß', "\\ss"}, {U'ø', "\\o"}, {U'Ø', "\\O"}, {U'æ', "\\ae"}, {U'Æ', "\\AE"},
      {U'œ', "\\oe"}, {U'ł', "\\l"}, {U'Ł', "\\L"}, {U'§', "\\S"},  {U'…', "\\ldots"},
      {U'−', "$-$"},  {U'–', "--"},  {U'—', "---"}, {U'‘', "`"},    {U'’', "'"},
      {U'“', "``"},   {U'”', "''"},  {0xa0, "~"}};
  if (const auto found = mathematics.find(code); found != mathematics.end())
    return fmt::format("\\ensuremath{{\\{}}}", found->second);
  if (const auto found = text.find(code); found != text.end())
    return fmt::format("{{{}}}", found->second);
  for (const auto& [command, characters, plain] : kMarkedLetters) {
    if (const std::size_t place = characters.find(code); place != std::u32string_view::npos)
      return fmt::format("{}{{{}}}", command, plain.at(place));
  }
  return fmt::format("\\texttt{{<U+{:04X}>}}", static_cast<std::uint32_t>(code));
}

}  // namespace

std::string latex_prose(std::string_view text) {
  std::string out;
  while (!text.empty()) {
    const std::string_view character = first_character(text);
    text.remove_prefix(character.size());
    const char c = character[0];
    if (is_space(c)) {
      out += ' ';
    } else if (const char32_t code = code_point(character); code < U' ' || code > U'~') {
      out += latex_beyond_ascii(code);
    } else if (is_one_of(c, "_{}#$%&")) {
      out += {'\\', c};
    } else if (is_one_of(c, "\\^~<>|")) {
      out += fmt::format("\\texttt{{\\symbol{{{}}}}}", int{c});
    } else {
      out += c;
    }
  }
  return out;
}

}  // namespace cutseq::detail
