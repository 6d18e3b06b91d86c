#include <sstream>

#include "cutseq/number/detail/reals.hpp"
#include "cutseq/picture/picture.hpp"
#include "cutseq/text/parse.hpp"

namespace cutseq {

View parse_view(std::string_view text) {
  std::vector<Rational> numbers;
  std::istringstream list{std::string(text)};
  for (std::string item; std::getline(list, item, ',');) {
    const Real x = parse_number(item, {.digits = 6000});
    const auto range = detail::enclose(x, 128 + x.node().bits, {.digits = 6000});
    if (!range) throw InputError("--window has a number with no finite bound");
    numbers.push_back(range->lower.reduced());
  }
  if (numbers.size() != 2 && numbers.size() != 3)
    throw InputError("--window takes LEFT,RIGHT or LEFT,RIGHT,TOP");
  return View{numbers[0], numbers[1],
              numbers.size() == 3 ? numbers[2] : (numbers[1] - numbers[0]) * Rational(13, 20)};
}

}  // namespace cutseq
