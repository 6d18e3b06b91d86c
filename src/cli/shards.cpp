// The option --shard, and cutseq merge.
#include "cli/shards.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <charconv>
#include <set>

#include "cli/progress.hpp"
#include "cutseq/text/parse.hpp"

namespace cutseq::cli {
namespace {

// The version covers how the work is split too: shards of two versions never add up.
constexpr int kShardVersion = 1;
const char* const kShardFormat = "cutseq-shard";

// FNV-1a of the rest of the object. It catches damage and edits, not forgery.
std::string checksum(Json shard) {
  shard.erase("checksum");
  std::uint64_t hash = 0xcbf2'9ce4'8422'2325;
  for (const char c : nlohmann::json(shard).dump())
    hash = (hash ^ static_cast<unsigned char>(c)) * 0x100'0000'01b3;
  return fmt::format("{:016x}", hash);
}

void add_tally(Json& total, const Json& part, const std::string& key = "") {
  if (total.is_null()) {
    total = part;
  } else if (key == "blocks") {
    total.insert(total.end(), part.begin(), part.end());
  } else if (key == "first") {
    const auto order = [](const Json& text) {
      const Form form = parse_form(text.get<std::string>());
      return std::pair{form.discriminant(), form.a};
    };
    if (order(part) < order(total)) total = part;
  } else if (part.is_object()) {
    for (const auto& item : part.items()) add_tally(total[item.key()], item.value(), item.key());
  } else if (part.is_array()) {
    for (std::size_t i = 0; i < part.size(); ++i) add_tally(total.at(i), part[i]);
  } else {
    total = total.get<std::uint64_t>() + part.get<std::uint64_t>();
  }
}

class Merger {
 public:
  void add(const Json& shard) {
    if (!shard.is_object() || shard.value("format", "") != kShardFormat)
      throw InputError("this is not a shard file");
    if (shard.at("version") != kShardVersion)
      throw InputError("this release reads shard files of version 1, not " +
                       shard["version"].dump());
    if (shard.at("checksum") != checksum(shard))
      throw InputError("the shard is damaged or was edited: its checksum is wrong");
    const nlohmann::json job{{"command", shard.at("command")},
                             {"parameters", shard.at("parameters")},
                             {"count", shard.at("count")}};
    if (seen_.empty()) job_ = job;
    for (const auto& item : job.items()) {
      if (job_[item.key()] == item.value()) continue;
      throw InputError(fmt::format("mismatched shard: it has the {} {}, and the first has {}",
                                   item.key(), excerpt(item.value().dump(), 200),
                                   excerpt(job_[item.key()].dump(), 200)));
    }
    const auto index = shard.at("index").get<std::size_t>();
    if (index < 1 || index > job_["count"] || job_["count"] > 100'000)
      throw InputError("the shard's index or count is out of range");
    if (!seen_.insert(index).second) throw InputError(fmt::format("shard {} is repeated", index));
    add_tally(total_, shard.at("tally"));
  }

  void present(Output& output) const {
    if (seen_.empty()) throw InputError("there is no shard in the input");
    std::vector<std::size_t> missing;
    for (std::size_t i = 1; i <= job_["count"]; ++i) {
      if (!seen_.contains(i)) missing.push_back(i);
    }
    if (!missing.empty())
      throw InputError(fmt::format("{} of {} shards are missing: {}", missing.size(),
                                   job_["count"].dump(),
                                   excerpt(fmt::format("{}", fmt::join(missing, ", ")), 400)));
    for (const Enumeration& enumeration : {blocks_enumeration(), census_enumeration()}) {
      if (job_["command"] == enumeration.command) return enumeration.present(total_, output);
    }
    throw InputError("the shards come from an unknown command");
  }

 private:
  nlohmann::json job_ = nlohmann::json::object();
  Json total_ = Json::object();
  std::set<std::size_t> seen_;
};

bool refuse_deep_nesting(int depth, Json::parse_event_t, Json&) {
  if (depth > 8) throw InputError("this is not a shard file");
  return true;
}

Status run_merge(const Arguments& arguments, Output& output) {
  Merger merger;
  std::string place;
  try {
    for (const std::string& name : arguments.all("FILE...")) {
      place.clear();
      const std::string text = arguments.file(name.starts_with('@') ? name.substr(1) : name);
      place = name + ": ";
      // A file is one shard, however it is laid out, or else one shard on each line.
      if (Json::accept(text)) {
        merger.add(Json::parse(text, refuse_deep_nesting));
        continue;
      }
      std::istringstream lines(text);
      for (std::string line; std::getline(lines, line);) {
        if (line.find_first_not_of(" \t") != std::string::npos)
          merger.add(Json::parse(line, refuse_deep_nesting));
      }
    }
    place.clear();
    merger.present(output);
  } catch (const Json::exception&) {
    throw InputError(place + "this is not a whole shard file");
  } catch (const InputError& error) {
    throw InputError(place + error.what());
  }
  return Status::answered;
}

}  // namespace

std::vector<Parameter> with_work(std::vector<Parameter> parameters) {
  parameters.push_back({"--threads", "N", "Threads to use (default: one for each core)"});
  parameters.push_back(
      {"--shard", "I/N", "Do part I of N, from 1, and write a shard file for cutseq merge"});
  return parameters;
}

Work work_given(const Arguments& arguments) {
  Work work{{}, arguments.count("--threads").value_or(0), Progress::advance};
  if (!arguments.has("--shard")) return work;
  const std::string& text = arguments.typed("--shard");
  const char* const end = text.data() + text.size();
  const auto index = std::from_chars(text.data(), end, work.shard.index);
  const auto count =
      *index.ptr == '/' ? std::from_chars(index.ptr + 1, end, work.shard.count) : index;
  if (index.ec != std::errc() || count.ec != std::errc() || index.ptr == end || count.ptr != end)
    throw InputError("--shard takes I/N, as in 3/16");
  return work;
}

void deliver(const Enumeration& enumeration, const Json& parameters, const Json& tally,
             const Arguments& arguments, Output& output) {
  if (!arguments.has("--shard")) return enumeration.present(tally, output);
  if (arguments.has("--only"))
    throw InputError("a shard file is always whole; give --only to merge");
  const Shard part = work_given(arguments).shard;
  Json shard{{"format", kShardFormat},
             {"version", kShardVersion},
             {"command", enumeration.command},
             {"parameters", parameters},
             {"index", part.index},
             {"count", part.count},
             {"tally", tally}};
  shard["checksum"] = checksum(shard);
  output.print(shard);
}

Command merge_command() {
  return {"merge",
          "Join the shards of a census or of a count of blocks",
          {{"FILE...", "", "Shard files, in any order; one may hold several shards, one a line"}},
          {"shard-*.json"},
          run_merge};
}

}  // namespace cutseq::cli
