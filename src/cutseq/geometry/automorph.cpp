// The automorph of a long period, as a product in the quadratic field of its form.
//
// Let M = (p, q; r, s) take the form f = (a, b, c) to g, and let t be a root of f. Then
// lambda(M) = p - t r multiplies along the period as the matrices do, and the whole period gives
// the unit. A product then costs three long multiplications, where matrices cost eight.
#include "cutseq/geometry/closed.hpp"
#include "cutseq/number/detail/integers.hpp"
#include "cutseq/system/detail/threads.hpp"
#include "cutseq/word/detail/runs_matrix.hpp"

namespace cutseq {
namespace {

constexpr std::size_t kRunsInStretch = 1024;

// lambda = (x - y sqrt(D)) / 2a, where a is the first coefficient of the form at which it starts.
struct Multiplier {
  Integer x, y, a;
};

Form transformed(const Form& f, const Matrix& m) {
  const Integer left = f.a * m.a + f.b * m.c, right = f.a * m.b + f.b * m.d;
  return {left * m.a + f.c * m.c * m.c, left * m.b + right * m.a + 2 * f.c * m.c * m.d,
          right * m.b + f.c * m.d * m.d};
}

// The form that a stretch leads to crosses F, so its coefficients are below the discriminant. Their
// last bits therefore determine them, and need only the last bits of the matrix.
Form next_form(const Form& f, Matrix m, std::size_t bits) {
  for (Integer* entry : {&m.a, &m.b, &m.c, &m.d})
    mpz_fdiv_r_2exp(entry->backend().data(), entry->backend().data(), bits);
  Form g = transformed(f, m);
  for (Integer* n : {&g.a, &g.b, &g.c}) {
    const mpz_ptr z = n->backend().data();
    (mpz_tstbit(z, bits - 1) != 0 ? mpz_cdiv_r_2exp : mpz_fdiv_r_2exp)(z, z, bits);
  }
  return g;
}

Multiplier joined(const Multiplier& u, const Multiplier& v, const Integer& discriminant,
                  std::size_t threads) {
  std::array<Integer, 3> products;
  detail::in_parallel(3, threads, [&](std::size_t i) {
    products[i] = i == 0 ? u.x * v.x : i == 1 ? u.y * v.y : (u.x + u.y) * (v.x + v.y);
  });
  Multiplier w{products[0] + discriminant * products[1], products[2] - products[0] - products[1],
               u.a};
  const Integer divisor = 2 * v.a;
  for (Integer* n : {&w.x, &w.y})
    mpz_divexact(n->backend().data(), n->backend().data(), divisor.backend().data());
  return w;
}

Multiplier along_period(const Word<Cutting>& word, Form f) {
  const Integer discriminant = f.discriminant();
  std::vector<Matrix> stretches((word.runs() + kRunsInStretch - 1) / kRunsInStretch);
  detail::in_parallel(stretches.size(), 0, [&](std::size_t i) {
    stretches[i] = detail::matrix_of_runs(word, i * kRunsInStretch,
                                          std::min((i + 1) * kRunsInStretch, word.runs()));
  });
  std::vector<Multiplier> level;
  level.reserve(stretches.size());
  for (Matrix& m : stretches) {
    level.push_back({2 * f.a * m.a + f.b * m.c, m.c, f.a});
    f = next_form(f, std::move(m), detail::bit_length(discriminant) + 4);
  }
  while (level.size() > 1) {
    // Equal halves keep the last, longest products balanced.
    const std::size_t count = std::bit_floor(level.size() - 1);
    std::vector<Multiplier> next(count);
    detail::in_parallel(count, 0, [&](std::size_t i) {
      const std::size_t first = i * level.size() / count, last = (i + 1) * level.size() / count;
      next[i] = last - first == 1
                    ? std::move(level[first])
                    : joined(level[first], level[first + 1], discriminant, count > 1 ? 1 : 0);
    });
    level = std::move(next);
  }
  return std::move(level[0]);
}

}  // namespace

Matrix automorph(const ClosedGeodesic& geodesic) {
  const Matrix back = geodesic.moved_by.adjugate();
  if (geodesic.cutting.runs() <= 4 * kRunsInStretch) {
    const Matrix m = back * matrix(geodesic.cutting) * geodesic.moved_by;
    return m.trace() < 0 ? -m : m;
  }
  const Form& f = geodesic.form;
  const auto [x, y, a] = along_period(geodesic.cutting, transformed(f, back));
  // The unit is (t - u sqrt(D)) / 2, whichever form of the cycle is taken.
  const Integer divisor = x.sign() * abs(a), t = x / divisor, u = y / divisor;
  return {(t - f.b * u) / 2, -f.c * u, f.a * u, (t + f.b * u) / 2};
}

}  // namespace cutseq
