// The library's values as the classes of the Python package, and back.
#pragma once

#include <pybind11/stl.h>

#include <set>
#include <variant>

#include "cutseq/domain/domain.hpp"
#include "cutseq/text/parse.hpp"
#include "python/core/work.hpp"

/// Integers cross in hexadecimal, which takes linear time and has no limit on its digits.
template <>
struct pybind11::detail::type_caster<cutseq::Integer> {
  PYBIND11_TYPE_CASTER(cutseq::Integer, const_name("int"));
  bool load(handle source, bool);
  static handle cast(const cutseq::Integer& n, return_value_policy, handle);
};

namespace cutseq::python {

using namespace pybind11::literals;

/// A number as it comes from Python. A text is read where the work is done, since that may be slow.
using Operand = std::variant<Real, std::string>;
Real number_of(const Operand& x, const Limits& limits);
Endpoint end_of(const Operand& x, const std::optional<Domain>& domain, const Limits& limits);

using MaybeDomain = std::optional<Domain>;
/// The names of what is wanted.
using Keys = std::set<std::string>;

template <class Letter>
Word<Letter> finite_word(const Sequence<Letter>& given) {
  if (!given.period.empty()) throw InputError("this needs a finite word");
  return given.word;
}

/// From a buffer of integers, or from any iterable of them.
Naturals naturals_of(const py::handle& terms);

/// A class or function of the package.
struct Callable {
  py::object function;

  Callable attr(const char* name) const { return {function.attr(name)}; }
  template <class... Arguments>
  py::object operator()(const Arguments&... arguments) const {
    return call(function, py::make_tuple(arguments...));
  }
  py::object with(const py::dict& members) const { return call(function, py::tuple(), members); }
};
Callable class_named(const char* name);

py::object to_python(const Real& x);
py::object to_python(const Rational& x);
py::object to_python(const Matrix& m);
py::object to_python(const Form& form);
py::object to_python(const Naturals& terms);
py::object to_python(const std::vector<Label>& labels);
py::object to_python(const ContinuedFraction& x);
py::object to_python(const LabelledFraction& x);
py::object to_python(const Code& code);
/// Requires lowest terms and q > 0.
py::object fraction(const Integer& p, const Integer& q);
/// None for "".
py::object reason(const std::string& undecided);

/// A value that Python only shows.
template <class Value>
py::object formula(const Value& x) {
  return class_named("Formula")(to_string(x), to_string(x, Notation::latex));
}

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

template <class Letter>
py::object to_python(const Sequence<Letter>& s) {
  return word(py::str(kAlphabetName<Letter>), s);
}

template <class Letter>
py::object to_python(const Word<Letter>& w) {
  return to_python(Sequence<Letter>{w});
}

/// Writes the words and matrices of F, or of the domain if there is one.
struct Surface {
  std::optional<Domain> domain;

  py::object operator()(const Sequence<Side>& s) const { return word(py::cast(domain.value()), s); }
  py::object operator()(const Word<Side>& w) const { return (*this)(Sequence<Side>{w}); }
  py::object operator()(const FieldMatrix& m) const { return formula(m); }
  template <class Value>
  py::object operator()(const Value& x) const {
    return to_python(x);
  }
};

template <class Values, class Convert>
py::list list_of(const Values& values, const Convert& convert) {
  py::list all;
  for (const auto& x : values) {
    check_signals();
    all.append(convert(x));
  }
  return all;
}

void bind_values(py::module_& module);
void bind_expansions(py::module_& module);
void bind_geodesics(py::module_& module);
void bind_language(py::module_& module);

}  // namespace cutseq::python
