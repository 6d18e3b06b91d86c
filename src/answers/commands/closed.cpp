// One period of a closed geodesic.
#include <fmt/format.h>

#include "answers/commands/commands.hpp"
#include "cutseq/shift/cycle.hpp"
#include "cutseq/word/matrices.hpp"

namespace cutseq::answers {
namespace {

// One period: the word, or the period of a periodic one.
template <class... OnDomain>
auto period_given(const Answer& x, const OnDomain&... domain) {
  const auto read = [&] {
    if constexpr (sizeof...(domain) == 0) {
      return parse_word<Cutting>(x.request.text("--word"), x.limits);
    } else {
      return parse_word(domain..., x.request.text("--word"), x.limits);
    }
  }();
  if (read.truncated) throw InputError("--word needs one whole period, without dots");
  return read.period.empty() ? read.word : read.period;
}

Value pell_record(const std::optional<PellSolution>& x) {
  if (!x) return shown_as("none", nullptr);
  return shown_as(joined({"t = ", x->t, ", u = ", x->u}),
                  Record{"Pell", {{"t", x->t}, {"u", x->u}}});
}

// JSON has the digits alone, for a reader that wants a decimal.
Value with_digits(const Real& length) {
  // A logarithm of an algebraic number is irrational, so its digits are always certain.
  const std::string digits = to_decimal(length, 20).value();
  return shown_as(
      Formula{[digits](Notation n) { return digits + (n == Notation::latex ? "\\ldots" : "..."); }},
      written_as(digits, length));
}

Value as_code(std::vector<Integer> code) {
  if (code.empty()) return nullptr;
  const auto terms = std::make_shared<const std::vector<Integer>>(std::move(code));
  const auto print = [terms](Notation) {
    std::string text;
    for (const Integer& n : *terms) {
      text += text.empty() ? "[" : ", ";
      const mpz_srcptr z = n.backend().data();
      text += mpz_fits_slong_p(z) != 0 ? fmt::format_int(mpz_get_si(z)).str() : n.str();
    }
    return text += "]";
  };
  return written_as(Formula{print}, List{[terms](const Visit& visit) {
                      for (const Integer& n : *terms) visit(n);
                    }});
}

// Exactly one of `modular` and `general` is present.
struct Closed : Answer {
  std::string source = request.one_of({"--form", "--matrix", "--word"});
  std::optional<Domain> domain = domain_unless({"--classes", "--invariants", "--equivalent-to"});
  Shared<ClosedGeodesic> modular{};
  std::optional<DomainClosedGeodesic> general{};
  std::optional<Form> form{};
  std::optional<CycleInvariants> cycle{};
  std::optional<Matrix> by{};
  Lazy<Matrix> matrix{[this] { return automorph(*modular); }};

  void start() {
    if (domain) {
      general = closed_given(*this, source, *domain);
      form = general->form;
      return;
    }
    const Form given = form_given(*this, source);
    const bool compares = wants_any("--equivalent-to");
    const Form other = compares || request.has("--equivalent-to")
                           ? parse_form(request.text("--equivalent-to"), limits)
                           : Form();
    modular = std::make_shared<ClosedGeodesic>(closed_geodesic(given, limits));
    form = modular->form;
    if (wants_any("--invariants")) cycle = invariants(*modular, limits);
    if (compares) by = equivalence(source == "--form" ? given : *form, other, limits);
  }

  bool along_edges() const { return general && !general->beside.empty(); }
  bool leaves_out(std::string_view key) const { return request.has("--brief") && !names(key); }
  Value side(std::size_t i) const {
    return along_edges() ? DomainWord{*domain, {general->beside[i]}} : Value();
  }

  std::string note() const {
    if (along_edges())
      return "the geodesic runs along edges; these are the periods just to its left and right";
    if (source != "--word" ||
        (general ? period_given(*this, *domain) == general->cutting
                 : modular->moved_by == Matrix() && period_given(*this) == modular->cutting))
      return "";
    return "this is the axis of the word's matrix; the word is not itself its primitive period";
  }
};

}  // namespace

Form form_given(const Answer& x, const std::string& option) {
  if (option == "--form") return parse_form(x.request.text(option), x.limits);
  return axis(option == "--word" ? matrix(period_given(x))
                                 : parse_matrix(x.request.text(option), x.limits));
}

DomainClosedGeodesic closed_given(const Answer& x, const std::string& option,
                                  const Domain& domain) {
  if (option == "--form") return closed_geodesic(domain, form_given(x, option), x.limits);
  return closed_geodesic(domain, option == "--word"
                                     ? domain.matrix(period_given(x, domain))
                                     : parse_matrix(domain, x.request.text(option), x.limits));
}

Command closed_command() {
  constexpr KeyOptions kInvariant{"--invariants"}, kCompared{"--equivalent-to"};
  return {
      "closed",
      "One period of a closed geodesic",
      with_limits(
          {{"--form", Kind::form, "A,B,C", "The geodesic A|z|^2 + B Re z + C = 0"},
           {"--matrix", Kind::matrix, "a,b,c,d", "The axis of a hyperbolic matrix"},
           {"--word", Kind::word, "W", "The axis of the matrix of a word"},
           {"--classes", Kind::flag, "", "Add the sequences in L, R, J that encode it"},
           {"--invariants", Kind::flag, "",
            "Add the minus code, Lorenz word, Markov value, Pell solutions and more"},
           {"--equivalent-to", Kind::form, "FORM",
            "Say whether this form is equivalent, and by which matrix"},
           {"--brief", Kind::flag, "", "Leave out the automorph, the length and Katok's code"},
           domain_parameter()}),
      {"--form 1,0,-13", "--matrix 15,-8,2,-1", "--word 'J L J R'",
       "--form 1,1,-1 --domain gamma0:11"},
      keys_of<Closed>({
          {"form", "Its primitive form", [](auto& x) { return x.form ? *x.form : Value(); }},
          {"discriminant", "That of the form",
           [](auto& x) { return x.form ? x.form->discriminant() : Value(); }},
          {"field", "The generator in the matrices", [](auto& x) { return field_of(x.domain); }},
          {"moved_by",
           "What moves it to the polygon",
           [](auto& x) {
             return x.modular ? quiet_if(x.modular->moved_by == Matrix(), x.modular->moved_by)
                              : quiet_if(x.general->moved_by == FieldMatrix{1, 0, 0, 1},
                                         x.general->moved_by);
           },
           {.row = "moved by"}},
          {"along_edges", "Whether it runs along edges",
           [](auto& x) { return x.general ? quiet_if(true, x.along_edges()) : Value(); }},
          {"cutting", "One primitive period",
           [](auto& x) -> Value {
             if (x.modular) return x.modular->cutting;
             return x.along_edges() ? Value(nullptr) : DomainWord{*x.domain, {x.general->cutting}};
           }},
          {"corners", "How many corners that meets",
           [](auto& x) -> Value {
             if (x.modular) return x.modular->corners;
             return x.along_edges() ? Value(nullptr) : x.general->vertices.size();
           }},
          {"vertices",
           "Those corners, on another domain",
           [](auto& x) {
             return x.modular ? Value() : x.along_edges() ? Value(nullptr) : x.general->vertices;
           },
           {.row = "vertex"}},
          {"left", "The period just to its left", [](auto& x) { return x.side(0); }},
          {"right", "The period just to its right", [](auto& x) { return x.side(1); }},
          {"classes", "How many sequences encode it",
           [](auto& x) { return x.modular ? count_encodings(*x.modular) : Value(); }},
          {"matrix", "What moves it by one period",
           [](auto& x) {
             return x.leaves_out("matrix") ? Value()
                    : x.modular            ? Value(x.matrix())
                                           : x.general->automorph;
           }},
          {"length", "Its hyperbolic length",
           [](auto& x) {
             if (x.leaves_out("length")) return Value();
             return with_digits(x.modular ? translation_length(x.matrix()) : length(*x.general));
           }},
          {"katok", "Katok's geometric code",
           [](auto& x) {
             return x.leaves_out("katok") || x.general ? Value() : as_code(katok_code(*x.modular));
           }},
          {"minus", "The period of its minus fraction",
           [](auto& x) {
             const auto runs = std::make_shared<const std::vector<CodeRun>>(x.cycle->minus);
             return Formula{[runs](Notation n) { return to_string(*runs, n); }, {}, runs};
           },
           kInvariant},
          {"lorenz", "Its Lorenz word", [](auto& x) { return x.cycle->lorenz; }, kInvariant},
          {"rademacher", "The Rs of that less its Ls", [](auto& x) { return x.cycle->rademacher; },
           kInvariant},
          {"reciprocal", "Whether it is its own reverse",
           [](auto& x) { return x.cycle->reciprocal; }, kInvariant},
          {"markov", "Its Markov value", [](auto& x) { return Real(x.cycle->markov); }, kInvariant},
          {"pell", "The least solution of t^2 - Du^2 = 4",
           [](auto& x) { return pell_record(x.cycle->pell); }, kInvariant},
          {"negative_pell", "The same for -4",
           [](auto& x) { return pell_record(x.cycle->negative_pell); }, kInvariant},
          {"equivalent", "Whether the other form is", [](auto& x) { return x.by.has_value(); },
           kCompared},
          {"by", "A matrix that shows it", [](auto& x) { return x.by; }, kCompared},
          {"encodings",
           "The sequences that encode it",
           [](auto& x) { return encodings(*x.modular); },
           {"--classes", "encoding"}},
          {"note", "A remark on the period", [](auto& x) { return remark(x.note()); }, kAlways},
      }),
      start<Closed>};
}

}  // namespace cutseq::answers
