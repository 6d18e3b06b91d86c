#include "cli/domain_option.hpp"
#include "cutseq/text/parse.hpp"

#include <filesystem>

namespace cutseq::cli {

Domain domain_named(const Arguments& arguments, const std::string& name) {
  std::error_code ignored;
  const std::vector<std::string> names = Domain::builtin_names();
  const bool builtin = std::count(names.begin(), names.end(), name) > 0;
  if (name.starts_with('@')) return Domain::parse(arguments.file(name.substr(1)));
  if (name == "-" || name.ends_with(".json") ||
      (!builtin && std::filesystem::exists(name, ignored)))
    return Domain::parse(arguments.file(name));
  return Domain::builtin(name);
}

Parameter domain_parameter() {
  return {"--domain", "D", "A built-in domain, or a file (default modular); see cutseq domain"};
}

std::optional<Domain> general_domain(const Arguments& arguments,
                                     const std::vector<std::string>& modular_only) {
  if (!arguments.has("--domain") || lower_case(arguments.typed("--domain")) == "modular")
    return std::nullopt;
  for (const std::string& option : modular_only) {
    if (arguments.has(option)) throw InputError(option + " is defined for the modular domain only");
  }
  return domain_named(arguments, arguments.typed("--domain"));
}

Endpoint end_given(const std::optional<Domain>& domain, const Arguments& arguments,
                   const std::string& name) {
  const std::string text = arguments.number(name);
  return domain ? parse_endpoint(*domain, text, arguments.limits())
                : parse_endpoint(text, arguments.limits());
}

void add_generator(Report& report, const Domain& domain) {
  const FieldElement& a = domain.generator();
  if (!a.generator().empty())
    report.formula("field", a.generator() + " = " + report.cell(a.value()).text);
}

}  // namespace cutseq::cli
