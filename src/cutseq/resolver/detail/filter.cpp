#include "cutseq/resolver/detail/filter.hpp"

#include <algorithm>
#include <array>
#include <utility>

#include "cutseq/number/detail/integers.hpp"

#ifdef __FAST_MATH__
#error "the error bound of the filter does not hold under -ffast-math"
#endif

#ifdef __x86_64__
// GCC 12 warns about the placeholder operands inside its own AVX-512 header.
#pragma GCC diagnostic push
#ifndef __clang__
#pragma GCC diagnostic ignored "-Wmaybe-uninitialized"
#pragma GCC diagnostic ignored "-Wuninitialized"
#endif
#include <immintrin.h>
#pragma GCC diagnostic pop
#endif
#ifdef __aarch64__
#include <arm_neon.h>
#endif

namespace cutseq::detail {
namespace {

// A block is labelled from a window that has kPad more terms on each side.
constexpr std::size_t kBlock = kFilterBlock, kPad = 16, kWindow = kBlock + 2 * kPad;

// A kernel fetches the terms this far on while it computes.
constexpr std::size_t kAhead = 16 * kBlock;

// Without branches, so that a compiler can vectorise a loop round it for any processor.
template <std::ptrdiff_t Depth, class Float>
inline int decide(const Float* one, Float margin) {
  Float product = 1, slack = 0;
#pragma GCC unroll 2
  for (std::ptrdiff_t side = -1; side <= 1; side += 2) {
    Float p = 1, q = one[side * Depth];
#pragma GCC unroll 5
    for (std::ptrdiff_t k = Depth - 1; k > 0; --k) p = std::exchange(q, one[side * k] * q + p);
    // The bound needs 0 < p/q <= 1 and no overflow. Only the first filter may meet a term 0.
    CUTSEQ_ASSERT(Depth == kDepth || (0 < p && p <= q && q < 0x1p1001));
    const Float inverse = 1 / q;
    product *= 2 * p * inverse + 1;
    slack += inverse * inverse;
  }
  return 3 - 2 * int{product > 3 + margin} - int{product + 6 * slack < 3 - margin};
}
static_assert(static_cast<int>(Label::hit) == 1 && static_cast<int>(Label::miss) == 2 &&
              static_cast<int>(kUndecided) == 3);

// Each kernel labels one block, prefetches `upcoming`, and returns false if the window holds a
// zero.
bool portable_kernel(const std::uint32_t* window, const std::uint32_t*, Label* labels) {
  std::array<float, kWindow> a;
  int zeros = 0;
  for (std::size_t i = 0; i < kWindow; ++i) {
    a[i] = static_cast<float>(static_cast<int>(window[i] < kCap ? window[i] : kCap));
    zeros += int{window[i] == 0};
  }
  std::array<int, kBlock> codes;
  for (std::size_t i = 0; i < kBlock; ++i)
    codes[i] = decide<kDepth>(&a[kPad + i], kMargin) & -int{a[kPad + i] == 1};
  for (std::size_t i = 0; i < kBlock; ++i) labels[i] = static_cast<Label>(codes[i]);
  return zeros == 0;
}

#ifdef __x86_64__
__attribute__((target("avx2,fma"))) bool avx2_kernel(const std::uint32_t* window,
                                                     const std::uint32_t* upcoming, Label* labels) {
  alignas(32) std::array<float, kWindow> a;
  __m256i least = _mm256_set1_epi32(1);
  for (std::size_t i = 0; i < kWindow; i += 8) {
    const __m256i codes = _mm256_loadu_si256(reinterpret_cast<const __m256i*>(window + i));
    least = _mm256_min_epu32(least, codes);
    _mm256_store_ps(&a[i], _mm256_cvtepi32_ps(_mm256_min_epu32(codes, _mm256_set1_epi32(kCap))));
  }
  const __m256 unit = _mm256_set1_ps(1);
  for (std::size_t i = 0; i < kBlock; i += 8) {
    const float* one = &a[kPad + i];
    __builtin_prefetch(upcoming + i);
    __m256 product = unit, slack = _mm256_setzero_ps();
#pragma GCC unroll 2
    for (std::ptrdiff_t side = -1; side <= 1; side += 2) {
      __m256 p = unit, q = _mm256_loadu_ps(one + side * kDepth);
#pragma GCC unroll 5
      for (std::ptrdiff_t k = kDepth - 1; k > 0; --k) {
        const __m256 next = _mm256_fmadd_ps(_mm256_loadu_ps(one + side * k), q, p);
        p = q;
        q = next;
      }
      const __m256 inverse = unit / q;
      product *= _mm256_fmadd_ps(p + p, inverse, unit);
      slack = _mm256_fmadd_ps(inverse, inverse, slack);
    }
    const __m256 hit = _mm256_cmp_ps(product, _mm256_set1_ps(3 + kMargin), _CMP_GT_OQ);
    const __m256 miss = _mm256_cmp_ps(_mm256_fmadd_ps(_mm256_set1_ps(6), slack, product),
                                      _mm256_set1_ps(3 - kMargin), _CMP_LT_OQ);
    const __m256 is_one = _mm256_cmp_ps(_mm256_load_ps(one), unit, _CMP_EQ_OQ);
    // A true comparison is -1, so 3 + 2 hit + miss is the label.
    const __m256i twice_hit = _mm256_slli_epi32(_mm256_castps_si256(hit), 1);
    const __m256i code =
        _mm256_and_si256(_mm256_castps_si256(is_one),
                         _mm256_add_epi32(_mm256_add_epi32(twice_hit, _mm256_castps_si256(miss)),
                                          _mm256_set1_epi32(3)));
    const __m128i halves =
        _mm_packs_epi32(_mm256_castsi256_si128(code), _mm256_extracti128_si256(code, 1));
    _mm_storel_epi64(reinterpret_cast<__m128i*>(labels + i), _mm_packs_epi16(halves, halves));
  }
  return _mm256_movemask_epi8(_mm256_cmpeq_epi32(least, _mm256_setzero_si256())) == 0;
}

// Sixteen terms, capped. `least` follows the least of them.
__attribute__((target("avx512f"))) inline __m512i avx512_terms(const std::uint32_t* codes,
                                                               __m512i& least) {
  const __m512i loaded = _mm512_loadu_si512(codes);
  least = _mm512_min_epu32(least, loaded);
  return _mm512_castps_si512(_mm512_cvtepi32_ps(_mm512_min_epu32(loaded, _mm512_set1_epi32(kCap))));
}

// The terms from lane `First` of `low` on. A load at that place would span two cache lines.
template <int First>
__attribute__((target("avx512f"))) inline __m512 lanes_from(__m512i low, __m512i high) {
  return _mm512_castsi512_ps(_mm512_alignr_epi32(high, low, First));
}

// One side of `decide`, from the lane of the furthest term to those of the nearer ones.
template <int Furthest, int... Nearer>
__attribute__((target("avx512f"))) inline void avx512_side(__m512i low, __m512i high,
                                                           __m512& product, __m512& slack) {
  static_assert(1 + sizeof...(Nearer) == kDepth);
  const __m512 unit = _mm512_set1_ps(1);
  __m512 p = unit, q = lanes_from<Furthest>(low, high), next;
  ((next = _mm512_fmadd_ps(lanes_from<Nearer>(low, high), q, p), p = q, q = next), ...);
  const __m512 inverse = unit / q;
  product *= _mm512_fmadd_ps(p + p, inverse, unit);
  slack = _mm512_fmadd_ps(inverse, inverse, slack);
}

__attribute__((target("avx512f"))) bool avx512_kernel(const std::uint32_t* window,
                                                      const std::uint32_t* upcoming,
                                                      Label* labels) {
  static_assert(kPad == 16);
  const __m512 unit = _mm512_set1_ps(1);
  __m512i least = _mm512_set1_epi32(1);
  __m512i behind = avx512_terms(window, least), here = avx512_terms(window + 16, least);
  for (std::size_t i = 0; i < kBlock; i += 16) {
    const __m512i ahead = avx512_terms(window + i + 32, least);
    __builtin_prefetch(upcoming + i);
    __m512 product = unit, slack = _mm512_setzero_ps();
    avx512_side<10, 11, 12, 13, 14, 15>(behind, here, product, slack);
    avx512_side<6, 5, 4, 3, 2, 1>(here, ahead, product, slack);
    const __mmask16 hit = _mm512_cmp_ps_mask(product, _mm512_set1_ps(3 + kMargin), _CMP_GT_OQ);
    const __mmask16 miss = _mm512_cmp_ps_mask(_mm512_fmadd_ps(_mm512_set1_ps(6), slack, product),
                                              _mm512_set1_ps(3 - kMargin), _CMP_LT_OQ);
    const __mmask16 is_one = _mm512_cmp_ps_mask(_mm512_castsi512_ps(here), unit, _CMP_EQ_OQ);
    __m512i code = _mm512_mask_mov_epi32(_mm512_set1_epi32(3), hit, _mm512_set1_epi32(1));
    code = _mm512_mask_mov_epi32(code, miss, _mm512_set1_epi32(2));
    _mm_storeu_si128(reinterpret_cast<__m128i*>(labels + i),
                     _mm512_maskz_cvtepi32_epi8(is_one, code));
    behind = here;
    here = ahead;
  }
  return _mm512_testn_epi32_mask(least, least) == 0;
}
#endif

#ifdef __aarch64__
bool neon_kernel(const std::uint32_t* window, const std::uint32_t* upcoming, Label* labels) {
  std::array<float, kWindow> a;
  uint32x4_t least = vdupq_n_u32(1);
  for (std::size_t i = 0; i < kWindow; i += 4) {
    const uint32x4_t codes = vld1q_u32(window + i);
    least = vminq_u32(least, codes);
    vst1q_f32(&a[i], vcvtq_f32_u32(vminq_u32(codes, vdupq_n_u32(kCap))));
  }
  const float32x4_t unit = vdupq_n_f32(1);
  const auto four_labels = [unit](const float* one) {
    float32x4_t product = unit, slack = vdupq_n_f32(0);
#pragma GCC unroll 2
    for (std::ptrdiff_t side = -1; side <= 1; side += 2) {
      float32x4_t p = unit, q = vld1q_f32(one + side * kDepth);
#pragma GCC unroll 5
      for (std::ptrdiff_t k = kDepth - 1; k > 0; --k)
        p = std::exchange(q, vfmaq_f32(p, vld1q_f32(one + side * k), q));
      const float32x4_t inverse = unit / q;
      product *= vfmaq_f32(unit, p + p, inverse);
      slack = vfmaq_f32(slack, inverse, inverse);
    }
    const uint32x4_t hit = vcgtq_f32(product, vdupq_n_f32(3 + kMargin)),
                     miss = vcltq_f32(vfmaq_n_f32(product, slack, 6), vdupq_n_f32(3 - kMargin));
    // A true comparison is -1, so 3 + 2 hit + miss is the label.
    return vmovn_u32((vdupq_n_u32(3) + hit + hit + miss) & vceqq_f32(vld1q_f32(one), unit));
  };
  for (std::size_t i = 0; i < kBlock; i += 8) {
    __builtin_prefetch(upcoming + i);
    vst1_u8(reinterpret_cast<std::uint8_t*>(labels + i),
            vmovn_u16(vcombine_u16(four_labels(&a[kPad + i]), four_labels(&a[kPad + i + 4]))));
  }
  return vminvq_u32(least) != 0;
}
#endif

auto kernel_for([[maybe_unused]] VectorPath path) {
#ifdef __x86_64__
  if (path == VectorPath::avx512) return avx512_kernel;
  if (path == VectorPath::avx2) return avx2_kernel;
#endif
#ifdef __aarch64__
  if (path == VectorPath::neon) return neon_kernel;
#endif
  return portable_kernel;
}

// Exactly the 1s have labels, and the deeper filter confirms each that has been decided.
[[maybe_unused]] bool second_filter_agrees(const Naturals& terms, std::size_t first,
                                           std::size_t last, const Label* labels) {
  for (std::size_t i = first; i < last; ++i) {
    if ((labels[i] == Label::none) == (terms[i] == 1)) return false;
    if (terms[i] == 1 && labels[i] != kUndecided && labels[i] != filter_one(terms, i)) return false;
  }
  return true;
}

}  // namespace

std::vector<VectorPath> available_paths() {
  std::vector<VectorPath> paths{VectorPath::portable};
#ifdef __x86_64__
  if (__builtin_cpu_supports("avx2") && __builtin_cpu_supports("fma"))
    paths.push_back(VectorPath::avx2);
  if (__builtin_cpu_supports("avx512f")) paths.push_back(VectorPath::avx512);
#endif
#ifdef __aarch64__
  paths.push_back(VectorPath::neon);
#endif
  return paths;
}

void filter_range(const Naturals& terms, std::size_t first, std::size_t last, VectorPath path,
                  Label* labels) {
  const std::span<const std::uint32_t> codes = Packed::codes(terms);
  const auto kernel = kernel_for(path);
  std::array<std::uint32_t, kWindow> padded;
  std::array<Label, kBlock> spare;
  for (std::size_t start = first; start < last; start += kBlock) {
    const bool inside = start >= kPad && start + kBlock + kPad <= codes.size(),
               whole = start + kBlock <= last;
    for (std::size_t i = 0; !inside && i < kWindow; ++i) {
      // Before the first term the index wraps round, and so is out of range too.
      padded[i] = start + i - kPad < codes.size() ? codes[start + i - kPad] : kCap;
    }
    const std::uint32_t* window = inside ? &codes[start - kPad] : padded.data();
    if (!kernel(window, start + kAhead + kBlock < codes.size() ? &codes[start + kAhead] : window,
                whole ? labels + start : spare.data())) {
      throw InputError("a partial quotient after a0 must be positive",
                       std::find(codes.begin(), codes.end(), 0) - codes.begin() + 1);
    }
    if (!whole) std::copy_n(spare.data(), last - start, labels + start);
  }
  CUTSEQ_ASSERT(second_filter_agrees(terms, first, last, labels));
}

std::vector<Label> filter_all(const Naturals& terms, VectorPath path) {
  std::vector<Label> labels(terms.size());
  filter_range(terms, 0, terms.size(), path, labels.data());
  return labels;
}

Label filter_one(const Naturals& terms, std::size_t i) {
  std::array<double, 2 * kDoubleDepth + 1> a;
  for (std::size_t k = 0; k < a.size(); ++k) {
    const std::size_t j = i + k - kDoubleDepth;
    a[k] =
        static_cast<double>(j < terms.size() ? std::min(terms[j].word(), kDoubleCap) : kDoubleCap);
  }
  return static_cast<Label>(decide<kDoubleDepth>(&a[kDoubleDepth], kDoubleMargin));
}

}  // namespace cutseq::detail
