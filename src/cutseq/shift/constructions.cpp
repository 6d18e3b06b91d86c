#include "cutseq/shift/constructions.hpp"

#include <map>

#include "cutseq/fraction/detail/convergents.hpp"
#include "cutseq/fraction/expand.hpp"
#include "cutseq/geometry/detail/tracer.hpp"
#include "cutseq/shift/detail/spelling/defeat.hpp"
#include "cutseq/shift/geodesic.hpp"
#include "cutseq/word/detail/algorithms.hpp"
#include "cutseq/word/matrices.hpp"

namespace cutseq {
namespace {

// The 1 between these is 1h if j >= k and 1m if j < k, whatever surrounds them.
Naturals terms_before_one(std::size_t j) {
  Naturals terms{3};
  for (std::size_t i = 0; i < 4 * j + 2; ++i) terms.push_back(2);
  return terms;
}

Naturals terms_from_one(std::size_t k) {
  Naturals terms{1, 3};
  for (std::size_t i = 0; i < 2 * k; ++i) terms.push_back(i % 2 == 0 ? 8 : 4);
  terms.push_back(13);
  return terms;
}

// One plain segment for each term, the first in `letter`.
Word<Cutting> plain_segments(const Naturals& terms, Cutting letter) {
  Word<Cutting> word;
  for (std::size_t i = 0; i < terms.size(); ++i) {
    word.append(letter, terms[i]);
    word.append(Cutting::J);
    letter = letter == Cutting::L ? Cutting::R : Cutting::L;
  }
  return word;
}

const Sequence<Mgcf>& word_in(const Expansion& x, Mgcf) { return x.mgcf; }
const Sequence<Cutting>& word_in(const Expansion& x, Cutting) { return x.cutting; }

template <class Out>
bool prints_the_truth(const Transducer<Acf, Out>& machine, const Surd& theta) {
  const Expansion truth = expand(theta);
  try {
    const Sequence<Out> printed = transduce(machine, truth.acf);
    if (printed.period.runs() < 2) return false;
    return detail::periodic_sequence(printed.word, printed.period, 1) == word_in(truth, Out{});
  } catch (const InputError&) {
    return false;
  }
}

// [0; 3, 2^(4j+2), ending..., 2, 2, 2, ...].
Surd input_with(std::size_t j, const Naturals& ending) {
  ContinuedFraction x{0, terms_before_one(j), 1};
  for (std::size_t i = 0; i < ending.size(); ++i) x.terms.push_back(ending[i]);
  x.terms.push_back(2);
  return detail::periodic_value(x);
}

// What the reversed geodesic spells from F, if the geodesic itself spells the block from there.
std::optional<Word<Cutting>> way_to_head(const Rational& head, const Rational& foot,
                                         const Word<Cutting>& block) {
  const auto form = detail::Tracer<Integer>::between(
      {head.numerator(), head.denominator(), foot.numerator(), foot.denominator()});
  if (!form.crosses()) return std::nullopt;
  Trace path = cutting_sequence(head, foot);
  const Word<Cutting>& ahead = path.forward.word;
  if (ahead.length() < block.length() || ahead.subword(0, block.length()) != block)
    return std::nullopt;
  return std::move(path.backward.word);
}

}  // namespace

template <class Out>
detail::Defeat detail::defeat(const Transducer<Acf, Out>& machine) {
  // Two of the prefixes 3, 2^(4j+2) leave the machine in the same state.
  std::map<std::size_t, std::size_t> seen;
  Stream stream(machine);
  std::size_t k = 0;
  try {
    const auto read_term = [&stream](std::size_t term) {
      stream.feed(Acf::R, term, [](Out, const Natural&) {});
      stream.feed(Acf::F, 1, [](Out, const Natural&) {});
    };
    for (const std::size_t term : {0U, 3U, 2U, 2U}) read_term(term);
    while (seen.emplace(stream.state(), k).second) {
      ++k;
      for (int i = 0; i < 4; ++i) read_term(2);
    }
  } catch (const InputError&) {
    return {input_with(k, {1, 2}), Defeat::rejects_a_prefix};
  }
  const std::size_t j = seen[stream.state()];
  // If it has printed the label by then, one of two short endings contradicts it. If not, the long
  // ending needs two different outputs from the same state.
  const std::array<std::tuple<std::size_t, Naturals, Defeat::Case>, 6> trials{
      {{j, {1, 2}, Defeat::plain_hit},
       {k, {1, 2}, Defeat::plain_hit},
       {j, {1, 9}, Defeat::plain_miss},
       {k, {1, 9}, Defeat::plain_miss},
       {j, terms_from_one(k), Defeat::pumped_miss},
       {k, terms_from_one(k), Defeat::pumped_hit}}};
  for (const auto& [prefix, ending, how] : trials) {
    if (Surd theta = input_with(prefix, ending); !prints_the_truth(machine, theta))
      return {std::move(theta), how};
  }
  throw InvariantError("a finite transducer escaped Theorem 6.4");
}

template detail::Defeat detail::defeat(const Transducer<Acf, Mgcf>&);
template detail::Defeat detail::defeat(const Transducer<Acf, Cutting>&);

Surd defeating_input(const Transducer<Acf, Mgcf>& machine) { return detail::defeat(machine).theta; }

Surd defeating_input(const Transducer<Acf, Cutting>& machine) {
  return detail::defeat(machine).theta;
}

VerticalOccurrence vertical_occurrence(const Word<Cutting>& block) {
  const std::optional<Witness> witness = admissible(block).witness;
  if (!witness) throw InputError("the block is forbidden, so no geodesic contains it");
  // Move the foot by sqrt(2) / scale. What the moves by 1 / scale and 2 / scale both spell, so does
  // that. Then send the head to infinity.
  const Rational &head = witness->head, &foot = witness->foot;
  for (Integer scale = Integer(1) << (2 * detail::bit_length(foot.denominator()));;
       scale *= scale) {
    std::vector<Word<Cutting>> to_head;
    for (const int step : {1, 2}) {
      std::optional<Word<Cutting>> way = way_to_head(head, foot + Rational(step, scale), block);
      if (!way) break;
      to_head.push_back(std::move(*way));
    }
    if (to_head.size() < 2 || to_head[0] != to_head[1]) continue;
    return {matrix(to_head[0]).adjugate() * (foot + Surd(0, 1, 2, scale)), to_head[0].length()};
  }
}

FollowerWitness follower_witness(std::size_t j, std::size_t k) {
  using enum Cutting;
  if (j == k) throw InputError("j and k must differ");
  if (std::max(j, k) > 5000) throw LimitError("j and k are at most 5000");
  // The letters at the two far ends show that the 3 and the 13 are whole terms.
  const auto past = [](std::size_t n) {
    return Word<Cutting>{R, J} + plain_segments(terms_before_one(n), L);
  };
  const Word<Cutting> future = plain_segments(terms_from_one(std::max(j, k)), R) + Word<Cutting>{L};
  return {{past(j), past(k)}, future, {admissible(past(j) + future), admissible(past(k) + future)}};
}

}  // namespace cutseq
