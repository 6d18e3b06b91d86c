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
#include <cstring>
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

// Until a long run is ranked, it holds only its sign.
constexpr Turn kUnranked = 1;

constexpr Turn toward_pivot(std::size_t term) { return term % 2 == 0 ? 1 : -1; }

// Leaving by the side adjacent to that of entry, `length` times in a row.
constexpr Turn run_of_turns(std::uint32_t length) { return kStep * static_cast<Turn>(length + 1); }

// With the colour at the far end and the pivot at 5, the hexagon is the Farey triangle 5, -3, 1
// with an ear on each side, so round the pivot come -5, -3, 1 and 3. The 0, 1 or 2 letters left
// over, and the one that stands for the cusp, lead to the last three.
constexpr std::array<Turn, 3> kLastVertex{-kStepAndHalf, kHalfStep, kStepAndHalf};

// Where a colour is when a term begins: at the far end of the edge, at the pivot, or off the edge,
// one or two letters into a hexagon. If the second of those letters was a term 1, the three letters
// in the hexagon alternate, which is straight across.
//
// At the pivot each letter of the term a is a turn of one run. At the far end three letters make
// one. From the other places the colour comes to the far end when it has left its hexagon:
//
//   pivot                    a run of a
//   far_end                  a run of a / 3
//   one_in       kStep,      a run of (a - 2) / 3
//   two_in       -kStep,     a run of (a - 1) / 3
//   straight_in  kStraight,  a run of (a - 1) / 3
enum Place : std::uint8_t { pivot, far_end, one_in, two_in, straight_in };
constexpr std::size_t kPlaces = 5;

constexpr std::array<std::uint32_t, kPlaces> kLettersToLeave{0, 0, 2, 1, 1};
constexpr std::array<Turn, kPlaces> kLeavingTurn{0, 0, kStep, -kStep, kStraight};
// By the letters that are left over after a run at the far end.
constexpr std::array<Place, 3> kPlaceAfter{pivot, one_in, two_in};

// What one term writes to one track.
struct Move {
  std::array<Turn, 2> turns{};
  std::uint32_t count = 0;
  std::uint16_t centres = 0;  ///< 1 if the term is a centre on this track.
  Place next = pivot;
};

// The table above, for a term 0 < a < kLongRun that is neither first nor last.
constexpr Move inner_move(Place place, std::uint32_t a, Turn sign) {
  if (place == pivot) return {{sign * run_of_turns(a)}, 1, 0, far_end};
  if (a < kLettersToLeave[place]) return {{}, 0, 1, straight_in};
  const std::uint32_t rest = a - kLettersToLeave[place];
  Move move{.next = kPlaceAfter[rest % 3]};
  if (place != far_end) move.turns[move.count++] = sign * kLeavingTurn[place];
  if (rest >= 3) move.turns[move.count++] = sign * run_of_turns(rest / 3);
  return move;
}

// The moves of one term from each place. Byte p of `next` repeats the place after p, so that a term
// waits for the one before it by a shift, and not by a load.
struct alignas(128) Moves {
  std::array<Move, kPlaces> from{};
  std::uint64_t next = 0;
};

// By the parity of a term's index, and by its value.
constexpr std::uint32_t kTabulated = 128;
constexpr auto kMoves = [] {
  std::array<std::array<Moves, kTabulated>, 2> table{};
  for (std::size_t parity = 0; parity < 2; ++parity) {
    for (std::uint32_t a = 1; a < kTabulated; ++a) {
      Moves& moves = table[parity][a];
      for (std::size_t place = 0; place < kPlaces; ++place) {
        moves.from[place] = inner_move(static_cast<Place>(place), a, toward_pivot(parity));
        moves.next |= std::uint64_t{moves.from[place].next} << 8 * place;
      }
    }
  }
  return table;
}();

// The turns of one colour. A term is a centre on one track only, so the tracks share no label.
class Track {
 public:
  // A term writes at most two turns, and no two terms in a row are centres.
  Track(const Naturals& terms, std::vector<Label>& labels)
      : terms_(terms),
        labels_(labels),
        turn_room_(2 * terms.size() + 8),
        centre_room_(terms.size() / 2 + 2),
        turns_(std::make_unique_for_overwrite<Turn[]>(turn_room_)),
        centres_(std::make_unique_for_overwrite<Centre[]>(centre_room_)) {
    prefer_huge_pages(turns_.get(), turn_room_ * sizeof(Turn));
    prefer_huge_pages(centres_.get(), centre_room_ * sizeof(Centre));
  }

  HexagonWork settle(Place first) {
    HexagonWork work;
    const std::span<Centre> centres = undecided(write_turns(first));
    work.turns = written();
    if (!centres.empty()) {
      finish_turns();
      manacher(start(), centres, work);
    }
    work.bytes = turn_room_ * sizeof(Turn) + centre_room_ * sizeof(Centre) +
                 long_runs_.capacity() * sizeof(LongRun) + limbs_.capacity() * sizeof(mp_limb_t);
    return work;
  }

  HexagonTrack copy(Place first) {
    HexagonTrack track;
    for (const auto [term, position] : write_turns(first))
      track.centres.insert(track.centres.end(), {term, position});
    finish_turns();
    track.turns.assign(start(), head_);
    return track;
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

  Turn* start() const { return turns_.get() + 1; }
  std::size_t written() const { return static_cast<std::size_t>(head_ - start()); }

  // Returns the 1s whose hexagons are crossed straight. To spare branches, each term writes two
  // turns and a centre; those that are not wanted are overwritten later.
  std::span<Centre> write_turns(Place first) {
    const std::span<const std::uint32_t> codes = Packed::codes(terms_);
    Turn* const turns = head_ = start();
    Centre* const centres = centres_.get();
    std::size_t place = write_any_term(first, 0), size = written(), found = 0;
    const auto write_inner_term = [&](std::size_t i, std::size_t parity)
        __attribute__((always_inline)) {
      CUTSEQ_ASSERT(size <= 2 * i + 1 && found < centre_room_);
      const auto write = [&](const Move& move) {
        centres[found] = {static_cast<std::uint32_t>(i), static_cast<std::uint32_t>(size)};
        std::memcpy(turns + size, move.turns.data(), sizeof(move.turns));
        found += move.centres;
        size += move.count;
      };
      if (const std::uint32_t a = codes[i]; a < kTabulated) [[likely]] {
        write(kMoves[parity][a].from[place]);
        place = kMoves[parity][a].next >> 8 * place & 0xff;
      } else if (a < kLongRun) {
        const Move move = inner_move(static_cast<Place>(place), a, toward_pivot(i));
        write(move);
        place = move.next;
      } else {
        head_ = turns + size;
        place = write_any_term(static_cast<Place>(place), i);
        size = written();
      }
    };
    const std::size_t last = codes.size() - 1;
    for (std::size_t i = 1; i + 1 < last; i += 2) {
      write_inner_term(i, 1);
      write_inner_term(i + 1, 0);
    }
    if (last % 2 == 0) write_inner_term(last - 1, 1);
    head_ = turns + size;
    write_any_term(static_cast<Place>(place), last);
    return {centres, found};
  }

  // `inner_move` for a term of any size, with the half steps at the ends of the geodesic.
  Place write_any_term(Place place, std::size_t i) {
    const Turn sign = toward_pivot(i);
    const bool last = i + 1 == terms_.size();
    // The last letter of the last term stands for the cusp where the geodesic ends.
    Packed::assign(run_, terms_[i]);
    if (last) --run_;
    if (place == pivot) {
      write_run(sign);
      if (last) *head_++ = sign * kStepAndHalf;
      return far_end;
    }
    if (run_ < kLettersToLeave[place]) {
      // The geodesic ends at a vertex beside the side by which it would have left.
      const Turn vertex = place == two_in ? -kStepAndHalf : run_ == 0 ? -kHalfStep : kHalfStep;
      if (last) *head_++ = sign * vertex;
      return straight_in;
    }
    if (place != far_end) *head_++ = sign * kLeavingTurn[place];
    run_ -= kLettersToLeave[place];
    const std::size_t left_over = mpz_fdiv_q_ui(run_.backend().data(), run_.backend().data(), 3);
    write_run(sign);
    if (last) *head_++ = sign * kLastVertex[left_over];
    return kPlaceAfter[left_over];
  }

  // Writes `run_` turns.
  void write_run(Turn sign) {
    if (run_ > 0 && head_ == start()) {
      *head_++ = sign * kStepAndHalf;
      --run_;
    }
    if (run_ >= kLongRun) {
      note_long_run(head_);
      *head_++ = sign * kUnranked;
    } else if (run_ > 0) {
      *head_++ = sign * run_of_turns(run_.convert_to<std::uint32_t>());
    }
  }

  void finish_turns() {
    rank_long_runs();
    start()[-1] = *head_ = kFence;
    // The first hexagon is entered by a vertex, half a step from the side that was assumed.
    if (*start() % kStep == 0) *start() -= kHalfStep;
  }

  // Keeps the centres that have no label yet. Unlike `remove_if`, it has no branch to mispredict.
  std::span<Centre> undecided(std::span<Centre> centres) const {
    std::size_t kept = 0;
    for (const Centre centre : centres) {
      centres[kept] = centre;
      kept += static_cast<std::size_t>(labels_[centre.term_then_radius] == kUndecided);
    }
    return centres.first(kept);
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

  void manacher(const Turn* turns, std::span<Centre> centres, HexagonWork& work) {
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
  std::span<Label> labels_;
  std::size_t turn_room_, centre_room_;
  std::unique_ptr<Turn[]> turns_;
  std::unique_ptr<Centre[]> centres_;
  Turn* head_ = nullptr;  ///< Where the next turn goes.
  std::vector<LongRun> long_runs_;
  std::vector<mp_limb_t> limbs_;
  /// Scratch space, so that a huge term allocates nothing.
  Integer run_;
};

}  // namespace

HexagonTrack hexagon_track(const Naturals& terms, std::size_t colour) {
  std::vector<Label> none;
  return Track(terms, none).copy(static_cast<Place>(colour));
}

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
  std::array<HexagonWork, 4> parts;
  in_parallel(parts.size(), threads, [&](std::size_t colour) {
    parts[colour] = Track(terms, labels).settle(static_cast<Place>(colour));
  });
  HexagonWork work;
  for (const HexagonWork& part : parts) {
    work.turns += part.turns;
    work.comparisons += part.comparisons;
    work.mirror_steps += part.mirror_steps;
    work.bytes += part.bytes;
  }
  return work;
}

}  // namespace cutseq::detail
