// Which rows an answer has. As a rule a key is a row; lists of records get columns of their own.
#include "cli/io/table.hpp"

namespace cutseq::cli {
namespace {

using answers::Answer, answers::Record;

std::vector<Value> entries_of(const Value& list) {
  std::vector<Value> all;
  if (!list.is_missing())
    list.as<answers::List>()->for_each([&all](const Value& x) { all.push_back(x); });
  return all;
}

std::string_view row_name(const Answer& answer, const std::string& name) {
  const answers::Key* key = answer.find(name);
  return key == nullptr || key->options.row.empty() ? std::string_view(name) : key->options.row;
}

void add_columns(Table& table, const Value& list, const std::vector<const char*>& keys,
                 bool header) {
  if (header) table.row(answers::each(keys, std::identity()));
  for (const Value& record : entries_of(list)) {
    table.row(answers::each(keys, [&record](const char* key) { return record[key]; }));
    if (!record["counterexample"].is_missing())
      table.row({"  " + record["counterexample"].text(Notation::plain)});
  }
}

// "2A - B + 2C", from coefficients that are already text.
std::string linear_text(const std::vector<std::string>& coefficients) {
  std::string text;
  for (std::size_t i = 0; i < 3; ++i) {
    if (coefficients[i] == "0") continue;
    const bool plain = coefficients[i].find_first_not_of("0123456789", 1) == std::string::npos;
    const bool negative = plain && coefficients[i][0] == '-';
    const std::string size =
        plain ? coefficients[i].substr(negative ? 1 : 0) : "(" + coefficients[i] + ")";
    text += text.empty() ? (negative ? "-" : "") : (negative ? " - " : " + ");
    text += (size == "1" ? "" : size) + "ABC"[i];
  }
  return text;
}

// So that a reader can check it by hand.
void add_certificate(Table& proof, const Value& certificate) {
  proof.prose(
      "Let A|z|^2 + B Re z + C be the form of a geodesic that spells the block from the first "
      "tile.",
      "Let $A|z|^2 + B\\,\\mathrm{Re}\\,z + C$ be the form of a geodesic that spells the block "
      "from the first tile.");
  proof.row(
      {"It is positive at the left end of each side crossed, and negative at the right end:"});
  proof.row({"letter", "end", "vertex", "inequality", "weight"});
  for (const Value& one : entries_of(certificate)) {
    const answers::Formula inequality{[one](Notation notation) {
      std::vector<std::string> coefficients;
      for (const Value& c : entries_of(one["coefficients"]))
        coefficients.push_back(c.text(notation));
      return linear_text(coefficients) + " > 0";
    }};
    proof.row({one["letter"], one["side"], one["vertex"], inequality, one["weight"]});
  }
  proof.prose("Multiply each inequality by its weight and add: 0 > 0.",
              "Multiply each inequality by its weight and add: $0 > 0$.");
}

void add_keys(Table& table, const Answer& answer, const Value& record,
              const std::string& heading = "") {
  if (!heading.empty()) table.row({heading});
  for (const auto& [name, value] : record.as<Record>()->members) {
    if (value.is_missing() && !value.in_table) continue;
    if (name == "witness") add_keys(table, answer, value);
    if (name == "certificate") add_certificate(table.appendix(), value);
    if (name == "sides")
      add_columns(table.appendix(), value, {"letter", "inverse", "from", "to", "matrix"}, true);
    if ((name == "left" || name == "right") && value.quiet)
      add_keys(table.appendix(), answer, value, "Just to its " + name + ":");
    if (!value.quiet && name != "witness") table.row({row_name(answer, name), value});
  }
}

// Only what is asked for, and one key without its name, ready for a pipe.
void add_chosen(Table& table, const Answer& answer, Members members) {
  std::erase_if(members, [&](const auto& member) {
    return answer.find(member.first)->options.always && !answer.names(member.first);
  });
  const bool as_usual = answer.command.flags_add_keys;
  for (auto& [name, value] : members) {
    if (as_usual && value.is_missing()) continue;
    if (!as_usual && value.quiet && value.as<bool>() != nullptr)
      value = *value.as<bool>() ? "true" : "false";
    members.size() == 1 ? table.row({value})
                        : table.row({as_usual ? row_name(answer, name) : name, value});
  }
}

void add_counts(Table& table, const Members& columns) {
  std::vector<std::vector<Value>> rows{{"length"}};
  for (const auto& [name, column] : columns) {
    rows[0].emplace_back(name);
    std::size_t length = 0;
    for (const Value& count : entries_of(column)) {
      if (++length == rows.size()) rows.push_back({length});
      rows[length].push_back(count);
    }
  }
  for (std::vector<Value>& cells : rows) table.row(std::move(cells));
}

void add_census(Table& table, const Value& x) {
  table.row({"corners", "geodesics", "first", "discriminant"});
  for (const auto& [corners, first] : x["first"].as<Record>()->members)
    table.row({corners, x["by_corners"][corners], (*first.in_json)["form"],
               (*first.in_json)["discriminant"].text(Notation::plain)});
}

void add_verdicts(Table& table, const Answer& answer, const Value& verdicts) {
  if (answer.request.has("--list")) return add_columns(table, verdicts, {"id", "claim"}, false);
  add_columns(table, verdicts, {"id", "holds", "cases", "claim"}, false);
  if (!answer.refutes)
    table.row({"Evidence: exhaustive to a bound (--json gives each), not a proof."});
}

}  // namespace

Table table_of(const Answer& answer, const Members& listed, Notation notation) {
  const Value x = Record{"", listed};
  const auto has = [&x](const char* key) { return !x[key].is_missing(); };
  Table table(notation);
  if (!answer.only.empty()) {
    add_chosen(table, answer, listed);
  } else if (answer.command.name == "convert" || has("blocks")) {
    if (has("result") || has("blocks")) table.row({x[has("result") ? "result" : "blocks"]});
  } else if (has("minimal_forbidden")) {
    add_counts(table, listed);
  } else if (has("first")) {
    add_census(table, x);
  } else if (has("geodesics")) {
    add_columns(table, x["geodesics"], {"form", "corners", "cutting"}, true);
  } else if (has("statements")) {
    add_verdicts(table, answer, x["statements"]);
  } else {
    add_keys(table, answer, x);
    const char* which = "JK";
    for (const Value& past : entries_of(x["pasts"]))
      add_keys(table.appendix(), answer, past,
               std::string("The past for ") + *which++ + ", followed by the future:");
    if (!has("separating")) return table;
    Table& namings = table.appendix();
    namings.row({"L R J stand for", "block", "admissible only for"});
    for (const Value& one : entries_of(x["separating"]))
      namings.row({one["letters"], one["block"],
                   one["modular"]["witness"].is_missing() ? "this domain" : "F"});
  }
  return table;
}

}  // namespace cutseq::cli
