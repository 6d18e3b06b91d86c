// Good fractions for one to three numbers.
#include "answers/commands/commands.hpp"
#include "cutseq/fraction/convergents.hpp"
#include "cutseq/lattice/simultaneous.hpp"

namespace cutseq::answers {
namespace {

Value approximation_record(const Approximation& v) {
  std::vector<Value> row;
  for (const Integer& p : v.p) row.insert(row.end(), {row.empty() ? "" : ", ", Fraction{p, v.q}});
  return shown_as(joined(row), Record{"Approximation", {{"q", v.q}, {"p", v.p}}});
}

struct Approximated : Answer {
  std::vector<Real> numbers{};
  std::optional<Integer> max_p = request.whole_number("--max-numerator"),
                         max_q = request.whole_number("--max-denominator");
  bool has_hermite = false;
  Lazy<HermiteApproximations> hermite{[this] { return approximate(numbers, *max_q, limits); }};
  std::optional<ClosestFraction> best{}, simplest{};

  void start() {
    for (const char* name : {"X", "Y", "Z"}) {
      if (!request.has(name)) continue;
      for (const Argument& x : request.all(name)) numbers.push_back(request.number(x));
    }
    if (!max_p && !max_q && !wants("simplest"))
      throw InputError("--max-denominator is required, or else --max-numerator or --simplest");
    if ((max_p || wants("simplest")) && numbers.size() != 1)
      throw InputError("--max-numerator and --simplest take one number");
    const bool all = names("undecided"), one = numbers.size() == 1;
    const bool has_best = one && (max_p || max_q) && (wants("best") || all);
    has_hermite = max_q && !max_p && (wants("hermite") || all || !one);
    // Within its bound, only a lack of precision could refuse the list, and `best` needs as much.
    if (has_hermite && (!has_best || *max_q > pow(Integer(10), kMostHermiteDigits))) hermite();
    if (wants("simplest")) simplest = simplest_fraction(numbers[0]);
    if (has_best)
      best = max_p ? closest_fraction_within(numbers[0], *max_p, max_q, limits)
                   : closest_fraction(numbers[0], *max_q, limits);
  }

  std::string undecided() const {
    if (has_hermite && !hermite().undecided.empty()) return hermite().undecided;
    return best && !best->value ? best->undecided : simplest ? simplest->undecided : "";
  }
};

}  // namespace

Command approximate_command() {
  return {
      "approximate",
      "Good fractions with one denominator, for one to three numbers",
      with_limits(
          {{"X", Kind::number, "", "A number"},
           {"Y", Kind::number, "optional", "A second"},
           {"Z", Kind::number, "optional", "A third"},
           {"--max-denominator", Kind::number, "Q", "The largest denominator"},
           {"--max-numerator", Kind::number, "P", "The largest numerator, for one number"},
           {"--simplest", Kind::flag, "", "The fraction of least denominator in the interval X"}}),
      {"pi --max-denominator 100", "'log2(3)' 'log2(5)' --max-denominator 1e5",
       "'between(3.14, 3.15)' --simplest"},
      keys_of<Approximated>({
          {"hermite", "The Hermite approximations",
           [](auto& x) {
             return x.has_hermite ? each(x.hermite().hermite, approximation_record) : Value();
           }},
          {"best", "The closest fraction within the bounds",
           [](auto& x) { return x.best ? x.best->value : Value(); }},
          {"simplest",
           "The fraction of least denominator",
           [](auto& x) { return x.simplest->value; },
           {"--simplest"}},
          {"undecided", kWhyUndecided, [](auto& x) { return remark(x.undecided()); }, kAlways},
      }),
      start<Approximated>};
}

}  // namespace cutseq::answers
