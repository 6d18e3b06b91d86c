// The two-sided cutting sequence of any geodesic.
#include "cutseq/shift/geodesic.hpp"

#include "answers/commands/commands.hpp"
#include "cutseq/domain/trace.hpp"
#include "cutseq/word/matrices.hpp"

namespace cutseq::answers {
namespace {

// The past in reading order, a bar at the first tile, and the future.
Formula two_sided(std::function<Value()> past, bool more_before, Value future) {
  return {[past = std::move(past), more_before, future = std::move(future)](Notation n) {
    const std::string before = past().text(n), after = future.text(n);
    const char* dots = !more_before ? "" : n == Notation::latex ? "\\ldots " : "... ";
    return dots + before + (before.empty() ? "|" : " |") + (after.empty() ? "" : " ") + after;
  }};
}

// What a path says. The ends and `sequence` are worked out when they are printed.
Value path_record(const Value& m, bool moved, const Value& field,
                  const std::array<Endpoint, 2>& ends,
                  const std::function<Endpoint(const Endpoint&)>& move, const Value& backward,
                  const Value& forward, const Value& sequence) {
  const auto end = [&](const Endpoint& x) {
    return quiet_if(!moved, Formula{[=](Notation n) { return to_string(moved ? move(x) : x, n); }});
  };
  return Record{"Geodesic",
                {{"matrix", quiet_if(!moved, m)},
                 {"field", moved ? field : Value()},
                 {"head", end(ends[0])},
                 {"foot", end(ends[1])},
                 {"backward", backward},
                 {"forward", forward},
                 {"sequence", sequence}}};
}

struct Traced : Answer {
  TraceOptions options{request.count("--symbols"), limits};
  std::optional<Domain> domain = domain_unless({"--mgcf", "--classes"});
  std::array<Endpoint, 2> ends{request.end("HEAD", domain), request.end("FOOT", domain)};
  // These have the tighter limit, so they go first.
  std::vector<BiInfinite> classes =
      wants_any("--classes") ? encodings(ends[0], ends[1]) : std::vector<BiInfinite>();
  Value path{};
  std::vector<Value> beside{};
  std::optional<LatticeExpansion<Mgcf>> lattice{};
  std::string undecided{};

  Value record(const Shared<TwoSided>& x) const {
    const Value forward = part_of(x, x->forward);
    return path_record(
        x->matrix, x->matrix != Matrix(), {}, ends,
        [x](const Endpoint& e) { return x->matrix * e; }, part_of(x, x->backward), forward,
        two_sided([x] { return reversed(x->backward.word); }, x->backward.truncated, forward));
  }

  Value record(const Shared<DomainTwoSided>& x) const {
    const Word<Side>& past = x->backward.word;
    const Value forward = DomainWord{*domain, x->forward};
    Value sequence = two_sided(
        [x, on = *domain] {
          return DomainWord{on, {reversed(on, x->backward.word)}};
        },
        x->backward.truncated, forward);
    // A corner letter does not say by which vertex the next tile is entered, so it has no reverse.
    for (std::size_t i = 0; i < past.runs(); ++i) {
      if (static_cast<std::size_t>(past.letter(i)) >= domain->sides()) sequence = nullptr;
    }
    return path_record(
        x->matrix, x->matrix != FieldMatrix{1, 0, 0, 1}, field_of(domain), ends,
        [x](const Endpoint& e) { return image(x->matrix, e); }, DomainWord{*domain, x->backward},
        forward, sequence);
  }

  template <class Side, class Whole>
  void take(const Shared<Whole>& whole) {
    undecided = whole->undecided;
    for (const Side& side : whole->beside) beside.push_back(record(Shared<Side>(whole, &side)));
    path = beside.empty() ? record(Shared<Side>(whole))
                          : Record{"",
                                   {{"matrix", quiet_if(true, whole->matrix)},
                                    {"backward", nullptr},
                                    {"forward", nullptr}}};
  }

  void start() {
    if (domain)
      return take<DomainTwoSided>(
          std::make_shared<const DomainTrace>(trace(*domain, ends[0], ends[1], options)));
    const auto whole = std::make_shared<const Trace>(cutting_sequence(ends[0], ends[1], options));
    take<TwoSided>(whole);
    if (!wants_any("--mgcf") || !beside.empty() || !undecided.empty()) return;
    lattice = minkowski_expansion_along(*whole, ends[0], ends[1], limits);
    undecided = lattice->undecided;
  }

  Value side(std::size_t i) const { return beside.empty() ? Value() : quiet_if(true, beside[i]); }
};

}  // namespace

Command geodesic_command() {
  return {
      "geodesic",
      "The two-sided cutting sequence of any geodesic",
      with_limits(
          {{"HEAD", Kind::number, "", "Where it starts: a number, or inf"},
           {"FOOT", Kind::number, "", "Where it ends"},
           {"--symbols", Kind::count, "N",
            "Letters each way (default: all for rational ends, or else 40). With --domain, all if "
            "cusps end it within 1000 steps, or 10^6 for a subgroup of the modular group"},
           {"--mgcf", Kind::flag, "", "Add its MGCF"},
           {"--classes", Kind::flag, "",
            "Add the sequences in L, R, J that encode it (rational ends)"},
           domain_parameter()}),
      {"-5/2 5/2", "'-sqrt(2)' pi --symbols 12", "inf 5/14 --classes", "inf 1/3 --domain hecke:4"},
      keys_of<Traced>({
          {"along_edges", "Whether it runs along edges",
           [](auto& x) { return quiet_if(true, !x.beside.empty()); }},
          {"matrix",
           "What moves it to the polygon",
           [](auto& x) { return x.path["matrix"]; },
           {.row = "moved by"}},
          {"field", "The generator in that matrix", [](auto& x) { return x.path["field"]; }},
          {"head", "Where it then starts", [](auto& x) { return x.path["head"]; }},
          {"foot", "Where it then ends", [](auto& x) { return x.path["foot"]; }},
          {"backward", "What the reversed geodesic spells",
           [](auto& x) { return x.path["backward"]; }},
          {"forward", "What it spells", [](auto& x) { return x.path["forward"]; }},
          {"sequence", "Both, in reading order", [](auto& x) { return x.path["sequence"]; }},
          {"left", "The same just to its left", [](auto& x) { return x.side(0); }},
          {"right", "The same just to its right", [](auto& x) { return x.side(1); }},
          {"mgcf",
           "Its MGCF",
           [](auto& x) { return x.lattice ? x.lattice->sequence : Value(); },
           {"--mgcf"}},
          {"start",
           "The first matrix of that",
           [](auto& x) { return x.lattice ? x.lattice->start : Value(); },
           {"--mgcf"}},
          {"classes",
           "How many sequences encode it",
           [](auto& x) { return x.classes.size(); },
           {"--classes"}},
          {"encodings",
           "Those sequences",
           [](auto& x) { return x.classes; },
           {"--classes", "encoding"}},
          {"note", "Why the words are null",
           [](auto& x) {
             return remark(
                 x.beside.empty()
                     ? ""
                     : "the geodesic runs along edges, so it has no single cutting sequence");
           },
           kAlways},
          {"undecided", kWhyUndecided, [](auto& x) { return remark(x.undecided); }, kAlways},
      }),
      start<Traced>};
}

}  // namespace cutseq::answers
