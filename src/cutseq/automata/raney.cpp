// Raney's construction. A state is a matrix M: the output so far, times M, equals m times the input
// so far. A letter is printed as soon as the whole interval M([0, inf]) begins with it.
#include <fmt/format.h>

#include <map>

#include "cutseq/automata/detail/raney.hpp"
#include "cutseq/number/detail/integers.hpp"
#include "cutseq/word/matrices.hpp"

namespace cutseq {
namespace {

constexpr std::size_t kMaxRaneyEntry = 100'000, kMaxRaneyStates = 200'000;
constexpr std::size_t kMaxRaneyLetters = 10'000'000;

class RaneyBuilder {
 public:
  explicit RaneyBuilder(std::size_t most_letters) : most_letters_(most_letters) {}

  Transducer<Farey, Farey> build(const Matrix& start) {
    const Integer divisor = gcd(gcd(start.a, start.b), gcd(start.c, start.d));
    states_.push_back({start.a / divisor, start.b / divisor, start.c / divisor, start.d / divisor});
    const auto& [a, b, c, d] = states_[0];
    if (std::max({abs(a), abs(b), abs(c), abs(d), abs(a * d - b * c)}) > kMaxRaneyEntry) refuse();
    if (states_[0].c + states_[0].d < 0) states_[0] = -states_[0];
    index_[name(states_[0])] = 0;
    Transducer<Farey, Farey> machine;
    while (machine.states.size() < states_.size()) {
      const Matrix m = states_[machine.states.size()];
      machine.states.push_back({name(m), {edge(m, Farey::R), edge(m, Farey::D)}, path_to_value(m)});
    }
    return machine;
  }

 private:
  [[noreturn]] static void refuse() {
    throw LimitError(
        "Raney's transducer is built for entries and determinants up to 10^5, with at most 200000 "
        "states and 10^7 output letters");
  }

  static std::string name(const Matrix& m) {
    return fmt::format("{},{},{},{}", m.a.str(), m.b.str(), m.c.str(), m.d.str());
  }

  void print(std::vector<Farey>& output, Farey letter, const Integer& count) {
    if (count > most_letters_ - letters_) refuse();
    letters_ += count.convert_to<std::size_t>();
    output.insert(output.end(), count.convert_to<std::size_t>(), letter);
  }

  static std::optional<Farey> certain_letter(const Matrix& m) {
    if (m.c < 0 || m.d < 0) return std::nullopt;
    if (m.a <= 0 && m.b <= 0) return Farey::RInverse;
    if (m.a < 0 || m.b < 0) return std::nullopt;
    if (m.a >= m.c && m.b >= m.d) return Farey::R;
    if (m.a <= m.c && m.b <= m.d) return Farey::D;
    return std::nullopt;
  }

  Transducer<Farey, Farey>::Edge edge(const Matrix& from, Farey input) {
    Matrix m = from * matrix(input);
    if (m.c + m.d < 0) m = -m;
    std::vector<Farey> output;
    while (const std::optional<Farey> letter = certain_letter(m)) {
      print(output, *letter, 1);
      m = matrix(*letter).adjugate() * m;
    }
    const auto [entry, added] = index_.emplace(name(m), states_.size());
    if (added) states_.push_back(m);
    if (states_.size() > kMaxRaneyStates) refuse();
    return {entry->second, std::move(output)};
  }

  // The word W with W(1) = m(1).
  std::optional<std::vector<Farey>> path_to_value(const Matrix& m) {
    detail::Ratio value = m * detail::Ratio{1, 1};
    if (value.q == 0) return std::nullopt;
    std::vector<Farey> output;
    if (value.p <= 0) {
      const Integer shift = -value.p / value.q + 1;
      print(output, Farey::RInverse, shift);
      value.p += shift * value.q;
    }
    const detail::Quotients quotients = detail::euclid(value);
    print(output, Farey::R, quotients.a0);
    for (std::size_t i = 0; i < quotients.terms.size(); ++i) {
      print(output, i % 2 == 0 ? Farey::D : Farey::R, quotients.terms[i].integer());
    }
    output.pop_back();
    return output;
  }

  std::vector<Matrix> states_;
  std::map<std::string, std::size_t> index_;
  std::size_t most_letters_;
  std::size_t letters_ = 0;
};

}  // namespace

Transducer<Farey, Farey> detail::raney_within(const Matrix& m, std::size_t most_letters) {
  if (m.determinant() == 0) throw InputError("the matrix has determinant 0");
  return RaneyBuilder(most_letters).build(m);
}

Transducer<Farey, Farey> raney(const Matrix& m) {
  return detail::raney_within(m, kMaxRaneyLetters);
}

const Transducer<Farey, Farey>& raney_n() {
  static const auto machine = raney({1, 2, 2, 1});
  return machine;
}

}  // namespace cutseq
