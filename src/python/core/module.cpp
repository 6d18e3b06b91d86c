// cutseq._core. The package wraps what it offers.
#include <cstring>

#include "python/core/values.hpp"

namespace cutseq::python {
namespace {

template <class... More>
void raise_error(const char* name, const std::exception& error, const More&... more) {
  const auto message = py::reinterpret_steal<py::object>(PyUnicode_DecodeUTF8(
      error.what(), static_cast<Py_ssize_t>(std::strlen(error.what())), "replace"));
  const Callable type = class_named(name);
  PyErr_SetObject(type.function.ptr(), type(message, more...).ptr());
}

// pybind11 fixes the type of the argument.
void translate(std::exception_ptr thrown) {  // NOLINT(performance-unnecessary-value-param)
  try {
    if (thrown) std::rethrow_exception(thrown);
  } catch (const InputError& error) {
    raise_error("InputError", error, error.position());
  } catch (const LimitError& error) {
    raise_error("LimitError", error);
  }
}

}  // namespace
}  // namespace cutseq::python

PYBIND11_MODULE(_core, module) {
  using namespace cutseq::python;
  py::register_local_exception_translator(translate);
  module.attr("version") = CUTSEQ_VERSION;
  bind_values(module);
  bind_numbers(module);
  bind_words(module);
  bind_terms(module);
  bind_answers(module);
}
