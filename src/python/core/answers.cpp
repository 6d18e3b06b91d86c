// Asks a command, and hands over the values of its answer as they are read.
#include "python/core/values.hpp"

namespace cutseq::python {
namespace {

using answers::Formula, answers::List, answers::Record, answers::Value;

// Makes the entries of lists and the texts of formulas, which may be slow. A list of convergents
// has quadratic size, so `limbs` adds up the space.
Value worked_out(Value value, std::size_t& limbs) {
  const auto size = [](const Integer& n) { return mpz_size(n.backend().data()); };
  if (const auto* x = value.as<answers::Fraction>()) limbs += size(x->p) + size(x->q);
  if (const auto* m = value.as<Matrix>()) limbs += 64 + 8 * size(m->d);
  if (limbs > std::size_t{1} << 26)
    throw LimitError("the list of fractions would take more than 512 MiB");
  if (const auto* x = value.as<Formula>(); x != nullptr && !x->matrix) {
    const std::array texts{x->print(Notation::plain), x->print(Notation::latex)};
    return Formula{
        [texts](Notation n) { return texts[static_cast<std::size_t>(n)]; }, {}, x->period};
  }
  if (const auto* list = value.as<List>()) {
    std::vector<Value> entries;
    list->for_each([&](const Value& x) { entries.push_back(worked_out(x, limbs)); });
    return entries;
  }
  if (auto* record = std::get_if<Record>(&value.data)) {
    for (auto& [name, member] : record->members) member = worked_out(std::move(member), limbs);
  }
  value.in_table = value.in_json = nullptr;
  return value;
}

// A small answer costs less than the thread that would let Ctrl-C stop it.
struct Asked {
  answers::Shared<answers::Answer> answer;
  bool small;

  bool shows(const answers::Key& key) const {
    return key.options.incidental || answer->wants(key.name);
  }

  py::object get(std::string_view name, const py::object& if_absent) const {
    const answers::Key* key = answer->find(name);
    if (key == nullptr || !shows(*key)) return if_absent;
    const auto work = [answer = answer, key] {
      std::size_t limbs = 0;
      return worked_out((*answer)[*key], limbs);
    };
    const Value value = small ? work() : interruptibly(work);
    return value.as<answers::Absent>() != nullptr ? if_absent : to_python(value);
  }

  /// All that Python may read, or those that were asked for by name or by a flag.
  std::vector<std::string_view> keys(bool asked_for) const {
    std::vector<std::string_view> names;
    for (const answers::Key& key : answer->command.keys) {
      const bool special =
          answer->names(key.name) || (!key.options.flag.empty() && answer->wants(key.name));
      if (asked_for ? special : shows(key)) names.push_back(key.name);
    }
    return names;
  }
};

Asked ask(std::string_view name, decltype(answers::Request::arguments) arguments,
          const Limits& limits) {
  return {interruptibly([&command = answers::command_named(name),
                         request = answers::Request{std::move(arguments), limits}]() mutable {
            return command.ask(command, std::move(request));
          }),
          false};
}

Asked expand_small(const Integer& p, const Integer& q) {
  static const answers::Command& command = answers::command_named("expand");
  answers::Request request;
  request.arguments["THETA"].emplace_back(Real::ratio(p, q));
  return {command.ask(command, std::move(request)), true};
}

// For each parameter: its name, and the index of its kind.
std::map<std::string, int> parameters(std::string_view name) {
  std::map<std::string, int> kinds;
  for (const answers::Parameter& one : answers::command_named(name).parameters)
    kinds[one.name] = static_cast<int>(one.kind);
  return kinds;
}

}  // namespace

void bind_answers(py::module_& module) {
  py::class_<Asked>(module, "Answer").def("get", &Asked::get).def("keys", &Asked::keys);
  module.def("ask", ask).def("expand_small", expand_small).def("parameters", parameters);
}

}  // namespace cutseq::python
