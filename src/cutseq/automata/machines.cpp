// The state tables of Theorems 3.2, 3.3 and 4.3.
#include "cutseq/automata/machines.hpp"

#include <map>

namespace cutseq {
namespace {

template <class In, class Out>
struct Row {
  std::size_t from;
  In input;
  std::vector<Out> output;
  std::size_t to;
};

template <class In, class Out>
Transducer<In, Out> table(const std::vector<std::string>& names,
                          const std::vector<Row<In, Out>>& rows,
                          const std::map<std::size_t, std::vector<Out>>& finals) {
  Transducer<In, Out> machine;
  for (const std::string& name : names) machine.states.push_back({name});
  for (const Row<In, Out>& row : rows) {
    machine.states[row.from].edges[static_cast<std::size_t>(row.input)] = {row.to, row.output};
  }
  for (const auto& [state, output] : finals) machine.states[state].final_output = output;
  return machine;
}

// The reachable part of the product machine: `second` reads what `first` prints.
template <class In, class Middle, class Out>
Transducer<In, Out> compose(const Transducer<In, Middle>& first,
                            const Transducer<Middle, Out>& second) {
  using Edge = typename Transducer<In, Out>::Edge;
  const auto follow = [&](std::size_t state, const std::vector<Middle>& word) {
    std::optional<Edge> path = Edge{state};
    for (const Middle letter : word) {
      const auto& edge = second.states[path->target].edges[static_cast<std::size_t>(letter)];
      if (!edge) return std::optional<Edge>();
      path->output.insert(path->output.end(), edge->output.begin(), edge->output.end());
      path->target = edge->target;
    }
    return path;
  };
  Transducer<In, Out> machine;
  std::vector<std::pair<std::size_t, std::size_t>> pairs{{0, 0}};
  for (std::size_t i = 0; i < pairs.size(); ++i) {
    const auto& outer = first.states[pairs[i].first];
    const std::size_t inner = pairs[i].second;
    typename Transducer<In, Out>::State state{second.states[inner].name + " " + outer.name};
    for (std::size_t letter = 0; letter < outer.edges.size(); ++letter) {
      const auto& edge = outer.edges[letter];
      const std::optional<Edge> path = edge ? follow(inner, edge->output) : std::nullopt;
      if (!path) continue;
      const std::pair pair{edge->target, path->target};
      const auto target = std::find(pairs.begin(), pairs.end(), pair) - pairs.begin();
      if (std::cmp_equal(target, pairs.size())) pairs.push_back(pair);
      state.edges[letter] = {static_cast<std::size_t>(target), path->output};
    }
    const auto last = outer.final_output ? follow(inner, *outer.final_output) : std::nullopt;
    if (const auto& rest = last ? second.states[last->target].final_output : std::nullopt) {
      state.final_output = last->output;
      state.final_output->insert(state.final_output->end(), rest->begin(), rest->end());
    }
    machine.states.push_back(std::move(state));
  }
  return machine;
}

}  // namespace

const Transducer<Acf, Farey>& acf_to_farey() {
  // The sign is the determinant of the letters read; "F" marks the states just after an F.
  enum : std::size_t { start, negative, even, odd_f, odd, even_f };
  using enum Acf;
  static const auto machine =
      table<Acf, Farey>({"start", "a0 < 0", "+1", "-1 F", "-1", "+1 F"},
                        {
                            {start, R, {Farey::R}, even},
                            {start, F, {}, odd_f},
                            {start, RInverse, {Farey::RInverse}, negative},
                            {negative, RInverse, {Farey::RInverse}, negative},
                            {negative, F, {}, odd_f},
                            {even, R, {Farey::R}, even},
                            {even, F, {}, odd_f},
                            {odd_f, R, {Farey::D}, odd},
                            {odd, R, {Farey::D}, odd},
                            {odd, F, {}, even_f},
                            {even_f, R, {Farey::R}, even},
                        },
                        {{odd_f, {}}, {even_f, {}}});
  return machine;
}

const Transducer<Farey, Acf>& farey_to_acf() {
  enum : std::size_t { start, negative, even, odd };
  using enum Acf;
  static const auto machine =
      table<Farey, Acf>({"start", "a0 < 0", "+1", "-1"},
                        {
                            {start, Farey::R, {R}, even},
                            {start, Farey::D, {F, R}, odd},
                            {start, Farey::RInverse, {RInverse}, negative},
                            {negative, Farey::RInverse, {RInverse}, negative},
                            {negative, Farey::D, {F, R}, odd},
                            {even, Farey::R, {R}, even},
                            {even, Farey::D, {F, R}, odd},
                            {odd, Farey::D, {R}, odd},
                            {odd, Farey::R, {F, R}, even},
                        },
                        {{start, {F}}, {negative, {F}}, {even, {F}}, {odd, {F}}});
  return machine;
}

const Transducer<Mgcf, Cutting>& mgcf_to_cutting() {
  enum : std::size_t { even, odd };
  using enum Cutting;
  static const auto machine = table<Mgcf, Cutting>({"+1", "-1"},
                                                   {
                                                       {even, Mgcf::L, {L}, odd},
                                                       {even, Mgcf::R, {R}, even},
                                                       {even, Mgcf::J, {J}, odd},
                                                       {even, Mgcf::C, {C2}, even},
                                                       {odd, Mgcf::L, {R}, even},
                                                       {odd, Mgcf::R, {L}, odd},
                                                       {odd, Mgcf::J, {J}, even},
                                                       {odd, Mgcf::C, {C1}, odd},
                                                   },
                                                   {{even, {}}, {odd, {}}});
  return machine;
}

const Transducer<Cutting, Mgcf>& cutting_to_mgcf() {
  enum : std::size_t { even, odd };
  using enum Cutting;
  static const auto machine = table<Cutting, Mgcf>({"+1", "-1"},
                                                   {
                                                       {even, L, {Mgcf::L}, odd},
                                                       {even, R, {Mgcf::R}, even},
                                                       {even, J, {Mgcf::J}, odd},
                                                       {even, C2, {Mgcf::C}, even},
                                                       {odd, R, {Mgcf::L}, even},
                                                       {odd, L, {Mgcf::R}, odd},
                                                       {odd, J, {Mgcf::J}, even},
                                                       {odd, C1, {Mgcf::C}, odd},
                                                   },
                                                   {{even, {}}, {odd, {}}});
  return machine;
}

const Transducer<Mgcf, Acf>& mgcf_to_acf() {
  // One R is always held back, because a later J L takes it away from this partial quotient.
  enum : std::size_t { start, opened, boundary, one_r, many_r, closed };
  using enum Acf;
  static const auto machine = table<Mgcf, Acf>({"start", "J", "segment", "R", "RR", "RRJ"},
                                               {
                                                   {start, Mgcf::J, {}, opened},
                                                   {opened, Mgcf::L, {RInverse, F, R, F}, boundary},
                                                   {opened, Mgcf::R, {F}, one_r},
                                                   {boundary, Mgcf::R, {}, one_r},
                                                   {one_r, Mgcf::R, {R}, many_r},
                                                   {one_r, Mgcf::J, {R, F}, boundary},
                                                   {one_r, Mgcf::C, {R, F, R, F}, boundary},
                                                   {many_r, Mgcf::R, {R}, many_r},
                                                   {many_r, Mgcf::J, {}, closed},
                                                   {many_r, Mgcf::C, {R, F, R, F}, boundary},
                                                   {closed, Mgcf::R, {R, F}, one_r},
                                                   {closed, Mgcf::L, {F, R, F}, boundary},
                                               },
                                               {{opened, {F}}, {closed, {R, F}}});
  return machine;
}

const Transducer<Cutting, Acf>& cutting_to_acf() {
  static const auto machine = compose(cutting_to_mgcf(), mgcf_to_acf());
  return machine;
}

}  // namespace cutseq
