#include "cutseq/word/matrices.hpp"

#include "cutseq/number/detail/integers.hpp"
#include "cutseq/word/detail/algorithms.hpp"
#include "cutseq/word/detail/runs_matrix.hpp"

namespace cutseq {
namespace {

template <class Letter>
Matrix pick(Letter letter, std::initializer_list<std::array<int, 4>> table) {
  const std::array<int, 4>& m = table.begin()[static_cast<std::size_t>(letter)];
  return {m[0], m[1], m[2], m[3]};
}

void add_multiple(Integer& sum, const Integer& x, const Integer& k) {
  mpz_addmul(sum.backend().data(), x.backend().data(), k.backend().data());
}

// m becomes m * g^count. Every letter g has order 2 or 4, or is plus or minus a unipotent matrix.
void multiply_by_power(Matrix& m, const Matrix& g, const Natural& count) {
  if (g.a != g.d || g.a == 0) {
    const auto times = count.is_word() ? count.word() % 4 : Natural(count.integer() % 4).word();
    for (std::uint64_t i = 0; i < times; ++i) m = m * g;
    return;
  }
  const Integer k = count.integer() * g.a * (g.b + g.c);
  if (g.c == 0) {
    add_multiple(m.b, m.a, k);
    add_multiple(m.d, m.c, k);
  } else {
    add_multiple(m.a, m.b, k);
    add_multiple(m.c, m.d, k);
  }
  if (g.a < 0 && k % 2 != 0) m = -m;
}

}  // namespace

Matrix matrix(Cutting letter) {
  return pick(letter,
              {{1, -1, 0, 1}, {1, 1, 0, 1}, {0, 1, -1, 0}, {-1, 0, 1, -1}, {-1, 0, -1, -1}});
}

Matrix matrix(Mgcf letter) {
  return pick(letter, {{1, 0, 1, -1}, {1, 0, 1, 1}, {0, 1, 1, 0}, {1, 1, 0, 1}});
}

Matrix matrix(Reduction letter) {
  return pick(letter,
              {{1, 0, -1, 1}, {1, 0, 1, 1}, {0, 1, -1, 0}, {-1, -1, 0, -1}, {-1, 1, 0, -1}});
}

Matrix matrix(Acf letter) { return pick(letter, {{1, 1, 0, 1}, {0, 1, 1, 0}, {1, -1, 0, 1}}); }

Matrix matrix(Farey letter) { return pick(letter, {{1, 1, 0, 1}, {1, 0, 1, 1}, {1, -1, 0, 1}}); }

template <class Letter>
Matrix detail::matrix_of_runs(const Word<Letter>& word, std::size_t first, std::size_t last) {
  constexpr bool kLeftward = std::is_same_v<Letter, Mgcf> || std::is_same_v<Letter, Reduction>;
  static const auto letters = [] {
    std::array<std::array<std::int64_t, 4>, Alphabet<Letter>::names.size()> all;
    for (std::size_t i = 0; i < all.size(); ++i) {
      const Matrix g = matrix(static_cast<Letter>(i));
      all[i] = {static_cast<std::int64_t>(g.a), static_cast<std::int64_t>(g.b),
                static_cast<std::int64_t>(g.c), static_cast<std::int64_t>(g.d)};
    }
    return all;
  }();
  const std::span<const std::uint32_t> counts = WordWriter::codes(word);
  return product<RunningProduct>(first, last, [&](RunningProduct& m, std::size_t i) {
    const std::size_t run = kLeftward ? word.runs() - 1 - i : i;
    const auto [a, b, c, d] = letters[static_cast<std::size_t>(word.letter(run))];
    const std::int64_t k = counts[run];
    if (k < RunningProduct::kSmall && (k == 1 || (a == 1 && d == 1)))
      return m.times(a, k * b, k * c, d);
    multiply_by_power(m.whole(), {a, b, c, d}, word.count(run));
  });
}

template <class Letter>
Matrix matrix(const Word<Letter>& word) {
  return detail::matrix_of_runs(word, 0, word.runs());
}

template Matrix detail::matrix_of_runs(const Word<Cutting>&, std::size_t, std::size_t);
template Matrix matrix(const Word<Cutting>&);
template Matrix matrix(const Word<Mgcf>&);
template Matrix matrix(const Word<Reduction>&);
template Matrix matrix(const Word<Acf>&);
template Matrix matrix(const Word<Farey>&);

Word<Cutting> reversed(const Word<Cutting>& word) {
  using enum Cutting;
  return detail::inverted(word, [](Cutting letter) {
    return std::array{R, L, J, C2, C1}[static_cast<std::size_t>(letter)];
  });
}

}  // namespace cutseq
