// cutseq geodesic.
#include "cutseq/shift/geodesic.hpp"
#include "cli/domain_option.hpp"
#include "cutseq/domain/trace.hpp"
#include "cutseq/word/matrices.hpp"

namespace cutseq::cli {
namespace {

// The past in reading order, a bar at the first tile, and the future.
void add_sequence(Report& report, const std::string& past, bool more_before,
                  const std::string& future) {
  const std::string dots = !more_before                           ? ""
                           : report.notation() == Notation::latex ? "\\ldots "
                                                                  : "... ";
  report.formula("sequence",
                 dots + past + (past.empty() ? "|" : " |") + (future.empty() ? "" : " ") + future);
}

void add_path(Report& report, const TwoSided& path, const Endpoint& head, const Endpoint& foot) {
  if (path.matrix != Matrix()) {
    report.row({{"moved by"}, report.cell(path.matrix)});
    report.value("head", path.matrix * head);
    report.value("foot", path.matrix * foot);
  }
  report.value("backward", path.backward);
  report.value("forward", path.forward);
  add_sequence(report, report.cell(reversed(path.backward.word)).text, path.backward.truncated,
               report.cell(path.forward).text);
}

void add_path(Report& report, const DomainTwoSided& path, const Endpoint& head,
              const Endpoint& foot, const Domain& domain) {
  if (path.matrix != FieldMatrix{1, 0, 0, 1}) {
    report.row({{"moved by"}, report.cell(path.matrix)});
    add_generator(report, domain);
    report.value("head", image(path.matrix, head));
    report.value("foot", image(path.matrix, foot));
  }
  const auto spelt = [&](const Sequence<Side>& s) {
    return to_string(domain, s, report.notation());
  };
  report.formula("backward", spelt(path.backward));
  report.formula("forward", spelt(path.forward));
  // A corner letter does not say by which vertex the next tile is entered, so it has no reverse.
  const Word<Side>& past = path.backward.word;
  for (std::size_t i = 0; i < past.runs(); ++i) {
    if (static_cast<std::size_t>(past.letter(i)) >= domain.sides())
      return report.key("sequence", nullptr);
  }
  add_sequence(report, spelt({reversed(domain, past)}), path.backward.truncated,
               spelt(path.forward));
}

template <class Traced, class... Context>
void add_trace(Report& report, const Traced& traced, const Context&... context) {
  report.key("along_edges", !traced.beside.empty());
  report.key("matrix", report.cell(traced.matrix).text);
  if (traced.beside.empty()) return add_path(report, traced, context...);
  report.key("backward", nullptr);
  report.key("forward", nullptr);
  report.note("the geodesic runs along edges, so it has no single cutting sequence");
  for (std::size_t i = 0; i < 2; ++i) {
    const std::string side = i == 0 ? "left" : "right";
    Report beside(report.notation());
    beside.key("matrix", report.cell(traced.beside[i].matrix).text);
    add_path(beside, traced.beside[i], context...);
    report.key(side, report.nest("Just to its " + side + ":", beside));
  }
}

// Adds the answer for F, and returns why it is undecided, if it is.
std::string add_modular(Report& report, const Arguments& arguments, const Endpoint& head,
                        const Endpoint& foot, const TraceOptions& options) {
  // The classes have the tighter limit, so they go first.
  const std::vector<BiInfinite> all =
      arguments.has("--classes") ? encodings(head, foot) : std::vector<BiInfinite>();
  const Trace traced = cutting_sequence(head, foot, options);
  std::string undecided = traced.undecided;
  add_trace(report, traced, head, foot);
  if (arguments.has("--mgcf") && traced.beside.empty() && undecided.empty()) {
    const auto lattice = minkowski_expansion_along(traced, head, foot, options.limits);
    report.value("mgcf", lattice.sequence);
    report.value("start", lattice.start);
    undecided = lattice.undecided;
  }
  if (arguments.has("--classes")) {
    report.count("classes", all.size());
    report.list("encodings", "encoding", all);
  }
  return undecided;
}

Status run_geodesic(const Arguments& arguments, Output& output) {
  const TraceOptions options{arguments.count("--symbols"), arguments.limits()};
  const std::optional<Domain> domain = general_domain(arguments, {"--mgcf", "--classes"});
  const Endpoint head = end_given(domain, arguments, "HEAD"),
                 foot = end_given(domain, arguments, "FOOT");
  Report report = output.report();
  std::string undecided;
  if (domain) {
    const DomainTrace traced = trace(*domain, head, foot, options);
    add_trace(report, traced, head, foot, *domain);
    undecided = traced.undecided;
  } else {
    undecided = add_modular(report, arguments, head, foot, options);
  }
  const Status status = settle(report, undecided);
  output.print(report);
  return status;
}

}  // namespace

Command geodesic_command() {
  return {
      "geodesic",
      "The two-sided cutting sequence of any geodesic",
      with_limits(
          {{"HEAD", "", "Where it starts: a number, or inf"},
           {"FOOT", "", "Where it ends"},
           {"--symbols", "N",
            "Letters each way (default: all for rational ends, or else 40). With --domain, all if "
            "cusps end it within 1000 steps, or 10^6 for a subgroup of the modular group"},
           {"--mgcf", "", "Add its MGCF"},
           {"--classes", "", "Add the sequences in L, R, J that encode it (rational ends)"},
           domain_parameter(),
           layout_parameter(),
           base_parameter()}),
      {"-5/2 5/2", "'-sqrt(2)' pi --symbols 12", "inf 5/14 --classes", "inf 1/3 --domain hecke:4"},
      run_geodesic};
}

}  // namespace cutseq::cli
