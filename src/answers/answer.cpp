#include "answers/answer.hpp"

#include <fmt/format.h>

#include <boost/algorithm/string/trim.hpp>
#include <sstream>

#include "answers/commands/commands.hpp"

namespace cutseq::answers {

const std::vector<Command>& commands() {
  static const std::vector<Command> all{
      expand_command(), convert_command(),    approximate_command(), geodesic_command(),
      closed_command(), admissible_command(), followers_command(),   blocks_command(),
      census_command(), merge_command(),      domain_command(),      verify_command(),
      plot_command(),   automaton_command()};
  return all;
}

const Command& command_named(std::string_view name) {
  for (const Command& command : commands()) {
    if (command.name == name) return command;
  }
  throw InputError("there is no command " + in_quotes(name));
}

std::vector<Parameter> with_limits(std::vector<Parameter> parameters) {
  parameters.insert(
      parameters.end(),
      {{"--max-period", Kind::count, "N", "Terms searched for a period (default 2e7)"},
       {"--max-precision", Kind::count, "BITS",
        "Precision spent on one undecided term (default 2^18)"},
       {"--max-digits", Kind::count, "N", "Digits in a power or factorial (default 1e8)"},
       {"--max-input", Kind::count, "BYTES", "Size of an input file (default 2^28)"}});
  return parameters;
}

Parameter domain_parameter() {
  return {"--domain", Kind::domain, "D",
          "A built-in domain, or a file (default modular); see cutseq domain"};
}

Answer::Answer(const Command& asked, Request given)
    : command(asked), request(std::move(given)), limits(request.limits()) {
  if (!request.has("--only")) return;
  std::istringstream list(request.text("--only") + ",");
  for (std::string item; std::getline(list, item, ',');) {
    item = lower_case(boost::algorithm::trim_copy(item));
    only.push_back(item == "corner" ? "corners" : item == "labeled" ? "labelled" : item);
    if (find(only.back()) != nullptr) continue;
    std::string message = fmt::format("--only takes these keys, not {}:", in_quotes(item));
    for (const Key& key : command.keys)
      message += fmt::format("\n  {:<18}{}", key.name, key.meaning);
    throw InputError(message);
  }
}

const Key* Answer::find(std::string_view name) const {
  const auto found = std::find_if(command.keys.begin(), command.keys.end(),
                                  [name](const Key& key) { return key.name == name; });
  return found == command.keys.end() ? nullptr : &*found;
}

bool Answer::names(std::string_view key) const {
  return std::find(only.begin(), only.end(), key) != only.end();
}

bool Answer::wants(std::string_view key) const {
  const KeyOptions& how = find(key)->options;
  if (how.always || names(key)) return true;
  return how.flag.empty() ? only.empty()
                          : request.has(how.flag) && (only.empty() || command.flags_add_keys);
}

bool Answer::wants_any(std::string_view flag) const {
  return std::any_of(command.keys.begin(), command.keys.end(),
                     [&](const Key& key) { return key.options.flag == flag && wants(key.name); });
}

Value Answer::operator[](const Key& key) const {
  Value value = key.get(*this);
  return value.as<Absent>() != nullptr && names(key.name) ? Value(nullptr) : value;
}

Members Answer::listed() const {
  std::vector<std::string_view> order;
  if (!command.flags_add_keys) order.assign(only.begin(), only.end());
  for (const Key& key : command.keys) order.push_back(key.name);
  Members members;
  for (auto name = order.begin(); name != order.end(); ++name) {
    if (!wants(*name) || std::find(order.begin(), name, *name) != name) continue;
    Value value = (*this)[*find(*name)];
    if (value.as<Absent>() == nullptr) members.emplace_back(*name, std::move(value));
  }
  return members;
}

std::optional<Domain> Answer::domain_unless(
    const std::vector<std::string_view>& modular_only) const {
  std::optional<Domain> domain = request.domain();
  for (const std::string_view flag : modular_only) {
    if (domain && (request.has(flag) || wants_any(flag)))
      throw InputError(fmt::format("{} is defined for the modular domain only", flag));
  }
  return domain;
}

}  // namespace cutseq::answers
