// Shard files, and the command that joins them. spec/manual/program.md describes the format.
#include <fmt/format.h>
#include <fmt/ranges.h>

#include <nlohmann/json.hpp>
#include <set>

#include "answers/commands/commands.hpp"
#include "cutseq/text/excerpt.hpp"

namespace cutseq::answers {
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

  Shared<Answer> answer(Request request) const {
    if (seen_.empty()) throw InputError("there is no shard in the input");
    std::vector<std::size_t> missing;
    for (std::size_t i = 1; i <= job_["count"]; ++i) {
      if (!seen_.contains(i)) missing.push_back(i);
    }
    if (!missing.empty())
      throw InputError(fmt::format("{} of {} shards are missing: {}", missing.size(),
                                   job_["count"].dump(),
                                   excerpt(fmt::format("{}", fmt::join(missing, ", ")), 400)));
    if (job_["command"] != "blocks" && job_["command"] != "census")
      throw InputError("the shards come from an unknown command");
    const nlohmann::json& given = job_["parameters"];
    request.arguments.erase("--latex");
    request.arguments["tally"] = {total_.dump()};
    for (const std::string flag : {"list", "periodic", "latex"}) {
      if (given.value(flag, false)) request.arguments["--" + flag] = {""};
    }
    if (request.has("--list") && given.at("domain").is_object())
      request.arguments["--domain"] = {Domain::from_json(given["domain"].dump())};
    const Command& command = command_named(job_["command"].get<std::string>());
    Shared<Answer> sum = command.ask(command, std::move(request));
    sum->listed();  // A tally of the wrong shape is refused here, and not when a key is read.
    return sum;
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

// The argument "names" says what to call each text in a message.
Shared<Answer> merged(const Command& /*merge*/, Request request) {
  Merger merger;
  std::string place;
  try {
    for (std::size_t i = 0; i < request.all("FILE...").size(); ++i) {
      const auto& text = std::get<std::string>(request.all("FILE...")[i]);
      place = std::get<std::string>(request.all("names").at(i)) + ": ";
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
    return merger.answer(std::move(request));
  } catch (const Json::exception&) {
    throw InputError(place + "this is not a whole shard file");
  } catch (const InputError& error) {
    throw InputError(place + error.what());
  }
}

}  // namespace

std::vector<Parameter> with_shards(std::vector<Parameter> parameters) {
  parameters.push_back(
      {"--threads", Kind::count, "N", "Threads to use (default: one for each core)"});
  parameters.push_back({"--shard", Kind::text, "I/N",
                        "Do part I of N, from 1, and write a shard file for cutseq merge"});
  return parameters;
}

Work shard_of(const Answer& x) {
  if (x.request.has("--shard") && !x.only.empty())
    throw InputError("a shard file is always whole; give --only to merge");
  return x.request.work();
}

Value shard_file(const Answer& x, const Json& parameters, const Json& tally) {
  const Shard part = x.request.work().shard;
  Json shard{{"format", kShardFormat},
             {"version", kShardVersion},
             {"command", x.command.name},
             {"parameters", parameters},
             {"index", part.index},
             {"count", part.count},
             {"tally", tally}};
  shard["checksum"] = checksum(shard);
  return shard.dump(-1, ' ', false, Json::error_handler_t::replace) + "\n";
}

Command merge_command() {
  return {"merge",
          "Join the shards of a census or of a count of blocks",
          {{"FILE...", Kind::file, "",
            "Shard files, in any order; one may hold several shards, one a line"}},
          {"shard-*.json"},
          {},
          merged};
}

}  // namespace cutseq::answers
