// cutseq closed.
#include "cutseq/geometry/closed.hpp"

#include "cli/closed.hpp"
#include "cli/output.hpp"
#include "cutseq/text/parse.hpp"
#include "cutseq/word/matrices.hpp"

namespace cutseq::cli {
namespace {

// One period: the word, or the period of a periodic one.
Word<Cutting> period_in(const Sequence<Cutting>& given) {
  if (given.truncated) throw InputError("--word needs one whole period, without dots");
  return given.period.empty() ? given.word : given.period;
}

// The JSON has the digits alone, for a reader that wants a decimal.
void add_length(Report& report, const Matrix& m) {
  // A logarithm of an algebraic number is irrational, so its digits are always certain.
  const std::string digits = to_decimal(translation_length(m), 20).value();
  report.key("length", digits);
  report.row(
      {{"length"}, {digits + (report.notation() == Notation::latex ? "\\ldots" : "..."), true}});
}

Status run_closed(const Arguments& arguments, Output& output) {
  const Limits limits = arguments.limits();
  const std::string source = arguments.one_of({"--form", "--matrix", "--word"});
  const Word<Cutting> word = source == "--word"
                                 ? period_in(parse_word<Cutting>(arguments.text(source), limits))
                                 : Word<Cutting>();
  const Form form = source == "--word" ? axis(matrix(word)) : form_given(arguments, source);
  const ClosedGeodesic geodesic = closed_geodesic(form, limits);

  Report report = output.report();
  report.value("form", geodesic.form);
  report.formula("discriminant", geodesic.form.discriminant().str());
  report.key("moved_by", to_string(geodesic.moved_by, report.notation()));
  if (geodesic.moved_by != Matrix()) report.row({{"moved by"}, report.cell(geodesic.moved_by)});
  report.value("cutting", geodesic.cutting);
  report.count("corners", geodesic.corners);
  report.count("classes", count_encodings(geodesic));
  if (!arguments.has("--brief")) {
    const Matrix m = automorph(geodesic);
    report.value("matrix", m);
    add_length(report, m);
    std::string code;
    for (const Integer& n : katok_code(geodesic)) code += (code.empty() ? "[" : ", ") + n.str();
    if (code.empty()) {
      report.key("katok", nullptr);
    } else {
      report.formula("katok", code + "]");
    }
  }
  if (arguments.has("--classes")) report.list("encodings", "encoding", encodings(geodesic));
  if (source == "--word" && (geodesic.moved_by != Matrix() || word != geodesic.cutting)) {
    report.note(
        "this is the axis of the word's matrix; the word is not itself its primitive period");
  }
  output.print(report);
  return Status::answered;
}

}  // namespace

Form form_given(const Arguments& arguments, const std::string& option) {
  const std::string text = arguments.text(option, option.substr(2));
  return option == "--form" ? parse_form(text, arguments.limits())
                            : axis(parse_matrix(text, arguments.limits()));
}

Command closed_command() {
  return {"closed",
          "One period of a closed geodesic",
          with_limits({{"--form", "A,B,C", "The geodesic A|z|^2 + B Re z + C = 0"},
                       {"--matrix", "a,b,c,d", "The axis of a hyperbolic matrix"},
                       {"--word", "W", "The axis of the matrix of a word"},
                       {"--classes", "", "Add the sequences in L, R, J that encode it"},
                       {"--brief", "", "Leave out the automorph, the length and Katok's code"}}),
          {"--form 1,0,-13", "--matrix 15,-8,2,-1", "--word 'J L J R'"},
          run_closed};
}

}  // namespace cutseq::cli
