// Geodesics, closed or not, their pictures, and the domains that they lie on.
#include "cutseq/domain/signature.hpp"
#include "cutseq/domain/trace.hpp"
#include "cutseq/picture/picture.hpp"
#include "cutseq/shift/cycle.hpp"
#include "cutseq/shift/geodesic.hpp"
#include "cutseq/word/matrices.hpp"
#include "python/core/values.hpp"

namespace cutseq::python {
namespace {

template <class Path>
py::dict path_members(const Path& path, const Surface& write) {
  return py::dict("matrix"_a = write(path.matrix), "backward"_a = write(path.backward),
                  "forward"_a = write(path.forward));
}

template <class Traced>
py::dict trace_members(const Traced& traced, const Surface& write) {
  py::dict result = traced.beside.empty() ? path_members(traced, write)
                                          : py::dict("matrix"_a = write(traced.matrix));
  for (std::size_t i = 0; i < traced.beside.size(); ++i)
    result[i == 0 ? "left" : "right"] =
        class_named("Geodesic").with(path_members(traced.beside[i], write));
  result["along_edges"] = !traced.beside.empty();
  result["undecided"] = reason(traced.undecided);
  return result;
}

py::dict geodesic(const Operand& head, const Operand& foot, std::optional<std::size_t> symbols,
                  const MaybeDomain& domain, bool mgcf, bool classes, const Limits& limits) {
  const auto [u, v] = interruptibly([=] {
    return std::pair{end_of(head, domain, limits), end_of(foot, domain, limits)};
  });
  const std::array<Endpoint, 2> e{u, v};
  const TraceOptions options{symbols, limits};
  if (domain)
    return trace_members(interruptibly([=] { return trace(*domain, e[0], e[1], options); }),
                         {domain});
  const Trace traced = interruptibly([=] { return cutting_sequence(e[0], e[1], options); });
  py::dict result = trace_members(traced, {});
  if (traced.beside.empty()) {
    const auto both = [&traced](Notation n) {
      const std::string past = to_string(reversed(traced.backward.word), n),
                        future = to_string(traced.forward, n);
      const std::string dots = !traced.backward.truncated ? ""
                               : n == Notation::latex     ? "\\ldots "
                                                          : "... ";
      return dots + past + (past.empty() ? "|" : " |") + (future.empty() ? "" : " ") + future;
    };
    result["sequence"] = class_named("Formula")(both(Notation::plain), both(Notation::latex));
    result["head"] = formula(traced.matrix * u);
    result["foot"] = formula(traced.matrix * v);
  }
  if (mgcf && traced.beside.empty() && traced.undecided.empty()) {
    const auto lattice =
        interruptibly([=] { return minkowski_expansion_along(traced, e[0], e[1], limits); });
    result["mgcf"] = to_python(lattice.sequence);
    result["start"] = to_python(lattice.start);
    result["undecided"] = reason(lattice.undecided);
  }
  if (classes)
    result["encodings"] =
        list_of(interruptibly([e] { return encodings(e[0], e[1]); }), formula<BiInfinite>);
  return result;
}

template <class Letter>
Word<Letter> one_period(const Sequence<Letter>& given) {
  if (given.truncated) throw InputError("the word must be one whole period, without dots");
  return given.period.empty() ? given.word : given.period;
}

// `kind` says what the text is: a form, a matrix or a word.
Form form_named(const std::string& kind, const std::string& text, const Limits& limits) {
  if (kind == "form") return parse_form(text, limits);
  return axis(kind == "matrix" ? parse_matrix(text, limits)
                               : matrix(one_period(parse_word<Cutting>(text, limits))));
}

DomainClosedGeodesic closed_named(const Domain& domain, const std::string& kind,
                                  const std::string& text, const Limits& limits) {
  if (kind == "form") return closed_geodesic(domain, parse_form(text, limits), limits);
  return closed_geodesic(domain, kind == "matrix"
                                     ? parse_matrix(domain, text, limits)
                                     : domain.matrix(one_period(parse_word(domain, text, limits))));
}

py::dict closed_on_domain(const Domain& domain, const std::string& kind, const std::string& text,
                          const Limits& limits) {
  const DomainClosedGeodesic g =
      interruptibly([=] { return closed_named(domain, kind, text, limits); });
  const Surface write{domain};
  py::dict result("moved_by"_a = write(g.moved_by), "matrix"_a = write(g.automorph),
                  "length"_a = to_python(length(g)), "along_edges"_a = !g.beside.empty());
  if (g.form) {
    result["form"] = to_python(*g.form);
    result["discriminant"] = g.form->discriminant();
  }
  for (std::size_t i = 0; i < g.beside.size(); ++i)
    result[i == 0 ? "left" : "right"] = write(g.beside[i]);
  if (!g.beside.empty()) return result;
  result["cutting"] = write(g.cutting);
  result["corners"] = g.vertices.size();
  result["vertices"] = list_of(g.vertices, formula<Point>);
  return result;
}

void add_invariants(py::dict& result, const CycleInvariants& x) {
  const auto pell = [](const PellSolution& solution) {
    return class_named("Pell")(solution.t, solution.u);
  };
  result["minus"] = formula(x.minus);
  result["lorenz"] = to_python(x.lorenz);
  result["rademacher"] = x.rademacher;
  result["reciprocal"] = x.reciprocal;
  result["markov"] = to_python(Real(x.markov));
  result["pell"] = pell(x.pell);
  if (x.negative_pell) result["negative_pell"] = pell(*x.negative_pell);
}

py::dict closed(const std::string& kind, const std::string& text, const Keys& keys,
                const std::optional<std::string>& other, const Limits& limits) {
  const Form form = interruptibly([=] { return form_named(kind, text, limits); });
  const ClosedGeodesic g = interruptibly([=] { return closed_geodesic(form, limits); });
  py::dict result("form"_a = to_python(g.form), "discriminant"_a = g.form.discriminant(),
                  "moved_by"_a = to_python(g.moved_by), "cutting"_a = to_python(g.cutting),
                  "corners"_a = g.corners, "classes"_a = count_encodings(g));
  if (!keys.contains("brief")) {
    const Matrix m = interruptibly([g] { return automorph(g); });
    result["matrix"] = to_python(m);
    result["length"] = to_python(interruptibly([m] { return translation_length(m); }));
    if (g.corners == 0) result["katok"] = katok_code(g);
  }
  if (keys.contains("classes"))
    result["encodings"] = list_of(interruptibly([g] { return encodings(g); }), formula<BiInfinite>);
  if (keys.contains("invariants"))
    add_invariants(result, interruptibly([=] { return invariants(g, limits); }));
  if (!other) return result;
  const auto by = interruptibly([=] {
    return equivalence(kind == "form" ? form : g.form, parse_form(*other, limits), limits);
  });
  result["equivalent"] = by.has_value();
  if (by) result["by"] = to_python(*by);
  return result;
}

Picture picture_of(const std::string& kind, const std::vector<Operand>& given,
                   const MaybeDomain& domain, const PictureOptions& options) {
  const Limits& limits = options.limits;
  if (kind == "polygon") return plot(domain.value_or(Domain::builtin("modular")), options);
  if (kind == "ends") {
    const Endpoint head = end_of(given.at(0), domain, limits),
                   foot = end_of(given.at(1), domain, limits);
    return domain ? plot(*domain, head, foot, options) : plot(head, foot, options);
  }
  const auto& text = std::get<std::string>(given.at(0));
  if (kind == "word") {
    return domain ? plot(*domain, finite_word(parse_word(*domain, text, limits)), options)
                  : plot(finite_word(parse_word<Cutting>(text, limits)), options);
  }
  return domain ? plot(*domain, closed_named(*domain, kind, text, limits), options)
                : plot(closed_geodesic(form_named(kind, text, limits), limits), options);
}

py::dict picture(const std::string& kind, const std::vector<Operand>& given,
                 const MaybeDomain& domain, const std::optional<std::string>& window,
                 std::optional<std::size_t> symbols, const Keys& keys, const Limits& limits) {
  const Picture drawn = interruptibly([=] {
    return picture_of(
        kind, given, domain,
        {window ? std::optional(parse_view(*window)) : std::nullopt, keys.contains("folded"),
         symbols, limits, keys.contains("disc") ? Model::disc : Model::half_plane,
         keys.contains("caption")});
  });
  return py::dict("svg"_a = drawn.svg, "tikz"_a = drawn.tikz,
                  "undecided"_a = reason(drawn.undecided));
}

py::dict description(const Domain& domain) {
  const Signature s = interruptibly([domain] { return signature(domain); });
  const std::vector<Point> vertices = domain.vertices();
  py::list sides;
  for (std::size_t i = 0; i < domain.sides(); ++i) {
    const auto side = static_cast<Side>(i);
    const std::size_t first = domain.first_vertex(side);
    sides.append(class_named("Side")(
        domain.letters()[i], domain.letters()[static_cast<std::size_t>(domain.inverse(side))],
        formula(vertices[first]), formula(vertices[(first + 1) % vertices.size()]),
        formula(domain.matrix({side}))));
  }
  const FieldElement& a = domain.generator();
  return py::dict("name"_a = domain.name(),
                  "field"_a = a.generator().empty() ? py::none() : to_python(a.value()),
                  "genus"_a = s.genus, "cusps"_a = s.cusps, "elliptic"_a = s.elliptic,
                  "area"_a = to_python(s.area), "index"_a = s.index, "sides"_a = sides);
}

}  // namespace

void bind_geodesics(py::module_& module) {
  module.def("geodesic", geodesic).def("closed", closed).def("closed_on_domain", closed_on_domain);
  module.def("plot", picture).def("describe", description);
}

}  // namespace cutseq::python
