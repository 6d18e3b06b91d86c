#include "answers/request.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <boost/algorithm/string/case_conv.hpp>
#include <charconv>

#include "cutseq/text/excerpt.hpp"
#include "cutseq/text/expression.hpp"

namespace cutseq::answers {

std::string lower_case(std::string_view text) {
  return boost::algorithm::to_lower_copy(std::string(text));
}

std::string in_quotes(std::string_view text) { return "'" + excerpt(text) + "'"; }

const std::vector<Argument>& Request::all(std::string_view name) const {
  if (!has(name)) throw InputError(fmt::format("{} is required", name));
  return arguments.find(name)->second;
}

std::string Request::text(std::string_view name) const {
  const Argument& given = all(name).back();
  if (const auto* on = std::get_if<Domain>(&given)) return on->name();
  return given.index() == 0 ? std::get<0>(given) : to_expression(std::get<Real>(given));
}

std::optional<std::size_t> Request::count(std::string_view name) const {
  if (!has(name)) return std::nullopt;
  std::optional<Surd> n;
  try {
    n = parse_number(text(name), {.digits = 1000}).exact();
  } catch (const InputError&) {
    n.reset();
  }
  if (!n || !n->is_rational() || n->c() != 1 || *n < 0)
    throw InputError(fmt::format("{} needs a whole number that is not negative, not {}", name,
                                 in_quotes(text(name))));
  if (*n > 1'000'000'000'000'000'000) throw LimitError(fmt::format("{} is at most 10^18", name));
  return n->a().convert_to<std::size_t>();
}

std::optional<Integer> Request::whole_number(std::string_view name) const {
  if (!has(name)) return std::nullopt;
  const std::optional<Surd> n = number(all(name).back()).exact();
  if (!n || !n->is_rational() || n->c() != 1)
    throw InputError(fmt::format("{} needs a whole number", name));
  return n->a();
}

std::size_t Request::choice(std::string_view name,
                            const std::vector<std::string_view>& choices) const {
  if (!has(name)) return 0;
  const auto found = std::find(choices.begin(), choices.end(), lower_case(text(name)));
  if (found == choices.end())
    throw InputError(fmt::format("{} is one of {}, not {}", name, fmt::join(choices, ", "),
                                 in_quotes(text(name))));
  return static_cast<std::size_t>(found - choices.begin());
}

std::string Request::one_of(const std::vector<std::string>& names) const {
  const auto given = [this](const std::string& name) { return has(name); };
  if (std::count_if(names.begin(), names.end(), given) != 1)
    throw InputError(fmt::format("give exactly one of {}", fmt::join(names, ", ")));
  return *std::find_if(names.begin(), names.end(), given);
}

Real Request::number(const Argument& given) const {
  return given.index() == 0 ? parse_number(std::get<0>(given), limits()) : std::get<Real>(given);
}

Endpoint Request::end(std::string_view name, const std::optional<Domain>& on) const {
  if (const auto* x = std::get_if<Real>(&all(name).back())) return *x;
  return on ? parse_endpoint(*on, text(name), limits()) : parse_endpoint(text(name), limits());
}

std::optional<Domain> Request::domain(std::string_view name) const {
  if (!has(name)) return std::nullopt;
  if (const auto* on = std::get_if<Domain>(&all(name).back())) return *on;
  if (lower_case(text(name)) == "modular") return std::nullopt;
  return Domain::builtin(text(name));
}

Limits Request::limits() const {
  const auto [period, precision, digits, steps, threads] = usual_limits;
  return {count("--max-period").value_or(period), count("--max-precision").value_or(precision),
          count("--max-digits").value_or(digits), count("--max-steps").value_or(steps),
          count("--threads").value_or(threads)};
}

Work Request::work() const {
  Work result{{}, limits().threads, progress};
  if (!has("--shard")) return result;
  const std::string part = text("--shard");
  const char* const last = part.data() + part.size();
  const auto index = std::from_chars(part.data(), last, result.shard.index);
  const auto parts =
      *index.ptr == '/' ? std::from_chars(index.ptr + 1, last, result.shard.count) : index;
  if (index.ec != std::errc() || parts.ec != std::errc() || index.ptr == last || parts.ptr != last)
    throw InputError("--shard takes I/N, as in 3/16");
  return result;
}

}  // namespace cutseq::answers
