// Terms one at a time, and their labels.
#include "cutseq/fraction/stream.hpp"
#include "python/core/values.hpp"

namespace cutseq::python {
namespace {

// For a fraction so small that a thread, or a whole answer, would cost more than the work.
ContinuedFraction small_fraction(const Integer& p, const Integer& q) {
  ExpandOptions options{.parts = Parts::none()};
  options.parts.ocf = true;
  return expand(Real::ratio(p, q), options).ocf;
}

py::list few_terms(const Integer& p, const Integer& q) {
  const ContinuedFraction x = small_fraction(p, q);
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

}  // namespace

void bind_terms(py::module_& module) {
  module.def("few_terms", few_terms);
  module.def("small_ocf",
             [](const Integer& p, const Integer& q) { return to_python(small_fraction(p, q)); });
  module.def("resolve", [](const py::handle& terms, bool paper, const Limits& limits) {
    return label_buffer(interruptibly([list = naturals_of(terms), paper, limits] {
      return resolve(list, paper ? Resolver::paper : Resolver::fast, limits);
    }));
  });
  py::class_<Stream>(module, "Stream")
      .def(py::init<const Real&, const Limits&, bool>())
      .def("__iter__", [](const py::object& self) { return self; })
      .def("__next__", &Stream::next);
}

}  // namespace cutseq::python
