#include "cutseq/domain/detail/description.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

namespace cutseq::detail {
namespace {

std::string json_number(const FieldElement& x) {
  const std::string text = to_string(x);
  const bool small_integer =
      text.size() < 16 && text.find_first_not_of("-0123456789") == std::string::npos;
  return small_integer ? text : '"' + text + '"';
}

}  // namespace

void Description::add_vertex(const std::string& vertex) {
  vertices += (vertices.empty() ? "" : ",\n    ") + vertex;
}

void Description::add_vertex(const FieldElement& x, const FieldElement& y_squared) {
  add_vertex(y_squared == 0
                 ? json_number(x)
                 : fmt::format(R"({{"x": {}, "y2": {}}})", json_number(x), json_number(y_squared)));
}

void Description::add_side(const std::string& letter, const FieldMatrix& m) {
  sides.push_back({letter, fmt::format("[[{}, {}], [{}, {}]]", json_number(m[0]), json_number(m[1]),
                                       json_number(m[2]), json_number(m[3]))});
}

std::string Description::json(const std::string& name) const {
  std::vector<std::string> lines;
  lines.reserve(sides.size());
  for (const auto& [letter, matrix] : sides)
    lines.push_back(fmt::format(R"(    {{"letter": "{}", "matrix": {}}})", letter, matrix));
  return fmt::format(
      "{{\n  \"version\": 1,\n  \"name\": \"{}\",\n{}  \"vertices\": [{}],\n  "
      "\"sides\": [\n{}\n  ]\n}}\n",
      name, field.empty() ? "" : "  \"field\": " + field + ",\n", vertices,
      fmt::join(lines, ",\n"));
}

}  // namespace cutseq::detail
