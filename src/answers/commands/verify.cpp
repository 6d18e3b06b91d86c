// The statements, run on all small cases.
#include "cutseq/theorems/verify.hpp"

#include "answers/commands/commands.hpp"

namespace cutseq::answers {
namespace {

Value statement_record(const Statement& s) {
  return Record{"",
                {{"id", s.id},
                 {"claim", s.subject},
                 {"scope", s.scope},
                 {"wrong_variant", s.wrong_variant},
                 {"other_wrong_variants", s.other_wrong_variants}}};
}

struct Verified : Answer {
  std::size_t variant = request.count("--variant").value_or(request.has("--wrong") ? 1 : 0);
  std::vector<Value> results{};

  void start() {
    if (request.has("--variant") && (variant < 1 || variant > 3))
      throw InputError("--variant is 1, 2 or 3");
    std::vector<Argument> ids;
    for (const Statement& s : statements()) ids.emplace_back(std::string(s.id));
    if (request.has("ID...")) ids = request.all("ID...");
    if (request.has("--list")) results = each(statements(), statement_record);
    for (std::size_t i = 0; i < ids.size() && !request.has("--list"); ++i) {
      const Verification v = verify(std::get<std::string>(ids[i]), static_cast<Reading>(variant));
      const Statement& s = v.statement;
      results.emplace_back(Record{"Verification",
                                  {{"id", s.id},
                                   {"holds", shown_as(v.holds ? "holds" : "FAILS", v.holds)},
                                   {"cases", shown_as(std::to_string(v.cases) + " cases", v.cases)},
                                   {"claim", variant == 0   ? s.subject
                                             : variant == 1 ? s.wrong_variant
                                                            : s.other_wrong_variants[variant - 2]},
                                   {"scope", s.scope},
                                   {"counterexample", remark(v.counterexample)}}});
      refutes = refutes || !v.holds;
      if (request.progress) request.progress(i + 1, ids.size());
    }
  }
};

}  // namespace

Command verify_command() {
  return {
      "verify",
      "Run the paper's statements on all small cases",
      {{"ID...", Kind::text, "optional",
        "Statements, such as theorem-5.1 (default: the paper's 22); or our own entropy, "
        "counting, minimal-blocks, zeta, zeta-growth, four-corners, same-shift, area"},
       {"--list", Kind::flag, "", "List the statements without running them"},
       {"--wrong", Kind::flag, "", "Run the known-wrong variant of each instead; it must fail"},
       {"--variant", Kind::count, "N", "Run the wrong variant N, where a statement has several"}},
      {"theorem-5.1 lemma-A.1", "lemma-2.2 --json"},
      keys_of<Verified>({{"statements", "The verdict on each", [](auto& x) { return x.results; }}}),
      start<Verified>};
}

}  // namespace cutseq::answers
