// From each kind of value to its object in Python.
#include "python/core/values.hpp"

namespace cutseq::python {
namespace {

template <class Letter>
constexpr const char* kAlphabetName = std::is_same_v<Letter, Cutting>     ? "cutting"
                                      : std::is_same_v<Letter, Mgcf>      ? "mgcf"
                                      : std::is_same_v<Letter, Reduction> ? "reduction"
                                      : std::is_same_v<Letter, Acf>       ? "acf"
                                      : std::is_same_v<Letter, Farey>     ? "farey"
                                                                          : "lorenz";

/// Read-only, over a new bytes object that `fill` writes.
template <class Item, class Fill>
py::object buffer(std::size_t size, const char* format, const Fill& fill) {
  const auto bytes = py::reinterpret_steal<py::object>(
      PyBytes_FromStringAndSize(nullptr, static_cast<Py_ssize_t>(size * sizeof(Item))));
  if (!bytes) throw py::error_already_set();
  fill(reinterpret_cast<Item*>(PyBytes_AS_STRING(bytes.ptr())));
  return py::memoryview(bytes).attr("cast")(format);
}

/// A buffer of 64-bit integers, or a tuple if one is too large for that.
template <class At>
py::object counts(std::size_t size, const At& at) {
  std::uint64_t bits = 0;
  py::object small = buffer<std::uint64_t>(size, "q", [&](std::uint64_t* out) {
    for (std::size_t i = 0; i < size; ++i) {
      const std::uint64_t n = at(i).word();
      out[i] = n;
      bits |= n;
    }
  });
  if (bits <= INT64_MAX) return small;
  py::list any;
  for (std::size_t i = 0; i < size; ++i) any.append(at(i).integer());
  return class_named("_values").attr("Integers")(any);
}

/// `alphabet` is its name, or a domain.
template <class Letter>
py::object word(const py::object& alphabet, const Sequence<Letter>& s) {
  const std::size_t first = s.word.runs(), size = first + s.period.runs();
  const py::object letters = buffer<std::uint16_t>(size, "H", [&](std::uint16_t* out) {
    for (std::size_t i = 0; i < size; ++i)
      out[i] =
          static_cast<std::uint16_t>(i < first ? s.word.letter(i) : s.period.letter(i - first));
  });
  const auto count = [&](std::size_t i) {
    return i < first ? s.word.count(i) : s.period.count(i - first);
  };
  return class_named("Word").attr("_of")(alphabet, letters, counts(size, count), s.period.runs(),
                                         s.truncated);
}

py::object fraction_of(const ContinuedFraction& x, const py::object& labels) {
  const py::object terms = counts(x.terms.size(), [&x](std::size_t i) { return x.terms[i]; });
  static const py::handle make = class_named("ContinuedFraction").attr("_of").function.release();
  return call(make, py::make_tuple(x.a0, terms, labels, x.period, x.truncated));
}

py::tuple runs_of(const std::vector<CodeRun>& runs) {
  py::list pairs;
  for (const CodeRun& run : runs) pairs.append(py::make_tuple(run.term, run.count.integer()));
  return {pairs};
}

struct ToPython {
  py::object operator()(answers::Absent) const { return py::none(); }
  py::object operator()(std::nullptr_t) const { return py::none(); }
  py::object operator()(bool x) const { return py::bool_(x); }
  py::object operator()(const answers::Count& x) const { return py::cast(x.n); }
  py::object operator()(const Integer& n) const { return py::cast(n); }
  py::object operator()(const std::string& text) const { return py::str(text); }
  py::object operator()(const Real& x) const { return class_named("Number")(x); }
  py::object operator()(const Matrix& m) const { return class_named("Matrix")(m.a, m.b, m.c, m.d); }
  py::object operator()(const Form& f) const { return class_named("Form")(f.a, f.b, f.c); }
  py::object operator()(const ContinuedFraction& x) const { return fraction_of(x, py::none()); }
  py::object operator()(const LabelledFraction& x) const {
    return fraction_of(x.fraction, label_buffer(x.labels));
  }
  py::object operator()(const answers::DomainWord& x) const {
    return word(py::cast(x.domain), x.sequence);
  }
  template <class Letter>
  py::object operator()(const Sequence<Letter>& s) const {
    return word(py::str(kAlphabetName<Letter>), s);
  }
  template <class T>
  py::object operator()(const answers::Shared<T>& x) const {
    return (*this)(*x);
  }

  py::object operator()(const answers::Fraction& x) const {
    // Its constructor would take a gcd, in quadratic time.
    py::object fraction = class_named("_values").attr("Fraction")();
    fraction.attr("_numerator") = x.p;
    fraction.attr("_denominator") = x.q;
    return fraction;
  }
  py::object operator()(const Interval& x) const {
    return class_named("Interval")(to_python(x.lower), to_python(x.upper));
  }
  py::object operator()(const answers::Formula& x) const {
    if (x.matrix) return class_named("FieldMatrix").attr("_of")(*x.matrix);
    const std::string text = x.print(Notation::plain), latex = x.print(Notation::latex);
    if (!x.period) return class_named("Formula")(text, latex);
    return class_named("Code")(text, latex, runs_of(*x.period), x.period->size(), false);
  }
  py::object operator()(const Code& code) const {
    return class_named("Code")(to_string(code), to_string(code, Notation::latex),
                               runs_of(code.runs), code.period, code.truncated);
  }
  py::object operator()(const answers::List& list) const {
    py::list all;
    list.for_each([&all](const answers::Value& x) {
      check_signals();
      all.append(to_python(x));
    });
    return all;
  }
  py::object operator()(const answers::Record& record) const {
    py::dict members;
    for (const auto& [name, value] : record.members) {
      if (value.as<answers::Absent>() == nullptr) members[name.c_str()] = to_python(value);
    }
    return class_named("_results").attr("record")(record.kind, members);
  }
};

}  // namespace

py::object label_buffer(const std::vector<Label>& labels) {
  return buffer<Label>(labels.size(), "B",
                       [&](Label* out) { std::copy(labels.begin(), labels.end(), out); });
}

py::object to_python(const answers::Value& value) { return std::visit(ToPython(), value.data); }

}  // namespace cutseq::python
