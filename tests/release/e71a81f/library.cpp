// A program written against release e71a81f. It includes every public header, and names every
// type, member and function that the program of the release before it does not, with every
// argument and without the optional ones.
#include <cutseq/automata/machines.hpp>
#include <cutseq/automata/transducer.hpp>
#include <cutseq/cutseq.hpp>
#include <cutseq/domain/area.hpp>
#include <cutseq/domain/bar.hpp>
#include <cutseq/domain/closed.hpp>
#include <cutseq/domain/domain.hpp>
#include <cutseq/domain/language.hpp>
#include <cutseq/domain/point.hpp>
#include <cutseq/domain/recognise.hpp>
#include <cutseq/domain/signature.hpp>
#include <cutseq/domain/trace.hpp>
#include <cutseq/fraction/code.hpp>
#include <cutseq/fraction/convergents.hpp>
#include <cutseq/fraction/expand.hpp>
#include <cutseq/fraction/stream.hpp>
#include <cutseq/fraction/value.hpp>
#include <cutseq/geometry/closed.hpp>
#include <cutseq/geometry/form.hpp>
#include <cutseq/geometry/trace.hpp>
#include <cutseq/lattice/reduction.hpp>
#include <cutseq/lattice/simultaneous.hpp>
#include <cutseq/number/endpoint.hpp>
#include <cutseq/number/error.hpp>
#include <cutseq/number/integer.hpp>
#include <cutseq/number/limits.hpp>
#include <cutseq/number/matrix.hpp>
#include <cutseq/number/natural.hpp>
#include <cutseq/number/number_field.hpp>
#include <cutseq/number/rational.hpp>
#include <cutseq/number/real.hpp>
#include <cutseq/number/surd.hpp>
#include <cutseq/picture/dot.hpp>
#include <cutseq/picture/picture.hpp>
#include <cutseq/resolver/online.hpp>
#include <cutseq/resolver/resolver.hpp>
#include <cutseq/shift/admissible.hpp>
#include <cutseq/shift/blocks.hpp>
#include <cutseq/shift/census.hpp>
#include <cutseq/shift/constructions.hpp>
#include <cutseq/shift/counts.hpp>
#include <cutseq/shift/cycle.hpp>
#include <cutseq/shift/encodings.hpp>
#include <cutseq/shift/geodesic.hpp>
#include <cutseq/shift/periodic.hpp>
#include <cutseq/shift/work.hpp>
#include <cutseq/system/memory.hpp>
#include <cutseq/system/stop.hpp>
#include <cutseq/text/dot.hpp>
#include <cutseq/text/excerpt.hpp>
#include <cutseq/text/file.hpp>
#include <cutseq/text/parse.hpp>
#include <cutseq/text/picture.hpp>
#include <cutseq/text/print.hpp>
#include <cutseq/theorems/verify.hpp>
#include <cutseq/word/alphabet.hpp>
#include <cutseq/word/fraction.hpp>
#include <cutseq/word/matrices.hpp>
#include <cutseq/word/word.hpp>
#include <iostream>
namespace {

using namespace cutseq;

int failures = 0;

void check(bool holds, int line) {
  if (holds) return;
  ++failures;
  std::cerr << "the promise on line " << line << " is broken\n";
}
#define CHECK(...) check((__VA_ARGS__), __LINE__)

template <class Error, class Call>
bool throws(const Call& call) {
  try {
    call();
  } catch (const Error&) {
    return true;
  }
  return false;
}

template <class Letter = Cutting>
Word<Letter> spelt(std::string_view text) {
  return parse_word<Letter>(text).word;
}

constexpr Limits kLimits{100'000, 4096, 1000, 5000, 1};
static_assert(kLimits.steps == 5000 && kLimits.threads == 1);

void numbers_and_stopping() {
  on_exhausted_memory([] { std::abort(); });
  CHECK(Real::ratio(10, -28).exact() == Rational(-5, 14));
  const std::atomic<bool> flag = true;
  const StopWhen scope(flag);
  CHECK(throws<Stopped>([] { expand(parse_number("pi")); }));
  CHECK(throws<std::runtime_error>([] { throw Stopped(); }));
}

void codes() {
  const CodeRule rule{.a = -1, .b = 0};
  CHECK(rule == CodeRule::minus() && parse_code_rule("nearest") == CodeRule::nearest());
  CHECK(parse_code_rule("-1,1") == CodeRule::alternating());
  const Code code = expand_code(parse_number("pi"), rule, 9, kLimits);
  CHECK(code.rule == rule && code.runs[1] == CodeRun{.term = 2, .count = 6} && code.period == 0);
  CHECK(code.truncated && code.undecided.empty() && code != Code());
  CHECK(to_string(code) == "minus[4; (2)^6, 17, 294, 3, ...]");
  CHECK(to_string(code, Notation::latex).find("\\ldots") != std::string::npos);
  CHECK(value(expand_code(Rational(5, 14), rule)).exact() == Rational(5, 14));
}

void fractions() {
  const Expansion x = expand(Rational(5, 14));
  std::string seen;
  const auto note = [&seen](const Integer& p, const Integer& q) {
    seen += fraction_to_string(p, q) + " ";
  };
  for_each_convergent(x.ocf, note);
  for_each_hermite_approximation(x.labelled, note);
  CHECK(seen == "0 1/2 1/3 5/14 0 1/3 5/14 ");
  CHECK(fraction_to_string(2, 4, Notation::latex) == "\\frac{2}{4}");
  const PeriodLengths lengths = period_lengths(expand(Surd(0, 1, 13, 1)).ocf).value();
  CHECK(lengths.preperiod == 1 && lengths.period == 5 && !period_lengths(x.ocf));
  const ClosestFraction best = closest_fraction(parse_number("pi"), 100);
  CHECK(best.value == Rational(311, 99) && best.undecided.empty());
  CHECK(closest_fraction(Rational(5, 14), 3, kLimits).value == Rational(1, 3));

  TermStream stream(Rational(5, 14)), limited(parse_number("pi"), kLimits);
  CHECK(!stream.ready() && stream.next()->value == 0 && stream.next()->value == 2);
  const LabelledTerm term = stream.next().value();
  CHECK(term.label == Label::corner && limited.next()->value == 3 && stream.undecided().empty());
  CHECK(resolve(x.ocf.terms, Resolver::fast, kLimits) == x.labelled.labels);

  const std::vector<Acf> symbols{Acf::F, Acf::R, Acf::R, Acf::R, Acf::F};
  std::size_t read = 0;
  const OnlineResolver::Source source = [&]() -> std::optional<Acf> {
    return read < symbols.size() ? std::optional(symbols[read++]) : std::nullopt;
  };
  OnlineResolver first(source), machine(std::move(first));
  Word<Mgcf> printed;
  while (const std::optional<Mgcf> letter = machine.next()) printed.append(*letter);
  CHECK(printed == spelt<Mgcf>("J R^3 J") && machine.look_ahead() == 5);
  CHECK(machine.steps() > 0 && machine.space() > 0);
}

void lattices() {
  std::size_t letters = 0;
  for_each_critical_value(Rational(5, 14), spelt<Mgcf>("J R R C"),
                          [&letters](const CriticalValue&) { ++letters; });
  CHECK(letters == 4);
  const std::vector<Real> pair{parse_number("log2(3)"), parse_number("log2(5)")};
  const HermiteApproximations found = approximate(pair, 100);
  CHECK(found.hermite.back() == Approximation{.q = 53, .p = {84, 123}} && found.undecided.empty());
  CHECK(approximate(pair, 100, kLimits).hermite == found.hermite);
  const MinkowskiPath path = minkowski_path({Rational(5, 14)}, 99);
  const CriticalBasis& last = path.steps.back();
  CHECK(path.start.size() == 2 && path.complete && path.undecided.empty());
  CHECK(last.t_squared.exact() == Rational(1, 36652) && last.basis[0].q == 14);
  CHECK(minkowski_path(pair, 3, kLimits).steps.size() == 3);
}

void the_shift() {
  const Rational head(-5, 2), foot(5, 2);
  const Trace t = cutting_sequence(head, foot);
  CHECK(t.forward.word == spelt("R^2 J L^2 J") &&
        cutting_sequence(head, foot, {.symbols = 1}).forward.truncated);
  CHECK(to_string(minkowski_expansion_along(t, head, foot).sequence) == "R^2 J R^2 J");
  CHECK(minkowski_expansion_along(t, head, foot, kLimits).start == Matrix());
  CHECK(to_string(reduction_of({spelt("J C1")})) == "J C2");
  CHECK(count_admissible(3) == std::vector<Integer>{3, 6, 12} && count_admissible(4, {})[3] == 20);
  CHECK(count_minimal_forbidden(2)[1] == 3 && count_minimal_forbidden(4, {})[3] == 4);
  const Inequality<Integer> one = admissible(spelt("RL")).refutation->certificate[0];
  CHECK(one.coefficients()[0] == (one.left ? 1 : -1) * one.vertex[0]);
  using Machine = Transducer<Acf, Cutting>;
  const Machine::Edge edge{.target = 0, .output = {Cutting::R}};
  CHECK(!defeating_input(Machine{{{"only", {edge, edge}, {{Cutting::J}}}}}).is_rational());

  const ClosedGeodesic golden = closed_geodesic({1, 1, -1});
  const CycleInvariants cycle = invariants(golden);
  const PellSolution pell = cycle.pell;
  CHECK(to_string(cycle.minus) == "(3)" && !to_string(cycle.minus, Notation::latex).empty());
  CHECK(cycle.lorenz == Word<Lorenz>{Lorenz::R, Lorenz::L} && to_string(cycle.lorenz) == "R L");
  CHECK(spelt<Lorenz>("RL") == cycle.lorenz && Alphabet<Lorenz>::names[0] == "L");
  CHECK(cycle.rademacher == 0 && cycle.reciprocal && cycle.markov == Surd(0, 1, 5, 1));
  CHECK(pell.t == 3 && pell.u == 1 && invariants(golden, kLimits).negative_pell->t == 1);
  CHECK(equivalence({1, 1, -1}, {-1, 1, 1}) && !equivalence({1, 0, -3}, {-1, 0, 3}, kLimits));
  CHECK(count_encodings(closed_geodesic({1, 0, -3})) == 4);
}

void domains() {
  const Domain hecke = Domain::builtin("hecke:4"), level = Domain::builtin("gamma0:11");
  CHECK(Domain::parse("[0, 1] [1, -2, 1]").sides() == 3 &&
        Domain::parse(hecke.json()).sides() == 3);
  CHECK(Domain::builtin("gamma1:5").sides() > 3 && Domain::builtin("gamma:3").sides() > 3);
  CHECK(signature(Domain::builtin("triangle:2,3,7")).elliptic == std::vector<std::size_t>{2, 3, 7});
  const Signature surface = signature(level);
  CHECK(surface.genus == 1 && surface.cusps == 2 && surface.index == 12);
  CHECK(to_string(surface.area) == "4*pi" && signature(Domain::builtin("bolza")).genus == 2);
  CHECK(to_string(area_from_blocks(3, minimal_forbidden_blocks(hecke, 6))) == "pi/2");

  const Point cusp = hecke.vertices()[hecke.first_vertex(Side{0})];
  CHECK(cusp.is_ideal() && !cusp.x && cusp == Point() && to_string(cusp) == "inf");
  CHECK(Point::from_vector({1, 0, 1}) == Point{.x = 0, .y_squared = 1});
  CHECK(to_string(cusp, Notation::latex) == "\\infty");
  const Word<Side> right{Side{1}};
  CHECK(matrix(hecke, right)[1] == hecke.generator() &&
        reversed(hecke, right) == Word<Side>{Side{0}});
  CHECK(parse_matrix(hecke, "1,a,0,1") == parse_matrix(hecke, "[1, a; 0, 1]", kLimits));
  CHECK(to_decimal(image(matrix(hecke, right), 0).real(), 5) == "1.41421");
  CHECK(to_decimal(parse_endpoint(hecke, "2a").real(), 3) == "2.828");
  CHECK(parse_endpoint(hecke, "inf", kLimits).is_infinite() && parse_bar(hecke, "R | J") == 1);
  CHECK(!parse_bar(hecke, "R", kLimits) && !foot_interval(hecke, right).upper);

  const Word<Cutting> word = spelt("R J");
  const EndsAtBar at = ends_at_bar(word, 1, *admissible(word).witness);
  CHECK(at.head.is_ideal() && at.foot.is_ideal() && at.head_range.upper == Rational(-1, 2));
  CHECK(at.foot_range == Interval{-1, 1});
  CHECK(!ends_at_bar(hecke, right, 0, *admissible(hecke, right).witness).foot_range.upper);

  const DomainClosedGeodesic g = closed_geodesic(level, Form{1, 1, -1});
  CHECK(g.form == Form{1, 1, -1} && g.moved_by == FieldMatrix{1, 0, 0, 1} && g.beside.empty());
  CHECK(to_string(level, {g.cutting}) == "A2 A3 A1^2" && g.vertices.empty());
  CHECK(g.automorph == FieldMatrix{34, 55, 55, 89} && to_decimal(length(g), 3) == "9.624");
  CHECK(closed_geodesic(level, g.automorph).cutting == g.cutting);
  CHECK(closed_geodesic(level, Form{1, 1, -1}, kLimits).cutting == g.cutting);
  CHECK(ends(g)[1].real().exact() == Surd(-1, 1, 5, 2));

  const PictureOptions disc{.model = Model::disc, .caption = false}, usual{};
  CHECK(usual.model == Model::half_plane && parse_view("0,1,2").top == 2);
  for (const Picture& picture :
       {plot(hecke), plot(hecke, disc), plot(hecke, -2, 2), plot(hecke, -2, 2, disc),
        plot(level, g), plot(level, g, usual), plot(hecke, right), plot(hecke, right, usual)})
    CHECK(picture.svg.starts_with("<svg") && picture.tikz.find("tikzpicture") != std::string::npos);
}

void text() {
  CHECK(excerpt("abcdef", 3) == "abc..." && excerpt("abc") == "abc");
  CHECK(decode_text("1\r\n") == "1\n" && prose_to_latex("a_b") == "a\\_b");
  CHECK(parse_bar("R J | L") == 2 && !parse_bar("R", kLimits));
  CHECK(parse_bi_infinite("(L) J (R)") == parse_bi_infinite("(l)j(r)", kLimits));
  CHECK(parse_corner("5/14 + i*sqrt(3)/14") == Corner{{5, 14}, 14});
  CHECK(parse_corner("1/2 + i*sqrt(3)/2", kLimits).height_denominator == 2);
  const FileContents contents = read_item("# a word\nJ L\n", "word");
  const FileItem& item = contents.items.at(0);
  CHECK(item.line == 2 && spelt(item.text) == spelt("J L") && contents.how.empty());
  CHECK(parse_number(read_numbers("0\n2\n1\n4\n").items.at(0).text).exact() == Rational(5, 14));
  const auto reads = [](std::string_view lines, Layout layout, std::string_view name,
                        std::string_view number) {
    return layout_names().at(static_cast<std::size_t>(layout)) == name &&
           expand(parse_number(read_numbers(lines, layout).items.at(0).text)).ocf ==
               expand(parse_number(number)).ocf;
  };
  CHECK(reads("5/14", Layout::detect, "detect", "5/14"));
  CHECK(reads("12\n34\n", Layout::number, "number", "1234"));
  CHECK(reads("3\n7\n", Layout::terms, "terms", "22/7"));
  CHECK(reads("3\n7\n", Layout::prefix, "prefix", "[3; 7, ...]"));
  CHECK(reads("3.14159", Layout::digits, "digits", "3.14159..."));
  CHECK(reads("3\n7\n", Layout::lines, "lines", "3"));
  CHECK(reads("3 7\n", Layout::fractions, "fractions", "3/7"));
}

void theorems() {
  CHECK(!verify("theorem-5.1", Reading::second_wrong).holds);
  CHECK(!verify("theorem-5.1").statement.other_wrong_variants.empty());
  CHECK(throws<InputError>([] { verify("theorem-3.3", Reading::third_wrong); }));
}

}  // namespace

int main() {
  try {
    for (const auto part :
         {numbers_and_stopping, codes, fractions, lattices, the_shift, domains, text, theorems})
      part();
  } catch (const std::exception& error) {
    std::cerr << error.what() << "\n";
    return 1;
  }
  return failures == 0 ? 0 : 1;
}
