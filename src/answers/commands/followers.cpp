// Theorem 7.3: two pasts, and a future that can follow only one.
#include "answers/commands/commands.hpp"
#include "cutseq/shift/constructions.hpp"

namespace cutseq::answers {
namespace {

struct Followed : Answer {
  FollowerWitness witness =
      follower_witness(request.count("J").value(), request.count("K").value());

  Value past(std::size_t i) const {
    Record record = decision_record(witness.decisions[i]);
    record.members.emplace(record.members.begin(), "past", witness.pasts[i]);
    return record;
  }
};

}  // namespace

Command followers_command() {
  return {"followers",
          "Two pasts, and a future that follows only one (Theorem 7.3)",
          {{"J", Kind::count, "", "The first past ends in the terms 3, 2^(4J+2)"},
           {"K", Kind::count, "", "The second in 3, 2^(4K+2)"}},
          {"0 1"},
          keys_of<Followed>({
              {"future", "The word that follows", [](auto& x) { return x.witness.future; }},
              {"pasts", "Each past, with the verdict on it and the future",
               [](auto& x) {
                 return quiet_if(true, std::vector{x.past(0), x.past(1)});
               }},
          }),
          start<Followed>};
}

}  // namespace cutseq::answers
