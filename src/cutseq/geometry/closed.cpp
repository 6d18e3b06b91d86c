#include "cutseq/geometry/closed.hpp"

#include <fmt/format.h>

#include "cutseq/geometry/detail/tracer.hpp"
#include "cutseq/number/detail/reals.hpp"
#include "cutseq/system/detail/threads.hpp"
#include "cutseq/word/detail/writer.hpp"
#include "cutseq/word/matrices.hpp"

namespace cutseq {
namespace {

using detail::Run, detail::Tracer;

// An arithmetic shift copies the sign bit: all ones, which is -1, if x < 0, and otherwise 0.
std::int64_t negative_mask(std::int64_t x) { return x >> 63; }

// -x for the mask -1, since x ^ -1 is -x - 1; and x for the mask 0.
std::int64_t negated_if(std::int64_t mask, std::int64_t x) {
  CUTSEQ_ASSERT(mask == 0 || mask == -1);
  return (x ^ mask) - mask;
}

// Tracer::next on the common case, a run and then a J, without a branch that depends on the data.
// It stops before a corner, and before the run that ends with the form (end_a, end_b, ...).
// Requires that the last letter was J.
void append_plain_segments(Tracer<std::int64_t>& tracer, std::int64_t end_a, std::int64_t end_b,
                           Word<Cutting>& word) {
  const std::size_t room = std::min<std::size_t>(2 * word.runs(), 2048) & ~std::size_t{1};
  detail::WordWriter::extend(word, room, [&](Cutting* letters, std::uint32_t* counts) {
    // The picture is mirrored so that a > 0; `side` is the true sign of a.
    std::int64_t side = tracer.cusp(), a = side * tracer.a, b = tracer.b, c = side * tracer.c;
    const std::int64_t root = tracer.root;
    std::size_t size = 0;
    for (; size < room; size += 2) {
      // The foot lies under the tile k steps on. Both operands are below 3 sqrt(D) < 2^31.
      CUTSEQ_ASSERT(a > 0 && 2 * a <= UINT32_MAX && root - b + a >= 0 &&
                    root - b + a <= UINT32_MAX);
      const std::int64_t k =
          static_cast<std::uint32_t>(root - b + a) / static_cast<std::uint32_t>(2 * a);
      const std::int64_t far_b = b + 2 * a * k, far_c = c + (a * k + b) * k;
      // The form at that tile's left corner. If it is positive, the geodesic came down one tile
      // earlier, and `back` is -1: one step back takes 2a from b and adds a - b to c.
      const std::int64_t behind = 2 * (a + far_c) - far_b, back = ~negative_mask(behind);
      const std::int64_t next_b = far_b - (back & 2 * a), next_c = far_c + (back & (a - far_b));
      if (behind == 0 || (next_b == end_b && side * a == end_a) ||
          (next_b == -end_b && side * next_c == end_a))
        break;
      letters[size] = side > 0 ? Cutting::R : Cutting::L;
      counts[size] = static_cast<std::uint32_t>(k + back);
      letters[size + 1] = Cutting::J;
      counts[size + 1] = 1;
      // J takes (a, b, c) to (c, -b, a). If that begins negative, the mirror negates both ends.
      const std::int64_t mirror = negative_mask(next_c);
      side = negated_if(mirror, side);
      c = negated_if(mirror, a);
      a = negated_if(mirror, next_c);
      b = -next_b;
    }
    tracer = {side * a, b, side * c, root};
    return size;
  });
}

template <class K>
void trace_period(Tracer<K> tracer, std::size_t most_runs, ClosedGeodesic& geodesic) {
  // F may lie in the middle of a run, so the state to wait for is the one at the end of that run.
  const Run first = *tracer.next();
  const K a = tracer.a, b = tracer.b;
  [[maybe_unused]] std::size_t reserve_at = 1 << 16;
  for (Run run = first;;) {
    geodesic.cutting.append(run.letter, run.count);
    geodesic.corners += run.letter > Cutting::J ? 1 : 0;
    if constexpr (std::is_integral_v<K>) {
      // A period this long may well be far longer, and unused pages cost nothing.
      if (const std::size_t runs = geodesic.cutting.runs(); runs > reserve_at) {
        detail::WordWriter::reserve(geodesic.cutting, 16 * runs);
        reserve_at = 15 * runs;
      }
      if (run.letter == Cutting::J) append_plain_segments(tracer, a, b, geodesic.cutting);
    }
    run = *tracer.next();
    if (tracer.a == a && tracer.b == b)
      return geodesic.cutting.append(run.letter, run.count - first.count);
    if (geodesic.cutting.runs() > most_runs) {
      throw LimitError(fmt::format("the period has more than {} runs (--max-period)", most_runs));
    }
  }
}

void require_hyperbolic(const Matrix& m) {
  std::array<Integer, 2> products;
  detail::in_parallel(2, detail::bit_length(m.a) > 100'000 ? 0 : 1,
                      [&](std::size_t i) { products[i] = i == 0 ? m.a * m.d : m.b * m.c; });
  if (products[0] - products[1] != 1) throw InputError("the matrix must have determinant 1");
  if (abs(m.trace()) <= 2) {
    const char* kind = m.b == 0 && m.c == 0  ? "the identity"
                       : abs(m.trace()) == 2 ? "parabolic"
                                             : "elliptic";
    throw InputError(
        fmt::format("the matrix is {}, not hyperbolic: it has trace {}, and so no axis", kind,
                    m.trace().str()));
  }
}

}  // namespace

ClosedGeodesic closed_geodesic(const Form& form, const Limits& limits) {
  if (form.discriminant() < 0)
    throw InputError("the discriminant is negative, so the form is a point and not a geodesic");
  if (form.discriminant() == 0)
    throw InputError(
        "the discriminant is 0, a square: the two ends coincide, so the form is no geodesic");
  if (detail::is_square(form.discriminant())) {
    throw InputError(
        "the discriminant is a square, so the geodesic has two rational ends and is not closed");
  }
  const Integer divisor = gcd(gcd(form.a, form.b), form.c);
  ClosedGeodesic geodesic{{form.a / divisor, form.b / divisor, form.c / divisor}, {}, {}};
  const Integer discriminant = geodesic.form.discriminant();
  Tracer<Integer> tracer{geodesic.form.a, geodesic.form.b, geodesic.form.c,
                         detail::isqrt(discriminant)};
  geodesic.moved_by = tracer.move_to_tile();
  const std::size_t most_runs = 2 * detail::period_budget(discriminant, limits.period);
  // A form that crosses F has coefficients below its discriminant.
  if (detail::bit_length(discriminant) <= detail::kWordDiscriminantBits) {
    const auto word = [](const Integer& n) { return n.convert_to<std::int64_t>(); };
    trace_period<std::int64_t>({word(tracer.a), word(tracer.b), word(tracer.c), word(tracer.root)},
                               most_runs, geodesic);
  } else {
    trace_period(tracer, most_runs, geodesic);
  }
  return geodesic;
}

Form axis(const Matrix& m) {
  require_hyperbolic(m);
  const int sign = m.trace().sign();
  return {sign * m.c, sign * (m.d - m.a), -sign * m.b};
}

Real translation_length(const Matrix& m) {
  require_hyperbolic(m);
  using detail::Operator, detail::Operation;
  const Real half_trace = Real::ratio(abs(m.trace()), 2);
  return make_real(
      Operation{Operator::multiply, {2, make_real(Operation{Operator::acosh, {half_trace}})}});
}

std::vector<Integer> katok_code(const ClosedGeodesic& geodesic) {
  std::vector<Integer> code;
  if (geodesic.corners > 0) return code;
  const Word<Cutting>& word = geodesic.cutting;
  code.reserve(word.runs() / 2 + 1);
  for (std::size_t i = 0; i < word.runs(); ++i) {
    if (word.letter(i) == Cutting::J) continue;
    Integer n = word.count(i).integer();
    if (word.letter(i) == Cutting::L) n.backend().negate();
    if (i + 1 == word.runs() && word.letter(0) == word.letter(i)) {
      code.front() += n;
    } else {
      code.push_back(std::move(n));
    }
  }
  return code;
}

}  // namespace cutseq
