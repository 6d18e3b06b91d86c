#include "cutseq/domain/domain.hpp"

#include "cutseq/domain/detail/data.hpp"

namespace cutseq {

Domain Domain::from_json(std::string_view text) { return detail::read_domain(text, true); }
const std::string& Domain::name() const { return data_->name; }
const std::string& Domain::json() const { return data_->json; }
std::size_t Domain::sides() const { return data_->polygon.sides.size(); }
const std::vector<std::string>& Domain::letters() const { return data_->letters; }

Side Domain::inverse(Side letter) const {
  detail::check_sides_only(*this, {letter});
  return data_->polygon[letter].inverse;
}

FieldMatrix Domain::matrix(const Word<Side>& word) const {
  detail::check_sides_only(*this, word);
  for (std::size_t i = 0; i < word.runs(); ++i) {
    if (word.count(i) > 1'000'000 && !data_->polygon.winds(word.letter(i)))
      throw LimitError("a run that winds round no cusp has more than 10^6 letters");
  }
  return detail::as_matrix(data_->polygon.tile(word));
}

void detail::check_sides_only(const Domain& domain, const Word<Side>& word) {
  for (std::size_t i = 0; i < word.runs(); ++i) {
    if (static_cast<std::size_t>(word.letter(i)) >= domain.sides())
      throw InputError("only the letters of sides can stand here, and not corners");
  }
}

}  // namespace cutseq
