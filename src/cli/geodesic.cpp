// cutseq geodesic.
#include "cli/output.hpp"
#include "cutseq/geometry/trace.hpp"
#include "cutseq/lattice/reduction.hpp"
#include "cutseq/text/parse.hpp"
#include "cutseq/word/matrices.hpp"

namespace cutseq::cli {
namespace {

// The past in reading order, a bar at the first tile, and the future.
std::string two_sided(const std::string& past, bool more_before, const std::string& future,
                      Notation notation) {
  const std::string dots = !more_before ? "" : notation == Notation::latex ? "\\ldots " : "... ";
  return dots + past + (past.empty() ? "|" : " |") + (future.empty() ? "" : " ") + future;
}

void add_path(Report& report, const TwoSided& path, const Endpoint& head, const Endpoint& foot) {
  report.key("matrix", to_string(path.matrix, report.notation()));
  if (path.matrix != Matrix()) {
    report.row({{"moved by"}, report.cell(path.matrix)});
    report.value("head", path.matrix * head);
    report.value("foot", path.matrix * foot);
  }
  report.value("backward", path.backward);
  report.value("forward", path.forward);
  report.formula("sequence",
                 two_sided(report.cell(reversed(path.backward.word)).text, path.backward.truncated,
                           report.cell(path.forward).text, report.notation()));
}

Status run_geodesic(const Arguments& arguments, Output& output) {
  const Limits limits = arguments.limits();
  const Endpoint head = parse_endpoint(arguments.number("HEAD"), limits),
                 foot = parse_endpoint(arguments.number("FOOT"), limits);
  const std::optional<std::size_t> symbols = arguments.count("--symbols");
  const Trace traced = trace(head, foot, {symbols, limits});
  Report report = output.report();
  std::string undecided = traced.undecided;
  report.key("along_edges", !traced.beside.empty());
  if (traced.beside.empty()) {
    add_path(report, traced, head, foot);
  } else {
    report.key("matrix", to_string(traced.matrix, report.notation()));
    report.key("backward", nullptr);
    report.key("forward", nullptr);
    report.words("note", "the geodesic runs along edges, so it has no single cutting sequence");
    for (std::size_t i = 0; i < 2; ++i) {
      const std::string side = i == 0 ? "left" : "right";
      Report beside = output.report();
      add_path(beside, traced.beside[i], head, foot);
      report.key(side, report.nest("Just to its " + side + ":", beside));
    }
  }
  if (arguments.has("--mgcf") && traced.beside.empty() && undecided.empty()) {
    const auto lattice =
        minkowski_expansion(traced.matrix * head, traced.matrix * foot, symbols, limits);
    report.value("mgcf", lattice.sequence);
    report.value("start", lattice.start);
    undecided = lattice.undecided;
  }
  if (arguments.has("--classes")) {
    const std::vector<BiInfinite> all = encodings(head, foot);
    report.count("classes", all.size());
    report.list("encodings", "encoding", all);
  }
  const Status status = settle(report, undecided);
  output.print(report);
  return status;
}

}  // namespace

Command geodesic_command() {
  return {"geodesic",
          "The two-sided cutting sequence of any geodesic",
          with_limits(
              {{"HEAD", "", "Where it starts: a number, or inf"},
               {"FOOT", "", "Where it ends"},
               {"--symbols", "N", "Letters each way (default: all for rational ends, or else 40)"},
               {"--mgcf", "", "Add its MGCF, by lattice reduction"},
               {"--classes", "", "Add the sequences in L, R, J that encode it (rational ends)"},
               layout_parameter()}),
          {"-5/2 5/2", "'-sqrt(2)' pi --symbols 12", "inf 5/14 --classes"},
          run_geodesic};
}

}  // namespace cutseq::cli
