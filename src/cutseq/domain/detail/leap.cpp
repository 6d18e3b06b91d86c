#include "cutseq/domain/detail/leap.hpp"

#include "cutseq/geometry/detail/walker.hpp"
#include "cutseq/shift/detail/admissibility.hpp"
// Last, as FLINT defines macros.
#include "cutseq/domain/detail/ball_form.hpp"
#include "cutseq/system/detail/checkpoint.hpp"

namespace cutseq::detail {

void check_steps(std::size_t steps) {
  checkpoint();
  if (steps > kMostSteps)
    throw LimitError("a geodesic of a general domain is followed for at most 10^6 steps");
}

// Every letter in `word_` is certain for all the forms, and its length plus `room_` is constant. So
// an unchanged `room_` means that nothing was read. A function that takes a form in balls takes it
// as the tile at the end of `word_` sees it, and returns the way from there to the new end.
class Leaper::Search {
 public:
  using Tile = Isometry<FieldElement>;

  explicit Search(const Polygon<FieldElement>& polygon)
      : polygon_(polygon),
        leaving_(polygon.sides.size()),
        vertices_(polygon.sides.size()),
        pairings_(polygon.sides.size()) {
    for (std::size_t i = 0; i < polygon.sides.size(); ++i)
      leaving_[polygon.sides[i].right] = static_cast<Side>(i);
  }

  Word<Side> run(std::vector<Triple<FieldElement>>& forms, Side last, std::uint64_t room,
                 std::size_t& steps, std::size_t last_step = SIZE_MAX) {
    last_step_ = last_step;
    word_ = {};
    last_ = last;
    room_ = room;
    streak_ = 0;
    steps_ = &steps;
    for (slong precision = kBasePrecision;;) {
      const std::uint64_t room_before = room_;
      const BallTriple enclosure = hull(forms, precision);
      const Tile tile = descend(enclosure, precision);
      // More digits do not help once the forms themselves differ in them.
      if (2 * accuracy(enclosure, precision) > precision) precision *= 4;
      if (room_ == room_before && last_step != SIZE_MAX && precision <= kMostPrecision &&
          is_near_tie(forms))
        continue;
      if (room_ == 0 || room_ == room_before) return std::move(word_);
      const auto rows = transposed(tile.on_points());
      for (Triple<FieldElement>& form : forms) form = times(rows, form);
    }
  }

  Word<Side> stride(std::vector<Triple<FieldElement>>& forms, Side last, std::size_t most_steps) {
    const std::vector<Triple<FieldElement>> before = forms;
    std::size_t steps = 0;
    Word<Side> word = run(forms, last, std::uint64_t{1} << 60, steps, most_steps);
    if (room_ > 0) return word;
    const auto rows = transposed(polygon_.tile(word).on_points());
    for (std::size_t i = 0; i < forms.size(); ++i) forms[i] = times(rows, before[i]);
    return word;
  }

 private:
  static constexpr slong kBasePrecision = 128;
  // Bounds the search for the digits that settle a near-tie.
  static constexpr slong kMostPrecision = slong{1} << 22;
  // So many equal letters in a row call for a look at how long the run is.
  static constexpr std::size_t kLongStreak = 12;
  // A closed geodesic is sought among the last few near-ties.
  static constexpr std::size_t kTiesInPeriod = 16;

  // Whether there is one form, and no vertex that decides its exit lies on it. More digits then
  // help.
  bool is_near_tie(const std::vector<Triple<FieldElement>>& forms) const {
    const auto is_left = [&](std::size_t vertex) -> std::optional<bool> {
      const int sign = dot(forms[0], polygon_.vertices[vertex]).sign();
      return sign == 0 ? std::nullopt : std::optional(sign > 0);
    };
    return forms.size() == 1 && right_end_of_exit(polygon_, last_, is_left);
  }

  static BallTriple leading_digits(const Triple<FieldElement>& form, slong precision) {
    for (slong working = precision + 32;; working *= 2) {
      const BallTriple balls = balls_of(form, working);
      if (accuracy(balls, precision) == precision) return rounded(balls, precision);
    }
  }

  // Balls that hold a positive multiple of each form. With a common scale they shrink as the heads
  // draw together.
  BallTriple hull(const std::vector<Triple<FieldElement>>& forms, slong precision) const {
    if (forms.size() == 1) return leading_digits(forms[0], precision);
    const Side entry = polygon_[last_].inverse;
    const Triple<FieldElement>&left = polygon_.vertex(entry, false),
          &right = polygon_.vertex(entry, true);
    const BallTriple positive =
        balls_of({left[0] - right[0], left[1] - right[1], left[2] - right[2]}, precision);
    BallTriple all;
    for (std::size_t k = 0; k < forms.size(); ++k) {
      BallTriple one = leading_digits(forms[k], precision);
      Ball scale;
      ball_dot(scale, one, positive, precision);
      for (std::size_t i = 0; i < 3; ++i) {
        arb_div(one[i], one[i], scale, precision);
        arb_union(all[i], k == 0 ? one[i] : all[i], one[i], precision);
      }
    }
    return all;
  }

  // Reads all that this precision shows, and returns the product of those letters. Once the room is
  // full no product is needed, and the result means nothing.
  Tile descend(BallTriple form, slong precision) {
    if (precision <= kBasePrecision) return product_of(walk(form, precision, SIZE_MAX));
    Tile total;
    // The room that was left at each near-tie: a vertex too close for half of the digits.
    std::vector<std::uint64_t> ties;
    while (const slong known_bits = accuracy(form, precision)) {
      const slong working = std::min(precision, known_bits + 64);
      const std::uint64_t room_before = room_;
      const auto stuck = [&] { return room_ == room_before; };
      Tile part = descend(rounded(form, precision / 2), precision / 2);
      if (stuck()) {
        ties.push_back(room_);
        part = skip_periods(form, working, ties);
      }
      if (stuck()) part = product_of(walk(form, working, 1));
      if (stuck() || room_ == 0) break;
      transform(form, pull_back_rows(part, working), working);
      total = total * part;
    }
    return total;
  }

  Tile product_of(const Word<Side>& part) const {
    return room_ == 0 ? Tile() : polygon_.tile(part);
  }

  // Takes single letters, or long runs round a cusp.
  Word<Side> walk(BallTriple form, slong precision, std::size_t most_steps) {
    Word<Side> part;
    for (std::size_t taken = 1; room_ > 0; ++taken) {
      const std::optional<Side> letter = exit_of(form, precision);
      if (!letter) break;
      std::uint64_t count = 1;
      if (*letter == last_ && streak_ >= kLongStreak) {
        if (polygon_.winds(*letter)) count = certain_run(form, *letter, precision);
        if (count == 0) break;
        streak_ = 0;
      }
      streak_ = *letter == last_ ? streak_ + 1 : 0;
      part.append(*letter, count);
      append(*letter, count);
      check_steps(++*steps_);
      if (*steps_ >= last_step_) room_ = 0;
      if (taken == most_steps) break;
      if (count > 1) {
        transform(form, pull_back_rows(polygon_.power(*letter, count), precision), precision);
      } else {
        transform(form, base_pairing(*letter), precision);
      }
    }
    return part;
  }

  void append(Side letter, std::uint64_t count) {
    word_.append(letter, count);
    last_ = letter;
    room_ -= count;
  }

  // Empty if a vertex is too close to the geodesic for this precision.
  std::optional<Side> exit_of(const BallTriple& form, slong precision) {
    const auto is_left = [&](std::size_t vertex) -> std::optional<bool> {
      const int sign =
          precision <= kBasePrecision
              ? certain_sign(form, base_vertex(vertex), precision)
              : certain_sign(form, balls_of(polygon_.vertices[vertex], precision), precision);
      if (sign == 0) return std::nullopt;
      return sign > 0;
    };
    const std::optional<std::size_t> right = right_end_of_exit(polygon_, last_, is_left);
    if (!right) return std::nullopt;
    return leaving_[*right];
  }

  const BallTriple& base_vertex(std::size_t i) {
    if (!vertices_[i]) vertices_[i] = balls_of(polygon_.vertices[i], kBasePrecision);
    return *vertices_[i];
  }

  const BallRows& base_pairing(Side letter) {
    std::optional<BallRows>& rows = pairings_[static_cast<std::size_t>(letter)];
    if (!rows) rows = pull_back_rows(polygon_[letter].pairing, kBasePrecision);
    return *rows;
  }

  // The form at the end of the letter's side that is not its cusp, -1, 0 and 1 tiles along the run.
  std::array<Ball, 3> values_along_run(const BallTriple& form, Side letter, slong precision) const {
    const bool cusp_on_right =
        dot(polygon_[letter].pairing.axis(), polygon_.vertex(letter, false)) == 0;
    std::array<Ball, 3> values;
    for (std::size_t k = 0; k < 3; ++k) {
      const Tile tile = polygon_.unipotent(letter, static_cast<int>(k) - 1);
      ball_dot(values[k], form,
               balls_of(tile.of_point(polygon_.vertex(letter, cusp_on_right)), precision),
               precision);
    }
    return values;
  }

  // Of the quadratic with these values at -1, 0 and 1. Its roots are
  // centre +- sqrt(centre^2 - 2 here / second_difference).
  static Ball larger_root(const std::array<Ball, 3>& values, slong precision) {
    const auto& [before, here, after] = values;
    Ball second_difference, centre, root;
    arb_add(second_difference, after, before, precision);
    arb_submul_ui(second_difference, here, 2, precision);
    arb_sub(centre, before, after, precision);
    arb_div(centre, centre, second_difference, precision);
    arb_mul_2exp_si(centre, centre, -1);
    arb_div(root, here, second_difference, precision);
    arb_mul_si(root, root, -2, precision);
    arb_addmul(root, centre, centre, precision);
    arb_sqrt(root, root, precision);
    arb_add(root, root, centre, precision);
    return root;
  }

  // How many more of a letter that winds round a cusp are certain; 0 if the precision is too low to
  // tell. At the other end of its side the form is a quadratic in the number of tiles, and the run
  // goes on up to the larger root.
  std::uint64_t certain_run(const BallTriple& form, Side letter, slong precision) const {
    const Ball root = larger_root(values_along_run(form, letter, precision), precision);
    if (arb_is_finite(root) == 0 ||
        (arb_rel_accuracy_bits(root) < 2 && mag_cmp_2exp_si(&root->rad, 0) > 0))
      return 0;
    Ball least;
    arb_get_lbound_arf(&least->mid, root, precision);
    if (arf_cmp_ui(&least->mid, room_) >= 0) return room_;
    Fmpz count;
    arf_get_fmpz(count, &least->mid, ARF_RND_FLOOR);
    return fmpz_sgn(count) > 0 ? fmpz_get_ui(count) : 1;
  }

  // The last `letters` that were read.
  Word<Side> tail(std::uint64_t letters) const {
    std::size_t first = word_.runs();
    std::uint64_t length = 0;
    while (first > 0 && length < letters) length += word_.count(--first).word();
    return runs_of(word_, first, word_.runs()).subword(length - letters, letters);
  }

  // Deep near-ties come often only beside a closed geodesic through a vertex. If the letters have
  // repeated between them, this reads all further periods that are certain.
  Tile skip_periods(const BallTriple& form, slong precision,
                    const std::vector<std::uint64_t>& ties) {
    const auto letters_since = [&](std::size_t ties_ago) {
      return ties[ties.size() - 1 - ties_ago] - room_;
    };
    for (std::size_t per_period = 1; per_period <= kTiesInPeriod && 2 * per_period < ties.size();
         ++per_period) {
      const std::uint64_t length = letters_since(per_period);
      if (letters_since(2 * per_period) != 2 * length) continue;
      const Word<Side> period = tail(length);
      if (tail(2 * length) == period + period) return repeat(form, precision, period, length);
    }
    return {};
  }

  // If the axis of the period obeys its inequalities weakly, and the form runs the same way, then
  // the form spells every period between two that it spells. Returns those inequalities if so.
  static std::optional<std::vector<BallTriple>> inequalities_for_skipping(
      const BallTriple& form, const Cone<FieldElement>::Stretch& cone, slong precision) {
    const Triple<FieldElement> axis = cone.tile.axis();
    const Triple<FieldElement> pole{-2 * axis[2], axis[1], -2 * axis[0]};
    const int direction = certain_sign(form, balls_of(pole, precision), precision);
    if (direction == 0 || dot(axis, pole).sign() <= 0) return std::nullopt;
    std::vector<BallTriple> normals;
    for (const auto& facet : cone.facets) {
      if (direction * dot(axis, facet.first).sign() < 0) return std::nullopt;
      normals.push_back(balls_of(facet.first, precision));
    }
    return normals;
  }

  // Reads the periods that are certain, in strides that double until one fails and then halve.
  Tile repeat(BallTriple form, slong precision, const Word<Side>& period, std::uint64_t length) {
    const Cone<FieldElement>::Stretch cone = LongWord(polygon_, period).whole().value();
    const auto normals = inequalities_for_skipping(form, cone, precision);
    if (!normals) return {};
    Tile total;
    // Entry i is the tile of 2^i periods.
    std::vector<Tile> powers{cone.tile};
    const auto advance = [&](std::size_t doublings) {
      if (room_ >> doublings < length || *steps_ + (period.runs() << doublings) > last_step_)
        return false;
      BallTriple later = form;
      transform(later, pull_back_rows(powers[doublings], precision), precision);
      const auto obeyed = [&](const BallTriple& normal) {
        return certain_sign(later, normal, precision) > 0;
      };
      if (!std::all_of(normals->begin(), normals->end(), obeyed)) return false;
      check_steps(*steps_ += period.runs() << doublings);
      for (std::uint64_t k = std::uint64_t{1} << doublings; k > 0; --k) {
        for (std::size_t i = 0; i < period.runs(); ++i)
          append(period.letter(i), period.count(i).word());
      }
      form = later;
      total = total * powers[doublings];
      return true;
    };
    while (advance(powers.size() - 1)) powers.push_back(powers.back() * powers.back());
    for (std::size_t doublings = powers.size() - 1; doublings-- > 0;) advance(doublings);
    return total;
  }

  const Polygon<FieldElement>& polygon_;
  /// For each vertex, the side that begins there.
  std::vector<Side> leaving_;
  /// At the base precision, as they are needed.
  std::vector<std::optional<BallTriple>> vertices_;
  std::vector<std::optional<BallRows>> pairings_;

  Word<Side> word_;
  /// The letter by which the current tile was entered.
  Side last_{};
  /// How many more letters may be read.
  std::uint64_t room_ = 0;
  /// Repeats of `last_` since it began, or since its run was last measured.
  std::size_t streak_ = 0;
  /// The caller's count.
  std::size_t* steps_ = nullptr;
  /// When the count reaches this, the room that is left is given up.
  std::size_t last_step_ = SIZE_MAX;
};

Leaper::Leaper(const Polygon<FieldElement>& polygon) : search_(std::make_unique<Search>(polygon)) {}

Leaper::~Leaper() = default;

Word<Side> Leaper::leap(std::vector<Triple<FieldElement>>& forms, Side last, std::uint64_t room,
                        std::size_t& steps) {
  return search_->run(forms, last, room, steps);
}

Word<Side> Leaper::stride(std::vector<Triple<FieldElement>>& forms, Side last,
                          std::size_t most_steps) {
  return search_->stride(forms, last, most_steps);
}

}  // namespace cutseq::detail
