#include "cli/commands/arguments.hpp"

#include <fmt/format.h>
#include <sys/stat.h>

#include <cstring>
#include <filesystem>

#include "cli/io/output.hpp"
#include "cutseq/text/excerpt.hpp"
#include "cutseq/text/file.hpp"

namespace cutseq::cli {
namespace {

using answers::Argument, answers::Kind, answers::Parameter, answers::Request;

// Decoded; standard input for "-".
std::string file(const Request& typed, const std::string& path) {
  const std::size_t limit = typed.count("--max-input").value_or(std::size_t{1} << 28);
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
  struct stat info {};
  if (fstat(fileno(stream), &info) == 0) check_size(static_cast<std::size_t>(info.st_size));
  std::string bytes;
  bytes.reserve(static_cast<std::size_t>(info.st_size));
  std::array<char, 1 << 16> block;
  while (const std::size_t size = std::fread(block.data(), 1, block.size(), stream)) {
    check_size(bytes.size() + size);
    bytes.append(block.data(), size);
  }
  if (std::ferror(stream) != 0) fail();
  return decode_text(std::move(bytes));
}

bool names_file(const std::string& text) { return text == "-" || text.starts_with('@'); }

std::string contents(const Request& typed, const std::string& text) {
  return file(typed, text.substr(text.starts_with('@') ? 1 : 0));
}

void say_how(const std::string& how, const std::string& name, const std::string& text) {
  if (how.empty()) return;
  complain(fmt::format("read {} as {}",
                       text == "-"        ? "standard input"
                       : names_file(text) ? excerpt(text.substr(1), 200)
                                          : name,
                       how));
}

// Each with the line on which it begins.
std::vector<std::pair<std::size_t, Argument>> numbers(const Request& typed,
                                                      const std::string& name) {
  const auto layout = static_cast<Layout>(typed.choice("--as", layout_names()));
  const std::size_t base = typed.count("--base").value_or(10);
  const std::string text = typed.text(name);
  // One line that was typed is an expression, with no comment and no layout to detect.
  if (!names_file(text) && layout == Layout::detect && base == 10 &&
      text.find('\n') == std::string::npos)
    return {{1, text}};
  const std::string given = names_file(text) ? contents(typed, text) : text;
  // A long list would print as its terms again, which is no conversion.
  const bool to_theta = typed.has("--to") && answers::lower_case(typed.text("--to")) == "theta";
  if (const auto found =
          base == 10 && !to_theta ? read_long_fraction(given, layout) : std::nullopt) {
    say_how(found->how, name, text);
    return {{1, found->value}};
  }
  FileContents found = read_numbers(given, layout, base);
  say_how(found.how, name, text);
  std::vector<std::pair<std::size_t, Argument>> all;
  all.reserve(found.items.size());
  for (FileItem& item : found.items) all.emplace_back(item.line, std::move(item.text));
  return all;
}

// A built-in name goes before a file of that name.
Argument domain(const Request& typed, const std::string& text) {
  std::error_code ignored;
  const std::vector<std::string> names = Domain::builtin_names();
  const bool builtin = std::count(names.begin(), names.end(), answers::lower_case(text)) > 0;
  if (names_file(text) || text.ends_with(".json") ||
      (!builtin && std::filesystem::exists(text, ignored)))
    return Domain::parse(contents(typed, text));
  return text;
}

// The noun for what a parameter's file holds, if that is one item.
const char* item_noun(const Parameter& parameter, const Request& typed) {
  const std::string from =
      typed.has("--from") ? answers::lower_case(typed.text("--from")) : "theta";
  if (parameter.kind == Kind::word ||
      (from != "theta" && from != "ocf" && from != "labelled" && parameter.kind == Kind::number))
    return "word";
  if (parameter.kind == Kind::number) return parameter.name.starts_with("--") ? "number" : nullptr;
  return parameter.kind == Kind::form     ? "form"
         : parameter.kind == Kind::matrix ? "matrix"
         : parameter.kind == Kind::window ? "window"
                                          : nullptr;
}

}  // namespace

Arguments read_arguments(const answers::Command& command, const Request& typed) {
  Arguments read{typed, {}};
  for (const Parameter& parameter : command.parameters) {
    const std::string& name = parameter.name;
    if (!typed.has(name)) continue;
    std::vector<Argument>& values = read.request.arguments[name];
    const std::string text = typed.text(name);
    if (const char* noun = item_noun(parameter, typed)) {
      if (!names_file(text)) continue;
      FileContents found = read_item(contents(typed, text), noun);
      say_how(found.how, name, text);
      values[0] = std::move(found.items[0].text);
    } else if (parameter.kind == Kind::domain) {
      values = {domain(typed, text)};
    } else if (parameter.kind == Kind::file) {
      read.request.arguments["names"] = values;
      for (Argument& path : values) path = contents(typed, std::get<std::string>(path));
    } else if (parameter.kind == Kind::number) {
      auto items = numbers(typed, name);
      const auto layout = static_cast<Layout>(typed.choice("--as", layout_names()));
      const bool listed =
          items.size() > 1 || layout == Layout::lines || layout == Layout::fractions;
      if (items.size() > 1 && command.name != "expand" && command.name != "approximate")
        throw InputError(
            fmt::format("{} must be one number, but line {} has a second", name, items[1].first));
      values.clear();
      for (auto& [line, number] : items) {
        if (listed && command.name == "expand") read.lines.push_back(line);
        values.push_back(std::move(number));
      }
    }
  }
  return read;
}

}  // namespace cutseq::cli
