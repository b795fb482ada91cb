#include <algorithm>
#include <cstring>

#include "groebner/engine/kernels/kernels.hpp"

namespace groebner::detail::engine {
namespace portable {

#define GROEBNER_KERNEL
using Vector = std::uint64_t;

inline Vector multiply(Vector a, Vector b) { return (a & 0xffffffffU) * (b & 0xffffffffU); }
inline Vector wrap(Vector a, Vector m) { return std::min(a, a - m); }
inline Vector spread(Coefficient c) { return c; }
inline bool is_zero(Vector a) { return a == 0; }

#include "groebner/engine/kernels/loops.hpp"
#undef GROEBNER_KERNEL

}  // namespace portable

Kernels portable_kernels() {
  return {"portable", portable::add_row, portable::eliminate, portable::add_multiples};
}

}  // namespace groebner::detail::engine
