#include "cutseq/text/detail/read/polynomial.hpp"

#include <fmt/format.h>

#include "cutseq/number/detail/reals.hpp"
#include "cutseq/text/parse.hpp"
#include "cutseq/text/print.hpp"
// Last, as FLINT defines macros.
#include "cutseq/number/detail/flint/flint.hpp"

namespace cutseq::detail {
namespace {

// Polynomials with rational coefficients in one variable, which may have any name.
class PolynomialReader {
 public:
  explicit PolynomialReader(Scanner& in) : in_(in) {}

  /// With the denominators cleared.
  std::vector<Integer> read() {
    const Polynomial p = sum();
    std::vector<Integer> coefficients;
    for (slong i = 0; i < p->length; ++i) coefficients.push_back(to_integer(p->coeffs + i));
    return coefficients;
  }

 private:
  static slong bits_of(const Polynomial& p) {
    return std::abs(_fmpz_vec_max_bits(p->coeffs, p->length)) +
           static_cast<slong>(fmpz_bits(p->den));
  }

  static void check_size(const Integer& degree, const Integer& bits) {
    if (degree > kMostRootDegree || bits > 100'000)
      throw LimitError(fmt::format(
          "a polynomial has degree {} at most, and coefficients of 4000 bits", kMostRootDegree));
  }

  Polynomial sum() {
    Polynomial total;
    do {
      const bool negative = in_.accept("-");
      if (!negative) in_.accept("+");
      (negative ? fmpq_poly_sub : fmpq_poly_add)(total, total, product());
      check_size(0, bits_of(total));
    } while (in_.peek() == '+' || in_.peek() == '-');
    return total;
  }

  Polynomial product() {
    Polynomial total = power();
    for (bool divided = false;;) {
      const char c = in_.peek();
      const std::size_t where = in_.position;
      const bool implied = is_letter(c) || c == '_' || c == '(';
      if (!implied && !in_.accept("*") && !in_.accept("/")) return total;
      if (implied && divided) in_.fail("a factor after a fraction is ambiguous; write '*'");
      divided = c == '/';
      Polynomial factor = power();
      if (divided && factor->length != 1)
        in_.fail("a polynomial may be divided only by a constant other than 0", where);
      if (divided) fmpq_poly_inv(factor, factor);
      fmpq_poly_mul(total, total, factor);
      check_size(total->length - 1, bits_of(total));
    }
  }

  Polynomial power() {
    Polynomial base = atom();
    if (!in_.accept("^") && !in_.accept("**")) return base;
    const Natural n = read_count(in_);
    check_size(n.integer() * (base->length - 1), n.integer() * bits_of(base));
    fmpq_poly_pow(base, base, n.word());
    return base;
  }

  Polynomial atom() {
    const Scanner::Nested nested(in_);
    Polynomial p;
    const char c = in_.peek();
    const std::size_t start = in_.position;
    if (in_.accept("(")) {
      p = sum();
      in_.expect(")");
    } else if (is_digit(c) || c == '.') {
      const Real x = read_decimal(in_);
      if (as<Ratio>(x) == nullptr) in_.fail("a coefficient must be exact", start);
      const Rational r = as<Ratio>(x)->reduced();
      fmpq_poly_set_fmpq(p, to_fmpq(r.numerator(), r.denominator()));
    } else {
      while (is_letter(in_.at()) || in_.at() == '_') ++in_.position;
      const std::string name = in_.text().substr(start, in_.position - start);
      if (name.empty()) in_.fail_expecting("a polynomial, such as x^3 - 2");
      if (variable_.empty()) variable_ = name;
      if (name != variable_ || (name.size() > 1 && name[0] != '_'))
        in_.fail("a polynomial has rational coefficients and one variable, such as x", start);
      fmpq_poly_set_coeff_si(p, 1, 1);
    }
    return p;
  }

  Scanner& in_;
  std::string variable_;
};

// As the systems count them: rising, with multiplicity, from `first`.
Real root_by_index(Scanner& in, const std::vector<Real>& roots, int first) {
  in.peek();
  const std::size_t where = in.position;
  const Integer index = read_integer(in) - first;
  if (index < 0 || index >= roots.size()) {
    in.fail(fmt::format("the polynomial has {} real root(s), counted here from {}", roots.size(),
                        first),
            where);
  }
  return roots[index.convert_to<std::size_t>()];
}

bool same_root(const Real& x, const Real& y) {
  return minimal_polynomial(x) == minimal_polynomial(y) &&
         quick_sign(make_real(Operation{Operator::add, {x, negate(y)}})) == 0;
}

Real root_by_value(Scanner& in, const std::vector<Real>& roots, bool may_be_index) {
  if (!in.accept(",")) {
    if (same_root(roots.front(), roots.back())) return roots.front();
    in.fail(fmt::format("the polynomial has {} real roots; choose one with rootof(p, near)",
                        roots.size()));
  }
  in.peek();
  const std::size_t where = in.position;
  const Real near = read_expression(in);
  const auto [root, tie] = nearest_root(roots, near);
  if (tie) in.fail("two roots are equally near to this", where);
  const std::optional<Integer> index = may_be_index ? as_integer(near) : std::nullopt;
  if (index && *index >= 0 && *index < roots.size() &&
      !same_root(root, roots[index->convert_to<std::size_t>()])) {
    in.fail(
        "RootOf with a whole number is ambiguous: write rootof(p, near) for the nearest root, "
        "or CRootOf(p, index) as SymPy does",
        where);
  }
  return root;
}

std::string polynomial_text(const std::vector<Integer>& c) {
  std::string text;
  for (std::size_t i = c.size(); i-- > 0;) {
    if (c[i] == 0) continue;
    text += c[i] < 0 ? "-" : text.empty() ? "" : "+";
    if (abs(c[i]) != 1 || i == 0) text += Integer(abs(c[i])).str() + (i == 0 ? "" : "*");
    text += i == 0 ? "" : i == 1 ? "x" : fmt::format("x^{}", i);
  }
  return text;
}

}  // namespace

bool names_roots(const std::string& name) {
  return name == "rootof" || name == "crootof" || name == "complexrootof" || name == "polrootsreal";
}

Real read_root(Scanner& in, std::size_t start) {
  const std::string name = in.text().substr(start, in.position - start);
  in.expect("(");
  const std::vector<Integer> coefficients = PolynomialReader(in).read();
  if (coefficients.size() < 2) in.fail("the polynomial is constant", start);
  const std::vector<Real> roots = real_roots(coefficients);
  if (roots.empty()) in.fail("the polynomial has no real root", start);
  Real root;
  if (lower(name) == "polrootsreal") {
    in.expect(")");
    in.expect("[");
    root = root_by_index(in, roots, 1);
    in.expect("]");
    return root;
  }
  if (lower(name) == "rootof") {
    root = root_by_value(in, roots, name == "RootOf");
  } else {
    in.expect(",");
    root = root_by_index(in, roots, 0);
  }
  in.expect(")");
  return root;
}

Real spelt_as_root(const Real& x) {
  if (as<HigherAlgebraic>(x) == nullptr || !x.node().spelling.empty()) return x;
  const std::vector<Integer> polynomial = minimal_polynomial(x);
  const std::vector<Real> roots = real_roots(polynomial);
  for (std::size_t places = 4;; places *= 2) {
    const std::string near = to_decimal(x, places).value_or("0");
    const auto [root, tie] = nearest_root(roots, parse_number(near));
    if (tie || !same_root(root, x)) continue;
    return with_spelling(x, fmt::format("rootof({}, {})", polynomial_text(polynomial), near));
  }
}

}  // namespace cutseq::detail
