// libFuzzer target for the parsers; CUTSEQ_PARSER chooses one. A parser may refuse its input, but
// must not crash or hang, and what it accepts must print as text that reads back the same.
#include <cstdlib>
#include <map>

#include "cutseq/domain/language.hpp"
#include "cutseq/fraction/value.hpp"
#include "cutseq/text/file.hpp"
#include "cutseq/text/parse.hpp"

namespace {

using namespace cutseq;

constexpr Limits kSmall{.period = 2000, .precision = 256, .digits = 300};

void require(bool holds) {
  if (!holds) std::abort();
}

template <class Call>
void may_refuse(const Call& call) {
  try {
    call();
  } catch (const InputError&) {
  } catch (const LimitError&) {
  }
}

void fuzz_number(const std::string& text) {
  may_refuse([&] { parse_form(text, kSmall); });
  const Endpoint x = parse_endpoint(text, kSmall);
  if (x.is_infinite()) return;
  const std::optional<Surd> exact = x.real().exact();
  if (exact) require(parse_number(to_string(x)).exact() == exact);
  const Expansion expansion = expand(x.real(), {.terms = 5, .limits = kSmall});
  require(parse_fraction(to_string(expansion.labelled)) == expansion.labelled);
}

template <class Letter>
void fuzz_word_of(const std::string& text) {
  may_refuse([&] {
    const Sequence<Letter> word = parse_word<Letter>(text, kSmall);
    require(parse_word<Letter>(to_string(word)) == word);
    value(word);
  });
}

void fuzz_word(const std::string& text) {
  fuzz_word_of<Cutting>(text);
  fuzz_word_of<Mgcf>(text);
  fuzz_word_of<Acf>(text);
  fuzz_word_of<Farey>(text);
}

void fuzz_file(const std::string& bytes) {
  const std::string text = decode_text(bytes);
  read_item(text, "word");
  for (int layout = 0; layout < std::ssize(layout_names()); ++layout) {
    for (const std::size_t base : {10U, 2U, 16U, 36U}) {
      may_refuse([&] {
        parse_number(read_numbers(text, static_cast<Layout>(layout), base).items.at(0).text,
                     kSmall);
      });
    }
  }
}

void fuzz_domain(const std::string& text) {
  const Domain domain = Domain::from_json(text);
  require(admissible(domain, {Side{0}}).witness.has_value());
}

}  // namespace

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  static const std::map<std::string, void (*)(const std::string&)> parsers{
      {"number", fuzz_number}, {"word", fuzz_word}, {"file", fuzz_file}, {"domain", fuzz_domain}};
  static const char* const name = std::getenv("CUTSEQ_PARSER");
  may_refuse([&] { parsers.at(name != nullptr ? name : "number")({data, data + size}); });
  return 0;
}
