// cutseq followers.
#include "cli/decision.hpp"
#include "cutseq/shift/constructions.hpp"

namespace cutseq::cli {
namespace {

Status run_followers(const Arguments& arguments, Output& output) {
  const FollowerWitness witness = follower_witness(*arguments.count("J"), *arguments.count("K"));
  Report report = output.report();
  report.value("future", witness.future);
  Json pasts = Json::array();
  for (std::size_t i = 0; i < 2; ++i) {
    Report one = output.report();
    one.value("past", witness.pasts[i]);
    one.answer("admissible", witness.decisions[i].witness.has_value());
    add_decision(one, witness.decisions[i]);
    pasts.push_back(
        report.nest(std::string("The past for ") + "JK"[i] + ", followed by the future:", one));
  }
  report.key("pasts", std::move(pasts));
  output.print(report);
  return Status::answered;
}

}  // namespace

Command followers_command() {
  return {"followers",
          "Two pasts, and a future that follows only one (Theorem 7.3)",
          {{"J", "", "The first past ends in the terms 3, 2^(4J+2)"},
           {"K", "", "The second in 3, 2^(4K+2)"}},
          {"0 1"},
          run_followers};
}

}  // namespace cutseq::cli
