// Closed geodesics by the corners that they meet.
#include "cutseq/shift/census.hpp"

#include <nlohmann/json.hpp>

#include "answers/commands/commands.hpp"
#include "cutseq/shift/encodings.hpp"

namespace cutseq::answers {
namespace {

Value geodesic_record(const ClosedGeodesic& g) {
  return Record{"ClosedGeodesic",
                {{"form", g.form},
                 {"corners", g.corners},
                 {"cutting", g.cutting},
                 {"discriminant", g.form.discriminant()},
                 {"moved_by", g.moved_by},
                 {"classes", count_encodings(g)}}};
}

struct Censused : Answer {
  std::map<std::size_t, CensusEntry> entries{};
  std::optional<std::vector<ClosedGeodesic>> geodesics{};
  Value shard{};

  void start() {
    if (request.has("tally")) {
      const Json tally = Json::parse(request.text("tally"));
      for (const auto& item : tally.items())
        entries[Json::parse(item.key())] = {
            item.value().at("geodesics"), parse_form(item.value().at("first").get<std::string>())};
      return;
    }
    const std::string option = request.one_of({"--max-discriminant", "--discriminant"});
    const std::size_t bound = *request.count(option);
    if (option == "--discriminant") {
      if (request.has("--shard")) throw InputError("--shard goes with --max-discriminant");
      geodesics = closed_geodesics(bound);
      for (const ClosedGeodesic& g : *geodesics) ++entries[g.corners].geodesics;
      return;
    }
    entries = census(bound, shard_of(*this));
    if (!request.has("--shard")) return;
    Json tally = Json::object();
    for (const auto& [corners, entry] : entries)
      tally[std::to_string(corners)] = {{"geodesics", entry.geodesics},
                                        {"first", to_string(entry.first)}};
    shard = shard_file(*this, {{"max_discriminant", bound}}, tally);
  }

  Value by_corners(Value (*value_of)(const CensusEntry&)) const {
    Record record{"ByCorners", {}};
    for (const auto& [corners, entry] : entries)
      record.members.emplace_back(std::to_string(corners), value_of(entry));
    return record;
  }
};

Value first_record(const CensusEntry& entry) {
  const Form& f = entry.first;
  return written_as(Record{"", {{"form", f}, {"discriminant", f.discriminant()}}}, f);
}

}  // namespace

Command census_command() {
  return {"census",
          "Closed geodesics by the corners that they meet",
          with_shards({{"--max-discriminant", Kind::count, "D",
                        "Count those that meet a corner, up to this discriminant"},
                       {"--discriminant", Kind::count, "D",
                        "List all closed geodesics of this discriminant"}}),
          {"--max-discriminant 10000", "--discriminant 148",
           "--max-discriminant 1e5 --shard 3/16 -o shard-3.json"},
          keys_of<Censused>({
              {"by_corners", "How many meet each number of corners",
               [](auto& x) {
                 return x.by_corners([](const CensusEntry& e) { return Value(e.geodesics); });
               }},
              {"first", "The first that does",
               [](auto& x) { return x.geodesics ? Value() : x.by_corners(first_record); }},
              {"geodesics", "Those of one discriminant",
               [](auto& x) { return x.geodesics ? each(*x.geodesics, geodesic_record) : Value(); }},
              {"shard", "The shard file", [](auto& x) { return x.shard; }, {"--shard"}},
          }),
          start<Censused>};
}

}  // namespace cutseq::answers
