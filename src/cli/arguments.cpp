#include "cli/arguments.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>
#include <sys/stat.h>

#include <boost/algorithm/string/case_conv.hpp>
#include <boost/algorithm/string/trim.hpp>
#include <cstring>
#include <sstream>

#include "cutseq/text/parse.hpp"

namespace cutseq::cli {

std::string lower_case(const std::string& text) { return boost::algorithm::to_lower_copy(text); }

std::string in_quotes(std::string_view text) { return "'" + excerpt(text) + "'"; }

std::vector<std::string> Arguments::all(const std::string& name) const {
  return has(name) ? values_.at(name) : std::vector<std::string>();
}

const std::string& Arguments::typed(const std::string& name) const {
  if (!has(name)) throw InputError(name + " is required");
  return values_.at(name).back();
}

std::optional<std::size_t> Arguments::count(const std::string& name) const {
  if (!has(name)) return std::nullopt;
  std::optional<Surd> n;
  try {
    n = parse_number(typed(name), {.digits = 1000}).exact();
  } catch (const InputError&) {
    n.reset();
  }
  if (!n || !n->is_rational() || n->c() != 1 || *n < 0)
    throw InputError(fmt::format("{} needs a whole number that is not negative, not {}", name,
                                 in_quotes(typed(name))));
  if (*n > 1'000'000'000'000'000'000) throw LimitError(name + " is at most 10^18");
  return n->a().convert_to<std::size_t>();
}

std::size_t Arguments::choice(const std::string& name,
                              const std::vector<std::string_view>& choices) const {
  if (!has(name)) return 0;
  const auto found = std::find(choices.begin(), choices.end(), lower_case(typed(name)));
  if (found == choices.end())
    throw InputError(fmt::format("{} is one of {}, not {}", name, fmt::join(choices, ", "),
                                 in_quotes(typed(name))));
  return static_cast<std::size_t>(found - choices.begin());
}

std::string Arguments::one_of(const std::vector<std::string>& names) const {
  const auto given = [this](const std::string& name) { return has(name); };
  if (std::count_if(names.begin(), names.end(), given) != 1)
    throw InputError(fmt::format("give exactly one of {}", fmt::join(names, ", ")));
  return *std::find_if(names.begin(), names.end(), given);
}

std::vector<std::string> Arguments::only() const {
  std::vector<std::string> keys;
  std::istringstream list(has("--only") ? typed("--only") + "," : "");
  for (std::string item; std::getline(list, item, ',');)
    keys.push_back(lower_case(boost::algorithm::trim_copy(item)));
  return keys;
}

Limits Arguments::limits() const {
  const Limits usual;
  return {count("--max-period").value_or(usual.period),
          count("--max-precision").value_or(usual.precision),
          count("--max-digits").value_or(usual.digits), count("--max-steps").value_or(usual.steps),
          count("--threads").value_or(usual.threads)};
}

std::string Arguments::file(const std::string& path) const {
  const std::size_t limit = count("--max-input").value_or(std::size_t{1} << 28);
  const auto fail = [&path] {
    throw InputError(fmt::format("cannot read {}: {}", path, std::strerror(errno)));
  };
  const auto check_size = [&](std::size_t size) {
    if (size > limit)
      throw LimitError(fmt::format("{} has more than {} bytes (--max-input)",
                                   path == "-" ? "the input" : path, limit));
  };
  const std::unique_ptr<std::FILE, int (*)(std::FILE*)> opened(
      path == "-" ? nullptr : std::fopen(path.c_str(), "rb"), std::fclose);
  std::FILE* const stream = path == "-" ? stdin : opened.get();
  if (stream == nullptr) fail();
  if (struct stat info{}; fstat(fileno(stream), &info) == 0)
    check_size(static_cast<std::size_t>(info.st_size));
  std::string bytes;
  std::array<char, 1 << 16> block;
  while (const std::size_t size = std::fread(block.data(), 1, block.size(), stream)) {
    check_size(bytes.size() + size);
    bytes.append(block.data(), size);
  }
  if (std::ferror(stream) != 0) fail();
  return decode_text(std::move(bytes));
}

std::optional<std::string> Arguments::contents(const std::string& name) const {
  const std::string& argument = typed(name);
  if (argument != "-" && !argument.starts_with('@')) return std::nullopt;
  return file(argument == "-" ? argument : argument.substr(1));
}

void Arguments::say_how(const std::string& name, const std::string& how) const {
  if (how.empty()) return;
  const std::string& argument = typed(name);
  complain(fmt::format("read {} as {}",
                       argument == "-"             ? "standard input"
                       : argument.starts_with('@') ? excerpt(argument.substr(1), 200)
                                                   : name,
                       how));
}

std::string Arguments::text(const std::string& name, std::string_view kind) const {
  const std::optional<std::string> stored = contents(name);
  if (!stored) return typed(name);
  FileContents found = read_item(*stored, kind);
  say_how(name, found.how);
  return std::move(found.items[0].text);
}

std::vector<FileItem> Arguments::numbers(const std::string& name) const {
  const auto layout = static_cast<Layout>(choice("--as", layout_names()));
  const std::size_t base = count("--base").value_or(10);
  const std::optional<std::string> stored = contents(name);
  // One line that was typed is an expression, with no comment and no layout to detect.
  if (!stored && layout == Layout::detect && base == 10 &&
      typed(name).find('\n') == std::string::npos)
    return {{1, typed(name)}};
  FileContents found = read_numbers(stored ? *stored : typed(name), layout, base);
  say_how(name, found.how);
  return std::move(found.items);
}

bool Arguments::wants_list() const {
  const std::string layout = has("--as") ? lower_case(typed("--as")) : "";
  return layout == "lines" || layout == "fractions";
}

std::string Arguments::number(const std::string& name) const {
  std::vector<FileItem> lines = numbers(name);
  if (lines.size() > 1)
    throw InputError(
        fmt::format("{} must be one number, but line {} has a second", name, lines[1].line));
  return std::move(lines[0].text);
}

Parameter layout_parameter() {
  return {"--as", "LAYOUT",
          "What a file holds: number, terms, prefix, digits, rounded, lines or fractions"};
}

Parameter base_parameter() {
  return {"--base", "N", "The base of the digits of a number, from 2 to 36"};
}

}  // namespace cutseq::cli
