#include "generators/generators.hpp"

#include <unistd.h>

#include <filesystem>
#include <fstream>
#include <sstream>

#include "cutseq/fraction/detail/convergents.hpp"
#include "cutseq/number/detail/arithmetic.hpp"
#include "cutseq/resolver/detail/paper.hpp"
#include "cutseq/shift/detail/spelling/passing.hpp"
#include "cutseq/word/matrices.hpp"

namespace cutseq {

std::ostream& operator<<(std::ostream& out, const Naturals& terms) {
  return out << ContinuedFraction{0, terms};
}

}  // namespace cutseq

namespace cutseq::test {
namespace {

Natural term_from(int code, bool huge) {
  if (code < 60) return 1 + code / 36;
  if (code < 92 || !huge) return 3 + (code - 60) / 3;
  const std::array<Integer, 6> scales{1 << 20,          1 << 28,          3 << 28,
                                      Integer(1) << 31, Integer(1) << 63, power_of(10, 40)};
  return scales[static_cast<std::size_t>(code - 92) % 6] + (code - 92) / 6 - 1;
}

Naturals terms_from(const std::vector<int>& codes, bool huge) {
  Naturals terms;
  for (const int code : codes) terms.push_back(term_from(code, huge));
  return terms;
}

rc::Gen<std::vector<int>> codes(double scale, bool huge) {
  return rc::gen::scale(scale, rc::gen::container<std::vector<int>>(between(0, huge ? 109 : 95)));
}

}  // namespace

rc::Gen<int> between(int low, int high) {
  return rc::gen::resize(rc::kNominalSize, rc::gen::inRange(low, high + 1));
}

Naturals with_corner(const Naturals& before) {
  return joined({before, {1}, plain_fraction(n_map(unit_fraction(reversed_terms(before)))).terms});
}

Surd theta_of(const Naturals& terms) {
  const Rational x = unit_fraction(terms);
  return x == Rational(1, 2) ? Rational(0) : x - (x + Rational(1, 2)).floor();
}

rc::Gen<Naturals> any_terms(bool huge) {
  return rc::gen::map(codes(0.4, huge),
                      [huge](const std::vector<int>& c) { return terms_from(c, huge); });
}

rc::Gen<Naturals> corner_terms(bool huge) {
  return rc::gen::map(any_terms(huge), [](const Naturals& before) {
    return with_corner(before.size() < 2 ? joined({before, {2}}) : before);
  });
}

rc::Gen<Naturals> near_tie_terms(bool huge) {
  return rc::gen::apply(
      [huge](Naturals terms, const std::vector<int>& before, const std::vector<int>& after,
             int change) {
        const Natural last = terms.back() + change - 1;
        terms.pop_back();
        return joined({terms_from(before, huge), terms, {last}, terms_from(after, huge)});
      },
      corner_terms(huge), codes(0.03, huge), codes(0.03, huge), between(0, 2));
}

const std::array<Naturals, 4>& corner_periods() {
  static const std::array<Naturals, 4> periods{
      {{2, 1}, {1, 1, 1, 4}, {1, 1, 1, 1, 6}, {1, 1, 7, 5, 1, 1, 1, 2, 1, 1, 1, 5, 7, 1, 1, 22}}};
  return periods;
}

rc::Gen<Naturals> shadowing_terms() {
  using Piece = std::tuple<int, int, int>;
  const auto pieces = rc::gen::container<std::vector<Piece>>(
      rc::gen::tuple(between(0, 3), between(0, 70), between(1, 7)));
  return rc::gen::map(rc::gen::scale(0.05, pieces), [](const std::vector<Piece>& all) {
    Naturals terms;
    for (const auto& [which, length, joint] : all) {
      const Naturals& period = corner_periods()[static_cast<std::size_t>(which)];
      for (int i = 0; i < length; ++i)
        terms.push_back(period[static_cast<std::size_t>(i + joint) % period.size()]);
      terms.push_back(joint);
    }
    return terms;
  });
}

rc::Gen<Naturals> hard_terms(bool huge) {
  return rc::gen::oneOf(any_terms(huge), corner_terms(huge), near_tie_terms(huge),
                        shadowing_terms());
}

rc::Gen<Surd> rational_theta(bool huge) { return rc::gen::map(hard_terms(huge), theta_of); }

rc::Gen<Surd> quadratic_theta() {
  const auto periods = rc::gen::oneOf(
      rc::gen::map(codes(0.06, false),
                   [](const std::vector<int>& c) {
                     return joined({terms_from(c, false), {1}});
                   }),
      rc::gen::element(Naturals{2, 1}, Naturals{1, 1, 1, 4}, Naturals{1, 1, 1, 1, 6}));
  return rc::gen::apply(
      [](const std::vector<int>& opening, const Naturals& period) {
        const Surd x =
            periodic_value({0, joined({terms_from(opening, false), period}), period.size()});
        return x - (x + Rational(1, 2)).floor();
      },
      codes(0.1, false), periods);
}

rc::Gen<Surd> any_theta(bool huge) {
  return rc::gen::weightedOneOf<Surd>({{3, rational_theta(huge)}, {1, quadratic_theta()}});
}

rc::Gen<std::pair<Endpoint, Endpoint>> cusp_pair() {
  return rc::gen::apply(
      [](const Word<Cutting>& word, const Surd& theta) {
        const Matrix g = matrix(word.subword(0, 14));
        return std::pair{g * Endpoint::infinity(), g * Endpoint(theta)};
      },
      any_word(), rc::gen::scale(0.3, rational_theta(false)));
}

rc::Gen<std::pair<Endpoint, Endpoint>> exact_pair() {
  const auto quadratic = rc::gen::apply(
      [](const Surd& x, int kind, int shift) {
        // The last choice passes through the corner -1/2 + i sqrt(3)/2.
        const std::array<Surd, 3> others{x.conjugate(), shift, Matrix{-1, -2, 2, 1} * x};
        return std::pair<Endpoint, Endpoint>{others[static_cast<std::size_t>(kind)], x};
      },
      quadratic_theta(), between(0, 2), between(-3, 3));
  return rc::gen::oneOf(cusp_pair(), quadratic);
}

rc::Gen<Word<Cutting>> any_word() {
  return rc::gen::map(rc::gen::scale(0.2, rc::gen::container<std::vector<int>>(between(0, 9))),
                      [](const std::vector<int>& runs) {
                        Word<Cutting> word;
                        for (const int run : runs) {
                          word.append(run % 2 == 0 ? Cutting::L : Cutting::R, 1 + run / 3);
                          word.append(Cutting::J);
                        }
                        return word;
                      });
}

rc::Gen<Word<Cutting>> nearly_admissible_word() {
  return rc::gen::apply(
      [](const Surd& theta, int skip, int ends, int changed) {
        const Word<Cutting> whole = pass_vertical(
            {theta.a(), theta.c()}, {(ends & 1) != 0, (ends & 2) != 0, (ends & 4) != 0});
        Word<Cutting> word;
        for (auto run = std::min(static_cast<std::size_t>(std::max(skip, 0)), whole.runs() - 1);
             run < whole.runs(); ++run) {
          word.append(whole.letter(run), whole.count(run) + (std::cmp_equal(run, changed) ? 1 : 0));
        }
        return word;
      },
      rational_theta(), between(-6, 6), between(0, 7), between(-60, 30));
}

rc::Gen<Word<Side>> reduced_word(const Domain& domain) {
  return rc::gen::map(
      rc::gen::scale(0.14, rc::gen::container<std::vector<int>>(between(0, 59))),
      [domain](const std::vector<int>& choices) {
        Word<Side> word;
        for (const int choice : choices) {
          const auto letter = static_cast<Side>(static_cast<std::size_t>(choice) % domain.sides());
          if (word.empty() || domain.inverse(letter) != word.letter(word.runs() - 1))
            word.append(letter, letter == domain.inverse(letter) || choice < 45 ? 1 : 4);
        }
        return word.empty() ? Word<Side>{Side{0}} : word;
      });
}

void expect_on_every_class(std::span<const int> seen, const std::function<void()>& property) {
  const auto missing = [seen] { return std::count(seen.begin(), seen.end(), 0); };
  rc::detail::TestParams batch = rc::detail::configuration().testParams;
  int drawn = 0;
  do {
    const auto result =
        rc::detail::checkTestable([&] { property(); }, rc::detail::TestMetadata{}, batch);
    std::ostringstream message;
    rc::detail::printResultMessage(result, message);
    ASSERT_TRUE(result.is<rc::detail::SuccessResult>()) << message.str();
    drawn += std::max(batch.maxSuccess, 1);
    ++batch.seed;
  } while (missing() > 0 && drawn < 3000);
  EXPECT_EQ(missing(), 0) << "a class was not reached: "
                          << testing::PrintToString(std::vector(seen.begin(), seen.end()));
}

void Classes::note(const Naturals& terms) {
  auto& [corner, near_tie, huge] = seen;
  std::vector<std::size_t> depths;
  const std::vector<Label> labels = paper_labels(terms, SIZE_MAX, &depths);
  const bool has_corner = std::count(labels.begin(), labels.end(), Label::corner) > 0;
  corner += has_corner ? 1 : 0;
  near_tie += !has_corner && depths.size() > 12 ? 1 : 0;
  for (std::size_t i = 0; i < terms.size(); ++i) huge += terms[i].is_word() ? 0 : 1;
}

void Classes::note(const Surd& theta) { note(plain_fraction(theta).terms); }

void expect_wrong_variants_refuted(std::string_view id) {
  std::size_t variants = 1;
  for (std::size_t variant = 1; variant <= variants; ++variant) {
    const Verification result = verify(id, static_cast<Reading>(variant));
    variants = 1 + result.statement.other_wrong_variants.size();
    EXPECT_FALSE(result.holds) << variant;
    EXPECT_EQ(result.counterexample.find("no error"), std::string::npos) << result.counterexample;
  }
  EXPECT_THROW(verify(id, static_cast<Reading>(variants + 1)), InputError);
}

std::string printed_by(const std::string& command) {
  std::FILE* pipe = popen(command.c_str(), "r");
  std::string printed;
  for (int c = 0; pipe != nullptr && (c = std::fgetc(pipe)) != EOF;)
    printed += static_cast<char>(c);
  if (pipe == nullptr || pclose(pipe) != 0) throw std::runtime_error("failed: " + command);
  return printed;
}

std::string gp(const std::string& program) {
  const auto path =
      std::filesystem::temp_directory_path() / ("cutseq-" + std::to_string(getpid()) + ".gp");
  std::ofstream(path) << program << "\n";
  const std::string printed = printed_by("gp -q -f -s 200M < '" + path.string() + "'");
  std::filesystem::remove(path);
  return printed.substr(0, printed.find_last_not_of('\n') + 1);
}

}  // namespace cutseq::test
