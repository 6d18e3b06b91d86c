// cutseq blocks.
#include "cutseq/shift/blocks.hpp"

#include "cli/domain_option.hpp"
#include "cli/shards.hpp"
#include "cutseq/domain/area.hpp"
#include "cutseq/domain/language.hpp"
#include "cutseq/domain/signature.hpp"
#include "cutseq/shift/counts.hpp"
#include "cutseq/shift/periodic.hpp"

namespace cutseq::cli {
namespace {

void present_blocks(const Json& tally, Output& output) {
  Json result = tally;
  if (result.contains("periodic")) {
    result["zeta"] = Json::array();
    for (const Integer& c : zeta_coefficients(result["periodic"]))
      result["zeta"].push_back(c.convert_to<std::uint64_t>());
  }
  Report report = output.report();
  if (result.contains("blocks")) {
    auto blocks = result["blocks"].get<std::vector<std::pair<std::vector<int>, std::string>>>();
    std::sort(blocks.begin(), blocks.end(), [](const auto& x, const auto& y) {
      return x.first.size() != y.first.size() ? x.first.size() < y.first.size() : x < y;
    });
    result["blocks"].clear();
    for (const auto& [letters, text] : blocks) {
      result["blocks"].push_back(text);
      report.row({{text, true}});
    }
  } else {
    Report::Row header{{"length"}};
    for (const auto& column : result.items()) header.push_back({column.key()});
    report.row(header);
    for (std::size_t i = 0; i < result.at("admissible").size(); ++i) {
      Report::Row row{{std::to_string(i + 1)}};
      for (const Json& column : result) row.push_back({column.at(i).dump()});
      report.row(row);
    }
  }
  if (output.wants_keys()) {
    output.print(result);
  } else {
    output.print(report);
  }
}

// Each block with its letters as numbers, by which shards are put in order.
template <class Letter, class Spell>
Json listed(const std::vector<Word<Letter>>& blocks, const Spell& spell) {
  Json all = Json::array();
  for (const Word<Letter>& block : blocks) {
    std::vector<int> letters;
    for (std::size_t i = 0; i < block.runs(); ++i)
      letters.insert(letters.end(), block.count(i).word(), static_cast<int>(block.letter(i)));
    all.push_back(Json::array({letters, spell(block)}));
  }
  return all;
}

// Whether --only asks for nothing but the counts that need no whole search.
bool wants_long_counts(const Arguments& arguments) {
  const std::vector<std::string> keys = arguments.only();
  return !keys.empty() && !arguments.has("--shard") &&
         std::all_of(keys.begin(), keys.end(), [](const std::string& key) {
           return key == "admissible" || key == "minimal_forbidden";
         });
}

void print_long_counts(std::size_t length, const Work& work, const Arguments& arguments,
                       Output& output) {
  Json result;
  std::vector<std::string> keys = arguments.only();
  for (const std::string& key : keys) result[key] = Json::array();
  // The minimal forbidden blocks have the tighter limit, so they go first.
  std::sort(keys.rbegin(), keys.rend());
  for (const std::string& key : keys) {
    result[key] = Json::array();
    // A reader that uses doubles would round a larger number.
    for (const Integer& n : key == "admissible" ? count_admissible(length, work)
                                                : count_minimal_forbidden(length, work))
      result[key].push_back(n <= Integer(1) << 53 ? Json(n.convert_to<std::uint64_t>())
                                                  : Json(n.str()));
  }
  output.print(result);
}

void print_area(const Domain& domain, std::size_t length, const Work& work, Output& output) {
  if (work.shard.count != 1)
    throw InputError("--area needs all the blocks, so it takes no --shard");
  Report report = output.report();
  if (!blocks_show_area(domain)) {
    report.key("area", nullptr);
    report.row({{"area"}, {"not shown by the blocks"}});
    report.answer("agrees", false);
    report.note("the rule does not apply: the sides do not go straight on through every vertex");
    return output.print(report);
  }
  const Real area =
      area_from_blocks(domain.sides(), minimal_forbidden_blocks(domain, length, work));
  const bool agrees = to_string(area) == to_string(signature(domain).area);
  report.value("area", area);
  report.answer("agrees", agrees);
  if (!agrees) report.note("this is not the area: a vertex needs longer blocks");
  output.print(report);
}

Status run_blocks(const Arguments& arguments, Output& output) {
  arguments.typed("--max-length");
  const std::size_t length = *arguments.count("--max-length");
  const Work work = work_given(arguments);
  const Notation notation = output.report().notation();
  const std::optional<Domain> domain = general_domain(arguments);
  if (arguments.has("--area")) {
    if (arguments.has("--list") || arguments.has("--periodic"))
      throw InputError("--area takes neither --list nor --periodic");
    print_area(domain.value_or(Domain::builtin("modular")), length, work, output);
    return Status::answered;
  }
  if (!domain && wants_long_counts(arguments)) {
    print_long_counts(length, work, arguments, output);
    return Status::answered;
  }
  // The tightest limit goes first: the list's, and then on F that of the periodic points, but on
  // another domain that of the counts.
  Json blocks, periodic;
  if (arguments.has("--list")) {
    blocks = domain ? listed(minimal_forbidden_blocks(*domain, length, work),
                             [&](const Word<Side>& w) { return to_string(*domain, {w}, notation); })
                    : listed(minimal_forbidden_blocks(length, work),
                             [&](const Word<Cutting>& w) { return to_string(w, notation); });
  }
  if (!domain && arguments.has("--periodic")) periodic = count_periodic_points(length, work);
  const BlockCounts counts =
      domain ? count_blocks(*domain, length, work) : count_blocks(length, work);
  if (domain && arguments.has("--periodic"))
    periodic = count_periodic_points(*domain, length, work);
  Json tally{{"admissible", counts.admissible}, {"minimal_forbidden", counts.minimal_forbidden}};
  if (!domain) tally["initial"] = counts.initial;
  if (!periodic.is_null()) tally["periodic"] = std::move(periodic);
  if (!blocks.is_null()) tally["blocks"] = std::move(blocks);
  const Json parameters{
      {"max_length", length},
      {"list", arguments.has("--list")},
      {"periodic", arguments.has("--periodic")},
      {"latex", notation == Notation::latex},
      {"domain", domain ? Json::parse(domain->json(), nullptr, true, true) : Json("modular")}};
  deliver(blocks_enumeration(), parameters, tally, arguments, output);
  return Status::answered;
}

}  // namespace

Enumeration blocks_enumeration() { return {"blocks", present_blocks}; }

Command blocks_command() {
  return {
      "blocks",
      "Counts of admissible words and minimal forbidden blocks",
      with_work({{"--max-length", "N", "Count the lengths 1 to N"},
                 {"--list", "", "Print the minimal forbidden blocks, one a line"},
                 {"--periodic", "", "Add the points of each period, and the zeta series"},
                 {"--area", "",
                  "Print the area that the minimal forbidden blocks show, in place of the counts"},
                 domain_parameter()}),
      {"--max-length 14 --periodic", "--max-length 7 --list", "--max-length 70 --only admissible",
       "--max-length 8 --domain hecke:5"},
      run_blocks};
}

}  // namespace cutseq::cli
