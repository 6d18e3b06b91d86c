// The library against the Coq model, which is proved to meet the definitions of spec/formal.
// `./check proofs` extracts the model, and gives its path in CUTSEQ_MODEL.
#include <cstdlib>
#include <sstream>

#include "cutseq/automata/machines.hpp"
#include "cutseq/fraction/expand.hpp"
#include "cutseq/geometry/trace.hpp"
#include "cutseq/lattice/reduction.hpp"
#include "cutseq/shift/admissible.hpp"
#include "generators/generators.hpp"

namespace cutseq::test {

namespace {

using Integers = std::vector<Integer>;

// An infinite expansion is compared this far. A finite one is shorter than kAllRuns.
constexpr std::size_t kPrefix = 200, kAllRuns = 20'000;

Integers model(const std::string& function, const Integers& arguments) {
  std::string command = "\"${CUTSEQ_MODEL:?run ./check proofs}\" " + function;
  for (const Integer& x : arguments) command += " " + x.str();
  std::istringstream lines(printed_by(command));
  Integers answer;
  for (std::string line; std::getline(lines, line);) answer.emplace_back(line);
  return answer;
}

std::size_t small(const Integer& x) { return Natural(x).word(); }

template <class Letter>
Word<Letter> word_in(const Integers& answer, std::size_t start = 0) {
  Word<Letter> word;
  for (std::size_t i = start; i < answer.size(); i += 2)
    word.append(static_cast<Letter>(small(answer[i])), Natural(answer.at(i + 1)));
  return word;
}

template <class Letter>
Integers letters_of(const Word<Letter>& word) {
  Integers letters;
  for (std::size_t i = 0; i < word.runs(); ++i)
    letters.insert(letters.end(), word.count(i).word(), static_cast<int>(word.letter(i)));
  return letters;
}

// The model's flag for "ended" stands at `start`, and its runs follow.
template <class Letter>
Sequence<Letter> sequence_in(const Integers& answer, std::size_t start, bool finite) {
  const Word<Letter> word = word_in<Letter>(answer, start + 1);
  return {finite ? word : word.subword(0, kPrefix), {}, answer.at(start) == 0};
}

Surd surd_of(const Endpoint& x) { return x.is_infinite() ? Surd(0) : x.real().exact().value(); }

std::optional<std::size_t> symbols_for(bool finite) {
  return finite ? std::nullopt : std::optional(kPrefix);
}

// An end as (a + b sqrt(d)) / c, for the given d of its field.
Integers coordinates(const Endpoint& end, const Integer& d) {
  if (end.is_infinite()) return {1, 0, 0};
  const Surd x = surd_of(end);
  if (x.is_rational()) return {x.a(), 0, x.c()};
  const Surd ratio = Surd(0, x.b(), x.d(), 1) / Surd(0, 1, d, 1);
  return {x.a() * ratio.c(), ratio.a(), x.c() * ratio.c()};
}

Sequence<Cutting> model_trace(const Endpoint& head, const Endpoint& foot, bool finite) {
  const Integer d = std::max(surd_of(head).d(), surd_of(foot).d());
  Integers arguments{d, finite ? kAllRuns : kPrefix};
  for (const Endpoint& end : {head, foot})
    for (const Integer& x : coordinates(end, d)) arguments.push_back(x);
  return sequence_in<Cutting>(model("trace", arguments), 0, finite);
}

Integers model_on(const std::string& function, const Surd& theta) {
  return model(function, {theta.d(), theta.is_rational() ? kAllRuns : kPrefix, theta.a(), theta.b(),
                          theta.c()});
}

// The model counts runs, so it may reach the end of a word of which the library shows a part.
template <class Letter>
void assert_same(const Sequence<Letter>& library, const Sequence<Letter>& proved, bool finite) {
  RC_ASSERT(library.word == proved.word);
  if (finite) RC_ASSERT(library == proved);
}

template <class In, class Out>
void assert_same_output(const std::string& name, const Transducer<In, Out>& machine,
                        const Sequence<In>& input) {
  RC_ASSERT(transduce(machine, input).word == word_in<Out>(model(name, letters_of(input.word))));
}

// Draws until corners, near-ties and huge terms have all been met.
void on_hard_numbers(const std::function<void(const Surd&)>& property) {
  Classes classes;
  expect_on_every_class(classes.seen, [&] {
    const Surd theta = *any_theta();
    if (theta.is_rational()) classes.note(theta);
    property(theta);
  });
}

}  // namespace

TEST(Model, TracesVerticalGeodesicsAlike) {
  on_hard_numbers([](const Surd& theta) {
    const bool finite = theta.is_rational();
    const auto proved = model_trace(Endpoint::infinity(), theta, finite);
    assert_same(trace(Endpoint::infinity(), theta, {symbols_for(finite)}).forward, proved, finite);
    assert_same(expand(theta, {{}, symbols_for(finite)}).cutting, proved, finite);
  });
}

RC_GTEST_PROP(Model, TracesAnyGeodesicAlike, ()) {
  const auto [head, foot] = *exact_pair();
  const bool finite = surd_of(head).is_rational() && surd_of(foot).is_rational();
  const Trace traced = trace(head, foot, {symbols_for(finite)});
  RC_PRE(traced.beside.empty());
  const Endpoint from = traced.matrix * head, to = traced.matrix * foot;
  assert_same(traced.forward, model_trace(from, to, finite), finite);
  assert_same(traced.backward, model_trace(to, from, finite), finite);
}

TEST(Model, ReducesTheLatticeAlike) {
  on_hard_numbers([](const Surd& theta) {
    const bool finite = theta.is_rational();
    const Integers answer = model_on("reduce", theta);
    const auto proved = sequence_in<Mgcf>(answer, 4, finite);
    const auto lattice = minkowski_expansion(Endpoint::infinity(), theta, symbols_for(finite));
    assert_same(lattice.sequence, proved, finite);
    assert_same(expand(theta, {{}, symbols_for(finite)}).mgcf, proved, finite);
    if (finite && proved.word.length() < 2000)
      RC_ASSERT(critical_values(theta, proved.word).back().convergent ==
                (Matrix{answer[0], answer[1], answer[2], answer[3]}));
  });
}

TEST(Model, LabelsAsBothResolversDo) {
  on_hard_numbers([](const Surd& theta) {
    const Integers answer = model_on("labels", theta);
    Naturals terms;
    std::vector<Label> labels;
    for (std::size_t i = 0; i < answer.size(); i += 2) {
      terms.push_back(Natural(answer.at(i + 1)));
      labels.push_back(terms.back() == 1 ? static_cast<Label>(small(answer[i]) + 1) : Label::none);
    }
    for (const Resolver resolver : {Resolver::fast, Resolver::paper}) {
      const auto labelled =
          expand(theta, {symbols_for(theta.is_rational()), {}, resolver}).labelled;
      RC_ASSERT(labelled.fraction.terms == terms);
      RC_ASSERT(labelled.labels == labels);
      if (theta.is_rational()) RC_ASSERT(resolve(terms, resolver) == labels);
    }
  });
}

RC_GTEST_PROP(Model, TransducesAlike, ()) {
  const Surd theta = *rational_theta(false);
  const Expansion words = expand(theta);
  RC_PRE(words.acf.word.length() < 10'000);
  assert_same_output("acf_to_farey", acf_to_farey(), words.acf);
  assert_same_output("farey_to_acf", farey_to_acf(), words.farey);
  assert_same_output("mgcf_to_cutting", mgcf_to_cutting(), words.mgcf);
  assert_same_output("cutting_to_mgcf", cutting_to_mgcf(), words.cutting);
  assert_same_output("mgcf_to_acf", mgcf_to_acf(), words.mgcf);
  assert_same_output("cutting_to_acf", cutting_to_acf(), words.cutting);
  assert_same_output("raney_n", raney_n(), expand(theta - theta.floor()).farey);
}

TEST(Model, DecidesWordsAlike) {
  std::array<int, 2> seen{};
  expect_on_every_class(seen, [&seen] {
    const auto word = (*rc::gen::oneOf(any_word(), nearly_admissible_word())).subword(0, 120);
    const bool proved = model("cone", letters_of(word)).at(0) == 1;
    ++seen[proved ? 1 : 0];
    RC_ASSERT(admissible(word).witness.has_value() == proved);
  });
}

}  // namespace cutseq::test
