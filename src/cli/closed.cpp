// cutseq closed.
#include "cutseq/geometry/closed.hpp"

#include "cli/closed.hpp"
#include "cli/domain_option.hpp"
#include "cli/output.hpp"
#include "cutseq/shift/cycle.hpp"
#include "cutseq/text/parse.hpp"
#include "cutseq/word/matrices.hpp"

namespace cutseq::cli {
namespace {

// One period: the word, or the period of a periodic one.
template <class Letter>
Word<Letter> period_in(const Sequence<Letter>& given) {
  if (given.truncated) throw InputError("--word needs one whole period, without dots");
  return given.period.empty() ? given.word : given.period;
}

const char* const kNotItsPeriod =
    "this is the axis of the word's matrix; the word is not itself its primitive period";

// The JSON has the digits alone, for a reader that wants a decimal.
void add_length(Report& report, const Real& length) {
  // A logarithm of an algebraic number is irrational, so its digits are always certain.
  const std::string digits = to_decimal(length, 20).value();
  report.key("length", digits);
  report.row(
      {{"length"}, {digits + (report.notation() == Notation::latex ? "\\ldots" : "..."), true}});
}

void add_form(Report& report, const Form& form) {
  report.value("form", form);
  report.formula("discriminant", form.discriminant().str());
}

template <class AnyMatrix>
void add_move(Report& report, const AnyMatrix& moved_by) {
  report.key("moved_by", report.cell(moved_by).text);
  if (moved_by != AnyMatrix{1, 0, 0, 1}) report.row({{"moved by"}, report.cell(moved_by)});
}

void add_closed_on_domain(Report& report, const Domain& domain, const Arguments& arguments,
                          const std::string& source) {
  const Word<Side> word =
      source == "--word" ? period_in(parse_word(domain, arguments.text(source), arguments.limits()))
                         : Word<Side>();
  const DomainClosedGeodesic geodesic = source == "--word"
                                            ? closed_geodesic(domain, domain.matrix(word))
                                            : closed_given(domain, arguments, source);
  const auto spelt = [&](const Word<Side>& w) { return to_string(domain, {w}, report.notation()); };
  if (geodesic.form) add_form(report, *geodesic.form);
  add_generator(report, domain);
  add_move(report, geodesic.moved_by);
  report.key("along_edges", !geodesic.beside.empty());
  if (geodesic.beside.empty()) {
    report.formula("cutting", spelt(geodesic.cutting));
    report.count("corners", geodesic.vertices.size());
    report.list("vertices", "vertex", geodesic.vertices);
    if (source == "--word" && word != geodesic.cutting) report.note(kNotItsPeriod);
  } else {
    for (const char* key : {"cutting", "corners", "vertices"}) report.key(key, nullptr);
    report.formula("left", spelt(geodesic.beside[0]));
    report.formula("right", spelt(geodesic.beside[1]));
    report.note("the geodesic runs along edges; these are the periods just to its left and right");
  }
  if (arguments.has("--brief")) return;
  report.value("matrix", geodesic.automorph);
  add_length(report, length(geodesic));
}

void add_pell(Report& report, const std::string& key, const std::optional<PellSolution>& solution) {
  report.key(key, solution ? Json{{"t", solution->t.str()}, {"u", solution->u.str()}} : Json());
  report.row({{key},
              solution
                  ? Report::Cell{"t = " + solution->t.str() + ", u = " + solution->u.str(), true}
                  : Report::Cell{"none"}});
}

void add_invariants(Report& report, const CycleInvariants& cycle) {
  report.value("minus", cycle.minus);
  report.value("lorenz", cycle.lorenz);
  report.formula("rademacher", cycle.rademacher.str());
  report.answer("reciprocal", cycle.reciprocal);
  report.value("markov", cycle.markov);
  add_pell(report, "pell", cycle.pell);
  add_pell(report, "negative_pell", cycle.negative_pell);
}

Status run_closed(const Arguments& arguments, Output& output) {
  const Limits limits = arguments.limits();
  const std::string source = arguments.one_of({"--form", "--matrix", "--word"});
  Report report = output.report();
  if (const std::optional<Domain> domain =
          general_domain(arguments, {"--classes", "--invariants", "--equivalent-to"})) {
    add_closed_on_domain(report, *domain, arguments, source);
    output.print(report);
    return Status::answered;
  }
  const Word<Cutting> word = source == "--word"
                                 ? period_in(parse_word<Cutting>(arguments.text(source), limits))
                                 : Word<Cutting>();
  const Form form = source == "--word" ? axis(matrix(word)) : form_given(arguments, source);
  const ClosedGeodesic geodesic = closed_geodesic(form, limits);

  add_form(report, geodesic.form);
  add_move(report, geodesic.moved_by);
  report.value("cutting", geodesic.cutting);
  report.count("corners", geodesic.corners);
  report.count("classes", count_encodings(geodesic));
  if (!arguments.has("--brief")) {
    const Matrix m = automorph(geodesic);
    report.value("matrix", m);
    add_length(report, translation_length(m));
    std::string code;
    for (const Integer& n : katok_code(geodesic)) code += (code.empty() ? "[" : ", ") + n.str();
    if (code.empty()) {
      report.key("katok", nullptr);
    } else {
      report.formula("katok", code + "]");
    }
  }
  if (arguments.has("--invariants")) add_invariants(report, invariants(geodesic, limits));
  if (arguments.has("--equivalent-to")) {
    const Form other = parse_form(arguments.text("--equivalent-to", "form"), limits);
    const std::optional<Matrix> by =
        equivalence(source == "--form" ? form : geodesic.form, other, limits);
    report.answer("equivalent", by.has_value());
    report.key("by", nullptr);
    if (by) report.value("by", *by);
  }
  if (arguments.has("--classes")) report.list("encodings", "encoding", encodings(geodesic));
  if (source == "--word" && (geodesic.moved_by != Matrix() || word != geodesic.cutting))
    report.note(kNotItsPeriod);
  output.print(report);
  return Status::answered;
}

}  // namespace

Form form_given(const Arguments& arguments, const std::string& option) {
  const std::string text = arguments.text(option, option.substr(2));
  return option == "--form" ? parse_form(text, arguments.limits())
                            : axis(parse_matrix(text, arguments.limits()));
}

DomainClosedGeodesic closed_given(const Domain& domain, const Arguments& arguments,
                                  const std::string& option) {
  if (option == "--form")
    return closed_geodesic(domain, form_given(arguments, option), arguments.limits());
  return closed_geodesic(
      domain, parse_matrix(domain, arguments.text(option, "matrix"), arguments.limits()));
}

Command closed_command() {
  return {"closed",
          "One period of a closed geodesic",
          with_limits({{"--form", "A,B,C", "The geodesic A|z|^2 + B Re z + C = 0"},
                       {"--matrix", "a,b,c,d", "The axis of a hyperbolic matrix"},
                       {"--word", "W", "The axis of the matrix of a word"},
                       {"--classes", "", "Add the sequences in L, R, J that encode it"},
                       {"--invariants", "",
                        "Add the minus code, Lorenz word, Markov value, Pell solutions and more"},
                       {"--equivalent-to", "FORM",
                        "Say whether this form is equivalent, and by which matrix"},
                       {"--brief", "", "Leave out the automorph, the length and Katok's code"},
                       domain_parameter()}),
          {"--form 1,0,-13", "--matrix 15,-8,2,-1", "--word 'J L J R'",
           "--form 1,1,-1 --domain gamma0:11"},
          run_closed};
}

}  // namespace cutseq::cli
