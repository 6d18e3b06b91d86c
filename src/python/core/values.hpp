// The library's values as the classes of the Python package, and back.
#pragma once

#include <pybind11/stl.h>

#include "answers/answer.hpp"
#include "python/core/work.hpp"

/// Integers cross in hexadecimal, which takes linear time and has no limit on its digits.
template <>
struct pybind11::detail::type_caster<cutseq::Integer> {
  PYBIND11_TYPE_CASTER(cutseq::Integer, const_name("int"));
  bool load(handle source, bool);
  static handle cast(const cutseq::Integer& n, return_value_policy, handle);
};

namespace cutseq::python {

inline Notation notation_for(bool latex) { return latex ? Notation::latex : Notation::plain; }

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
};
Callable class_named(const char* name);

py::object to_python(const answers::Value& value);
py::object label_buffer(const std::vector<Label>& labels);

void bind_values(py::module_& module);
void bind_numbers(py::module_& module);
void bind_words(py::module_& module);
void bind_terms(py::module_& module);
void bind_answers(py::module_& module);

}  // namespace cutseq::python
