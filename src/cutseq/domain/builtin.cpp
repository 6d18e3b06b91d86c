// The built-in domains, in the format that users write.
#include <fmt/format.h>
#include <fmt/ranges.h>

#include <charconv>

#include "cutseq/domain/detail/data.hpp"
#include "cutseq/text/detail/scanner.hpp"

namespace cutseq {
namespace {

struct Builtin {
  std::string_view name, vertices;
  /// A letter and its matrix for each side.
  std::vector<std::array<std::string_view, 2>> sides;
  /// The line of the file that names the field, if it needs one.
  std::string_view field{};
};

std::vector<Builtin> builtins() {
  constexpr std::string_view kL = "[[1, -1], [0, 1]]", kR = "[[1, 1], [0, 1]]",
                             kJ = "[[0, 1], [-1, 0]]";
  constexpr std::string_view kU = "[[0, 1], [-1, 1]]", kV = "[[1, -1], [1, 0]]";
  constexpr std::string_view kLeftTwo = "[[1, -2], [0, 1]]", kRightTwo = "[[1, 2], [0, 1]]";
  return {
      {"modular",
       R"("inf", {"x": "-1/2", "y2": "3/4"}, {"x": "1/2", "y2": "3/4"})",
       {{"L", kL}, {"J", kJ}, {"R", kR}}},
      {"hecke:Q",
       R"("inf", {"x": "-a/2", "y2": "1-a^2/4"}, {"x": "a/2", "y2": "1-a^2/4"})",
       {{"L", R"([[1, "-a"], [0, 1]])"}, {"J", kJ}, {"R", R"([[1, "a"], [0, 1]])"}}},
      {"theta", R"("inf", -1, 1)", {{"L", kLeftTwo}, {"J", kJ}, {"R", kRightTwo}}},
      {"gamma2",
       R"("inf", -1, 0, 1)",
       {{"a", kLeftTwo}, {"b", "[[1, 0], [-2, 1]]"}, {"B", "[[1, 0], [2, 1]]"}, {"A", kRightTwo}}},
      {"torus",
       R"("inf", -1, 0, 1)",
       {{"a", "[[2, -1], [-1, 1]]"},
        {"B", "[[1, -1], [-1, 2]]"},
        {"A", "[[1, 1], [1, 2]]"},
        {"b", "[[2, 1], [1, 1]]"}}},
      {"modular-rotation",
       R"("inf", 0, {"x": "1/2", "y2": "3/4"})",
       {{"J", kJ}, {"U", kU}, {"V", kV}}},
      {"modular-shifted",
       R"("inf", {"x": "-1/4", "y2": "15/16"}, {"x": "1/4", "y2": "15/16"},)"
       "\n    "
       R"({"x": "1/2", "y2": "3/4"}, {"x": "3/4", "y2": "15/16"})",
       {{"L", kL}, {"J", kJ}, {"U", kU}, {"V", kV}, {"R", kR}}},
      {"ideal-triangle",
       R"("inf", 0, 1)",
       {{"X", kJ}, {"Y", "[[1, -1], [2, -1]]"}, {"Z", "[[1, -2], [1, -1]]"}}},
      // The regular octagon about i with angles pi/4. a^2 is 1 + sqrt(2).
      {"bolza",
       R"({"x": "-a^3+a-2", "y2": "-2*a^3+2*a^2+6*a-3"},)"
       "\n    "
       R"({"x": "-1/5*a^3-1/5*a-2/5", "y2": "6/25*a^3+2/5*a^2-14/25*a-23/25"},)"
       "\n    "
       R"({"x": "-1/5*a^3-1/5*a+2/5", "y2": "-6/25*a^3+2/5*a^2+14/25*a-23/25"},)"
       "\n    "
       R"({"x": "-a^3+a+2", "y2": "2*a^3+2*a^2-6*a-3"},)"
       "\n    "
       R"({"x": "a^3-a-2", "y2": "2*a^3+2*a^2-6*a-3"},)"
       "\n    "
       R"({"x": "1/5*a^3+1/5*a-2/5", "y2": "-6/25*a^3+2/5*a^2+14/25*a-23/25"},)"
       "\n    "
       R"({"x": "1/5*a^3+1/5*a+2/5", "y2": "6/25*a^3+2/5*a^2-14/25*a-23/25"},)"
       "\n    "
       R"({"x": "a^3-a+2", "y2": "-2*a^3+2*a^2+6*a-3"})",
       {{"A", R"([["a^2+a", "-a"], ["-a", "a^2-a"]])"},
        {"B", R"([["a^2", "-a^3+a"], ["-a^3+a", "a^2"]])"},
        {"D", R"([["a^2-a", "-a"], ["-a", "a^2+a"]])"},
        {"E", R"([["-a^3+a^2+a", "0"], ["0", "a^3+a^2-a"]])"},
        {"a", R"([["a^2-a", "a"], ["a", "a^2+a"]])"},
        {"b", R"([["a^2", "a^3-a"], ["a^3-a", "a^2"]])"},
        {"d", R"([["a^2+a", "a"], ["a", "a^2-a"]])"},
        {"e", R"([["a^3+a^2-a", "0"], ["0", "-a^3+a^2+a"]])"}},
       R"json(  "field": {"name": "a", "value": "sqrt(1+sqrt(2))"},)json"
       "\n"},
  };
}

std::string hecke_field(std::string_view order) {
  if (order.empty() || !std::all_of(order.begin(), order.end(), detail::is_digit))
    throw InputError("hecke:Q needs a whole number Q >= 3");
  unsigned q = 0;
  if (std::from_chars(order.begin(), order.end(), q).ec != std::errc() || q > 1000)
    throw LimitError("hecke:Q is built for Q up to 1000");
  if (q < 3) throw InputError("hecke:Q needs a whole number Q >= 3");
  return fmt::format("  \"field\": {{\"name\": \"a\", \"value\": \"2*cos(pi/{})\"}},\n", q);
}

}  // namespace

std::vector<std::string> Domain::builtin_names() {
  std::vector<std::string> names;
  for (const Builtin& builtin : builtins()) names.emplace_back(builtin.name);
  return names;
}

Domain Domain::builtin(std::string_view name) {
  const std::string wanted = detail::lower(name);
  const bool hecke = wanted.starts_with("hecke:");
  for (const Builtin& builtin : builtins()) {
    if (builtin.name != (hecke ? "hecke:Q" : wanted)) continue;
    const std::string field = hecke ? hecke_field(name.substr(6)) : std::string(builtin.field);
    std::vector<std::string> sides;
    sides.reserve(builtin.sides.size());
    for (const auto& [letter, matrix] : builtin.sides)
      sides.push_back(fmt::format(R"(    {{"letter": "{}", "matrix": {}}})", letter, matrix));
    // The cycles of a Hecke domain take 4Q steps to walk, so the tests walk them instead.
    return detail::read_domain(
        fmt::format("{{\n  \"version\": 1,\n  \"name\": \"{}\",\n{}  \"vertices\": [{}],\n  "
                    "\"sides\": [\n{}\n  ]\n}}\n",
                    wanted, field, builtin.vertices, fmt::join(sides, ",\n")),
        !hecke);
  }
  throw InputError(fmt::format("there is no domain {}; the built-in ones are {}",
                               detail::in_quotes(name), fmt::join(builtin_names(), ", ")));
}

}  // namespace cutseq
