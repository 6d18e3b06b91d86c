// Colour each cusp p/q by its class in P^1(F_3). For one colour, the Farey edges with an end of
// that colour tile the plane by ideal hexagons, each centred on a corner. The geodesic's turns in
// those hexagons are a track; there are four. A partial quotient 1 is a hexagon crossed straight,
// and its label says on which side of the centre. The half-turn about the centre preserves the
// tiling, so the label is the first difference between the turns ahead and the mirrored turns
// behind. Manacher's method finds all of those in linear time. The proof is in
// proofs-notes/resolver.md.
#include "cutseq/resolver/detail/hexagons.hpp"

#include <algorithm>
#include <array>
#include <boost/sort/pdqsort/pdqsort.hpp>
#include <memory>

#include "cutseq/number/detail/integers.hpp"
#include "cutseq/resolver/detail/filter.hpp"
#include "cutseq/system/detail/pages.hpp"
#include "cutseq/system/detail/threads.hpp"

namespace cutseq::detail {
namespace {

// Twice the turn of the proof, so that half steps are integers. The sides of a hexagon are even and
// its vertices odd; the side of entry has its ends at -5 and 5. A turn is positive toward the pivot
// of the terms of even index.
using Turn = std::int32_t;

constexpr Turn kStraight = 0;     // The opposite side.
constexpr Turn kHalfStep = 1;     // An end of that side, where the geodesic starts or ends.
constexpr Turn kStep = 2;         // The side next to the opposite one.
constexpr Turn kStepAndHalf = 3;  // The other end of that side.
// Stands at both ends of a track, and is greater than any turn.
constexpr Turn kFence = 0x3fff'ffff;

// Runs from kLongRun on are replaced by their rank, which keeps their order. Until they are ranked
// they hold only their sign.
constexpr std::uint32_t kLongRun = 1U << 28;
constexpr Turn kUnranked = 1;

constexpr Turn toward_pivot(std::size_t term) { return term % 2 == 0 ? 1 : -1; }

// Leaving by the side adjacent to that of entry, `length` times in a row, in the sense of `step`.
constexpr Turn run_of_turns(std::uint32_t length, Turn step = kStep) {
  return step * static_cast<Turn>(length + 1);
}

// Leaving a hexagon that was entered two letters before the term began. After a term 1 the three
// letters alternate, which is straight across.
constexpr Turn turn_from_two_in(bool after_one, Turn step = kStep) {
  static_assert(kStraight == 0, "a product picks the turn without a branch");
  return -step * static_cast<int>(!after_one);
}

// With the colour at the far end and the pivot at 5, the hexagon is the Farey triangle 5, -3, 1
// with an ear on each side, so round the pivot come -5, -3, 1 and 3. The 0, 1 or 2 letters left
// over, and the one that stands for the cusp, lead to the last three.
constexpr std::array<Turn, 3> kLastVertex{-kStepAndHalf, kHalfStep, kStepAndHalf};

class Tracks {
 public:
  Tracks(const Naturals& terms, std::vector<Label>& labels)
      : terms_(terms),
        labels_(labels),
        stride_(2 * terms.size() + 8),
        turns_(std::make_unique_for_overwrite<Turn[]>(4 * stride_)) {
    prefer_huge_pages(turns_.get(), 4 * stride_ * sizeof(Turn));
    for (std::size_t t = 0; t < 4; ++t) start(t)[-1] = kFence;
    // A track's list then grows at most once, and pages that stay unused cost nothing.
    const auto undecided =
        static_cast<std::size_t>(std::count(labels.begin(), labels.end(), kUndecided));
    for (auto& centres : centres_) reserve_pages(centres, undecided / 2 + 16);
    write_turns();
    rank_long_runs();
  }

  HexagonWork settle(std::size_t threads) {
    // A term is a centre on one track only, so the tracks share no label.
    std::array<HexagonWork, 4> parts;
    in_parallel(4, threads, [&](std::size_t i) {
      const std::size_t t = track_of(ends_[i]);
      parts[i].turns = static_cast<std::size_t>(ends_[i] - start(t));
      if (centres_[t].empty()) return;
      *ends_[i] = kFence;
      // The first hexagon is entered by a vertex, half a step from the side that was assumed.
      if (*start(t) % kStep == 0) *start(t) -= kHalfStep;
      manacher(start(t), centres_[t], parts[i]);
    });
    HexagonWork work;
    for (const HexagonWork& part : parts) {
      work.turns += part.turns;
      work.comparisons += part.comparisons;
      work.mirror_steps += part.mirror_steps;
    }
    work.bytes = 4 * stride_ * sizeof(Turn) + long_runs_.capacity() * sizeof(LongRun) +
                 limbs_.capacity() * sizeof(mp_limb_t);
    for (const auto& centres : centres_) work.bytes += centres.capacity() * sizeof(Centre);
    return work;
  }

 private:
  struct Centre {
    std::uint32_t term_then_radius;  ///< Its term until it is labelled, and its radius after that.
    std::uint32_t position;
  };
  struct LongRun {
    std::size_t first, size;  ///< Its length, in `limbs_`.
    Turn* place;
  };
  // Where each track is written next, by the place of its colour when a term begins: at the pivot,
  // at the far end of the edge, or off the edge, one or two letters into a hexagon.
  //
  // At the pivot each letter of the term a is a turn of one run. At the far end three letters make
  // one. The other two colours come to the far end when they have left their hexagons:
  //
  //   pivot                       a run of a
  //   far                         a run of a / 3
  //   one_in   kStep,             a run of (a - 2) / 3
  //   two_in   turn_from_two_in,  a run of (a - 1) / 3
  struct Heads {
    Turn *pivot, *far, *one_in, *two_in;

    void advance(std::uint32_t remainder) {
      const std::array<Turn*, 5> cycle{far, one_in, two_in, far, one_in};
      const std::uint32_t shift = remainder == 0 ? 0 : 3 - remainder;
      *this = {cycle[shift], pivot, cycle[shift + 1], cycle[shift + 2]};
    }
  };

  Turn* start(std::size_t track) const { return turns_.get() + track * stride_ + 1; }
  std::size_t track_of(const Turn* place) const {
    return std::size_t{place >= start(1)} + std::size_t{place >= start(2)} +
           std::size_t{place >= start(3)};
  }

  // After terms 0 to i, each of which writes at most two turns to a track, and the ends a few more.
  bool one_on_each_track(const Heads& h, std::size_t i) const {
    unsigned tracks = 0;
    for (const Turn* head : {h.pivot, h.far, h.one_in, h.two_in}) {
      if (static_cast<std::size_t>(head - start(track_of(head))) > 2 * i + 5) return false;
      tracks |= 1U << track_of(head);
    }
    return tracks == 0b1111;
  }

  void write_turns() {
    const std::span<const std::uint32_t> codes = Packed::codes(terms_);
    Heads h = write_any_term({start(0), start(1), start(2), start(3)}, 0);
    for (std::size_t i = 1; i < codes.size(); ++i) {
      if (labels_[i - 1] == kUndecided) note_centre(i - 1, h.two_in);
      const std::uint32_t a = codes[i];
      if (a >= kLongRun || i + 1 == codes.size()) {
        h = write_any_term(h, i);
        continue;
      }
      write_inner_term(h, a, toward_pivot(i) * kStep, codes[i - 1] == 1);
      CUTSEQ_ASSERT(one_on_each_track(h, i));
    }
    ends_ = {h.pivot, h.far, h.one_in, h.two_in};
  }

  // The table at `Heads` without branches, for a short term that is neither first nor last. A turn
  // that is not wanted is overwritten later.
  [[gnu::always_inline]] static void write_inner_term(Heads& h, std::uint32_t a, Turn step,
                                                      bool after_one) {
    *h.pivot++ = run_of_turns(a, step);
    *h.far = run_of_turns(a / 3, step);
    h.far += static_cast<int>(a >= 3);
    h.one_in[0] = step;
    // At a = 1, (a - 2) / 3 would wrap round to a length whose turn overflows.
    h.one_in[1] = run_of_turns((a + 1) / 3 - 1, step);
    h.one_in += static_cast<int>(a >= 2) + static_cast<int>(a >= 5);
    h.two_in[0] = turn_from_two_in(after_one, step);
    h.two_in[1] = run_of_turns((a - 1) / 3, step);
    h.two_in += 1 + static_cast<int>(a >= 4);
    h.advance(a % 3);
  }

  // The same table for a term of any size, with the half steps at the ends of the geodesic.
  Heads write_any_term(Heads h, std::size_t i) {
    const Turn sign = toward_pivot(i);
    const bool last = i + 1 == terms_.size(), after_one = i > 0 && terms_[i - 1] == 1;
    // The last letter of the last term stands for the cusp where the geodesic ends.
    Packed::assign(term_, terms_[i]);
    if (last) --term_;
    const Integer& a = term_;
    const auto remainder =
        static_cast<std::uint32_t>(mpz_fdiv_q_ui(third_.backend().data(), a.backend().data(), 3));
    const auto put = [sign](Turn*& head, Turn turn) { *head++ = sign * turn; };
    const auto put_run = [&](Turn*& head, const Integer& length, bool one_less) {
      run_ = length;
      if (one_less) --run_;
      if (run_ > 0 && head == start(track_of(head))) {
        put(head, kStepAndHalf);
        --run_;
      }
      if (run_ >= kLongRun) note_long_run(head);
      if (run_ > 0)
        put(head, run_ >= kLongRun ? kUnranked : run_of_turns(run_.convert_to<std::uint32_t>()));
    };
    // `used` letters of the term have brought the colour to the far end.
    const auto wind = [&](Turn*& head, std::uint32_t used) {
      put_run(head, third_, remainder < used);
      CUTSEQ_ASSERT(remainder < 3 && used < 3);
      if (last) put(head, kLastVertex[(remainder + 3 - used) % 3]);
    };
    put_run(h.pivot, a, false);
    if (last) put(h.pivot, kStepAndHalf);
    wind(h.far, 0);
    if (a >= 2) {
      put(h.one_in, kStep);
      wind(h.one_in, 2);
    } else if (last) {
      put(h.one_in, a == 0 ? -kHalfStep : kHalfStep);
    }
    if (a >= 1) {
      put(h.two_in, turn_from_two_in(after_one));
      wind(h.two_in, 1);
    } else {
      put(h.two_in, after_one ? -kHalfStep : -kStepAndHalf);
    }
    h.advance(remainder);
    CUTSEQ_ASSERT(one_on_each_track(h, i));
    return h;
  }

  void note_centre(std::size_t term, const Turn* place) {
    const std::size_t t = track_of(place);
    make_room(centres_[t], 1);
    centres_[t].push_back(
        {static_cast<std::uint32_t>(term), static_cast<std::uint32_t>(place - start(t))});
  }

  void note_long_run(Turn* place) {
    const mpz_srcptr run = run_.backend().data();
    make_room(long_runs_, 1);
    make_room(limbs_, mpz_size(run));
    long_runs_.push_back({limbs_.size(), mpz_size(run), place});
    limbs_.insert(limbs_.end(), mpz_limbs_read(run), mpz_limbs_read(run) + mpz_size(run));
  }

  void rank_long_runs() {
    const auto shorter = [this](const LongRun& x, const LongRun& y) {
      if (x.size != y.size) return x.size < y.size;
      return mpn_cmp(&limbs_[x.first], &limbs_[y.first], static_cast<mp_size_t>(x.size)) < 0;
    };
    // With d different lengths among k, this sort makes O(k log d) comparisons on average.
    boost::sort::pdqsort(long_runs_.begin(), long_runs_.end(), shorter);
    Turn turn = run_of_turns(kLongRun - 1);
    for (std::size_t i = 0; i < long_runs_.size(); ++i) {
      if (i == 0 || shorter(long_runs_[i - 1], long_runs_[i])) turn += kStep;
      if (turn >= kFence) throw LimitError("more than 2^28 different huge partial quotients");
      *long_runs_[i].place *= turn;
    }
  }

  void manacher(const Turn* turns, std::vector<Centre>& centres, HexagonWork& work) {
    std::size_t comparisons = 0, mirror_steps = 0;
    // The palindrome about `widest` reaches furthest, as far as `reach`. As the centres move right
    // from it, `mirror` moves left by no more.
    std::uint32_t widest = 0, reach = 0;
    const Centre* mirror = centres.data();
    for (Centre& centre : centres) {
      const auto [term, position] = centre;
      CUTSEQ_ASSERT(turns[position] == kStraight);
      std::uint32_t known = 0;
      if (position < reach) {
        const std::uint32_t image = 2 * widest - position;
        for (; mirror->position > image && mirror != centres.data(); --mirror) ++mirror_steps;
        if (mirror->position == image) known = std::min(mirror->term_then_radius, reach - position);
      }
      CUTSEQ_ASSERT(known <= position && turns[position + known] + turns[position - known] == 0);
      const Turn *ahead = turns + position + known + 1, *behind = turns + position - known - 1;
      for (; *ahead + *behind == 0; ++ahead) --behind;
      const std::uint32_t radius = static_cast<std::uint32_t>(ahead - turns) - position - 1;
      // Only the reach is ever extended, which is why the method is linear.
      CUTSEQ_ASSERT(radius == known || known == 0 || position + known == reach);
      // A half step equals no whole one, so the two ends of the track are met together.
      CUTSEQ_ASSERT((*ahead == kFence) == (*behind == kFence));
      centre.term_then_radius = radius;
      comparisons += radius - known + 1;
      if (position + radius > reach) {
        widest = position;
        reach = position + radius;
        mirror = &centre;
      }
      const bool hit = (*ahead + *behind > 0) == (term % 2 == 0);
      labels_[term] = *ahead == kFence ? Label::corner : hit ? Label::hit : Label::miss;
    }
    work.comparisons += comparisons;
    work.mirror_steps += mirror_steps;
  }

  const Naturals& terms_;
  std::vector<Label>& labels_;
  std::size_t stride_;
  std::unique_ptr<Turn[]> turns_;
  std::array<Turn*, 4> ends_{};
  std::array<std::vector<Centre>, 4> centres_;
  std::vector<LongRun> long_runs_;
  std::vector<mp_limb_t> limbs_;
  /// Scratch space, so that a huge term allocates nothing.
  Integer term_, third_, run_;
};

}  // namespace

HexagonWork settle_by_hexagons(const Naturals& terms, std::vector<Label>& labels,
                               std::size_t threads) {
  const std::size_t n = terms.size();
  if (n <= 2) {
    // [1, 1] is a half-integer, with its two corners. Otherwise u or w is 0 and the other below 1.
    const Label label = terms == Naturals{1, 1} ? Label::corner : Label::miss;
    std::replace(labels.begin(), labels.end(), kUndecided, label);
    return {};
  }
  // A hexagon that has an end of the geodesic as a vertex is not crossed straight. There u or w is
  // 0 or 1, which settles the label.
  for (const auto& [end, next] : {std::array<std::size_t, 2>{0, 1}, {n - 1, n - 2}}) {
    if (terms[end] != 1) continue;
    labels[end] = Label::miss;
    if (terms[next] == 1) labels[next] = Label::hit;
  }
  return Tracks(terms, labels).settle(threads);
}

}  // namespace cutseq::detail
