#include "groebner/fields/flint.hpp"

#include "groebner/algebra/reserve.hpp"

namespace groebner::detail {
namespace {

// FLINT too aborts if it is refused memory. Whichever allocator it has gets a second try.
struct FlintAllocator {
  void* (*allocate)(std::size_t);
  void* (*allocate_zeros)(std::size_t, std::size_t);
  void* (*reallocate)(void*, std::size_t);
  void (*free)(void*);

  static FlintAllocator current() noexcept {
    FlintAllocator now{};
    __flint_get_memory_functions(&now.allocate, &now.allocate_zeros, &now.reallocate, &now.free);
    return now;
  }
  void install() const noexcept {
    __flint_set_memory_functions(allocate, allocate_zeros, reallocate, free);
  }
};

const FlintAllocator found_in_flint = FlintAllocator::current();

template <auto function, class... Arguments>
void* twice(Arguments... arguments) {
  const auto request = [&] { return (found_in_flint.*function)(arguments...); };
  void* block = request();
  return block != nullptr ? block : retry_with_reserve(std::ref(request));
}

const struct FlintGuard {
  FlintAllocator ours{twice<&FlintAllocator::allocate>, twice<&FlintAllocator::allocate_zeros>,
                      twice<&FlintAllocator::reallocate>, found_in_flint.free};

  FlintGuard() noexcept { ours.install(); }
  FlintGuard(const FlintGuard&) = delete;
  FlintGuard& operator=(const FlintGuard&) = delete;
  ~FlintGuard() {
    if (FlintAllocator::current().allocate == ours.allocate) found_in_flint.install();
  }
} flint_guard;

}  // namespace

Integer integer_of(const fmpz* n) {
  Integer result;
  fmpz_get_mpz(gmp_of(result), n);
  return result;
}

Rational rational_of(const fmpq* q) {
  Rational result;
  fmpq_get_mpq(gmp_of(result), q);
  return result;
}

void require_addressable(std::uint64_t degree) {
  if (degree >= PTRDIFF_MAX / sizeof(fq_struct)) throw std::bad_alloc();
}

}  // namespace groebner::detail
