// From one expansion to another.
#include "answers/commands/commands.hpp"
#include "cutseq/fraction/value.hpp"

namespace cutseq::answers {
namespace {

struct Converted : Answer {
  std::string from = kind("--from"), to = kind("--to");
  Shared<Answer> expansion = command_named("expand").ask(
      command_named("expand"), {{{"THETA", {theta()}}, {"--only", {to}}}, limits});
  Value shift = to == "mgcf" || to == "cutting" ? of_expansion("shift") : Value();
  bool shifted = !shift.is_missing() && !shift.quiet;

  std::string kind(std::string_view option) const {
    request.choice(option, {"theta", "ocf", "labelled", "acf", "farey", "mgcf", "cutting"});
    return lower_case(request.text(option));
  }

  Real theta() const {
    const Argument& given = request.all("WORD").back();
    if (from == "theta" || given.index() != 0) return request.number(given);
    const auto& text = std::get<std::string>(given);
    if (from == "acf") return value(parse_word<Acf>(text, limits));
    if (from == "farey") return value(parse_word<Farey>(text, limits));
    if (from == "mgcf") return value(parse_word<Mgcf>(text, limits));
    if (from == "cutting") return value(parse_word<Cutting>(text, limits));
    return value(parse_fraction(text, limits));
  }

  Value of_expansion(std::string_view key) const { return (*expansion)[*expansion->find(key)]; }

  void start() {
    if (shifted)
      asides.push_back("this is the word of theta less its nearest integer, " +
                       shift.text(Notation::plain));
  }
};

}  // namespace

Command convert_command() {
  return {"convert",
          "From one expansion to another",
          with_limits(
              {{"WORD", Kind::number, "", "A finite, periodic or truncated expansion"},
               {"--from", Kind::text, "KIND", "ocf, labelled, acf, farey, mgcf, cutting or theta"},
               {"--to", Kind::text, "KIND", "The same choices"}}),
          {"--from cutting --to theta 'J L^2 C1 L^4 J'", "--from ocf --to mgcf '[0; (2, 1)]'"},
          keys_of<Converted>({
              {"result", "The other expansion", [](auto& x) { return x.of_expansion(x.to); }},
              {"shift", "The integer that is taken from theta first",
               [](auto& x) { return x.shifted ? quiet_if(true, x.shift) : Value(); }},
              {"note", "Why the result is null", [](auto& x) { return x.of_expansion("note"); },
               kAlways},
              {"undecided", kWhyUndecided,
               [](auto& x) { return x.to == "theta" ? Value() : x.of_expansion("undecided"); },
               kAlways},
          }),
          start<Converted>};
}

}  // namespace cutseq::answers
