#ifdef __x86_64__
#include <immintrin.h>

#include <cstring>

#include "groebner/engine/kernels/kernels.hpp"

namespace groebner::detail::engine {
namespace avx512 {

#define GROEBNER_KERNEL [[gnu::target("avx512f")]]
using Vector [[gnu::vector_size(64)]] = std::uint64_t;

// NOLINTBEGIN(portability-simd-intrinsics, *-casting)
// With a full mask, because the plain form makes GCC 12 warn of its own header.
GROEBNER_KERNEL inline Vector multiply(Vector a, Vector b) {
  return Vector(_mm512_maskz_mul_epu32(0xff, __m512i(a), __m512i(b)));
}
GROEBNER_KERNEL inline Vector wrap(Vector a, Vector m) {
  return Vector(_mm512_maskz_min_epu64(0xff, __m512i(a), __m512i(a - m)));
}
GROEBNER_KERNEL inline Vector spread(Coefficient c) {
  return Vector(_mm512_set1_epi32(static_cast<int>(c)));
}
GROEBNER_KERNEL inline bool is_zero(Vector a) {
  return _mm512_test_epi64_mask(__m512i(a), __m512i(a)) == 0;
}
// NOLINTEND(portability-simd-intrinsics, *-casting)

#include "groebner/engine/kernels/loops.hpp"
#undef GROEBNER_KERNEL

}  // namespace avx512

Kernels avx512_kernels() {
  return {"AVX-512", avx512::add_row, avx512::eliminate, avx512::add_multiples};
}

}  // namespace groebner::detail::engine
#endif
