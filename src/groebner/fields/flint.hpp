/// @file
/// The one owner of everything that FLINT and Arb allocate, and conversions to our numbers.
#pragma once

#include <tuple>
#include <utility>
#include <vector>

#include "groebner/algebra/gmp.hpp"
// These come second: FLINT declares its conversions only if GMP came first.
#include <flint/flint.h>
#include <flint/fmpq.h>
#include <flint/fmpq_mpoly.h>
#include <flint/fmpq_mpoly_factor.h>
#include <flint/fmpq_poly.h>
#include <flint/fmpz.h>
#include <flint/fmpz_mod.h>
#include <flint/fmpz_mod_mpoly.h>
#include <flint/fmpz_mod_mpoly_factor.h>
#include <flint/fmpz_mod_poly.h>
#include <flint/fmpz_mod_poly_factor.h>
#include <flint/fmpz_poly.h>
#include <flint/fmpz_poly_factor.h>
#include <flint/fmpz_vec.h>
#include <flint/fq.h>
#include <flint/fq_poly.h>
#include <flint/fq_poly_factor.h>
#include <flint/nmod_poly.h>
#include <flint/nmod_poly_factor.h>
#include <flint/ulong_extras.h>
#if __FLINT_VERSION >= 3
#include <flint/acb.h>
#include <flint/arb_fmpz_poly.h>
#else
#include <acb.h>
#include <arb_fmpz_poly.h>
#endif

namespace groebner::detail {

/// To own a further type, give it `create` and `destroy` here, and `assign` if it is to be copied.
namespace flint {

// clang-format off
inline void create(fmpz* x) { fmpz_init(x); }
inline void create(fmpz* x, const Integer& n) { fmpz_init(x); fmpz_set_mpz(x, gmp_of(n)); }
inline void destroy(fmpz* x) { fmpz_clear(x); }

inline void create(fmpq* x) { fmpq_init(x); }
inline void create(fmpq* x, const Rational& q) { fmpq_init(x); fmpq_set_mpq(x, gmp_of(q)); }
inline void destroy(fmpq* x) { fmpq_clear(x); }
// clang-format on

inline void create(fmpz_comb_struct* x, const std::vector<ulong>& primes) {
  fmpz_comb_init(x, primes.data(), std::ssize(primes));
}
inline void destroy(fmpz_comb_struct* x) { fmpz_comb_clear(x); }
inline void create(fmpz_comb_temp_struct* x, const fmpz_comb_struct* comb) {
  fmpz_comb_temp_init(x, comb);
}
inline void destroy(fmpz_comb_temp_struct* x) { fmpz_comb_temp_clear(x); }

inline void create(fmpz_poly_struct* x) { fmpz_poly_init(x); }
inline void destroy(fmpz_poly_struct* x) { fmpz_poly_clear(x); }
inline void assign(fmpz_poly_struct* x, const fmpz_poly_struct* y) { fmpz_poly_set(x, y); }
inline void create(fmpz_poly_factor_struct* x) { fmpz_poly_factor_init(x); }
inline void destroy(fmpz_poly_factor_struct* x) { fmpz_poly_factor_clear(x); }

inline void create(fmpq_poly_struct* x) { fmpq_poly_init(x); }
inline void destroy(fmpq_poly_struct* x) { fmpq_poly_clear(x); }
inline void assign(fmpq_poly_struct* x, const fmpq_poly_struct* y) { fmpq_poly_set(x, y); }

inline void create(nmod_poly_struct* x, ulong prime = 2) { nmod_poly_init(x, prime); }
inline void destroy(nmod_poly_struct* x) { nmod_poly_clear(x); }
inline void assign(nmod_poly_struct* x, const nmod_poly_struct* y) {
  x->mod = y->mod;
  nmod_poly_set(x, y);
}
inline void create(nmod_poly_factor_struct* x) { nmod_poly_factor_init(x); }
inline void destroy(nmod_poly_factor_struct* x) { nmod_poly_factor_clear(x); }
inline void create(nmod_berlekamp_massey_struct* x, ulong prime) {
  nmod_berlekamp_massey_init(x, prime);
}
inline void destroy(nmod_berlekamp_massey_struct* x) { nmod_berlekamp_massey_clear(x); }

using ModularContext = fmpz_mod_ctx_struct;
inline void create(ModularContext* x, const fmpz* prime) { fmpz_mod_ctx_init(x, prime); }
inline void destroy(ModularContext* x) { fmpz_mod_ctx_clear(x); }
inline void create(fmpz_mod_poly_struct* x, const ModularContext* c) { fmpz_mod_poly_init(x, c); }
inline void destroy(fmpz_mod_poly_struct* x, const ModularContext* c) { fmpz_mod_poly_clear(x, c); }
inline void create(fmpz_mod_poly_factor_struct* x, const ModularContext* c) {
  fmpz_mod_poly_factor_init(x, c);
}
inline void destroy(fmpz_mod_poly_factor_struct* x, const ModularContext* c) {
  fmpz_mod_poly_factor_clear(x, c);
}

using RationalContext = fmpq_mpoly_ctx_struct;
inline void create(RationalContext* x, slong variables) {
  fmpq_mpoly_ctx_init(x, variables, ORD_LEX);
}
inline void destroy(RationalContext* x) { fmpq_mpoly_ctx_clear(x); }
inline void create(fmpq_mpoly_struct* x, const RationalContext* c) { fmpq_mpoly_init(x, c); }
inline void destroy(fmpq_mpoly_struct* x, const RationalContext* c) { fmpq_mpoly_clear(x, c); }
inline void assign(fmpq_mpoly_struct* x, const fmpq_mpoly_struct* y, const RationalContext* c) {
  fmpq_mpoly_set(x, y, c);
}
inline void create(fmpq_mpoly_factor_struct* x, const RationalContext* c) {
  fmpq_mpoly_factor_init(x, c);
}
inline void destroy(fmpq_mpoly_factor_struct* x, const RationalContext* c) {
  fmpq_mpoly_factor_clear(x, c);
}

using ResidueContext = fmpz_mod_mpoly_ctx_struct;
inline void create(ResidueContext* x, slong variables, const fmpz* prime) {
  fmpz_mod_mpoly_ctx_init(x, variables, ORD_LEX, prime);
}
inline void destroy(ResidueContext* x) { fmpz_mod_mpoly_ctx_clear(x); }
inline void create(fmpz_mod_mpoly_struct* x, const ResidueContext* c) { fmpz_mod_mpoly_init(x, c); }
inline void destroy(fmpz_mod_mpoly_struct* x, const ResidueContext* c) {
  fmpz_mod_mpoly_clear(x, c);
}
inline void assign(fmpz_mod_mpoly_struct* x, const fmpz_mod_mpoly_struct* y,
                   const ResidueContext* c) {
  fmpz_mod_mpoly_set(x, y, c);
}
inline void create(fmpz_mod_mpoly_factor_struct* x, const ResidueContext* c) {
  fmpz_mod_mpoly_factor_init(x, c);
}
inline void destroy(fmpz_mod_mpoly_factor_struct* x, const ResidueContext* c) {
  fmpz_mod_mpoly_factor_clear(x, c);
}

using GaloisContext = fq_ctx_struct;
inline void create(GaloisContext* x, const fmpz_mod_poly_struct* modulus, const ModularContext* c) {
  fq_ctx_init_modulus(x, modulus, c, "a");
}
inline void destroy(GaloisContext* x) { fq_ctx_clear(x); }
inline void create(fq_poly_struct* x, const GaloisContext* c) { fq_poly_init(x, c); }
inline void destroy(fq_poly_struct* x, const GaloisContext* c) { fq_poly_clear(x, c); }
inline void create(fq_poly_factor_struct* x, const GaloisContext* c) { fq_poly_factor_init(x, c); }
inline void destroy(fq_poly_factor_struct* x, const GaloisContext* c) {
  fq_poly_factor_clear(x, c);
}

inline void create(acb_struct* x) { acb_init(x); }
inline void destroy(acb_struct* x) { acb_clear(x); }
inline void assign(acb_struct* x, const acb_struct* y) { acb_set(x, y); }
inline void create(arb_struct* x) { arb_init(x); }
inline void destroy(arb_struct* x) { arb_clear(x); }
inline void create(mag_struct* x) { mag_init(x); }
inline void destroy(mag_struct* x) { mag_clear(x); }

}  // namespace flint

/// FLINT keeps a cache for each thread. This has it freed when the present thread ends.
inline void free_flint_cache_at_exit() {
  thread_local const struct Cleaner {
    Cleaner() = default;
    Cleaner(const Cleaner&) = delete;
    Cleaner& operator=(const Cleaner&) = delete;
    ~Cleaner() { flint_cleanup(); }
  } cleaner;
}

/// A value of FLINT's, which the C functions take as it is. Unless it is given one, it is zero.
///
/// Some types need a `Context`, such as their ring. It comes first, and must outlive the value.
template <class T, class... Context>
class Owned {
 public:
  Owned() {
    free_flint_cache_at_exit();
    flint::create(&value_);
  }
  template <class... Arguments>
  explicit Owned(const Context*... context, const Arguments&... arguments) : context_(context...) {
    free_flint_cache_at_exit();
    flint::create(&value_, context..., arguments...);
  }
  Owned(const Owned& other) : Owned(std::get<const Context*>(other.context_)...) {
    flint::assign(&value_, &other.value_, std::get<const Context*>(context_)...);
  }
  Owned(Owned&& other) noexcept : Owned(std::get<const Context*>(other.context_)...) {
    std::swap(value_, other.value_);
  }
  Owned& operator=(Owned other) noexcept {
    std::swap(value_, other.value_);
    std::swap(context_, other.context_);
    return *this;
  }
  ~Owned() { flint::destroy(&value_, std::get<const Context*>(context_)...); }

  operator T*() { return &value_; }              // NOLINT(*-explicit-*): as FLINT's own types do
  operator const T*() const { return &value_; }  // NOLINT(*-explicit-*)
  T* operator->() { return &value_; }
  const T* operator->() const { return &value_; }

 private:
  T value_{};
  [[no_unique_address]] std::tuple<const Context*...> context_;
};

using Fmpz = Owned<fmpz>;
using Fmpq = Owned<fmpq>;

Integer integer_of(const fmpz* n);
Rational rational_of(const fmpq* q);

/// FLINT does not check the size of a dense polynomial for overflow, which 32 bits allow.
/// Throws std::bad_alloc if one of this degree could not be addressed.
void require_addressable(std::uint64_t degree);

}  // namespace groebner::detail
