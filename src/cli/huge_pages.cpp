#include "cli/huge_pages.hpp"

#include <sys/mman.h>
#include <unistd.h>

#include <cstdint>
#include <cstdlib>
#include <new>

// glibc asks by itself only if the environment said so at the start. To restart the program for
// that would double the time of a small question.
#if defined(__GLIBC__) && !defined(GROEBNER_SANITIZED)

// NOLINTBEGIN(*-no-malloc, *-reinterpret-cast, *-int-to-ptr)
namespace groebner::cli {
namespace {

constexpr std::size_t huge_page = std::size_t{1} << 21U;
constexpr std::uintptr_t page = 4096;
constexpr std::uintptr_t thread_heap = std::uintptr_t{1} << 26U;  // its size, and its alignment

std::uintptr_t end_of_main_heap() noexcept { return reinterpret_cast<std::uintptr_t>(sbrk(0)); }
const std::uintptr_t start_of_main_heap = end_of_main_heap();

// It is only advice, so a failure does no harm.
void advise(std::uintptr_t first, std::uintptr_t end) {
  first -= first % page;
  madvise(reinterpret_cast<void*>(first), end - first, MADV_HUGEPAGE);
}

}  // namespace

void note_allocation(void* block, std::size_t size) {
  static constinit thread_local std::size_t unnoted = 0;
  unnoted += size;
  if (unnoted < huge_page) return;
  unnoted = 0;
  const auto address = reinterpret_cast<std::uintptr_t>(block);
  if (address < end_of_main_heap()) {
    if (start_of_main_heap != 0) advise(start_of_main_heap, end_of_main_heap());
  } else if (size >= bytes_mapped_alone) {
    advise(address, address + size);
  } else {
    const std::uintptr_t first = address - (address % thread_heap);
    advise(first, first + thread_heap);
  }
}

}  // namespace groebner::cli

void* operator new(std::size_t size) {
  while (true) {
    if (void* block = std::malloc(size)) {
      groebner::cli::note_allocation(block, size);
      return block;
    }
    if (std::get_new_handler() == nullptr) throw std::bad_alloc();
    std::get_new_handler()();
  }
}

[[gnu::noinline]] void operator delete(void* block) noexcept { std::free(block); }
[[gnu::noinline]] void operator delete(void* block, std::size_t /*size*/) noexcept {
  std::free(block);
}
// NOLINTEND(*-no-malloc, *-reinterpret-cast, *-int-to-ptr)

#else

void groebner::cli::note_allocation(void* /*block*/, std::size_t /*size*/) {}

#endif
