// An answer as JSON.
#include <nlohmann/json.hpp>

#include "cli/io/table.hpp"

namespace cutseq::cli {
namespace {

void write_string(const std::string& text, const Write& out) {
  const auto is_plain = [](char c) { return c >= ' ' && c <= '~' && c != '"' && c != '\\'; };
  if (!std::all_of(text.begin(), text.end(), is_plain))
    return out(nlohmann::json(text).dump(-1, ' ', false, nlohmann::json::error_handler_t::replace));
  for (const std::string_view piece : {{"\""}, std::string_view(text), {"\""}}) out(piece);
}

}  // namespace

void write_json(const Value& value, Notation notation, const Write& out) {
  if (value.in_json) return write_json(*value.in_json, notation, out);
  if (value.is_missing()) return out("null");
  if (const auto* yes = value.as<bool>()) return out(*yes ? "true" : "false");
  // A reader that uses doubles would round a larger number.
  if (const auto* count = value.as<answers::Count>(); count != nullptr && count->n <= 1LL << 53)
    return out(count->n.str());
  if (const auto* range = value.as<Interval>()) {
    const auto [lower, upper] = ends_of(*range, notation);
    return write_json(answers::Record{"", {{"lower", lower}, {"upper", upper}}}, notation, out);
  }
  const char* comma = "";
  if (const auto* list = value.as<answers::List>()) {
    out("[");
    list->for_each([&](const Value& entry) {
      out(std::exchange(comma, ","));
      write_json(entry, notation, out);
    });
    return out("]");
  }
  const auto* record = value.as<answers::Record>();
  if (record == nullptr) {
    // The plain text of a word or a fraction needs no escapes.
    const char* quote = "\"";
    const Write quoted = [&](std::string_view piece) {
      out(std::exchange(quote, ""));
      out(piece);
    };
    if (notation == Notation::plain && value.write_long(quoted, notation)) return out("\"");
    return write_string(value.text(notation), out);
  }
  out("{");
  for (const auto& [name, member] : record->members) {
    if (member.as<answers::Absent>() != nullptr) continue;
    out(std::exchange(comma, ",") + ("\"" + name + "\":"));
    write_json(member, notation, out);
  }
  out("}");
}

}  // namespace cutseq::cli
