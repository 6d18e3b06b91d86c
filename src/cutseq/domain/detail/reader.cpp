// The JSON format of a domain, version 1. spec/manual/domains.md describes it.
#include <fmt/format.h>

#include <nlohmann/json.hpp>

#include "cutseq/domain/detail/data.hpp"
#include "cutseq/number/detail/reals.hpp"
#include "cutseq/text/detail/reading.hpp"
#include "cutseq/text/parse.hpp"

namespace cutseq::detail {
namespace {

using nlohmann::json;

constexpr std::size_t kMaxVertices = 4000;
constexpr Limits kDomainLimits{.digits = 10'000};

// A value, and the path that leads to it for error messages.
struct Place {
  const json& value;
  std::string path;

  [[noreturn]] void fail(const std::string& cause) const {
    throw InputError(fmt::format("{}: {}", path, cause));
  }

  void allow_only(std::initializer_list<std::string_view> keys) const {
    if (!value.is_object()) fail("expected an object");
    for (const auto& item : value.items()) {
      if (std::find(keys.begin(), keys.end(), item.key()) == keys.end())
        fail("unknown key " + in_quotes(item.key()));
    }
  }
  Place operator[](const std::string& key) const {
    if (!value.contains(key)) fail("the key '" + key + "' is missing");
    return {value[key], path + "." + key};
  }
  std::vector<Place> items(std::size_t least, std::size_t most) const {
    if (!value.is_array() || value.size() < least || value.size() > most) {
      fail(least == most ? fmt::format("expected a list of {}", least)
                         : fmt::format("expected a list of {} to {}", least, most));
    }
    std::vector<Place> all;
    for (const json& item : value) all.push_back({item, fmt::format("{}[{}]", path, all.size())});
    return all;
  }
  std::string text() const {
    if (value.is_number_float()) fail("write this number as a string, so that it is read exactly");
    if (!value.is_string() && !value.is_number()) fail("expected a string or an integer");
    return value.is_string() ? value.get<std::string>() : value.dump();
  }
  /// Letters, then digits.
  std::string identifier(bool with_digits) const {
    std::string name = text();
    const auto digits = std::find_if_not(name.begin(), name.end(), is_letter);
    if (digits == name.begin() || name.size() > 8 || !std::all_of(digits, name.end(), is_digit) ||
        (!with_digits && digits != name.end())) {
      fail(with_digits ? "a name is up to 8 characters: letters, then digits"
                       : "a name is up to 8 letters");
    }
    return name;
  }
};

// Square roots among the factors cancel, whatever the degree of what is under them.
Real squared(const Real& x) {
  const auto* operation = as<Operation>(x);
  if (operation != nullptr && operation->op == Operator::sqrt) return operation->operands[0];
  if (operation == nullptr || as_integer(operation->operands.back()) == 1 ||
      (operation->op != Operator::multiply && operation->op != Operator::divide))
    return power(x, 2, kDomainLimits);
  return make_real(
      Operation{operation->op, {squared(operation->operands[0]), squared(operation->operands[1])}});
}

Real read_square(Scanner& in) { return squared(read_number(in)); }

class DomainReader {
 public:
  Domain read(const Place& root, std::string source, bool check_cycles) {
    if (root.value.contains("version") && root["version"].value != 1 &&
        root["version"].value != "1" && root["version"].value != "1.0")
      root["version"].fail("this release reads version 1 only");
    root.allow_only({"version", "name", "comment", "field", "vertices", "sides"});
    const std::vector<Place> vertices = root["vertices"].items(3, kMaxVertices),
                             given = root["sides"].items(vertices.size(), vertices.size());
    if (root.value.contains("field")) {
      read_field(root["field"]);
    } else {
      // A first reading collects the numbers.
      irrationals_.emplace();
      for (const Place& vertex : vertices) point(vertex);
      for (const Place& place : given) side(place);
      const Real value = common_generator(*std::exchange(irrationals_, std::nullopt));
      generator_ = field_generator("a", spelt_as_root(value));
    }
    DomainData data{root.value.contains("name") ? root["name"].text() : "unnamed",
                    std::move(source),
                    generator_,
                    {}};
    data.generator_name = name_.empty() ? generator_.generator() : name_;
    for (const Place& vertex : vertices) data.polygon.vertices.push_back(point(vertex));
    std::vector<GivenSide> sides;
    sides.reserve(given.size());
    for (const Place& place : given) sides.push_back(side(place));
    return make_domain(std::move(data), sides, check_cycles);
  }

 private:
  Real real(const Place& place, Real (*grammar)(Scanner&) = read_number) const {
    const std::string text = place.text();
    try {
      Scanner in(text, kDomainLimits);
      return read_in_field(in, name_, generator_, grammar);
    } catch (const InputError& error) {
      place.fail(error.what());
    }
  }

  FieldElement number(const Place& place, Real (*grammar)(Scanner&) = read_number) {
    const Real x = real(place, grammar);
    if (const std::optional<FieldElement> found = in_field(x, generator_)) return *found;
    const std::string what = grammar == read_number ? "this number" : "the square of this number";
    if (!irrationals_) {
      place.fail("cannot find " + what + " in the field" +
                 (name_.empty() ? "" : "; write it as a polynomial in " + name_));
    }
    if (minimal_polynomial(x).empty())
      place.fail(what + " is not known to be algebraic; if it is, give the domain a \"field\"");
    irrationals_->push_back(x);
    return 0;
  }

  GivenSide side(const Place& place) {
    place.allow_only({"letter", "matrix"});
    const std::vector<Place> rows = place["matrix"].items(2, 2), top = rows[0].items(2, 2),
                             bottom = rows[1].items(2, 2);
    return {place["letter"].identifier(true),
            {number(top[0]), number(top[1]), number(bottom[0]), number(bottom[1])}};
  }

  void read_field(const Place& field) {
    field.allow_only({"name", "value", "polynomial", "near"});
    Real value;
    if (field.value.contains("polynomial")) {
      std::vector<Integer> coefficients;
      for (const Place& c : field["polynomial"].items(2, 65)) {
        const std::optional<Integer> n = as_integer(real(c));
        if (!n) c.fail("expected an integer");
        coefficients.push_back(*n);
      }
      value = spelt_as_root(nearest_root(real_roots(coefficients), real(field["near"])).first);
    } else {
      value = real(field["value"]);
    }
    name_ = field["name"].identifier(false);
    generator_ = field_generator(name_, value);
  }

  Triple<FieldElement> point(const Place& vertex) {
    if (!vertex.value.is_object()) {
      const std::string name = lower(vertex.text());
      if (name == "inf" || name == "infinity" || name == "oo" || name == "∞") return {1, 0, 0};
      const FieldElement x = number(vertex);
      return {x * x, x, 1};
    }
    vertex.allow_only({"x", vertex.value.contains("y") ? "y" : "y2"});
    const FieldElement x = number(vertex["x"]);
    const Place height = vertex[vertex.value.contains("y") ? "y" : "y2"];
    if (quick_sign(real(height)) < 0) height.fail("a vertex cannot lie below the real axis");
    return {x * x + number(height, vertex.value.contains("y") ? read_square : read_number), x, 1};
  }

  std::string name_;
  FieldElement generator_;
  /// Present while the field is being inferred.
  std::optional<std::vector<Real>> irrationals_;
};

}  // namespace

Domain read_domain(std::string_view text, bool check_cycles) {
  if (text.size() > kMaxDomainBytes) throw LimitError("a domain file has at most 1 MiB");
  json root;
  try {
    root = json::parse(text, nullptr, true, true);
  } catch (const json::exception& error) {
    const std::string message = error.what();
    throw InputError("the domain is not valid JSON:" + message.substr(message.find(']') + 1, 200));
  }
  return DomainReader().read({root, "domain"}, std::string(text), check_cycles);
}

}  // namespace cutseq::detail
