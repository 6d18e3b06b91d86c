#include "cutseq/fraction/detail/segments.hpp"

namespace cutseq::detail {

Segments segments(const Sequence<Mgcf>& mgcf) {
  const Word<Mgcf>& word = mgcf.word;
  Segments result;
  LabelledFraction& x = result.encoded;
  const auto is = [&word](std::size_t run, Mgcf letter) {
    return run < word.runs() && word.letter(run) == letter;
  };
  const auto encode = [&x](const Natural& term, Label label) {
    x.fraction.terms.push_back(term);
    x.labels.push_back(term == 1 ? label : Label::none);
  };
  x.fraction.truncated = mgcf.truncated;
  x.fraction.a0 = is(1, Mgcf::L) ? -1 : 0;
  if (is(1, Mgcf::L)) encode(1, Label::miss);
  for (std::size_t run = 1 + x.labels.size(); run < word.runs(); run += 2) {
    if (mgcf.truncated && run + 2 >= word.runs() && !is(run + 1, Mgcf::C)) {
      result.open_run = word.count(run);
      result.open_j = is(run + 1, Mgcf::J);
      break;
    }
    const bool missed = is(run + 2, Mgcf::L);
    encode(word.count(run) - (missed ? 1 : 0), Label::hit);
    if (is(run + 1, Mgcf::C)) encode(1, Label::corner);
    if (missed) {
      encode(1, Label::miss);
      ++run;
    }
  }
  return result;
}

}  // namespace cutseq::detail
