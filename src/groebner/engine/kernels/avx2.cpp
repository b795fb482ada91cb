#ifdef __x86_64__
#include <immintrin.h>

#include <cstring>

#include "groebner/engine/kernels/kernels.hpp"

namespace groebner::detail::engine {
namespace avx2 {

#define GROEBNER_KERNEL [[gnu::target("avx2")]]
using Vector [[gnu::vector_size(32)]] = std::uint64_t;

// NOLINTBEGIN(portability-simd-intrinsics, *-casting)
GROEBNER_KERNEL inline Vector multiply(Vector a, Vector b) {
  return Vector(_mm256_mul_epu32(__m256i(a), __m256i(b)));
}
// There is no unsigned minimum, but a blend can look at the sign of the difference.
GROEBNER_KERNEL inline Vector wrap(Vector a, Vector m) {
  return Vector(_mm256_blendv_pd(__m256d(a - m), __m256d(a), __m256d(a - m)));
}
GROEBNER_KERNEL inline Vector spread(Coefficient c) {
  return Vector(_mm256_set1_epi32(static_cast<int>(c)));
}
GROEBNER_KERNEL inline bool is_zero(Vector a) {
  return _mm256_testz_si256(__m256i(a), __m256i(a)) != 0;
}
// NOLINTEND(portability-simd-intrinsics, *-casting)

#include "groebner/engine/kernels/loops.hpp"
#undef GROEBNER_KERNEL

}  // namespace avx2

Kernels avx2_kernels() { return {"AVX2", avx2::add_row, avx2::eliminate, avx2::add_multiples}; }

}  // namespace groebner::detail::engine
#endif
