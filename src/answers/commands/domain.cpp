// A checked polygon and its surface.
#include <fmt/format.h>
#include <fmt/ranges.h>

#include "answers/commands/commands.hpp"
#include "cutseq/domain/recognise.hpp"
#include "cutseq/domain/signature.hpp"

namespace cutseq::answers {
namespace {

struct Described : Answer {
  Domain domain = request.domain("DOMAIN").value_or(Domain::builtin("modular"));
  Lazy<Signature> surface{[this] { return signature(domain); }};
  Lazy<std::optional<FieldMatrix>> isometry{[this] { return isometry_to_f(domain); }};
  Lazy<Shape> shape{[this] { return recover_shape(domain); }};
  bool triangle = domain.sides() == 3;

  void start() const {
    if (request.has("--export") && !only.empty())
      throw InputError("--export prints the whole file, so it takes no --only");
  }

  template <class Letters>
  std::string named(const Letters& letters) const {
    std::string text;
    for (const Side letter : letters)
      text += (text.empty() ? "" : " ") + domain.letters()[static_cast<std::size_t>(letter)];
    return text;
  }
  Value letters_of(std::vector<Side> Shape::*member) const {
    if (!triangle) return {};
    const std::string text = named(shape().*member);
    return shown_as(joined({text}), text);
  }

  Value sides() const {
    std::vector<Value> all;
    const std::vector<Point> vertices = domain.vertices();
    for (std::size_t i = 0; i < domain.sides(); ++i) {
      const auto side = static_cast<Side>(i);
      const std::size_t first = domain.first_vertex(side);
      all.emplace_back(Record{"Side",
                              {{"letter", domain.letters()[i]},
                               {"inverse", named(std::array{domain.inverse(side)})},
                               {"from", vertices[first]},
                               {"to", vertices[(first + 1) % vertices.size()]},
                               {"matrix", domain.matrix({side})}}});
    }
    return quiet_if(true, std::move(all));
  }

  Value separating() const {
    if (!triangle || isometry()) return {};
    std::vector<Value> namings;
    std::array letters{Side{0}, Side{1}, Side{2}};
    do {
      const SeparatingBlock found = separating_block(domain, letters).value();
      namings.emplace_back(Record{"",
                                  {{"letters", named(letters)},
                                   {"block", found.block},
                                   {"modular", decision_record(found.in_f)},
                                   {"domain", decision_record(found.in_domain, domain)}}});
    } while (std::next_permutation(letters.begin(), letters.end()));
    return quiet_if(true, std::move(namings));
  }
};

}  // namespace

Value field_of(const std::optional<Domain>& domain) {
  if (!domain || domain->generator().generator().empty()) return {};
  const FieldElement& a = domain->generator();
  return written_as(joined({a.generator(), " = ", a.value()}), a.value());
}

Command domain_command() {
  constexpr KeyOptions kCompared{"--compare"};
  return {
      "domain",
      "Check and describe a fundamental domain",
      {{"DOMAIN", Kind::domain, "",
        "modular, gamma0:N, gamma1:N, gamma:N, triangle:P,Q,R, hecke:Q, bolza, theta, gamma2, "
        "torus, modular-rotation, modular-shifted, ideal-triangle, or a file with JSON or a "
        "Farey symbol"},
       {"--export", Kind::flag, "", "Print its JSON file"},
       {"--compare", Kind::flag, "", "Tell it from F by its language (Theorem 8.1)"}},
      {"gamma0:11", "triangle:2,3,7", "hecke:4 --compare", "torus --export"},
      keys_of<Described>({
          {"name", "What it is called", [](auto& x) { return x.domain.name(); }},
          {"field", "The generator in its coordinates", [](auto& x) { return field_of(x.domain); }},
          {"genus", "That of the surface", [](auto& x) { return x.surface().genus; }},
          {"cusps", "How many it has", [](auto& x) { return x.surface().cusps; }},
          {"elliptic", "The orders of its cone points",
           [](auto& x) {
             const std::vector<std::size_t>& orders = x.surface().elliptic;
             return shown_as(orders.empty() ? "none" : fmt::format("{}", fmt::join(orders, ", ")),
                             orders);
           }},
          {"area", "Its hyperbolic area", [](auto& x) { return x.surface().area; }},
          {"index", "That of a subgroup of the modular group",
           [](auto& x) { return x.surface().index ? *x.surface().index : Value(); }},
          {"sides", "The sides and their pairings", [](auto& x) { return x.sides(); }},
          {"json",
           "Its file",
           [](auto& x) { return x.domain.json(); },
           {.flag = "--export", .incidental = true}},
          {"isometric", "Whether it is F", [](auto& x) { return x.isometry().has_value(); },
           kCompared},
          {"isometry", "What takes it there",
           [](auto& x) { return x.isometry() ? *x.isometry() : Value(); }, kCompared},
          {"note", "Why there is no more to compare",
           [](auto& x) {
             return x.triangle
                        ? Value()
                        : "F has three sides, so no naming of the letters can match the two shifts";
           },
           kCompared},
          {"involutions", "The letters that cannot repeat",
           [](auto& x) { return x.letters_of(&Shape::involutions); }, kCompared},
          {"cusp", "The letters that repeat without end",
           [](auto& x) { return x.letters_of(&Shape::cusp); }, kCompared},
          {"angles", "The other two angles",
           [](auto& x) -> Value {
             if (!x.triangle || x.shape().cusp.empty()) return {};
             return x.shape().angle_divisor == 0 ? "0"
                                                 : fmt::format("pi/{}", x.shape().angle_divisor);
           },
           kCompared},
          {"separating", "For each naming of the sides, a block that only one admits",
           [](auto& x) { return x.separating(); }, kCompared},
      }),
      start<Described>};
}

}  // namespace cutseq::answers
