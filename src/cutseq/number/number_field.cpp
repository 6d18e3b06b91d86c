#include "cutseq/number/number_field.hpp"

#include "cutseq/number/detail/arithmetic.hpp"
#include "cutseq/number/detail/field/generator.hpp"
#include "cutseq/number/detail/field/powers.hpp"
#include "cutseq/number/detail/flint/flint.hpp"
#include "cutseq/number/detail/real/algebraic.hpp"
#include "cutseq/number/detail/real/operations.hpp"
#include "cutseq/number/detail/real/roots.hpp"
#include "cutseq/number/error.hpp"

namespace cutseq {
namespace detail {

struct Field {
  std::string name;
  Real value, symbol;
  Qqbar root;
  Polynomial minimal;
  mutable Powers powers;
};

struct FieldNode {
  Polynomial polynomial;
  /// Null exactly for a rational.
  std::shared_ptr<const Field> field;
};

namespace {

// FLINT's remainder over the rationals scales by the leading coefficient at each step, even by 1.
void reduce(Polynomial& x, const Polynomial& minimal) {
  const slong degree = minimal->length - 1;
  if (fmpz_is_one(minimal->coeffs + degree) == 0) return fmpq_poly_rem(x, x, minimal);
  for (slong i = x->length; i-- > degree;)
    _fmpz_vec_scalar_submul_fmpz(x->coeffs + i - degree, minimal->coeffs, degree, x->coeffs + i);
  _fmpq_poly_set_length(x, degree);
  fmpq_poly_canonicalise(x);
}

template <class Compute>
FieldElement element(const FieldNode& x, const FieldNode& y, const Compute& compute) {
  if (x.field && y.field && x.field != y.field && qqbar_equal(x.field->root, y.field->root) == 0) {
    throw InputError("the numbers lie in different number fields");
  }
  const std::shared_ptr<const Field>& field = x.field ? x.field : y.field;
  auto node = std::make_shared<FieldNode>();
  compute(node->polynomial, x.polynomial, y.polynomial);
  if (field && node->polynomial->length >= field->minimal->length)
    reduce(node->polynomial, field->minimal);
  if (node->polynomial->length > 1) node->field = field;
  return FieldElement(std::move(node));
}

bool is_nothing(const FieldElement& x) { return x.node().polynomial->length == 0; }
bool is_unit(const FieldElement& x) { return fmpq_poly_is_one(x.node().polynomial) != 0; }

void evaluate(Ball& sum, const FieldNode& x, slong precision) {
  const slong length = x.polynomial->length;
  if (x.field) {
    static_assert(sizeof(Ball) == sizeof(arb_struct));
    const Powers::Row powers =
        x.field->powers.of(x.field->root, static_cast<std::size_t>(length), precision);
    arb_dot_fmpz(sum, nullptr, 0, powers->front(), 1, x.polynomial->coeffs, 1, length, precision);
  } else if (length == 0) {
    arb_zero(sum);
  } else {
    arb_set_round_fmpz(sum, x.polynomial->coeffs, precision);
  }
  arb_div_fmpz(sum, sum, x.polynomial->den, precision);
}

// x, at a precision that rises until `enough` is content.
template <class Enough>
Ball approximate(const FieldNode& x, const Enough& enough) {
  Ball sum;
  for (slong precision = 64;; precision *= 4) {
    evaluate(sum, x, precision);
    if (enough(sum)) return sum;
  }
}

std::optional<FieldElement> operation_in_field(const Operation& x, const FieldElement& generator) {
  const std::optional<FieldElement> u = in_field(x.operands.front(), generator);
  if (!u) return std::nullopt;
  if (x.op == Operator::power) {
    const std::optional<Integer> n = as_integer(x.operands.back());
    if (!n || abs(*n) > 10'000) return std::nullopt;
    FieldElement result = 1;
    for (Integer i = abs(*n); i > 0; --i) result = result * *u;
    return *n < 0 ? 1 / result : result;
  }
  const std::optional<FieldElement> v =
      x.op <= Operator::divide ? in_field(x.operands.back(), generator) : std::nullopt;
  if (!v) return std::nullopt;
  return x.op == Operator::add ? *u + *v : x.op == Operator::multiply ? *u * *v : *u / *v;
}

}  // namespace

FieldElement field_generator(const std::string& name, const Real& value) {
  if (const auto* ratio = as<Ratio>(value)) return ratio->reduced();
  auto field = std::make_shared<Field>();
  if (!to_qqbar(field->root, value))
    throw InputError("the generator of the field is not known to be algebraic");
  field->name = name;
  field->value = value;
  field->symbol = make_real(Operation{Operator::multiply, {value, 1}});
  fmpq_poly_set_fmpz_poly(field->minimal, &field->root->poly);
  auto node = std::make_shared<FieldNode>();
  fmpq_poly_set_coeff_si(node->polynomial, 1, 1);
  node->field = std::move(field);
  return FieldElement(std::move(node));
}

FieldElement generator_of(const FieldElement& x) {
  if (!x.node().field) return 1;
  return element(x.node(), x.node(), [](Polynomial& out, const auto&, const auto&) {
    fmpq_poly_set_coeff_si(out, 1, 1);
  });
}

Real symbol_for(const FieldElement& generator) {
  return generator.node().field ? generator.node().field->symbol : generator.value();
}

std::optional<FieldElement> in_field(const Real& x, const FieldElement& generator) {
  if (const auto* ratio = as<Ratio>(x)) return FieldElement(ratio->reduced());
  const Field* field = generator.node().field.get();
  if (field == nullptr) return std::nullopt;
  if (const auto* operation = as<Operation>(x)) return operation_in_field(*operation, generator);
  Qqbar target;
  if (&x.node() == &field->value.node()) return generator;
  // The search below grows fast with the height, and that of a surd is least for its square root.
  if (const auto* surd = as<Surd>(x);
      surd != nullptr && (surd->a() != 0 || surd->b() != 1 || surd->c() != 1)) {
    const std::optional<FieldElement> root = in_field(Surd(0, 1, surd->d(), 1), generator);
    if (!root) return std::nullopt;
    return (surd->a() + surd->b() * *root) / surd->c();
  }
  if (!to_qqbar(target, x) || qqbar_degree(field->root) % qqbar_degree(target) != 0)
    return std::nullopt;
  if (qqbar_equal(target, field->root) != 0) return generator;
  // The search is by lattice reduction, and Calcium verifies what it finds.
  const slong bits = (2 * qqbar_height_bits(target) + 2 * qqbar_height_bits(field->root) + 64) *
                     qqbar_degree(field->root);
  bool found = false;
  const FieldElement result =
      element(generator.node(), generator.node(), [&](Polynomial& out, const auto&, const auto&) {
        found = qqbar_degree(field->root) <= slong{kMostFieldDegree} &&
                qqbar_express_in_field(out, field->root, target, bits, 0, bits) != 0;
      });
  return found ? std::optional(result) : std::nullopt;
}

void enclose(Ball& out, const FieldElement& x, long precision) {
  // A power of the generator, which is seldom above 2, may cancel against the others.
  evaluate(out, x.node(), precision + 2 * x.node().polynomial->length + 16);
}

Integer scaled(const FieldElement& x, std::size_t bits) {
  const auto places = static_cast<slong>(bits);
  Ball ball = approximate(
      x.node(), [places](const Ball& b) { return mag_cmp_2exp_si(&b->rad, -places) < 0; });
  arb_mul_2exp_si(ball, ball, places);
  Fmpz rounded;
  arf_get_fmpz(rounded, &ball->mid, ARF_RND_NEAR);
  return to_integer(rounded);
}

std::size_t bit_length(const FieldElement& x) { return bit_length(scaled(x, 0)); }

void shrink(std::vector<FieldElement>& weights) {
  const FieldElement inverse = 1 / weights[0];
  for (FieldElement& weight : weights) weight = weight * inverse;
}

}  // namespace detail

FieldElement::FieldElement(const Rational& x) {
  auto node = std::make_shared<detail::FieldNode>();
  fmpq_poly_set_fmpq(node->polynomial, detail::to_fmpq(x.numerator(), x.denominator()));
  node_ = std::move(node);
}

FieldElement FieldElement::small(long n) {
  static const std::array<FieldElement, 5> common{Rational(0), Rational(1), Rational(2),
                                                  Rational(3), Rational(4)};
  return n >= 0 && n <= 4 ? common[static_cast<std::size_t>(n)] : FieldElement(Rational(n));
}

int FieldElement::sign() const {
  if (!node_->field)
    return node_->polynomial->length == 0 ? 0 : fmpz_sgn(node_->polynomial->coeffs);
  return arf_sgn(&detail::approximate(*node_, [](const detail::Ball& b) {
                    return arb_contains_zero(b) == 0;
                  })->mid);
}

std::vector<Rational> FieldElement::coefficients() const {
  std::vector<Rational> result;
  for (slong i = 0; i < node_->polynomial->length; ++i) {
    result.emplace_back(detail::to_integer(node_->polynomial->coeffs + i),
                        detail::to_integer(node_->polynomial->den));
  }
  return result;
}

std::string FieldElement::generator() const { return node_->field ? node_->field->name : ""; }

Real FieldElement::generator_value() const { return node_->field ? node_->field->value : 0; }

FieldElement FieldElement::generating(const std::string& name, const Real& value) {
  return detail::field_generator(name, value);
}

Real FieldElement::value() const {
  const std::vector<Rational> c = coefficients();
  if (c == std::vector<Rational>{0, 1}) return node_->field->value;
  Real sum = c.empty() ? 0 : c.back();
  for (std::size_t i = c.size(); i-- > 1;)
    sum = detail::add(detail::multiply(sum, node_->field->value), c[i - 1]);
  return sum;
}

FieldElement operator-(const FieldElement& x) { return 0 - x; }

// Side pairings are full of zeros and ones, which need no new node.
FieldElement operator+(const FieldElement& x, const FieldElement& y) {
  return detail::is_nothing(y)   ? x
         : detail::is_nothing(x) ? y
                                 : detail::element(*x.node_, *y.node_, fmpq_poly_add);
}

FieldElement operator-(const FieldElement& x, const FieldElement& y) {
  return detail::is_nothing(y) ? x : detail::element(*x.node_, *y.node_, fmpq_poly_sub);
}

FieldElement operator*(const FieldElement& x, const FieldElement& y) {
  if (detail::is_nothing(x) || detail::is_unit(y)) return x;
  if (detail::is_nothing(y) || detail::is_unit(x)) return y;
  return detail::element(*x.node_, *y.node_, fmpq_poly_mul);
}

FieldElement operator/(const FieldElement& x, const FieldElement& y) {
  using detail::Polynomial;
  if (detail::is_nothing(y)) throw InputError("division by zero");
  return x * detail::element(*y.node_, *y.node_,
                             [&y](Polynomial& out, const Polynomial& divisor, const Polynomial&) {
                               if (!y.node_->field) return fmpq_poly_inv(out, divisor);
                               Polynomial one, other;
                               fmpq_poly_xgcd(one, out, other, divisor, y.node_->field->minimal);
                             });
}

bool operator==(const FieldElement& x, const FieldElement& y) { return detail::is_nothing(x - y); }

}  // namespace cutseq
