// cutseq domain.
#include "cli/domain_option.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>
#include "cli/decision.hpp"
#include "cutseq/domain/recognise.hpp"
#include "cutseq/domain/signature.hpp"

namespace cutseq::cli {
namespace {

std::string letter_list(const Domain& domain, const std::vector<Side>& letters) {
  std::string text;
  for (const Side letter : letters)
    text += (text.empty() ? "" : " ") + domain.letters()[static_cast<std::size_t>(letter)];
  return text;
}

void add_signature(Report& report, const Signature& surface) {
  report.count("genus", surface.genus);
  report.count("cusps", surface.cusps);
  report.key("elliptic", surface.elliptic);
  report.row(
      {{"elliptic"},
       {surface.elliptic.empty() ? "none" : fmt::format("{}", fmt::join(surface.elliptic, ", "))}});
  report.value("area", surface.area);
  if (surface.index) report.count("index", *surface.index);
}

void add_comparison(Report& report, const Domain& domain) {
  const std::optional<FieldMatrix> isometry = isometry_to_f(domain);
  report.answer("isometric", isometry.has_value());
  if (isometry) report.value("isometry", *isometry);
  if (domain.sides() != 3)
    return report.words("note",
                        "F has three sides, so no naming of the letters can match the two shifts");
  const Shape shape = recover_shape(domain);
  report.formula("involutions", letter_list(domain, shape.involutions));
  report.formula("cusp", letter_list(domain, shape.cusp));
  if (!shape.cusp.empty())
    report.words("angles",
                 shape.angle_divisor == 0 ? "0" : "pi/" + std::to_string(shape.angle_divisor));
  if (isometry) return;
  Report table(report.notation());
  table.row({{"L R J stand for"}, {"block"}, {"admissible only for"}});
  Json namings = Json::array();
  std::array letters{Side{0}, Side{1}, Side{2}};
  do {
    const SeparatingBlock found = separating_block(domain, letters).value();
    const std::string naming = letter_list(domain, {letters.begin(), letters.end()});
    table.row({{naming}, report.cell(found.block), {found.in_f.witness ? "F" : "this domain"}});
    Report ours(report.notation()), theirs(report.notation());
    add_decision(ours, found.in_f);
    add_decision(theirs, domain, found.in_domain);
    namings.push_back({{"letters", naming},
                       {"block", report.cell(found.block).text},
                       {"modular", ours.json()},
                       {"domain", theirs.json()}});
  } while (std::next_permutation(letters.begin(), letters.end()));
  report.key("separating", std::move(namings));
  report.appendix(table);
}

Status run_domain(const Arguments& arguments, Output& output) {
  const Domain domain = domain_named(arguments, arguments.typed("DOMAIN"));
  if (arguments.has("--export")) {
    if (arguments.has("--only"))
      throw InputError("--export prints the whole file, so it takes no --only");
    output.write(domain.json());
    return Status::answered;
  }
  Report report = output.report(), table = output.report();
  report.words("name", domain.name());
  add_generator(report, domain);
  add_signature(report, signature(domain));
  table.row({{"letter"}, {"inverse"}, {"from"}, {"to"}, {"matrix"}});
  Json sides = Json::array();
  const std::vector<Point> vertices = domain.vertices();
  for (std::size_t i = 0; i < domain.sides(); ++i) {
    const auto side = static_cast<Side>(i);
    const std::size_t first = domain.first_vertex(side);
    const std::string letter = letter_list(domain, {side}),
                      inverse = letter_list(domain, {domain.inverse(side)});
    const Report::Cell from = report.cell(vertices[first]),
                       to = report.cell(vertices[(first + 1) % vertices.size()]),
                       pairing = report.cell(domain.matrix({side}));
    table.row({{letter}, {inverse}, from, to, pairing});
    sides.push_back({{"letter", letter},
                     {"inverse", inverse},
                     {"from", from.text},
                     {"to", to.text},
                     {"matrix", pairing.text}});
  }
  report.key("sides", std::move(sides));
  report.appendix(table);
  if (arguments.has("--compare")) add_comparison(report, domain);
  output.print(report);
  return Status::answered;
}

}  // namespace

Command domain_command() {
  return {"domain",
          "Check and describe a fundamental domain",
          {{"DOMAIN", "",
            "modular, gamma0:N, gamma1:N, gamma:N, triangle:P,Q,R, hecke:Q, bolza, theta, gamma2, "
            "torus, modular-rotation, modular-shifted, ideal-triangle, or a file with JSON or a "
            "Farey symbol"},
           {"--export", "", "Print its JSON file"},
           {"--compare", "", "Tell it from F by its language (Theorem 8.1)"}},
          {"gamma0:11", "triangle:2,3,7", "hecke:4 --compare", "torus --export"},
          run_domain};
}

}  // namespace cutseq::cli
