// B is 2^64. If steps leave the leading h limbs of a pair at least B^(h/2 + 1), they are steps of
// the whole pair too. proofs-notes/algorithms.md has the proof.
#include "cutseq/number/detail/flint/half_gcd.hpp"

#include "cutseq/number/detail/arithmetic.hpp"
#include "cutseq/number/detail/assert.hpp"
#include "cutseq/number/detail/flint/lehmer.hpp"
#include "cutseq/system/detail/checkpoint.hpp"
#include "cutseq/system/detail/threads.hpp"

namespace cutseq::detail {
namespace {

class HalfGcd {
 public:
  using Pair = std::array<Integer, 2>;

  HalfGcd(Naturals& terms, std::size_t limit, std::size_t threads)
      : terms_(terms), limit_(limit), threads_(threads) {}

  void reduce(Pair& x) {
    while (!full() && limbs(x) > 2) {
      checkpoint();
      if (const std::size_t n = limbs(x); n >= kWholeLehmerLimbs) {
        // Halving typically gives 18.7 n terms (Lochs). To go further, thirds are faster.
        if (limit_ - terms_.size() <= 20 * n) {
          halve(x, nullptr);
        } else {
          Cofactors<Integer> m;
          reduce_by_head(x, n - n / 3, m);
        }
      }
      if (!full() && !step(x, 0, nullptr)) return last_step(x);
    }
  }

 private:
  /// Below these sizes a half-gcd, and a whole one, are faster by Lehmer's steps alone.
  static constexpr std::size_t kLehmerLimbs = 100, kWholeLehmerLimbs = 400;
  /// From this size on, a product takes longer than starting a thread.
  static constexpr std::size_t kSharedLimbs = 300;

  struct Product {
    Integer& result;
    const Integer &left, &right;
  };

  static mpz_ptr raw(Integer& n) { return n.backend().data(); }
  static mpz_srcptr raw(const Integer& n) { return n.backend().data(); }
  static std::size_t limbs(const Integer& n) { return mpz_size(raw(n)); }
  static std::size_t limbs(const Pair& x) { return std::max(limbs(x[0]), limbs(x[1])); }

  // Then the terms up to the limit are final, and every product that is still due is left out.
  bool full() const { return terms_.size() > limit_; }

  // Takes steps on a pair of n limbs while both stay at least B^(n/2 + 1), and returns whether
  // there were any. If m is not null it receives their product.
  bool halve(Pair& x, Cofactors<Integer>* m) {
    const std::size_t n = limbs(x), floor = n / 2 + 1;
    if (std::min(limbs(x[0]), limbs(x[1])) <= floor) return false;
    checkpoint();
    Cofactors<Integer> first;
    bool moved = n >= kLehmerLimbs && reduce_by_head(x, n / 2, first);
    if (m != nullptr) *m = moved ? std::move(first) : identity(n - floor + 1);
    // At most a few steps, which pass a huge term.
    while (n >= kLehmerLimbs && limbs(x) > 3 * n / 4 + 1) {
      if (full() || !step(x, floor, m)) return moved;
      moved = true;
    }
    if (Cofactors<Integer> second; n >= kLehmerLimbs && !full() && limbs(x) > floor + 2 &&
                                   reduce_by_head(x, 2 * floor + 1 - limbs(x), second)) {
      if (m != nullptr && !full()) multiply(*m, second);
      moved = true;
    }
    while (!full() && step(x, floor, m)) moved = true;
    return moved;
  }

  // Halves what is above the last `tail` limbs, and takes the same steps m on the whole pair.
  bool reduce_by_head(Pair& x, std::size_t tail, Cofactors<Integer>& m) {
    Pair head;
    for (std::size_t i = 0; i < 2; ++i) mpz_tdiv_q_2exp(raw(head[i]), raw(x[i]), 64 * tail);
    if (!halve(head, &m)) return false;
    if (full()) return true;
    for (Integer& n : x) mpz_tdiv_r_2exp(raw(n), raw(n), 64 * tail);
    Pair plus, minus;
    multiply_all(std::array<Product, 4>{{{plus[0], m[1][1], x[0]},
                                         {minus[0], m[0][1], x[1]},
                                         {plus[1], m[0][0], x[1]},
                                         {minus[1], m[1][0], x[0]}}});
    for (std::size_t i = 0; i < 2; ++i) {
      mpz_mul_2exp(raw(x[i]), raw(head[i]), 64 * tail);
      x[i] += plus[i];
      x[i] -= minus[i];
      CUTSEQ_ASSERT(x[i] > 0);
    }
    return true;
  }

  // Lehmer's steps or else one division, if both numbers then stay at least B^floor.
  bool step(Pair& x, std::size_t floor, Cofactors<Integer>* m) {
    const std::size_t shift =
        std::max({bit_length(x[0]), bit_length(x[1]), std::size_t{128}}) - 128;
    const auto head_floor = static_cast<int>(std::max(64 * floor + 1, shift + 65) - shift);
    const Cofactors<std::uint64_t> w =
        lehmer_steps({two_limbs_at(x[0], shift), two_limbs_at(x[1], shift)}, head_floor, terms_);
    if (w[0][1] == 0 && w[1][0] == 0) return divide(x, floor, m);
    mpz_mul_ui(raw(spare_), raw(x[0]), w[1][1]);
    mpz_submul_ui(raw(spare_), raw(x[1]), w[0][1]);
    mpz_mul_ui(raw(x[1]), raw(x[1]), w[0][0]);
    mpz_submul_ui(raw(x[1]), raw(x[0]), w[1][0]);
    x[0].swap(spare_);
    CUTSEQ_ASSERT(x[0] > 0 && x[1] > 0 && std::min(limbs(x[0]), limbs(x[1])) > floor);
    if (m == nullptr) return true;
    for (Pair& row : *m) {
      mpz_mul_ui(raw(spare_), raw(row[0]), w[0][0]);
      mpz_addmul_ui(raw(spare_), raw(row[1]), w[1][0]);
      mpz_mul_ui(raw(row[1]), raw(row[1]), w[1][1]);
      mpz_addmul_ui(raw(row[1]), raw(row[0]), w[0][1]);
      row[0].swap(spare_);
    }
    return true;
  }

  bool divide(Pair& x, std::size_t floor, Cofactors<Integer>* m) {
    const std::size_t side = x[0] < x[1] ? 1 : 0;
    mpz_tdiv_qr(raw(quotient_), raw(spare_), raw(x[side]), raw(x[1 - side]));
    if (limbs(spare_) <= floor) return false;
    x[side].swap(spare_);
    record_step(terms_, side, quotient_);
    if (m == nullptr) return true;
    for (Pair& row : *m) mpz_addmul(raw(row[1 - side]), raw(row[side]), raw(quotient_));
    return true;
  }

  // After `divide` has found the remainder 0. Equal numbers continue the last term.
  void last_step(Pair& x) {
    const std::size_t side = x[0] == x[1] ? 1 - terms_.size() % 2 : x[0] < x[1] ? 1 : 0;
    record_step(terms_, side, quotient_);
    x[side] = 0;
  }

  static Cofactors<Integer> identity(std::size_t room) {
    Cofactors<Integer> m;
    for (Pair& row : m) {
      for (Integer& entry : row) mpz_realloc2(raw(entry), 64 * room);
    }
    m[0][0] = m[1][1] = 1;
    return m;
  }

  // m becomes m n, by Winograd's seven products.
  void multiply(Cofactors<Integer>& m, const Cofactors<Integer>& n) const {
    const Integer s1 = m[1][0] + m[1][1], s2 = s1 - m[0][0], s3 = m[0][0] - m[1][0],
                  s4 = m[0][1] - s2;
    const Integer t1 = n[0][1] - n[0][0], t2 = n[1][1] - t1, t3 = n[1][1] - n[0][1],
                  t4 = t2 - n[1][0];
    std::array<Integer, 7> p;
    multiply_all(std::array<Product, 7>{{{p[0], m[0][0], n[0][0]},
                                         {p[1], m[0][1], n[1][0]},
                                         {p[2], s4, n[1][1]},
                                         {p[3], m[1][1], t4},
                                         {p[4], s1, t1},
                                         {p[5], s2, t2},
                                         {p[6], s3, t3}}});
    p[5] += p[0];
    p[6] += p[5];
    m[0][0] = p[0] + p[1];
    m[0][1] = p[5] + p[4] + p[2];
    m[1][0] = p[6] - p[3];
    m[1][1] = p[6] + p[4];
  }

  // The products are independent, and about equally long.
  void multiply_all(std::span<const Product> products) const {
    const auto one = [products](std::size_t i) {
      mpz_mul(raw(products[i].result), raw(products[i].left), raw(products[i].right));
    };
    const bool shared = std::min(limbs(products[0].left), limbs(products[0].right)) >= kSharedLimbs;
    in_parallel(products.size(), shared ? threads_ : 1, one);
  }

  Naturals& terms_;
  std::size_t limit_, threads_;
  /// Scratch space, so that a step allocates nothing.
  Integer quotient_, spare_;
};

}  // namespace

void reduce_by_halves(std::array<Integer, 2>& x, Naturals& terms, std::size_t limit,
                      std::size_t threads) {
  HalfGcd(terms, limit, threads).reduce(x);
}

}  // namespace cutseq::detail
