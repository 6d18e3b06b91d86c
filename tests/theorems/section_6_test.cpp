#include <set>

#include "cutseq/shift/detail/spelling/defeat.hpp"
#include "cutseq/theorems/detail/window_machine.hpp"
#include "cutseq/word/detail/algorithms.hpp"
#include "generators/generators.hpp"

namespace cutseq::test {

namespace {

using Terms = std::vector<int>;

Window window_of(const Terms& before, const Terms& after) {
  Window window;
  for (const int term : before) window.before.push_back(term);
  for (const int term : after) window.after.push_back(term);
  return window;
}

// Table 6.1 with its parameter up to `bound`. A row gives two spellings of each side.
std::set<std::string> printed_central_sequences(int bound) {
  std::vector<std::array<Terms, 4>> rows{{{{2}, {1, 1}, {4}, {3, 1}}},
                                         {{{3}, {1, 2}, {2, 2}, {2, 1, 1}}},
                                         {{{4}, {1, 3}, {2}, {1, 1}}},
                                         {{{2, 2}, {1, 1, 2}, {3}, {2, 1}}},
                                         {{{2, 3}, {1, 1, 3}, {2, 5}, {2, 4, 1}}},
                                         {{{3, 2}, {1, 2, 2}, {3, 4}, {3, 3, 1}}},
                                         {{{4, 3}, {1, 3, 3}, {2, 3}, {2, 2, 1}}},
                                         {{{5, 2}, {1, 4, 2}, {3, 2}, {3, 1, 1}}}};
  for (int j = 1; j <= bound; ++j) {
    if (j > 1) rows.push_back({{{3 * j + 1}, {1, 3 * j}, {1, j}, {1, j - 1, 1}}});
    if (j > 1) rows.push_back({{{j, 1}, {1, j - 1, 1}, {3 * j + 1}, {3 * j, 1}}});
    rows.push_back({{{3 * j + 2}, {1, 3 * j + 1}, {1, j, 3}, {1, j, 2, 1}}});
    rows.push_back({{{3, j, 1}, {1, 2, j, 1}, {3 * j + 2}, {3 * j + 1, 1}}});
  }
  std::set<std::string> names;
  for (const auto& row : rows) {
    for (std::size_t i = 0; i < 4; ++i) {
      const Window window = window_of(row[i / 2], row[2 + i % 2]);
      EXPECT_TRUE(window.central()) << window.name();
      names.insert(window.name());
    }
  }
  return names;
}

// One half of Table 6.2; the other is its mirror image.
bool in_table_6_2(int a, int b, int c, int d) {
  if (b == 1) return (c - 1) / 3 == a;
  if (b != 2) return false;
  return c == 2 ? a == 1 && d == 1
                : c == 3 && (a == 2   ? d >= 4
                             : a == 3 ? d == 2 || d == 3
                             : a == 4 ? d == 2
                                      : a >= 5 && d == 1);
}

}  // namespace

CUTSEQ_STATEMENT(Theorem_6_1, "theorem-6.1")
TEST(Theorem_6_1, InitialExactlyWhenBothExtend) {
  std::array<int, 2> seen{};
  expect_on_every_class(seen, [&] {
    const Word<Cutting> word = *nearly_admissible_word();
    ++seen[initial_interval(word) ? 1 : 0];
    RC_HOLDS(initial_iff_both_extensions(word, Reading::correct));
  });
}

CUTSEQ_STATEMENT(Theorem_6_2, "theorem-6.2")
RC_GTEST_PROP(Theorem_6_2, WindowsNearACentralSequence, ()) {
  const Naturals before = joined({*rc::gen::scale(0.1, any_terms()), {*between(2, 5)}});
  Naturals after = joined({central_completion(before), *rc::gen::scale(0.05, any_terms())});
  after.truncate(static_cast<std::size_t>(*between(1, 8)));
  const Natural last = after.back() + *between(0, 1);
  after.pop_back();
  after.push_back(last);
  RC_HOLDS(window_decides_as_the_cone_does({before, after, *rc::gen::arbitrary<bool>()},
                                           Reading::correct));
}

RC_GTEST_PROP(Theorem_6_2, SomeWindowShowsEachLabel, ()) {
  RC_HOLDS(some_window_shows_each_label(*quadratic_theta(), Reading::correct));
}

TEST(Theorem_6_2, Table6_1) {
  const std::set<std::string> printed = printed_central_sequences(100);
  std::size_t found = 0;
  for (std::size_t length = 1; length <= 3; ++length) {
    for (const Naturals& before : all_terms(length, 24)) {
      if (before == Naturals{1}) continue;
      Window window{before, central_completion(before)};
      for (int spelling = 0; spelling < 2 && length + 1 + window.after.size() <= 5; ++spelling) {
        ++found;
        EXPECT_TRUE(printed.contains(window.name())) << window.name();
        const Natural last = window.after.back();
        window.after.pop_back();
        window.after = joined({window.after, {last - 1, 1}});
      }
    }
  }
  EXPECT_GT(found, 100U);
}

TEST(Theorem_6_2, Table6_2) {
  for (const Naturals& terms : all_terms(4, 13)) {
    const auto at = [&terms](std::size_t i) { return static_cast<int>(terms[i].word()); };
    const Window window = window_of({at(0), at(1)}, {at(2), at(3)});
    EXPECT_EQ(window.forced_label() == Label::none,
              in_table_6_2(at(0), at(1), at(2), at(3)) || in_table_6_2(at(3), at(2), at(1), at(0)))
        << window.name();
  }
}

TEST(Theorem_6_2, Table6_3) {
  EXPECT_TRUE(window_of({1, 2}, {2, 2}).central());
  for (const Naturals& free : all_terms(2, 12)) {
    const int x = static_cast<int>(free[0].word()), y = static_cast<int>(free[1].word());
    const std::vector<std::tuple<Terms, Label, Terms>> forbidden{
        {{x + 2}, Label::hit, {y + 2}}, {{x + 2}, Label::hit, {2, 1}},
        {{1}, Label::miss, {1}},        {{x, 2}, Label::miss, {1}},
        {{1}, Label::miss, {2, y + 1}}, {{x, 2}, Label::miss, {2, y + 1}}};
    for (const auto& [before, label, after] : forbidden) {
      const Window window = window_of(before, after),
                   mirror{reversed_terms(window.after), reversed_terms(window.before)};
      EXPECT_EQ(window.forced_label(), label == Label::hit ? Label::miss : Label::hit)
          << window.name();
      EXPECT_EQ(mirror.forced_label(), window.forced_label());
    }
  }
}

CUTSEQ_STATEMENT(Theorem_6_3, "theorem-6.3")
RC_GTEST_PROP(Theorem_6_3, EveryCornerRationalGivesTwoBlocks, ()) {
  RC_HOLDS(corner_gives_two_minimal_blocks(joined({*rc::gen::scale(0.4, any_terms()), {2}}),
                                           Reading::correct));
}
RC_GTEST_PROP(Theorem_6_3, TermsOneAndTwoStayWithinTheLength, ()) {
  Naturals before{*between(1, 2), *between(1, 2)};
  for (const int term : *rc::gen::scale(0.3, rc::gen::container<std::vector<int>>(between(1, 2))))
    before.push_back(term);
  RC_HOLDS(corner_gives_two_minimal_blocks(before, Reading::correct));
}

CUTSEQ_STATEMENT(Theorem_6_4, "theorem-6.4")
RC_GTEST_PROP(Theorem_6_4, ContextIsUnbounded, ()) {
  RC_HOLDS(label_needs_unbounded_context(static_cast<std::size_t>(*rc::gen::inRange(1, 30)),
                                         Reading::correct));
}
TEST(Theorem_6_4, DamagedWindowMachinesReachEveryCase) {
  const std::array whole{window_machine(1, Label::hit), window_machine(1, Label::miss),
                         window_machine(2, Label::hit), window_machine(2, Label::miss)};
  std::array<int, Defeat::kCases> seen{};
  expect_on_every_class(seen, [&] {
    Transducer<Acf, Mgcf> machine = whole.at(static_cast<std::size_t>(*between(0, 3)));
    // Change one edge that an input much like those of the proof takes.
    Stream stream(machine);
    const Word<Acf> path = word_of<Acf>("F R^3 F (R^2 F)^4 R F R^9 F");
    for_each_letter(path.subword(0, *between(0, 28)),
                    [&](Acf symbol) { stream.feed(symbol, 1, [](Mgcf, const Natural&) {}); });
    auto& edge = machine.states[stream.state()].edges.at(static_cast<std::size_t>(*between(0, 1)));
    const int damage = *between(0, 2);
    if (edge && damage == 1) edge->output.push_back(Mgcf::R);
    if (damage == 2) edge.reset();
    ++seen[defeat(machine).how];
    RC_HOLDS(transducer_is_defeated(machine, Reading::correct));
  });
}
RC_GTEST_PROP(Theorem_6_4, WindowMachinesAreRightWhereTheyCanBe, ()) {
  static const Transducer<Acf, Mgcf> machine = window_machine(2, Label::miss);
  Naturals terms{*between(2, 9)};
  for (const int term : *rc::gen::scale(0.2, rc::gen::container<std::vector<int>>(between(-3, 9))))
    terms.push_back(std::max(term, 1));
  RC_HOLDS(window_machine_is_right(machine, 2, terms, Reading::correct));
}
RC_GTEST_PROP(Theorem_6_4, RandomMachinesAreDefeated, ()) {
  Transducer<Acf, Mgcf> machine;
  machine.states.resize(static_cast<std::size_t>(*between(1, 6)));
  for (auto& state : machine.states) {
    for (std::size_t letter = 0; letter < 2; ++letter) {
      const int kind = *between(0, 20);
      if (kind == 20) continue;
      state.edges[letter] = {
          static_cast<std::size_t>(*between(1, static_cast<int>(machine.states.size())) - 1), {}};
      if (kind < 17)
        state.edges[letter]->output = {kind == 16 ? Mgcf::L : letter == 0 ? Mgcf::R : Mgcf::J};
    }
  }
  RC_HOLDS(transducer_is_defeated(machine, Reading::correct));
}

}  // namespace cutseq::test
