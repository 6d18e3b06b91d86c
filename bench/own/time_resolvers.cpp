// Both resolvers on a user's own number or file of terms. bench/resolver builds and runs this.
#include <fmt/format.h>

#include <chrono>
#include <fstream>
#include <sstream>

#include "cutseq/fraction/expand.hpp"
#include "cutseq/resolver/detail/fast.hpp"
#include "cutseq/text/excerpt.hpp"
#include "cutseq/text/file.hpp"
#include "cutseq/text/parse.hpp"

namespace cutseq::bench {
namespace {

std::string text_of(const std::string& argument) {
  if (!argument.starts_with('@') && argument != "-") return argument;
  std::ostringstream bytes;
  if (!(bytes << std::ifstream(argument == "-" ? "/dev/stdin" : argument.substr(1),
                               std::ios::binary)
                     .rdbuf()))
    throw InputError("cannot read " + excerpt(argument, 200) + ", or it is empty");
  const std::string text = decode_text(std::move(bytes).str());
  FileContents contents;
  try {
    contents = read_numbers(text);
  } catch (const InputError&) {
    // Terms are what this program is for, so a file that could be read in two ways holds terms.
  }
  if (contents.items.size() != 1) contents = read_numbers(text, Layout::terms);
  if (!contents.how.empty()) fmt::print(stderr, "read the file as {}\n", contents.how);
  return std::move(contents.items[0].text);
}

Naturals terms_of(const std::vector<std::string>& arguments) {
  const Real theta = parse_number(text_of(arguments[0]));
  ExpandOptions options{.parts = Parts::none()};
  options.parts.ocf = true;
  if (arguments.size() > 1) {
    const std::optional<Surd> n = parse_number(arguments[1], {.digits = 100}).exact();
    if (!n || !n->is_rational() || n->c() != 1 || *n < 1 || *n > 100'000'000)
      throw InputError("TERMS is a whole number from 1 to 10^8");
    options.terms = n->a().convert_to<std::size_t>();
  }
  Expansion x = expand(theta, options);
  if (!options.terms && (x.ocf.period != 0 || x.ocf.truncated)) {
    options.terms = std::max<std::size_t>(x.ocf.terms.size(), 1'000'000);
    x = expand(theta, options);
  }
  if (x.ocf.terms.empty()) throw InputError("the number has no certain term after a0");
  return std::move(x.ocf.terms);
}

// The fastest of the runs that fit into half a second, and at least one.
double seconds_for(const Naturals& terms, Resolver resolver, std::vector<Label>& labels) {
  using Clock = std::chrono::steady_clock;
  Clock::duration best = Clock::duration::max();
  for (const auto end = Clock::now() + std::chrono::milliseconds(500);
       labels.empty() || Clock::now() < end;) {
    const auto start = Clock::now();
    labels = resolve(terms, resolver);
    best = std::min(best, Clock::now() - start);
  }
  return std::chrono::duration<double>(best).count();
}

int compare(const Naturals& terms) {
  const auto n = static_cast<double>(terms.size());
  std::vector<Label> fast, paper;
  const double fast_seconds = seconds_for(terms, Resolver::fast, fast);
  const std::size_t ones =
      terms.size() - static_cast<std::size_t>(std::count(fast.begin(), fast.end(), Label::none));
  fmt::print("{} terms, {} of them 1\n", terms.size(), ones);
  fmt::print("fast   {:.3g} s, {:.3g} ns a term\n", fast_seconds, 1e9 * fast_seconds / n);
  try {
    const double seconds = seconds_for(terms, Resolver::paper, paper);
    fmt::print("paper  {:.3g} s, {:.3g} ns a term: {:.3g} times as long\n", seconds,
               1e9 * seconds / n, seconds / fast_seconds);
  } catch (const LimitError&) {
    fmt::print("paper  stopped at its limit on steps; ask for fewer terms\n");
  }
  const detail::VectorPath path = detail::default_path();
  detail::FastWork work;
  detail::fast_labels(terms, path, &work);
  const std::vector<Label> filtered = detail::filter_all(terms, path);
  const auto left =
      static_cast<std::size_t>(std::count(filtered.begin(), filtered.end(), detail::kUndecided));
  fmt::print("The 1s that each tier of the fast resolver labels:\n");
  for (const auto& [tier, count] : {std::pair{"single precision", ones - left},
                                    {"double precision", work.double_decided},
                                    {"exact tier", left - work.double_decided}})
    fmt::print("  {:<17} {:>10}  {:7.3f} %\n", tier, count,
               100 * static_cast<double>(count) / std::max(1.0, static_cast<double>(ones)));
  if (paper.empty() || paper == fast) return 0;
  fmt::print(stderr, "the two resolvers differ, which is a fault in cutseq\n");
  return 1;
}

}  // namespace
}  // namespace cutseq::bench

int main(int argc, char** argv) {
  try {
    const std::vector<std::string> arguments(argv + 1, argv + argc);
    if (arguments.empty() || arguments.size() > 2 || arguments[0].starts_with("--"))
      throw cutseq::InputError("usage: bench/resolver NUMBER|@FILE [TERMS]");
    return cutseq::bench::compare(cutseq::bench::terms_of(arguments));
  } catch (const std::exception& error) {
    std::fprintf(stderr, "%s\n", error.what());
    return dynamic_cast<const cutseq::LimitError*>(&error) != nullptr ? 3 : 2;
  }
}
