#include "cutseq/domain/detail/farey.hpp"

#include <fmt/format.h>

#include <map>
#include <numeric>
#include <set>

#include "cutseq/number/error.hpp"

namespace cutseq::detail {
namespace {

constexpr std::uint64_t kMostIndex = 10'000;

// An edge is the matrix that takes the geodesic from 0 to infinity to it. These turn that geodesic
// round, and rotate the Farey triangle on its right.
Matrix half_turn() { return {0, -1, 1, 0}; }
Matrix third_turn() { return {0, 1, -1, 1}; }

// Exact for a level of at least 3; it is the number of cosets in SL(2, Z), or half of that.
std::uint64_t index_of(Congruence kind, std::uint64_t level) {
  std::uint64_t index = level, units = level;
  for (std::uint64_t p = 2, rest = level; rest > 1; ++p) {
    if (rest % p != 0) continue;
    index = index / p * (p + 1);
    units = units / p * (p - 1);
    while (rest % p == 0) rest /= p;
  }
  return kind == Congruence::gamma0 ? index
                                    : index * units * (kind == Congruence::gamma ? level : 1) / 2;
}

// Names the right cosets: two matrices are in the same one if they agree mod N up to a scalar, in
// their bottom rows or for Gamma(N) in all.
class Cosets {
 public:
  using Name = std::array<unsigned, 4>;

  Cosets(Congruence kind, unsigned level) : level_(level), whole_(kind == Congruence::gamma) {
    for (unsigned u = 1; u < level; ++u) {
      if (kind == Congruence::gamma0 ? std::gcd(u, level) == 1 : u == 1 || u + 1 == level)
        scalars_.push_back(u);
    }
  }

  Name operator()(const Matrix& m) const {
    const auto residue = [this](const Integer& n) {
      return static_cast<unsigned>(mpz_fdiv_ui(n.backend().data(), level_));
    };
    const Name entries{residue(m.c), residue(m.d), whole_ ? residue(m.a) : 0,
                       whole_ ? residue(m.b) : 0};
    Name least = entries;
    for (const unsigned u : scalars_) {
      if (u * entries[0] % level_ > least[0]) continue;
      Name scaled = entries;
      for (unsigned& entry : scaled) entry = u * entry % level_;
      least = std::min(least, scaled);
    }
    return least;
  }

 private:
  unsigned level_;
  bool whole_;
  std::vector<unsigned> scalars_;
};

}  // namespace

FareyPolygon from_symbol(const std::vector<Ratio>& cusps, const std::vector<Integer>& labels) {
  if (cusps.empty() || labels.size() != cusps.size() + 1) {
    throw InputError(fmt::format("a Farey symbol has one more label than fractions, not {} and {}",
                                 labels.size(), cusps.size()));
  }
  FareyPolygon polygon;
  std::vector<Matrix> edges;
  std::map<Integer, std::vector<std::size_t>> by_label;
  for (std::size_t i = 0; i < labels.size(); ++i) {
    const Ratio from = i == 0 ? Ratio{-1, 0} : cusps[i - 1],
                to = i < cusps.size() ? cusps[i] : Ratio{1, 0};
    edges.push_back({to.p, from.p, to.q, from.q});
    if (edges[i].determinant() != 1) {
      throw InputError(fmt::format("{}/{} and {}/{} are not Farey neighbours in rising order",
                                   from.p.str(), from.q.str(), to.p.str(), to.q.str()));
    }
    polygon.push_back({from, i, {}});
    if (labels[i] != kEvenLabel && labels[i] != kOddLabel) by_label[labels[i]].push_back(i);
  }
  for (const auto& [label, pair] : by_label) {
    if (pair.size() != 2 || label < 0) {
      throw InputError(fmt::format(
          "the label {} must be -2 for even, -3 for odd, or a positive one that stands twice",
          label.str()));
    }
    polygon[pair[0]].partner = pair[1];
    polygon[pair[1]].partner = pair[0];
  }
  for (std::size_t i = 0; i < edges.size(); ++i) {
    polygon[i].pairing = edges[i] * (labels[i] == kOddLabel ? third_turn() : half_turn()) *
                         edges[polygon[i].partner].adjugate();
  }
  return polygon;
}

FareyPolygon congruence_subgroup(Congruence kind, unsigned level) {
  if (level > kMostIndex || index_of(kind, level) > kMostIndex)
    throw LimitError(fmt::format("a congruence subgroup is built up to index {}", kMostIndex));
  if (level == 1) return from_symbol({{0, 1}}, {kEvenLabel, kOddLabel});
  const Cosets coset(kind, level);
  // By the first cusp of each edge. The triangle beyond an edge with no label is still to be added.
  std::map<Ratio, int> labels;
  std::map<Cosets::Name, Ratio> open;
  // The edge with the simplest mediant is split first, which keeps the matrices small.
  std::map<std::pair<Integer, Ratio>, Matrix> queue;
  int pairs = 0;
  const auto add = [&](const Matrix& edge) {
    const Ratio from{edge.b, edge.d};
    const Cosets::Name name = coset(edge), reverse = coset(edge * half_turn());
    if (name == reverse || name == coset(edge * third_turn())) {
      labels[from] = name == reverse ? kEvenLabel : kOddLabel;
    } else if (const auto partner = open.extract(reverse)) {
      labels[from] = labels[partner.mapped()] = ++pairs;
    } else {
      open[name] = from;
      queue[{edge.d == 0 ? Integer(kMostIndex) : edge.c + edge.d, from}] = edge;
    }
  };
  const auto split = [&](const Matrix& edge) {
    add(edge * Matrix{1, 0, 1, 1});
    add(edge * Matrix{1, 1, 0, 1});
  };
  add(half_turn());
  split({});
  while (!open.empty()) {
    const Matrix edge = queue.extract(queue.begin()).mapped();
    if (open.erase(coset(edge)) > 0) split(edge);
  }
  std::vector<Ratio> cusps;
  std::vector<Integer> in_order;
  for (const auto& [from, label] : labels) {
    if (from.q != 0) cusps.push_back(from);
    in_order.emplace_back(label);
  }
  return from_symbol(cusps, in_order);
}

Description described(const FareyPolygon& edges) {
  Description result;
  std::vector<int> numbers(edges.size());
  int free = 0, even = 0, odd = 0;
  const auto add_side = [&](char letter, int number, Matrix g) {
    if (g.trace() < 0) g = -g;
    result.add_side(letter + std::to_string(number), {g.a, g.b, g.c, g.d});
  };
  for (std::size_t i = 0; i < edges.size(); ++i) {
    const auto& [from, partner, g] = edges[i];
    if (from.q == 0) {
      result.add_vertex(R"("inf")");
    } else {
      result.add_vertex(from.reduced(), 0);
    }
    if (partner != i) {
      numbers[i] = partner > i ? ++free : numbers[partner];
      add_side(partner > i ? 'a' : 'A', numbers[i], g);
    } else if (abs(g.trace()) != 1 || g.c == 0) {
      add_side('J', ++even, g);
    } else {
      // The rotation that takes the second half of the edge to the first.
      const Ratio image = g * edges[(i + 1) % edges.size()].from;
      const Matrix rotation = image.p * from.q == image.q * from.p ? g : g.adjugate();
      add_side('u', ++odd, rotation);
      result.add_vertex(Rational(g.a - g.d, 2 * g.c), Rational(3, 4 * g.c * g.c));
      add_side('U', odd, rotation.adjugate());
    }
  }
  return result;
}

}  // namespace cutseq::detail
