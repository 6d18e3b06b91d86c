// cutseq census.
#include "cutseq/shift/census.hpp"

#include "cli/shards.hpp"
#include "cutseq/text/parse.hpp"

namespace cutseq::cli {
namespace {

void present_census(const Json& tally, Output& output) {
  Report report = output.report();
  report.row({{"corners"}, {"geodesics"}, {"first"}, {"discriminant"}});
  Json counts = Json::object(), firsts = Json::object();
  for (const auto& [corners, entry] : tally.get<std::map<std::string, Json>>()) {
    const Form form = parse_form(entry.at("first").get<std::string>());
    counts[corners] = entry.at("geodesics");
    firsts[corners] = {{"form", to_string(form)}, {"discriminant", form.discriminant().str()}};
    report.row(
        {{corners}, {entry["geodesics"].dump()}, report.cell(form), {form.discriminant().str()}});
  }
  report.key("by_corners", std::move(counts));
  report.key("first", std::move(firsts));
  output.print(report);
}

void list_discriminant(std::uint64_t discriminant, Output& output) {
  Report report = output.report();
  report.row({{"form"}, {"corners"}, {"cutting"}});
  std::map<std::string, std::size_t> by_corners;
  Json all = Json::array();
  for (const ClosedGeodesic& geodesic : closed_geodesics(discriminant)) {
    const Report::Cell form = report.cell(geodesic.form), cutting = report.cell(geodesic.cutting);
    ++by_corners[std::to_string(geodesic.corners)];
    report.row({form, {std::to_string(geodesic.corners)}, cutting});
    all.push_back({{"form", form.text}, {"corners", geodesic.corners}, {"cutting", cutting.text}});
  }
  report.key("by_corners", by_corners);
  report.key("geodesics", std::move(all));
  output.print(report);
}

Status run_census(const Arguments& arguments, Output& output) {
  const std::string option = arguments.one_of({"--max-discriminant", "--discriminant"});
  const std::size_t bound = *arguments.count(option);
  if (option == "--discriminant") {
    if (arguments.has("--shard")) throw InputError("--shard goes with --max-discriminant");
    list_discriminant(bound, output);
    return Status::answered;
  }
  Json tally = Json::object();
  for (const auto& [corners, entry] : census(bound, work_given(arguments))) {
    tally[std::to_string(corners)] = {{"geodesics", entry.geodesics},
                                      {"first", to_string(entry.first)}};
  }
  deliver(census_enumeration(), {{"max_discriminant", bound}}, tally, arguments, output);
  return Status::answered;
}

}  // namespace

Enumeration census_enumeration() { return {"census", present_census}; }

Command census_command() {
  return {"census",
          "Closed geodesics by the corners that they meet",
          with_work({{"--max-discriminant", "D",
                      "Count those that meet a corner, up to this discriminant"},
                     {"--discriminant", "D", "List all closed geodesics of this discriminant"}}),
          {"--max-discriminant 10000", "--discriminant 148",
           "--max-discriminant 1e5 --shard 3/16 -o shard-3.json"},
          run_census};
}

}  // namespace cutseq::cli
