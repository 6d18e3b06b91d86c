// A program written against release 4ecc7c0. It names every public header, type, member and
// function, with every argument and without the optional ones, and checks what comes back.
#include <cutseq/automata/machines.hpp>
#include <cutseq/automata/transducer.hpp>
#include <cutseq/cutseq.hpp>
#include <cutseq/domain/domain.hpp>
#include <cutseq/domain/language.hpp>
#include <cutseq/domain/recognise.hpp>
#include <cutseq/domain/trace.hpp>
#include <cutseq/fraction/expand.hpp>
#include <cutseq/fraction/value.hpp>
#include <cutseq/geometry/closed.hpp>
#include <cutseq/geometry/form.hpp>
#include <cutseq/geometry/trace.hpp>
#include <cutseq/lattice/reduction.hpp>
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
#include <cutseq/resolver/resolver.hpp>
#include <cutseq/shift/admissible.hpp>
#include <cutseq/shift/blocks.hpp>
#include <cutseq/shift/census.hpp>
#include <cutseq/shift/constructions.hpp>
#include <cutseq/shift/periodic.hpp>
#include <cutseq/shift/work.hpp>
#include <cutseq/text/dot.hpp>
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
using Counts = std::vector<std::uint64_t>;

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

constexpr Limits kLimits{1000, 4096, 1000};
static_assert(kLimits.period == 1000 && kLimits.precision == 4096 && kLimits.digits == 1000);

void integers_and_errors() {
  CHECK(Integer(-7) / 2 == -3);
  const Natural huge = Integer(1) << 70, small = 5;
  CHECK(!huge.is_word() && small.is_word() && small.word() == 5 && Natural().integer() == 0);
  CHECK(huge + small - huge == small && small < huge);
  Naturals list{1, huge};
  list.reserve(9);
  list.push_back(3);
  CHECK(list.size() == 3 && list[1] == huge && list.back() == 3 && !list.empty());
  list.pop_back();
  list.truncate(1);
  CHECK(list == Naturals{1} && Naturals().empty());
  const Matrix m{2, 3, 1, 2};
  CHECK(m.a == 2 && m.b == 3 && m.c == 1 && m.d == 2 && m.determinant() == 1 && m.trace() == 4);
  CHECK(m * m.adjugate() == Matrix() && -m.transpose() == Matrix{-2, -1, -3, -2});
  CHECK(InputError("x", 3).position() == 3 && !InputError("x").position());
  CHECK(throws<std::invalid_argument>([] { parse_number("1/0"); }));
  CHECK(throws<LimitError>([] { parse_number("10^2000", kLimits); }));
  CHECK(throws<std::runtime_error>([] { throw LimitError("x"); }));
  CHECK(throws<std::logic_error>([] { throw InvariantError("x"); }));
}

void real_numbers() {
  const Rational r(4, -6);
  CHECK(r.numerator() == -2 && r.denominator() == 3 && r.sign() == -1 && r.floor() == -1);
  CHECK((-r + 1 - Rational()) * Integer(3) / 2 == Rational(5, 2) && r < 0);
  const Surd s(1, 1, 5, 2);
  CHECK(s.a() == 1 && s.b() == 1 && s.c() == 2 && s.d() == 5 && s.sign() == 1 && s.floor() == 1);
  CHECK(!s.is_rational() && s.shares_field(r) && s * s.conjugate() == -1 && Surd() < s);
  CHECK(-s + s * s - Integer(1) == 0 && Surd(1) / s == s - 1 && Matrix{1, 1, 1, 0} * s == s);
  CHECK(Real(s).exact() == s && Real(r).exact() == r && Real(Integer(2)).exact() == 2);
  CHECK(Real().exact() == 0 && Real(3).exact() == 3 && !Real::between(0, 1).exact());
  CHECK(Endpoint::infinity().is_infinite() && Endpoint(r).real().exact() == r);
  CHECK((Matrix{0, -1, 1, 0} * Endpoint(0)).is_infinite());
}

void words() {
  using enum Cutting;
  Word<Cutting> w{J, L};
  w.append(L);
  w.append(R, 3);
  CHECK(!w.empty() && w.runs() == 3 && w.letter(1) == L && w.count(2) == 3 && w.length() == 6);
  CHECK(w.subword(0, 2) + w.subword(2, 9) == w && reversed({C1, C2, J, L}) == spelt("R J C1 C2"));
  const Sequence<Cutting> s{{J}, {L, J}, false};
  CHECK(s.word == spelt("J") && s.period.runs() == 2 && !s.truncated && s != Sequence<Cutting>());
  CHECK(Alphabet<Cutting>::names[3] == "C1" && Alphabet<Reduction>::names[4] == "C2");
  CHECK(Alphabet<Mgcf>::names[3] == "C" && Alphabet<Acf>::names[1] == "F");
  CHECK(Alphabet<Farey>::names[1] == "D");
  CHECK(spelt<Mgcf>("L R J C") == Word<Mgcf>{Mgcf::L, Mgcf::R, Mgcf::J, Mgcf::C});
  CHECK(spelt<Reduction>("L R J C1 C2") ==
        Word<Reduction>{Reduction::L, Reduction::R, Reduction::J, Reduction::C1, Reduction::C2});
  CHECK(spelt<Acf>("R^-1 F R") == Word<Acf>{Acf::RInverse, Acf::F, Acf::R});
  CHECK(spelt<Farey>("R^-1 D R") == Word<Farey>{Farey::RInverse, Farey::D, Farey::R});
  CHECK(matrix(J) == Matrix{0, 1, -1, 0} && matrix(spelt("R^5")) == Matrix{1, 5, 0, 1});
  CHECK(matrix(Mgcf::L) == Matrix{1, 0, 1, -1} && matrix(spelt<Mgcf>("J^2")) == Matrix());
  CHECK(matrix(Reduction::L) == Matrix{1, 0, -1, 1} && matrix(spelt<Reduction>("LR")) == Matrix());
  CHECK(matrix(Acf::F) == Matrix{0, 1, 1, 0} && matrix(spelt<Acf>("F^2")) == Matrix());
  CHECK(matrix(Farey::D) == Matrix{1, 0, 1, 1} && matrix(spelt<Farey>("RD")) == Matrix{2, 1, 1, 1});
}

void fractions() {
  const Rational theta(5, 14);
  const ContinuedFraction ocf{0, {2, 1, 4}, 0, false};
  const LabelledFraction labelled{ocf, {Label::none, Label::corner, Label::none}};
  const Expansion x = expand(theta);
  CHECK(x.shift == 0 && x.ocf == ocf && x.labelled == labelled && x.complete && !x.along_edges);
  CHECK(ocf.a0 == 0 && ocf.terms.size() == 3 && ocf.period == 0 && !ocf.truncated);
  CHECK(labelled.fraction == ocf && labelled.labels.size() == 3 && x.undecided.empty());
  CHECK(x.corners == std::vector<Corner>{{.x = theta, .height_denominator = 14}});
  for (const Real& back :
       {value(ocf), value(labelled), value(x.acf), value(x.farey), value(x.mgcf), value(x.cutting)})
    CHECK(back.exact() == theta);
  CHECK(hermite_approximations(labelled) == std::vector<Rational>{0, {1, 3}, theta});
  const Parts parts{.ocf = false,
                    .labelled = true,
                    .acf = false,
                    .farey = false,
                    .mgcf = false,
                    .cutting = true,
                    .corners = false};
  const Expansion pi = expand(
      parse_number("pi"),
      {.terms = 3, .symbols = 3, .resolver = Resolver::paper, .parts = parts, .limits = kLimits});
  CHECK(to_string(pi.labelled) == "[3; 7, 15, 1m, ...]" && to_string(pi.cutting) == "J L^2 ...");
  CHECK(!expand(theta, ExpandOptions{{}, {}, Resolver::fast, Parts::none(), {}}).ocf.a0);
  CHECK(resolve({1, 1, 5}) == std::vector{Label::miss, Label::hit, Label::none});
  CHECK(resolve(ocf.terms, Resolver::paper) == labelled.labels);
  const OnlineRun run = resolve_online(x.acf.word, 99);
  CHECK(run.mgcf == x.mgcf.word && run.steps > 0 && run.look_ahead == 11 && run.space > 0);
  CHECK(resolve_online(spelt<Acf>("F R^10^30 F"), Integer(1) << 200).mgcf ==
        spelt<Mgcf>("J R^10^30 J"));
}

void geodesics() {
  const Rational head(-5, 2), foot(5, 2);
  const Trace t = trace(head, foot);
  const TwoSided& path = t;
  CHECK(path.matrix == Matrix() && path.backward.word == spelt("L^2 J R^2 J"));
  CHECK(t.forward.word == spelt("R^2 J L^2 J") && t.beside.empty() && t.undecided.empty());
  CHECK(trace(head, foot, TraceOptions{.symbols = 1, .limits = kLimits}).forward.truncated);
  const LatticeExpansion<Mgcf> lattice = minkowski_expansion(head, foot);
  CHECK(lattice.start == Matrix() && to_string(lattice.sequence) == "R^2 J R^2 J");
  CHECK(lattice.undecided.empty() &&
        minkowski_expansion(head, foot, 1, kLimits).sequence.truncated);
  CHECK(to_string(reduction_expansion(head, foot).sequence) == "R^2 J L^2 J");
  CHECK(reduction_expansion(head, foot, 1, kLimits).sequence.truncated);
  const CriticalValue last = critical_values(Rational(5, 14), spelt<Mgcf>("J R R C")).back();
  CHECK(last.letter == Mgcf::C && last.t_squared.exact() == Rational(3, 196));
  CHECK(last.convergent == Matrix{1, 3, 1, 2});

  const Matrix m{15, -8, 2, -1};
  const Form form{.a = 1, .b = -8, .c = 4};
  const ClosedGeodesic closed = closed_geodesic(axis(m));
  CHECK(closed.form == form && form.discriminant() == 48 && closed.corners == 0);
  CHECK(closed.moved_by == Matrix{1, -4, 0, 1} && closed.cutting == spelt("R^3 J L^2 J R^3"));
  CHECK(automorph(closed) == m && katok_code(closed) == std::vector<Integer>{6, -2});
  CHECK(to_string(translation_length(m)).starts_with("5.267831587699266834"));
  CHECK(closed_geodesic({1, 0, -13}, kLimits).corners == 4);
}

void automata() {
  const Expansion x = expand(Rational(5, 14));
  CHECK(transduce(acf_to_farey(), x.acf) == x.farey && transduce(farey_to_acf(), x.farey) == x.acf);
  CHECK(transduce(mgcf_to_cutting(), x.mgcf) == x.cutting);
  CHECK(transduce(cutting_to_mgcf(), x.cutting) == x.mgcf);
  CHECK(transduce(mgcf_to_acf(), x.mgcf) == x.acf);
  CHECK(transduce(cutting_to_acf(), x.cutting) == x.acf);
  CHECK(raney({1, 2, 2, 1}).states.size() == raney_n().states.size());
  using Machine = Transducer<Acf, Mgcf>;
  const Machine::Edge edge{.target = 0, .output = {Mgcf::R}};
  const Machine machine{.states = {Machine::State{
                            .name = "only", .edges = {edge, edge}, .final_output = {{Mgcf::J}}}}};
  Word<Mgcf> printed;
  const auto sink = [&](Mgcf letter, const Natural& count) { printed.append(letter, count); };
  Stream stream(machine);
  stream.feed(Acf::F, 7, sink);
  stream.finish(sink);
  CHECK(stream.state() == 0 && printed == spelt<Mgcf>("R^7 J"));
  CHECK(!defeating_input(machine).is_rational() && to_dot(machine).starts_with("digraph"));
}

void the_shift() {
  const Decision<Integer, Cutting> yes = admissible(spelt("JLLJR")),
                                   no = admissible(spelt("RLJLJ"));
  const Witness witness = yes.witness.value();
  CHECK(!yes.refutation && trace(witness.head, witness.foot, {5}).forward.word == spelt("JLLJR"));
  const Refutation<Integer, Cutting>& why = no.refutation.value();
  CHECK(why.block == spelt("RL") && why.offset == 0 && why.edge_forbidden);
  Integer sum = 0;
  for (const Inequality<Integer>& one : why.certificate) {
    CHECK(one.letter <= 2 && one.weight > 0);
    sum += (one.left ? 1 : -1) * one.weight * one.vertex[0];
  }
  CHECK(sum == 0 && why.certificate.size() >= 2);
  CHECK(initial_interval(spelt("JLLJR")) ==
        Interval{.lower = Rational(5, 14), .upper = Rational(1, 2)});
  CHECK(foot_interval(spelt("R")) == Interval{Rational(1, 2), std::nullopt});

  const Work work{.shard = Shard{.index = 1, .count = 1},
                  .threads = 1,
                  .progress = [](std::size_t done, std::size_t total) { CHECK(done <= total); }};
  const BlockCounts counts{
      .admissible = {3, 6, 12}, .minimal_forbidden = {0, 3, 0}, .initial = {1, 2, 2}};
  CHECK(count_blocks(3) == counts && count_blocks(3, work) == counts);
  CHECK(minimal_forbidden_blocks(2).size() == 3 && minimal_forbidden_blocks(4, work).size() == 7);
  CHECK(count_periodic_points(4) == Counts{2, 2, 2, 6} && count_periodic_points(1, work)[0] == 2);
  CHECK(zeta_coefficients({2, 2, 2, 6}) == std::vector<Integer>{2, 3, 4, 6});
  CHECK(census(10'000).at(4) == CensusEntry{.geodesics = 143, .first = {1, 6, -4}});
  CHECK(census(12, work).size() == 1 && closed_geodesics(12).size() == 2);

  const VerticalOccurrence found = vertical_occurrence(spelt("RRJL"));
  CHECK(expand(found.theta, {.symbols = 999}).cutting.word.subword(found.offset, 4) ==
        spelt("RRJL"));
  const std::vector<BiInfinite> classes = encodings(Endpoint::infinity(), Rational(5, 14));
  CHECK(classes.size() == 6 && encodings(closed_geodesic({1, 0, -3})).size() == 4);
  CHECK(classes[0] == BiInfinite{classes[0].past, classes[0].middle, classes[0].future});
  const FollowerWitness followers = follower_witness(0, 1);
  CHECK(followers.pasts[0] != followers.pasts[1] && !followers.future.empty());
  CHECK(followers.decisions[0].refutation && followers.decisions[1].witness);
}

void domains() {
  const Domain hecke = Domain::from_json(Domain::builtin("hecke:5").json());
  CHECK(Domain::builtin_names().size() >= 8 && hecke.name() == "hecke:5" && hecke.sides() == 3);
  CHECK(hecke.letters()[2] == "J" && hecke.inverse(Side{0}) == Side{1});
  const Word<Side> word = parse_word(hecke, "JLJL").word;
  CHECK(parse_word(hecke, "J L J L", kLimits).word == word &&
        to_string(hecke, {word}) == "J L J L");
  CHECK(to_string(hecke, {{Side{0}, Side{0}}}, Notation::latex) == "L^{2}");
  const FieldMatrix m = hecke.matrix({Side{1}});
  const FieldElement& a = m[1];
  CHECK(a.sign() == 1 && a.generator() == "a" && a.coefficients() == std::vector<Rational>{0, 1});
  CHECK(a.value().exact() == Surd(1, 1, 5, 2) && a * a - a == 1 && -(Integer(1) / a) + a == 1);
  CHECK(FieldElement() == Rational(0) && to_string(a / 2) == "a/2");
  CHECK(to_string(m) == "[1, a; 0, 1]" && to_string(2 * a, Notation::latex) == "2a");
  CHECK(to_string(m, Notation::latex).starts_with("\\begin{pmatrix}"));

  const Decision<FieldElement, Side> decision = admissible(hecke, word);
  CHECK(decision.witness && count_blocks(hecke, 2).admissible == Counts{3, 6});
  CHECK(count_blocks(hecke, 2, Work()).initial.empty());
  CHECK(count_periodic_points(hecke, 1) == Counts{2} &&
        count_periodic_points(hecke, 1, {})[0] == 2);
  CHECK(minimal_forbidden_blocks(hecke, 2).size() == 3);
  CHECK(minimal_forbidden_blocks(hecke, 6, {}).size() == 7);
  const DomainTrace t = trace(hecke, Endpoint::infinity(), 0);
  const DomainTwoSided& path = t;
  CHECK(path.matrix == FieldMatrix{1, 0, 0, 1} && path.backward.word.empty() && t.beside.empty());
  CHECK(t.forward.word == Word<Side>{Side{2}} && t.undecided.empty());
  CHECK(trace(hecke, -3, 3, {.symbols = 1}).forward.truncated);

  const Shape shape = recover_shape(hecke);
  CHECK(shape.involutions.size() == 1 && shape.cusp.size() == 2 && shape.angle_divisor == 5);
  CHECK(!recover_shape([](const Word<Side>&) { return true; }).is_that_of_f());
  CHECK(!isometry_to_f(hecke) && isometry_to_f(Domain::builtin("modular")));
  const SeparatingBlock found = separating_block(hecke, {Side{0}, Side{1}, Side{2}}).value();
  CHECK(found.block.length() == 4 && found.in_f.refutation && found.in_domain.witness);
  CHECK(!separating_block(hecke, {Side{0}, Side{1}, Side{2}}, 3));
}

void text_and_pictures() {
  using enum Notation;
  const Expansion x = expand(parse_number("5/14", kLimits));
  CHECK(parse_endpoint("inf").is_infinite() && !parse_endpoint("pi", kLimits).is_infinite());
  CHECK(parse_fraction("[0; 2, 1c, 4]") == x.labelled);
  CHECK(parse_fraction("[0, 2, 1, 4]", kLimits).fraction == x.ocf);
  CHECK(parse_word<Cutting>("jllc1llllj", kLimits) == x.cutting);
  CHECK(parse_form("1,0,-13") == parse_form("Qfb(1, 0, -13)", kLimits));
  CHECK(parse_matrix("2,1,1,1") == parse_matrix("[[2,1],[1,1]]", kLimits));
  const auto prints = [](const auto& item, std::string_view as_text, std::string_view as_latex) {
    return to_string(item) == as_text && to_string(item, plain) == as_text &&
           to_string(item, latex) == as_latex;
  };
  CHECK(prints(Rational(1, 2), "1/2", "\\frac{1}{2}"));
  CHECK(prints(Surd(0, 1, 2, 1), "sqrt(2)", "\\sqrt{2}"));
  CHECK(prints(parse_number("pi"), "pi", "\\pi") && prints(Endpoint::infinity(), "inf", "\\infty"));
  CHECK(prints(x.corners[0], "5/14 + i*sqrt(3)/14", "\\frac{5}{14} + \\frac{i\\sqrt{3}}{14}"));
  CHECK(prints(Form{1, 0, -2}, "(1, 0, -2)", "(1, 0, -2)"));
  CHECK(prints(Matrix(), "[1, 0; 0, 1]", "\\begin{pmatrix} 1 & 0 \\\\ 0 & 1 \\end{pmatrix}"));
  CHECK(prints(x.ocf, "[0; 2, 1, 4]", "[0; 2, 1, 4]"));
  CHECK(prints(x.labelled, "[0; 2, 1c, 4]", "[0; 2, 1_c, 4]"));
  CHECK(prints(spelt("L"), "L", "\\bar{L}") && prints(spelt<Reduction>("L"), "L", "\\tilde{L}"));
  CHECK(prints(spelt<Mgcf>("C"), "C", "C") && prints(spelt<Farey>("D"), "D", "D"));
  CHECK(prints(spelt<Acf>("F"), "F", "F") && prints(parse_word<Acf>("F..."), "F ...", "F \\ldots"));
  CHECK(prints(x.farey, "D^2 R D^4", "D^{2} R D^{4}"));
  CHECK(prints(BiInfinite{spelt("L"), spelt("J"), spelt("R")}, "(L) J (R)",
               "\\overline{\\bar{L}} \\bar{J} \\overline{\\bar{R}}"));

  const PictureOptions options{
      .view = View{.left = -1, .right = 1, .top = 2}, .folded = true, .symbols = 4, .limits = {}};
  const ClosedGeodesic closed = closed_geodesic({1, 0, -2});
  for (const Picture& picture :
       {plot(-2, 2), plot(-2, 2, options), plot(closed), plot(closed, options), plot(spelt("JL")),
        plot(spelt("J"), options)})
    CHECK(picture.svg.starts_with("<svg") && picture.undecided.empty());
}

void theorems() {
  CHECK(statements().size() == 22 && further_results().size() >= 3);
  const Verification right = verify("theorem-3.3"), wrong = verify("4.2", Reading::wrong);
  const Statement& s = right.statement;
  CHECK(s.id == "theorem-3.3" && !s.subject.empty() && !s.scope.empty() &&
        !s.wrong_variant.empty());
  CHECK(right.holds && right.cases > 0 && !wrong.holds && !wrong.counterexample.empty());
  CHECK(verify("Theorem 3.2", Reading::correct).holds);
}

}  // namespace

int main() {
  try {
    for (const auto part : {integers_and_errors, real_numbers, words, fractions, geodesics,
                            automata, the_shift, domains, text_and_pictures, theorems})
      part();
  } catch (const std::exception& error) {
    std::cerr << error.what() << "\n";
    return 1;
  }
  return failures == 0 ? 0 : 1;
}
