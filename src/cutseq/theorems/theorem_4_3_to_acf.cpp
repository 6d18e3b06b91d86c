// Theorem 4.3: finite automata take the MGCF, and the cutting sequence, to the ACF.
#include "cutseq/automata/machines.hpp"
#include "cutseq/theorems/detail/invariants.hpp"
#include "cutseq/word/detail/algorithms.hpp"

namespace cutseq::detail {

namespace {

// Whether the letters from this place on are segments, and the last of them is R^k J with k > 1.
bool ends_in_segments(const std::string& letters, std::size_t start) {
  const std::size_t end = letters.find_first_not_of('R', start);
  if (end == start || end == std::string::npos) return false;
  const bool long_run = end - start > 1;
  if (letters.substr(end) == "J") return long_run;
  if (letters.substr(end, 2) == "JL") return long_run && ends_in_segments(letters, end + 2);
  return letters[end] != 'L' && ends_in_segments(letters, end + 1);
}

}  // namespace

Verdict only_segments_are_accepted(const Word<Mgcf>& word, Reading) {
  std::string letters;
  for_each_letter(word, [&](Mgcf x) { letters += "LRJC"[static_cast<std::size_t>(x)]; });
  const bool whole =
      letters == "J" ||
      (letters.starts_with('J') && ends_in_segments(letters, letters.starts_with("JL") ? 2 : 1));
  const Sequence<Mgcf> mgcf{word};
  CUTSEQ_CLAIM(
      is_rejected([&] { transduce(mgcf_to_acf(), mgcf); }) != whole &&
          is_rejected([&] { transduce(cutting_to_acf(), transduce(mgcf_to_cutting(), mgcf)); }) !=
              whole,
      "a word is accepted exactly when it is made of segments, and its last term is not 1");
  for (std::size_t n = 1; whole && n < letters.size(); ++n) {
    CUTSEQ_CLAIM(
        transduce(mgcf_to_acf(), Sequence<Mgcf>{word.subword(0, n), {}, true}).word.length() + 2 >=
            n,
        "after each letter the output is at most two letters behind");
  }
  return {};
}

Verdict automata_give_acf(const Surd& theta, Reading reading) {
  Transducer<Mgcf, Acf> machine = mgcf_to_acf();
  if (reading == Reading::wrong)
    machine.states.back().edges[0]->output = {Acf::R, Acf::F, Acf::R, Acf::F};
  const Sequence<Acf> acf = plain_acf(plain_fraction(theta));
  const Sequence<Mgcf> mgcf = by_lattice(theta);
  const Sequence<Acf> printed = transduce(machine, mgcf);
  CUTSEQ_CLAIM(agree(printed, acf), "the MGCF converts to the ACF");
  CUTSEQ_CLAIM(printed.word.length() + 2 >= mgcf.word.length(),
               "the output is never more than two letters behind");
  CUTSEQ_CLAIM(transduce(cutting_to_acf(), by_geometry(theta)) == printed,
               "the cutting sequence converts to the ACF");
  return {};
}

const Module theorem_4_3{
    {"theorem-4.3", "From the MGCF or the cutting sequence to the ACF, by automata",
     "p/q with q <= 60; sqrt(d)/c with d <= 20, c <= 3; all words of 1 to 5 letters after nothing, "
     "J R^2 or J L R",
     "the machine prints the R that it holds back before J L"},
    [](Sweep& sweep) {
      for (const Surd& theta : small_thetas()) sweep.check(automata_give_acf, theta);
      using enum Mgcf;
      for (std::size_t length = 1; length <= 5; ++length) {
        for (const Word<Side>& rest : all_words_over(4, length)) {
          for (const Word<Mgcf>& start : {Word<Mgcf>(), {J, R, R}, {J, L, R}})
            sweep.check(only_segments_are_accepted, start + recast<Mgcf>(rest));
        }
      }
    }};

}  // namespace cutseq::detail
