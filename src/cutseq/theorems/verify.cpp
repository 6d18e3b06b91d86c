#include "cutseq/theorems/verify.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "cutseq/text/detail/reading.hpp"
#include "cutseq/theorems/detail/invariants.hpp"

namespace cutseq {
namespace {

std::vector<const detail::Module*> modules() {
  using namespace detail;
  return {&lemma_2_1,   &lemma_2_2,   &lemma_3_1,   &theorem_3_1, &theorem_3_2,   &theorem_3_3,
          &theorem_4_1, &theorem_4_2, &theorem_4_3, &theorem_5_1, &corollary_5_1, &theorem_5_2,
          &theorem_6_1, &theorem_6_2, &theorem_6_3, &theorem_6_4, &theorem_7_1,   &theorem_7_2,
          &lemma_7_1,   &theorem_7_3, &theorem_8_1, &lemma_a_1};
}

std::vector<const detail::Module*> further_modules() {
  using namespace detail;
  return {&entropy,        &zeta_function, &four_corners, &counting,
          &minimal_blocks, &zeta_growth,   &same_shift,   &area_of_language};
}

std::vector<Statement> statements_of(const std::vector<const detail::Module*>& list) {
  std::vector<Statement> result;
  result.reserve(list.size());
  for (const detail::Module* module : list) result.push_back(module->statement);
  return result;
}

const detail::Module& module_named(std::string_view id) {
  std::string wanted = "-" + detail::lower(detail::trimmed(id));
  std::replace(wanted.begin(), wanted.end(), ' ', '-');
  std::vector<const detail::Module*> fits;
  std::vector<std::string_view> all, fitting;
  std::vector<const detail::Module*> candidates = modules();
  for (const detail::Module* module : further_modules()) candidates.push_back(module);
  for (const detail::Module* module : candidates) {
    all.push_back(module->statement.id);
    if (!("-" + detail::lower(all.back())).ends_with(wanted)) continue;
    fits.push_back(module);
    fitting.push_back(all.back());
  }
  if (fits.size() == 1) return *fits[0];
  throw InputError(fmt::format("'{:.40}' names no single statement; choose from {}", id,
                               fmt::join(fits.empty() ? all : fitting, ", ")));
}

}  // namespace

std::vector<Statement> statements() { return statements_of(modules()); }

std::vector<Statement> further_results() { return statements_of(further_modules()); }

Verification verify(std::string_view id, Reading reading) {
  const detail::Module& module = module_named(id);
  const std::size_t variants = 1 + module.statement.other_wrong_variants.size();
  if (static_cast<std::size_t>(reading) > variants)
    throw InputError(fmt::format("{} has {} wrong variant(s)", module.statement.id, variants));
  detail::Sweep sweep{reading};
  module.run(sweep);
  return {module.statement, sweep.counterexample.empty(), sweep.cases, sweep.counterexample};
}

}  // namespace cutseq
