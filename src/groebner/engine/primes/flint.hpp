/// @file
/// Owners for FLINT's numbers, and conversions to ours.
#pragma once

#include <gmp.h>
// FLINT declares its conversions only if GMP came first.
#include <flint/flint.h>
#include <flint/fmpq.h>
#include <flint/fmpz.h>

#include "groebner/algebra/integer.hpp"

namespace groebner::detail {

class Fmpz {
 public:
  explicit Fmpz(slong value = 0) { fmpz_set_si(&value_, value); }
  explicit Fmpz(const Integer& value) { fmpz_set_mpz(&value_, value.backend().data()); }
  Fmpz(const Fmpz&) = delete;
  Fmpz& operator=(const Fmpz&) = delete;
  ~Fmpz() { fmpz_clear(&value_); }

  fmpz* get() { return &value_; }
  [[nodiscard]] const fmpz* get() const { return &value_; }

  [[nodiscard]] Integer integer() const {
    Integer result;
    fmpz_get_mpz(result.backend().data(), &value_);
    return result;
  }

 private:
  fmpz value_ = 0;
};

/// FLINT keeps a cache for each thread. Call this on a thread that uses FLINT, to free it at the end.
inline void free_flint_cache_at_exit() {
  thread_local const struct Cleaner {
    Cleaner() = default;
    Cleaner(const Cleaner&) = delete;
    Cleaner& operator=(const Cleaner&) = delete;
    ~Cleaner() { flint_cleanup(); }
  } cleaner;
}

}  // namespace groebner::detail
