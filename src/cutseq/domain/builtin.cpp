// The built-in domains, in the format that users write.
#include <fmt/format.h>
#include <fmt/ranges.h>

#include <charconv>
#include <climits>

#include "cutseq/domain/detail/data.hpp"
#include "cutseq/domain/detail/farey.hpp"
#include "cutseq/text/detail/reading.hpp"

namespace cutseq {
namespace {

struct Builtin {
  std::string_view name;
  detail::Description description;
};

std::vector<Builtin> builtins() {
  const std::string kL = "[[1, -1], [0, 1]]", kR = "[[1, 1], [0, 1]]", kJ = "[[0, 1], [-1, 0]]";
  const std::string kU = "[[0, 1], [-1, 1]]", kV = "[[1, -1], [1, 0]]";
  const std::string kLeftTwo = "[[1, -2], [0, 1]]", kRightTwo = "[[1, 2], [0, 1]]";
  return {
      {"modular",
       {R"("inf", {"x": "-1/2", "y2": "3/4"}, {"x": "1/2", "y2": "3/4"})",
        {{"L", kL}, {"J", kJ}, {"R", kR}}}},
      {"hecke:Q",
       {R"("inf", {"x": "-a/2", "y2": "1-a^2/4"}, {"x": "a/2", "y2": "1-a^2/4"})",
        {{"L", R"([[1, "-a"], [0, 1]])"}, {"J", kJ}, {"R", R"([[1, "a"], [0, 1]])"}}}},
      {"theta", {R"("inf", -1, 1)", {{"L", kLeftTwo}, {"J", kJ}, {"R", kRightTwo}}}},
      {"gamma2",
       {R"("inf", -1, 0, 1)",
        {{"a", kLeftTwo},
         {"b", "[[1, 0], [-2, 1]]"},
         {"B", "[[1, 0], [2, 1]]"},
         {"A", kRightTwo}}}},
      {"torus",
       {R"("inf", -1, 0, 1)",
        {{"a", "[[2, -1], [-1, 1]]"},
         {"B", "[[1, -1], [-1, 2]]"},
         {"A", "[[1, 1], [1, 2]]"},
         {"b", "[[2, 1], [1, 1]]"}}}},
      {"modular-rotation",
       {R"("inf", 0, {"x": "1/2", "y2": "3/4"})", {{"J", kJ}, {"U", kU}, {"V", kV}}}},
      {"modular-shifted",
       {R"("inf", {"x": "-1/4", "y2": "15/16"}, {"x": "1/4", "y2": "15/16"},)"
        "\n    "
        R"({"x": "1/2", "y2": "3/4"}, {"x": "3/4", "y2": "15/16"})",
        {{"L", kL}, {"J", kJ}, {"U", kU}, {"V", kV}, {"R", kR}}}},
      {"ideal-triangle",
       {R"("inf", 0, 1)", {{"X", kJ}, {"Y", "[[1, -1], [2, -1]]"}, {"Z", "[[1, -2], [1, -1]]"}}}},
      // The regular octagon about i with angles pi/4. a^2 is 1 + sqrt(2).
      {"bolza",
       {R"({"x": "-a^3+a-2", "y2": "-2*a^3+2*a^2+6*a-3"},)"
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
        R"json({"name": "a", "value": "sqrt(1+sqrt(2))"})json"}},
  };
}

// One parameter of a family.
unsigned parameter(std::string_view text, unsigned least, const std::string& usage) {
  if (!detail::is_digits(text)) throw InputError(usage);
  unsigned n = 0;
  if (std::from_chars(text.data(), text.data() + text.size(), n).ec != std::errc()) n = UINT_MAX;
  if (n < least) throw InputError(usage);
  return n;
}

std::string hecke_field(std::string_view order) {
  const unsigned q = parameter(order, 3, "hecke:Q needs a whole number Q >= 3");
  if (q > 1000) throw LimitError("hecke:Q is built for Q up to 1000");
  return fmt::format(R"json({{"name": "a", "value": "2*cos(pi/{})"}})json", q);
}

std::array<unsigned, 3> triangle_orders(std::string_view list) {
  const std::string usage = "triangle:P,Q,R needs three orders, each at least 2, or inf";
  if (std::count(list.begin(), list.end(), ',') != 2) throw InputError(usage);
  std::array<unsigned, 3> orders{};
  for (unsigned& order : orders) {
    const std::string_view item = list.substr(0, list.find(','));
    list.remove_prefix(std::min(list.size(), item.size() + 1));
    const std::string name(item);
    order = detail::names_infinity(name) || name == "∞" ? 0 : parameter(item, 2, usage);
    if (order > 1000) throw LimitError("triangle:P,Q,R is built for orders up to 1000");
  }
  return orders;
}

std::optional<detail::Description> member_of_family(const std::string& family,
                                                    std::string_view parameters) {
  if (family == "triangle") return detail::triangle_group(triangle_orders(parameters));
  constexpr std::array<std::string_view, 3> kCongruences{"gamma0", "gamma1", "gamma"};
  const auto* found = std::find(kCongruences.begin(), kCongruences.end(), family);
  if (found == kCongruences.end()) return std::nullopt;
  return described(
      congruence_subgroup(static_cast<detail::Congruence>(found - kCongruences.begin()),
                          parameter(parameters, 1, family + ":N needs a whole number N >= 1")));
}

}  // namespace

std::vector<std::string> Domain::builtin_names() {
  std::vector<std::string> names;
  for (const Builtin& builtin : builtins()) names.emplace_back(builtin.name);
  return names;
}

Domain Domain::builtin(std::string_view name) {
  std::string wanted = detail::lower(name);
  std::erase_if(wanted, detail::is_space);
  const std::string family = wanted.substr(0, wanted.find(':')),
                    parameters = wanted.substr(std::min(wanted.size(), family.size() + 1));
  if (const auto member = member_of_family(family, parameters))
    return detail::read_domain(member->json(wanted), true);
  const bool hecke = family == "hecke";
  for (Builtin& builtin : builtins()) {
    if (builtin.name != (hecke ? "hecke:Q" : wanted)) continue;
    if (hecke) builtin.description.field = hecke_field(parameters);
    // The cycles of a Hecke domain take 4Q steps to walk, so the tests walk them instead.
    return detail::read_domain(builtin.description.json(wanted), !hecke);
  }
  throw InputError(
      fmt::format("there is no domain {}; the built-in ones are {}, gamma0:N, gamma1:N, gamma:N "
                  "and triangle:P,Q,R",
                  detail::in_quotes(name), fmt::join(builtin_names(), ", ")));
}

}  // namespace cutseq
