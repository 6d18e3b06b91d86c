#include "cutseq/number/natural.hpp"
#include "cutseq/system/detail/pages.hpp"

namespace cutseq {

Natural::Natural(const Integer& n) {
  if (n < 0) throw InputError("a count cannot be negative");
  if (n < kWordLimit) {
    word_ = n.convert_to<std::uint64_t>();
  } else {
    word_ = kWordLimit;
    big_ = std::make_shared<const Integer>(n);
  }
}

void Naturals::reserve(std::size_t count) { detail::reserve_pages(codes_, count); }

Naturals::Naturals(std::initializer_list<Natural> values) {
  for (const Natural& value : values) push_back(value);
}

}  // namespace cutseq
