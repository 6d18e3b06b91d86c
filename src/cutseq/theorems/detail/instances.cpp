#include "cutseq/theorems/detail/instances.hpp"

#include <numeric>

#include "cutseq/geometry/trace.hpp"
#include "cutseq/lattice/reduction.hpp"

namespace cutseq::detail {
namespace {

std::optional<std::size_t> letters_for(const Surd& theta) {
  return theta.is_rational() ? std::nullopt : std::optional(kIrrationalLetters);
}

}  // namespace

std::vector<Surd> small_rationals(int bound) {
  std::vector<Surd> result;
  for (int q = 1; q <= bound; ++q) {
    for (int p = -(q - 1) / 2; 2 * p < q; ++p) {
      if (std::gcd(p, q) == 1) result.emplace_back(Rational(p, q));
    }
  }
  return result;
}

std::vector<Surd> small_surds(int bound) {
  std::vector<Surd> result;
  for (int d = 2; d <= bound; ++d) {
    for (const int c : {1, -1, 2, -2, 3, -3}) {
      const Surd x(0, 1, d, c);
      if (!x.is_rational()) result.push_back(x - (x + Rational(1, 2)).floor());
    }
  }
  return result;
}

const std::vector<Surd>& small_thetas() {
  static const std::vector<Surd> all = [] {
    std::vector<Surd> result = small_rationals(60);
    for (const Surd& x : small_surds(20)) result.push_back(x);
    return result;
  }();
  return all;
}

std::vector<Endpoint> small_cusps(int bound) {
  std::vector<Endpoint> result{Endpoint::infinity()};
  for (int q = 1; q <= bound; ++q) {
    for (int p = -bound; p <= bound; ++p) {
      if (std::gcd(p, q) == 1) result.emplace_back(Rational(p, q));
    }
  }
  return result;
}

std::vector<Naturals> all_terms(std::size_t length, unsigned largest) {
  if (length == 0) return {Naturals()};
  std::vector<Naturals> result;
  for (const Naturals& shorter : all_terms(length - 1, largest)) {
    for (unsigned term = 1; term <= largest; ++term) result.push_back(joined({shorter, {term}}));
  }
  return result;
}

std::vector<Matrix> small_matrices(int bound) {
  std::vector<Matrix> result;
  for (int a = -bound; a <= bound; ++a) {
    for (int b = -bound; b <= bound; ++b) {
      for (int c = -bound; c <= bound; ++c) {
        for (int d = -bound; d <= bound; ++d) {
          if (a * d - b * c == 1) result.push_back({a, b, c, d});
        }
      }
    }
  }
  return result;
}

std::vector<Word<Side>> all_words_over(std::size_t letters, std::size_t length) {
  std::vector<Word<Side>> words;
  for (const Naturals& digits : all_terms(length, static_cast<unsigned>(letters))) {
    words.emplace_back();
    for (std::size_t i = 0; i < length; ++i)
      words.back().append(static_cast<Side>(digits[i].word() - 1));
  }
  return words;
}

const std::vector<Domain>& small_domains() {
  static const std::vector<Domain> all = [] {
    std::vector<Domain> domains{Domain::builtin("hecke:4")};
    for (const std::string& name : Domain::builtin_names())
      domains.push_back(Domain::builtin(name == "hecke:Q" ? "hecke:5" : name));
    return domains;
  }();
  return all;
}

Sequence<Cutting> by_geometry(const Surd& theta) {
  return trace(Endpoint::infinity(), theta, {letters_for(theta)}).forward;
}

Sequence<Mgcf> by_lattice(const Surd& theta) {
  return minkowski_expansion(Endpoint::infinity(), theta, letters_for(theta)).sequence;
}

ContinuedFraction plain_fraction(Surd theta) {
  ContinuedFraction x{theta.floor(), {}, 0, !theta.is_rational()};
  theta = theta - *x.a0;
  while (theta != 0 && (!x.truncated || x.terms.size() < kIrrationalLetters)) {
    theta = 1 / theta;
    x.terms.push_back(theta.floor());
    theta = theta - x.terms.back().integer();
  }
  return x;
}

Sequence<Acf> plain_acf(const ContinuedFraction& x) {
  Sequence<Acf> acf{{}, {}, x.truncated};
  acf.word.append(*x.a0 < 0 ? Acf::RInverse : Acf::R, abs(*x.a0));
  acf.word.append(Acf::F);
  for (std::size_t i = 0; i < x.terms.size(); ++i) {
    acf.word.append(Acf::R, x.terms[i]);
    acf.word.append(Acf::F);
  }
  return acf;
}

Sequence<Farey> plain_farey(const ContinuedFraction& x) {
  Sequence<Farey> farey{{}, {}, x.truncated};
  farey.word.append(*x.a0 < 0 ? Farey::RInverse : Farey::R, abs(*x.a0));
  for (std::size_t i = 0; i < x.terms.size(); ++i)
    farey.word.append(i % 2 == 0 ? Farey::D : Farey::R, x.terms[i]);
  return farey;
}

Rational unit_fraction(const Naturals& terms) {
  Rational x = 0;
  for (std::size_t i = terms.size(); i-- > 0;) x = 1 / (terms[i].integer() + x);
  return x;
}

Rational n_map(const Rational& z) { return (z + 2) / (2 * z + 1); }

std::size_t corner_count(const Word<Cutting>& word) {
  std::size_t count = 0;
  for (std::size_t i = 0; i < word.runs(); ++i) {
    if (word.letter(i) == Cutting::C1 || word.letter(i) == Cutting::C2)
      count += word.count(i).word();
  }
  return count;
}

Naturals joined(std::initializer_list<Naturals> lists) {
  Naturals result;
  for (const Naturals& list : lists) {
    for (std::size_t i = 0; i < list.size(); ++i) result.push_back(list[i]);
  }
  return result;
}

Naturals repeated_terms(const Naturals& terms, std::size_t times) {
  Naturals result;
  for (std::size_t i = 0; i < times * terms.size(); ++i) result.push_back(terms[i % terms.size()]);
  return result;
}

Naturals reversed_terms(const Naturals& terms) {
  Naturals result;
  for (std::size_t i = terms.size(); i-- > 0;) result.push_back(terms[i]);
  return result;
}

}  // namespace cutseq::detail
