// From a number to its expansions and approximations.

#include "cutseq/fraction/convergents.hpp"
#include "cutseq/fraction/stream.hpp"
#include "cutseq/lattice/reduction.hpp"
#include "cutseq/lattice/simultaneous.hpp"
#include "cutseq/shift/geodesic.hpp"
#include "python/core/values.hpp"

namespace cutseq::python {
namespace {

using Count = std::optional<std::size_t>;
using Fractions = std::vector<std::pair<Integer, Integer>>;

// A list of convergents has quadratic size.
template <class ForEach, class Fraction>
Fractions collected(const ForEach& for_each, const Fraction& x) {
  Fractions all;
  std::size_t limbs = 0;
  for_each(x, [&](const Integer& p, const Integer& q) {
    limbs += mpz_size(p.backend().data()) + mpz_size(q.backend().data());
    if (limbs > std::size_t{1} << 26)
      throw LimitError("the list of fractions would take more than 512 MiB");
    all.emplace_back(p, q);
  });
  return all;
}

struct Expanded {
  Real theta;
  Expansion main{}, listed{};
  Fractions convergents{}, hermite{};
  std::vector<CriticalValue> critical{};
  std::optional<Code> code{};
};

Expanded expand_all(const Operand& operand, ExpandOptions options, const Keys& keys,
                    const std::optional<std::string>& rule) {
  const auto has = [&keys](const char* key) { return keys.contains(key); };
  Expanded x{number_of(operand, options.limits)};
  options.parts = {has("ocf") || has("period") || has("preperiod"),
                   has("labelled"),
                   has("acf"),
                   has("farey"),
                   has("mgcf"),
                   has("cutting"),
                   has("corners")};
  x.main = expand(x.theta, options);
  if (rule) x.code = expand_code(x.theta, parse_code_rule(*rule), options.terms, options.limits);
  if (!has("convergents") && !has("hermite") && !has("critical") && !has("reduction")) return x;
  // These have no period, so a quadratic irrational gets 20 terms unless more are asked for.
  if (const auto surd = x.theta.exact(); surd && !surd->is_rational() && !options.terms)
    options.terms = 20;
  options.parts = {};
  x.listed = expand(x.theta, options);
  if (has("convergents")) x.convergents = collected(for_each_convergent, x.listed.ocf);
  if (has("hermite")) x.hermite = collected(for_each_hermite_approximation, x.listed.labelled);
  if (has("critical") && x.listed.shift)
    x.critical = critical_values((Matrix{1, -*x.listed.shift, 0, 1} * Endpoint(x.theta)).real(),
                                 x.listed.mgcf.word);
  return x;
}

py::dict expansion(const Operand& theta, Count terms, Count symbols, const Keys& keys,
                   const std::optional<std::string>& rule, bool paper, const Limits& limits) {
  const ExpandOptions options{terms, symbols, paper ? Resolver::paper : Resolver::fast, {}, limits};
  const Expanded all = interruptibly([=] { return expand_all(theta, options, keys, rule); });
  const Expansion& x = all.main;
  py::dict result(
      "theta"_a = to_python(all.theta), "shift"_a = x.shift,
      "complete"_a = x.complete && !(all.code && all.code->truncated),
      "undecided"_a = reason(x.undecided.empty() && all.code ? all.code->undecided : x.undecided));
  const auto add = [&](const char* key, const auto& make) {
    check_signals();
    if (keys.contains(key)) result[key] = make();
  };
  const auto as_fraction = [](const auto& pair) { return fraction(pair.first, pair.second); };
  add("ocf", [&] { return to_python(x.ocf); });
  add("labelled", [&] { return to_python(x.labelled); });
  add("acf", [&] { return to_python(x.acf); });
  add("farey", [&] { return to_python(x.farey); });
  add("corners", [&] { return list_of(x.corners, formula<Corner>); });
  add("convergents", [&] { return list_of(all.convergents, as_fraction); });
  add("hermite", [&] { return list_of(all.hermite, as_fraction); });
  if (all.code) result["code"] = to_python(*all.code);
  if (const auto lengths = period_lengths(x.ocf)) {
    result["preperiod"] = lengths->preperiod;
    result["period"] = lengths->period;
  }
  if (x.along_edges) return result;
  add("mgcf", [&] { return to_python(x.mgcf); });
  add("cutting", [&] { return to_python(x.cutting); });
  add("reduction", [&] { return to_python(reduction_of(all.listed.cutting)); });
  add("critical", [&] {
    return list_of(all.critical, [](const CriticalValue& step) {
      return class_named("CriticalValue")(to_string(Word<Mgcf>{step.letter}),
                                          to_python(step.t_squared), to_python(step.convergent));
    });
  });
  return result;
}

// For a fraction so small that a thread would cost more than the work.
py::list few_terms(const Integer& p, const Integer& q) {
  ExpandOptions options{.parts = Parts::none()};
  options.parts.ocf = true;
  const ContinuedFraction x = expand(Real::ratio(p, q), options).ocf;
  py::list all(x.terms.size() + 1);
  PyList_SET_ITEM(all.ptr(), 0, py::cast(*x.a0).release().ptr());
  for (std::size_t i = 0; i < x.terms.size(); ++i) {
    const Natural term = x.terms[i];
    PyList_SET_ITEM(all.ptr(), static_cast<Py_ssize_t>(i + 1),
                    term.is_word() ? PyLong_FromUnsignedLongLong(term.word())
                                   : py::cast(term.integer()).release().ptr());
  }
  return all;
}

// Each term is handed out once, under the GIL. The expanding is done on a copy, so that neither
// Ctrl-C nor another thread meets the stream half changed.
class Stream {
 public:
  Stream(const Real& theta, const Limits& limits, bool labelled)
      : stream_(theta, limits), labelled_(labelled) {}

  py::object next() {
    const std::optional<LabelledTerm> term = next_term();
    if (!term && stream_.undecided().empty()) throw py::stop_iteration();
    if (!term) {
      PyErr_SetString(class_named("UndecidedError").function.ptr(), stream_.undecided().c_str());
      throw py::error_already_set();
    }
    if (!labelled_) return py::cast(term->value);
    return py::make_tuple(term->value, labels_[static_cast<std::size_t>(term->label)]);
  }

 private:
  std::optional<LabelledTerm> next_term() {
    while (!stream_.ready()) {
      const std::size_t extensions = extensions_;
      auto [further, first] = interruptibly([copy = stream_]() mutable {
        const std::optional<LabelledTerm> term = copy.next();
        return std::pair{std::move(copy), term};
      });
      if (extensions != extensions_) continue;  // Another thread was sooner.
      ++extensions_;
      stream_ = std::move(further);
      return first;
    }
    return stream_.next();
  }

  TermStream stream_;
  bool labelled_;
  std::size_t extensions_ = 0;
  py::tuple labels_{class_named("_values").attr("LABELS").function};
};

py::dict approximations(const std::vector<Operand>& operands, const Integer& bound, bool only_best,
                        const Limits& limits) {
  const auto [found, best] = interruptibly([=] {
    std::vector<Real> numbers;
    numbers.reserve(operands.size());
    for (const Operand& x : operands) numbers.push_back(number_of(x, limits));
    const bool one = numbers.size() == 1;
    return std::pair{
        only_best && one ? HermiteApproximations() : approximate(numbers, bound, limits),
        one ? closest_fraction(numbers[0], bound, limits) : ClosestFraction()};
  });
  const auto entry = [](const Approximation& v) {
    return class_named("Approximation")(v.q, py::tuple(py::cast(v.p)));
  };
  return py::dict(
      "hermite"_a = list_of(found.hermite, entry),
      "best"_a = best.value ? to_python(*best.value) : py::none(),
      "undecided"_a = reason(found.undecided.empty() ? best.undecided : found.undecided));
}

}  // namespace

void bind_expansions(py::module_& module) {
  module.def("expand", expansion).def("few_terms", few_terms).def("approximate", approximations);
  module.def("resolve", [](const py::handle& terms, bool paper, const Limits& limits) {
    return to_python(interruptibly([list = naturals_of(terms), paper, limits] {
      return resolve(list, paper ? Resolver::paper : Resolver::fast, limits);
    }));
  });
  py::class_<Stream>(module, "Stream")
      .def(py::init<const Real&, const Limits&, bool>())
      .def("__iter__", [](const py::object& self) { return self; })
      .def("__next__", &Stream::next);
}

}  // namespace cutseq::python
