// The language of a domain, by length.
#include <nlohmann/json.hpp>

#include "answers/commands/commands.hpp"
#include "cutseq/domain/area.hpp"
#include "cutseq/domain/language.hpp"
#include "cutseq/domain/signature.hpp"
#include "cutseq/number/compare.hpp"
#include "cutseq/shift/counts.hpp"
#include "cutseq/shift/periodic.hpp"

namespace cutseq::answers {
namespace {

Value as_counts(const std::vector<Integer>& counts) {
  return each(counts, [](const Integer& n) { return Count{n}; });
}

struct Counted : Answer {
  std::optional<Domain> domain = request.domain();
  bool latex = request.has("--latex");
  Json tally = Json::object();
  /// Counts that reach further by a formula.
  std::map<std::string, Value> by_formula{};
  std::optional<Real> area{};
  Value shard{};

  void start() {
    if (request.has("tally")) {
      tally = Json::parse(request.text("tally"));
      return;
    }
    request.all("--max-length");
    const std::size_t length = *request.count("--max-length");
    if (request.has("--area") || wants_any("--area")) return find_area(length);
    const auto has_formula = [](const auto& key) {
      return key == "admissible" || key == "minimal_forbidden";
    };
    if (!domain && !only.empty() && std::all_of(only.begin(), only.end(), has_formula) &&
        !request.has("--shard")) {
      // The tighter limit goes first.
      if (wants("minimal_forbidden"))
        by_formula["minimal_forbidden"] =
            as_counts(count_minimal_forbidden(length, request.work()));
      if (wants("admissible"))
        by_formula["admissible"] = as_counts(count_admissible(length, request.work()));
      return;
    }
    const Work work = shard_of(*this);
    domain ? search(length, work, *domain) : search(length, work);
    if (!request.has("--shard")) return;
    shard = shard_file(
        *this,
        {{"max_length", length},
         {"list", wants("blocks")},
         {"periodic", wants("periodic")},
         {"latex", latex},
         {"domain", domain ? Json::parse(domain->json(), nullptr, true, true) : Json("modular")}},
        tally);
  }

  // The tightest limit goes first: the list's, and then on F that of the periodic points, but on
  // another domain that of the counts.
  template <class... OnDomain>
  void search(std::size_t length, const Work& work, const OnDomain&... on) {
    Json list = Json::array(), periodic;
    const bool has_periodic = wants_any("--periodic");
    if (wants("blocks")) {
      for (const auto& block : minimal_forbidden_blocks(on..., length, work)) {
        std::vector<int> letters;
        for (std::size_t i = 0; i < block.runs(); ++i)
          letters.insert(letters.end(), block.count(i).word(), static_cast<int>(block.letter(i)));
        list.push_back(
            Json::array({letters, word(letters).text(latex ? Notation::latex : Notation::plain)}));
      }
    }
    if (has_periodic && !domain) periodic = count_periodic_points(length, work);
    if (wants("admissible") || wants("minimal_forbidden") || wants("initial")) {
      const BlockCounts counts = count_blocks(on..., length, work);
      tally = {{"admissible", counts.admissible}, {"minimal_forbidden", counts.minimal_forbidden}};
      if (!domain) tally["initial"] = counts.initial;
    }
    if (has_periodic)
      tally["periodic"] = domain ? Json(count_periodic_points(on..., length, work)) : periodic;
    if (wants("blocks")) tally["blocks"] = std::move(list);
  }

  Domain polygon() const { return domain ? *domain : Domain::builtin("modular"); }

  void find_area(std::size_t length) {
    if (request.has("--list") || request.has("--periodic") || request.work().shard.count != 1)
      throw InputError("--area takes neither --list nor --periodic, and no --shard");
    const Domain on = polygon();
    if (blocks_show_area(on))
      area = area_from_blocks(on.sides(), minimal_forbidden_blocks(on, length, request.work()));
  }

  bool agrees() const { return area && compare(*area, signature(polygon()).area) == 0; }

  std::string note() const {
    if (!wants_any("--area") || agrees()) return "";
    return area ? "this is not the area: a vertex needs longer blocks"
                : "the rule does not apply: the sides do not go straight on through every vertex";
  }

  Value word(const std::vector<int>& letters) const {
    const auto spelt = [&]<class Letter>(Word<Letter> w) {
      for (const int letter : letters) {
        if (letter < 0 || std::cmp_greater_equal(letter, domain ? domain->sides() : 3))
          throw InputError("a shard lists a block with a letter that its domain lacks");
        w.append(static_cast<Letter>(letter));
      }
      return w;
    };
    return domain ? Value(DomainWord{*domain, {spelt(Word<Side>())}}) : spelt(Word<Cutting>());
  }

  /// By length and then by letters, however the shards came.
  Value blocks() const {
    if (!tally.contains("blocks")) return {};
    auto all = tally["blocks"].get<std::vector<std::pair<std::vector<int>, std::string>>>();
    std::sort(all.begin(), all.end(), [](const auto& u, const auto& v) {
      return u.first.size() != v.first.size() ? u.first.size() < v.first.size() : u < v;
    });
    return each(all, [this](const auto& block) {
      return latex ? written_as(joined({block.second}), word(block.first)) : word(block.first);
    });
  }

  Value column(const std::string& key) const {
    if (by_formula.contains(key)) return by_formula.at(key);
    return tally.contains(key) ? tally[key].get<std::vector<std::uint64_t>>() : Value();
  }

  /// A shard has only some of the periodic points, and so no series.
  Value zeta() const {
    if (!tally.contains("periodic") || request.has("--shard")) return {};
    return as_counts(zeta_coefficients(tally["periodic"]));
  }
};

}  // namespace

Command blocks_command() {
  return {
      "blocks",
      "Counts of admissible words and minimal forbidden blocks",
      with_shards(
          {{"--max-length", Kind::count, "N", "Count the lengths 1 to N"},
           {"--list", Kind::flag, "", "Print the minimal forbidden blocks, one a line"},
           {"--periodic", Kind::flag, "", "Add the points of each period, and the zeta series"},
           {"--area", Kind::flag, "",
            "Print the area that the minimal forbidden blocks show, in place of the counts"},
           domain_parameter()}),
      {"--max-length 14 --periodic", "--max-length 7 --list", "--max-length 70 --only admissible",
       "--max-length 8 --domain hecke:5"},
      keys_of<Counted>({
          {"admissible", "The words of each length",
           [](auto& x) { return x.column("admissible"); }},
          {"minimal_forbidden", "The minimal forbidden blocks of each length",
           [](auto& x) { return x.column("minimal_forbidden"); }},
          {"initial", "The words that begin a vertical geodesic",
           [](auto& x) { return x.column("initial"); }},
          {"periodic",
           "The sequences that a shift by each length fixes",
           [](auto& x) { return x.column("periodic"); },
           {"--periodic"}},
          {"blocks",
           "The minimal forbidden blocks themselves",
           [](auto& x) { return x.blocks(); },
           {"--list"}},
          {"zeta",
           "The coefficients of the zeta function",
           [](auto& x) { return x.zeta(); },
           {"--periodic"}},
          {"area",
           "The area that the blocks show",
           [](auto& x) { return x.area ? *x.area : shown_as("not shown by the blocks", nullptr); },
           {"--area"}},
          {"agrees",
           "Whether that is the domain's",
           [](auto& x) { return x.agrees(); },
           {"--area"}},
          {"note", "Why it is not", [](auto& x) { return remark(x.note()); }, kAlways},
          {"shard", "The shard file", [](auto& x) { return x.shard; }, {"--shard"}},
      }),
      start<Counted>};
}

}  // namespace cutseq::answers
