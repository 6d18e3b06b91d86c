#include <cutseq/cutseq.hpp>
#include <iostream>

int main() {
  try {
    const cutseq::Expansion x = cutseq::expand(cutseq::parse_number("pi"), {.terms = 4});
    std::cout << to_string(x.labelled) << "\n";  // [3; 7, 15, 1m, 292, ...]

    const auto word = cutseq::parse_word<cutseq::Cutting>("R JLLJLLJ").word;
    std::cout << to_string(admissible(word).refutation->block) << "\n";  // J L^2 J L^2 J
  } catch (const std::exception& error) {
    std::cerr << error.what() << "\n";
    return 1;
  }
}
