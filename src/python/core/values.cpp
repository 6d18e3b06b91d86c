#include "python/core/values.hpp"

#include <cstring>

#include "cutseq/fraction/value.hpp"
#include "cutseq/number/compare.hpp"
#include "cutseq/text/expression.hpp"
#include "cutseq/text/file.hpp"

bool pybind11::detail::type_caster<cutseq::Integer>::load(handle source, bool) {
  if (PyIndex_Check(source.ptr()) == 0) return false;
  int overflow = 0;
  value = PyLong_AsLongAndOverflow(source.ptr(), &overflow);
  if (PyErr_Occurred() != nullptr) throw error_already_set();
  if (overflow == 0) return true;
  const auto hex = reinterpret_steal<object>(PyNumber_ToBase(source.ptr(), 16));
  if (!hex) throw error_already_set();
  // Base 0 reads the sign and the prefix 0x.
  return mpz_set_str(value.backend().data(), PyUnicode_AsUTF8(hex.ptr()), 0) == 0;
}

pybind11::handle pybind11::detail::type_caster<cutseq::Integer>::cast(const cutseq::Integer& n,
                                                                      return_value_policy, handle) {
  const mpz_srcptr z = n.backend().data();
  if (mpz_fits_slong_p(z) != 0) return PyLong_FromLong(mpz_get_si(z));
  std::string hex(mpz_sizeinbase(z, 16) + 2, '\0');
  return PyLong_FromString(mpz_get_str(hex.data(), 16, z), nullptr, 16);
}

namespace cutseq::python {
namespace {

template <class Item>
bool read_buffer_of(const py::buffer_info& info, char format, Naturals& terms) {
  if (info.format != std::string(1, format) || info.itemsize != sizeof(Item)) return false;
  terms.reserve(static_cast<std::size_t>(info.size));
  for (py::ssize_t i = 0; i < info.size; ++i) {
    Item item;
    std::memcpy(&item, static_cast<const char*>(info.ptr) + i * info.strides[0], sizeof item);
    if (std::cmp_less(item, 0)) throw InputError("a term cannot be negative", i + 1);
    if (i % (1 << 20) == 0) check_signals();
    terms.push_back(item);
  }
  return true;
}

// Calls `use` with a letter of the alphabet that has this name.
template <class Use>
auto with_alphabet(const std::string& name, const Use& use) {
  if (name == "cutting") return use(Cutting{});
  if (name == "mgcf") return use(Mgcf{});
  if (name == "reduction") return use(Reduction{});
  if (name == "acf") return use(Acf{});
  if (name == "farey") return use(Farey{});
  if (name != "lorenz")
    throw InputError("an alphabet is cutting, mgcf, reduction, acf, farey, lorenz, or a domain");
  return use(Lorenz{});
}

using AnyAlphabet = std::variant<std::string, Domain>;

std::vector<std::string> letter_names(const AnyAlphabet& alphabet) {
  if (const auto* domain = std::get_if<Domain>(&alphabet)) return domain->letters();
  return with_alphabet(std::get<std::string>(alphabet), []<class Letter>(Letter) {
    return std::vector<std::string>(Alphabet<Letter>::names.begin(), Alphabet<Letter>::names.end());
  });
}

py::object read_word(const AnyAlphabet& alphabet, const std::string& text) {
  if (const auto* domain = std::get_if<Domain>(&alphabet))
    return to_python(interruptibly([on = *domain, text] {
      return answers::DomainWord{on, parse_word(on, text)};
    }));
  return with_alphabet(std::get<std::string>(alphabet), [&]<class Letter>(Letter) {
    return to_python(interruptibly([text] { return parse_word<Letter>(text); }));
  });
}

std::string word_text(const AnyAlphabet& alphabet, const py::handle& letters,
                      const py::handle& lengths, std::size_t period, bool truncated, bool latex) {
  return interruptibly([=, names = naturals_of(letters), sizes = naturals_of(lengths)] {
    const std::size_t known = letter_names(alphabet).size();
    const auto sequence = [&]<class Letter>(Letter) {
      Sequence<Letter> s{{}, {}, truncated};
      for (std::size_t i = 0; i < names.size(); ++i) {
        if (names[i] >= known || i >= sizes.size()) throw InputError("the word is damaged");
        (i + period < names.size() ? s.word : s.period)
            .append(static_cast<Letter>(names[i].word()), sizes[i]);
      }
      return s;
    };
    if (const auto* domain = std::get_if<Domain>(&alphabet))
      return to_string(*domain, sequence(Side{}), notation_for(latex));
    return with_alphabet(std::get<std::string>(alphabet), [&](auto letter) {
      return to_string(sequence(letter), notation_for(latex));
    });
  });
}

std::string fraction_text(const std::optional<Integer>& a0, const py::handle& terms,
                          const std::string& labels, std::size_t period, bool truncated,
                          bool latex) {
  LabelledFraction x{{a0, naturals_of(terms), period, truncated}};
  for (const char label : labels) x.labels.push_back(static_cast<Label>(label & 3));
  return interruptibly([x = std::move(x), latex] { return to_string(x, notation_for(latex)); });
}

Real word_value(const std::string& alphabet, const std::string& text) {
  return interruptibly([=] {
    return with_alphabet(alphabet, [&]<class Letter>(Letter) -> Real {
      if constexpr (std::is_same_v<Letter, Reduction> || std::is_same_v<Letter, Lorenz>) {
        throw InputError("a word of the alphabet " + alphabet + " stands for no number");
      } else {
        return value(parse_word<Letter>(text));
      }
    });
  });
}

py::object real_ratio(const Real& x) {
  const std::optional<Surd> exact = interruptibly([x] { return x.exact(); });
  return exact && exact->is_rational() ? to_python(answers::Fraction{exact->a(), exact->c()})
                                       : py::none();
}

std::optional<std::array<Integer, 4>> surd_parts(const Real& x) {
  const std::optional<Surd> surd = interruptibly([x] { return x.exact(); });
  if (!surd) return std::nullopt;
  return std::array{surd->a(), surd->b(), surd->d(), surd->c()};
}

std::optional<int> sign_of_difference(const Real& x, const Real& y) {
  const std::partial_ordering order = interruptibly([=] { return compare(x, y); });
  if (order == std::partial_ordering::unordered) return std::nullopt;
  return int{order > 0} - int{order < 0};
}

// The numbers or their texts, and any remark on how they were read.
auto file_numbers(const std::string& bytes, const std::string& layout, std::size_t base) {
  const std::vector<std::string_view> names = layout_names();
  const auto found = std::find(names.begin(), names.end(), layout);
  if (found == names.end())
    throw InputError(
        "a layout is detect, number, terms, prefix, digits, rounded, lines or fractions");
  return interruptibly([bytes, base, kind = static_cast<Layout>(found - names.begin())] {
    const std::string text = decode_text(bytes);
    std::vector<std::variant<std::string, Real>> texts;
    if (const auto list = base == 10 ? read_long_fraction(text, kind) : std::nullopt)
      return std::pair{decltype(texts){list->value}, list->remarkable ? list->how : ""};
    FileContents file = read_numbers(text, kind, base);
    texts.reserve(file.items.size());
    for (FileItem& item : file.items) texts.emplace_back(std::move(item.text));
    return std::pair{texts, file.remarkable ? file.how : ""};
  });
}

}  // namespace

Naturals naturals_of(const py::handle& terms) {
  Naturals result;
  if (PyObject_CheckBuffer(terms.ptr()) != 0) {
    const py::buffer_info info = py::reinterpret_borrow<py::buffer>(terms).request();
    if (info.ndim != 1) throw InputError("the terms must lie in one dimension");
    if (read_buffer_of<std::int64_t>(info, 'q', result) ||
        read_buffer_of<std::int64_t>(info, 'l', result) ||
        read_buffer_of<std::uint64_t>(info, 'L', result) ||
        read_buffer_of<std::int32_t>(info, 'i', result) ||
        read_buffer_of<std::uint32_t>(info, 'I', result) ||
        read_buffer_of<std::uint16_t>(info, 'H', result))
      return result;
  }
  for (const py::handle item : terms) {
    check_signals();
    if (PyIndex_Check(item.ptr()) == 0 || item.cast<Integer>() < 0)
      throw InputError("a term must be a whole number that is not negative", result.size() + 1);
    if (result.size() == 500'000'000) throw LimitError("more than 5 * 10^8 terms");
    result.push_back(item.cast<Integer>());
  }
  return result;
}

Callable class_named(const char* name) {
  static const py::handle package = py::module_::import("cutseq").release();
  return {package.attr(name)};
}

void bind_values(py::module_& module) {
  py::class_<Limits>(module, "Limits")
      .def(py::init<std::size_t, std::size_t, std::size_t, std::size_t, std::size_t>());
  const Limits usual;
  module.attr("usual_limits") =
      py::make_tuple(usual.period, usual.precision, usual.digits, usual.steps, usual.threads);
  py::class_<Real>(module, "Real")
      .def(py::init(&Real::ratio))
      .def("text",
           [](const Real& x, bool latex) {
             return interruptibly([=] { return to_string(x, notation_for(latex)); });
           })
      .def("decimal",
           [](const Real& x, std::size_t places) {
             return interruptibly([=] { return to_decimal(x, places); });
           })
      .def("expression",
           [](const Real& x) { return interruptibly([x] { return to_expression(x); }); })
      .def("double", [](const Real& x) { return interruptibly([x] { return to_double(x); }); })
      .def("compare", sign_of_difference)
      .def("surd", surd_parts)
      .def("fraction", real_ratio);
  py::class_<Domain>(module, "Domain")
      .def(py::init([](const std::string& text, bool is_file) {
        return interruptibly(
            [=] { return is_file ? Domain::parse(decode_text(text)) : Domain::builtin(text); });
      }))
      .def("json", &Domain::json);
  module.def("read_number",
             [](const std::string& x) { return interruptibly([x] { return parse_number(x); }); });
  module.def("read_fraction", [](const std::string& text) {
    return to_python(interruptibly([text] {
      // `value` refuses a label that is false.
      LabelledFraction x = parse_fraction(text);
      value(x);
      return x;
    }));
  });
  module.def("read_word", read_word).def("word_text", word_text).def("word_value", word_value);
  module.def("decode", decode_text);
  module.def("letter_names", letter_names)
      .def("fraction_text", fraction_text)
      .def("file_numbers", file_numbers);
}

}  // namespace cutseq::python
