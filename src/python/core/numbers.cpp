// Arithmetic on numbers, matrices and forms.
#include "cutseq/domain/matrices.hpp"
#include "cutseq/number/reals.hpp"
#include "python/core/values.hpp"

namespace cutseq::python {
namespace {

// None stands for infinity.
using End = std::optional<Real>;

End end_of(const Endpoint& x) { return x.is_infinite() ? End() : x.real(); }

template <auto operation>
Real operated(const Real& x, const Real& y) {
  return interruptibly([=] { return operation(x, y, {}); });
}

std::optional<Integer> whole_value(const FieldElement& x) {
  if (!x.generator().empty()) return std::nullopt;
  const std::vector<Rational> coefficients = x.coefficients();
  if (coefficients.empty()) return 0;
  return coefficients[0].denominator() == 1 ? std::optional(coefficients[0].numerator())
                                            : std::nullopt;
}

// The name and the value of the generator, and the coefficients of 1, a, a^2, ... as pairs.
using FieldParts = std::tuple<std::string, Real, std::vector<std::pair<Integer, Integer>>>;

FieldParts parts_of(const FieldElement& x) {
  FieldParts parts{x.generator(), x.generator_value(), {}};
  for (const Rational& c : x.coefficients())
    std::get<2>(parts).emplace_back(c.numerator(), c.denominator());
  return parts;
}

FieldElement from_parts(const FieldParts& parts) {
  return interruptibly([parts] {
    const auto& [name, value, coefficients] = parts;
    const FieldElement generator = FieldElement::generating(name, value);
    FieldElement sum;
    for (std::size_t i = coefficients.size(); i-- > 0;)
      sum = sum * generator + Rational(coefficients[i].first, coefficients[i].second);
    return sum;
  });
}

void bind_reals(py::module_& module) {
  module.def("add", operated<reals::add>)
      .def("subtract", operated<reals::subtract>)
      .def("multiply", operated<reals::multiply>)
      .def("divide", operated<reals::divide>)
      .def("power", operated<reals::power>)
      .def("floor", [](const Real& x) { return interruptibly([x] { return reals::floor(x); }); })
      .def("conjugate", [](const Real& x) {
        return interruptibly([x] { return Real(x.exact().value().conjugate()); });
      });
}

void bind_matrices(py::module_& module) {
  using matrices::RealForm;
  py::class_<FieldElement>(module, "FieldElement")
      .def(py::init<Integer>())
      .def("value", [](const FieldElement& x) { return interruptibly([x] { return x.value(); }); })
      .def("integer", whole_value)
      .def("parts", parts_of);
  module.def("field_element", from_parts)
      .def("matrix_text",
           [](const FieldMatrix& m, bool latex) {
             return interruptibly([=] { return to_string(m, notation_for(latex)); });
           })
      // These few products take less time than starting a thread would.
      .def("matrix_product", matrices::multiply)
      .def("matrix_trace", matrices::trace)
      .def("matrix_determinant", matrices::determinant)
      .def("matrix_power",
           [](const FieldMatrix& m, const Integer& n) {
             return interruptibly([=] { return matrices::power(m, n); });
           })
      .def("image_of_end",
           [](const FieldMatrix& m, const End& x) {
             return interruptibly([=] {
               if (matrices::determinant(m) == 0)
                 throw InputError("a matrix of determinant 0 moves no number");
               return end_of(image(m, x ? Endpoint(*x) : Endpoint::infinity()));
             });
           })
      .def("image_of_form",
           [](const FieldMatrix& m, const RealForm& form) {
             return interruptibly([=] { return matrices::image(m, form); });
           })
      .def("discriminant",
           [](const RealForm& form) {
             return interruptibly([form] { return matrices::discriminant(form); });
           })
      .def("roots", [](const RealForm& form) {
        const auto [head, foot] = interruptibly([form] { return matrices::roots(form); });
        return std::pair{end_of(head), end_of(foot)};
      });
}

}  // namespace

void bind_numbers(py::module_& module) {
  bind_reals(module);
  bind_matrices(module);
}

}  // namespace cutseq::python
