#include "answers/value.hpp"

namespace cutseq::answers {

Value::Value() = default;
Value::Value(const Value&) = default;
Value::Value(Value&&) noexcept = default;
Value::~Value() = default;

Value& Value::operator=(Value other) noexcept {
  std::destroy_at(this);
  return *std::construct_at(this, std::move(other));
}

const Value& Value::operator[](std::string_view name) const {
  static const Value absent;
  for (const auto& [key, value] : std::get<Record>(data).members) {
    if (key == name) return value;
  }
  return absent;
}

std::string Value::text(Notation notation) const {
  return std::visit(
      [notation]<class T>(const T& x) -> std::string {
        if constexpr (std::is_same_v<T, std::string>) return x;
        if constexpr (std::is_same_v<T, bool>) return x ? "yes" : "no";
        if constexpr (std::is_same_v<T, Count>) return x.n.str();
        if constexpr (std::is_same_v<T, Integer>) return fraction_to_string(x, 1);
        if constexpr (std::is_same_v<T, Fraction>) return fraction_to_string(x.p, x.q, notation);
        if constexpr (std::is_same_v<T, Formula>) return x.print(notation);
        if constexpr (std::is_same_v<T, Shared<DomainWord>>)
          return to_string(x->domain, x->sequence, notation);
        if constexpr (std::is_same_v<T, Real> || std::is_same_v<T, Matrix> ||
                      std::is_same_v<T, Form>)
          return to_string(x, notation);
        if constexpr (requires { to_string(*x, notation); }) return to_string(*x, notation);
        return "";
      },
      data);
}

bool Value::write_long(const TextSink& sink, Notation notation) const {
  return std::visit(
      [&](const auto& x) {
        constexpr bool kLong = requires { write_text(sink, *x, notation); };
        if constexpr (kLong) write_text(sink, *x, notation);
        return kLong;
      },
      data);
}

Value quiet_if(bool quiet, Value value) {
  value.quiet = quiet;
  return value;
}

Value shown_as(Value shown, Value value) {
  value.in_table = std::make_shared<const Value>(std::move(shown));
  return value;
}

Value written_as(const Value& shown, Value value) {
  value.in_json = value.in_table = std::make_shared<const Value>(shown);
  return value;
}

Formula joined(std::vector<Value> parts) {
  return {[parts = std::move(parts)](Notation notation) {
    std::string text;
    for (const Value& part : parts) text += part.text(notation);
    return text;
  }};
}

Value remark(const std::string& text) { return text.empty() ? Value() : quiet_if(true, text); }

}  // namespace cutseq::answers
