// Which words are admissible, how many there are, and the statements about them.
#include "cutseq/domain/language.hpp"

#include "cutseq/automata/machines.hpp"
#include "cutseq/domain/bar.hpp"
#include "cutseq/picture/dot.hpp"
#include "cutseq/shift/census.hpp"
#include "cutseq/shift/counts.hpp"
#include "cutseq/shift/periodic.hpp"
#include "cutseq/theorems/verify.hpp"
#include "python/core/values.hpp"

namespace cutseq::python {
namespace {

py::object interval(const Interval& range) {
  const auto end = [](const std::optional<Rational>& x) { return x ? to_python(*x) : py::none(); };
  return class_named("Interval")(end(range.lower), end(range.upper));
}

py::object exactly(const Integer& n) { return py::cast(n); }
py::object exactly(const FieldElement& x) { return formula(x); }

template <class Scalar, class Letter>
py::dict decision_members(const Decision<Scalar, Letter>& decision, const Surface& write) {
  if (const auto& witness = decision.witness)
    return py::dict("admissible"_a = true, "witness"_a = class_named("Witness")(
                                               to_python(witness->head), to_python(witness->foot)));
  const Refutation<Scalar, Letter>& no = *decision.refutation;
  const auto entry = [](const Inequality<Scalar>& one) {
    const auto& z = one.vertex;
    const py::list coefficients =
        list_of(one.coefficients(), [](const Scalar& c) { return exactly(c); });
    return class_named("Inequality")(one.letter.integer(), one.left ? "left" : "right",
                                     formula(Point::from_vector({z[0], z[1], z[2]})),
                                     py::tuple(coefficients), exactly(one.weight));
  };
  return py::dict("admissible"_a = false, "block"_a = write(no.block),
                  "offset"_a = no.offset.integer(),
                  "forbidden"_a = no.edge_forbidden ? "edge" : "whole",
                  "certificate"_a = list_of(no.certificate, entry));
}

// `domain` is one domain, or nothing for F.
template <class Letter, class... OnDomain>
py::dict decide(const Word<Letter>& w, const std::optional<Natural>& bar,
                const OnDomain&... domain) {
  const auto decision = interruptibly([=] { return admissible(domain..., w); });
  py::dict result = decision_members(decision, Surface{MaybeDomain(domain...)});
  if (!bar || !decision.witness) return result;
  const EndsAtBar seen =
      interruptibly([=] { return ends_at_bar(domain..., w, *bar, *decision.witness); });
  result["witness"] = class_named("Witness")(formula(seen.head), formula(seen.foot));
  result["head_range"] = interval(seen.head_range);
  result["foot_range"] = interval(seen.foot_range);
  return result;
}

py::dict admissibility(const std::string& text, const MaybeDomain& domain, bool vertical,
                       const Limits& limits) {
  if (domain) {
    const auto read = interruptibly([=] {
      return std::pair{finite_word(parse_word(*domain, text, limits)),
                       parse_bar(*domain, text, limits)};
    });
    return decide(read.first, read.second, *domain);
  }
  const auto read = interruptibly([=] {
    return std::pair{finite_word(parse_word<Cutting>(text, limits)), parse_bar(text, limits)};
  });
  py::dict result = decide(read.first, read.second);
  const std::optional<Interval> initial =
      interruptibly([read] { return initial_interval(read.first); });
  result["initial"] = initial.has_value();
  if (initial) result["interval"] = interval(*initial);
  if (!vertical || !result.contains("witness")) return result;
  const VerticalOccurrence found =
      interruptibly([read] { return vertical_occurrence(read.first); });
  result["theta"] = to_python(Real(found.theta));
  result["offset"] = found.offset.integer();
  return result;
}

template <class... OnDomain>
py::dict count(std::size_t length, const Keys& keys, const Work& work, const OnDomain&... domain) {
  py::dict result;
  if (keys.contains("periodic")) {
    const auto points =
        interruptibly([=] { return count_periodic_points(domain..., length, work); });
    result["periodic"] = points;
    result["zeta"] = zeta_coefficients(points);
  }
  if (keys.contains("blocks"))
    result["blocks"] =
        list_of(interruptibly([=] { return minimal_forbidden_blocks(domain..., length, work); }),
                Surface{MaybeDomain(domain...)});
  const BlockCounts counts = interruptibly([=] { return count_blocks(domain..., length, work); });
  result["admissible"] = counts.admissible;
  result["minimal_forbidden"] = counts.minimal_forbidden;
  if (sizeof...(domain) == 0) result["initial"] = counts.initial;
  return result;
}

py::dict blocks(std::size_t length, const Keys& keys, const MaybeDomain& domain,
                std::size_t threads) {
  if (!domain && keys.contains("only_admissible"))
    return py::dict("admissible"_a = interruptibly([=] {
                      return count_admissible(length, {{}, threads});
                    }));
  if (!domain && keys.contains("only_minimal_forbidden"))
    return py::dict("minimal_forbidden"_a = interruptibly([=] {
                      return count_minimal_forbidden(length, {{}, threads});
                    }));
  return domain ? count(length, keys, {{}, threads}, *domain) : count(length, keys, {{}, threads});
}

py::dict corner_census(std::uint64_t bound, std::size_t threads) {
  py::dict counts, firsts;
  for (const auto& [corners, entry] : interruptibly([=] { return census(bound, {{}, threads}); })) {
    counts[py::int_(corners)] = entry.geodesics;
    firsts[py::int_(corners)] = to_python(entry.first);
  }
  return py::dict("by_corners"_a = counts, "first"_a = firsts);
}

py::dict followers(std::size_t j, std::size_t k) {
  const FollowerWitness found = interruptibly([=] { return follower_witness(j, k); });
  const auto decision = [](const auto& one) {
    return class_named("Decision").with(decision_members(one, {}));
  };
  return py::dict("future"_a = to_python(found.future), "pasts"_a = list_of(found.pasts, Surface{}),
                  "decisions"_a = list_of(found.decisions, decision));
}

py::dict verification(const std::string& id, bool wrong) {
  const Verification v =
      interruptibly([=] { return verify(id, wrong ? Reading::wrong : Reading::correct); });
  return py::dict("id"_a = v.statement.id, "holds"_a = v.holds, "cases"_a = v.cases,
                  "claim"_a = wrong ? v.statement.wrong_variant : v.statement.subject,
                  "scope"_a = v.statement.scope, "counterexample"_a = reason(v.counterexample));
}

std::string automaton(const std::string& name, const std::optional<std::string>& m) {
  return interruptibly([=] {
    if (name == "raney") return to_dot(m ? raney(parse_matrix(*m)) : raney_n());
    if (m) throw InputError("a matrix is for raney only");
    if (name == "acf-to-farey") return to_dot(acf_to_farey());
    if (name == "farey-to-acf") return to_dot(farey_to_acf());
    if (name == "mgcf-to-cutting") return to_dot(mgcf_to_cutting());
    if (name == "cutting-to-mgcf") return to_dot(cutting_to_mgcf());
    if (name == "mgcf-to-acf") return to_dot(mgcf_to_acf());
    if (name == "cutting-to-acf") return to_dot(cutting_to_acf());
    throw InputError("there is no such transducer; see help(cutseq.automaton)");
  });
}

}  // namespace

void bind_language(py::module_& module) {
  module.def("admissible", admissibility).def("blocks", blocks).def("census", corner_census);
  module.def("followers", followers).def("verify", verification).def("automaton", automaton);
  module.def("statements", [] {
    return list_of(statements(), [](const Statement& s) { return py::cast(s.id); });
  });
  module.def("forms", [](std::uint64_t discriminant) {
    return list_of(interruptibly([=] { return closed_geodesics(discriminant); }),
                   [](const ClosedGeodesic& g) { return to_python(g.form); });
  });
}

}  // namespace cutseq::python
