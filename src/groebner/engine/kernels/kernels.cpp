#include "groebner/engine/kernels/kernels.hpp"

#include <boost/integer/mod_inverse.hpp>

namespace groebner::detail::engine {

Coefficient Modulus::invert(Coefficient a) const {
  return static_cast<Coefficient>(
      boost::integer::mod_inverse<std::int64_t>(a, static_cast<std::int64_t>(p)));
}

const std::vector<Kernels>& available_kernels() {
  static const std::vector<Kernels> available = [] {
    std::vector<Kernels> found;
#ifdef __x86_64__
    if (__builtin_cpu_supports("avx512f")) found.push_back(avx512_kernels());
    if (__builtin_cpu_supports("avx2")) found.push_back(avx2_kernels());
#endif
    found.push_back(portable_kernels());
    return found;
  }();
  return available;
}

const Kernels*& default_kernels() {
  static const Kernels* chosen = available_kernels().data();
  return chosen;
}

}  // namespace groebner::detail::engine
