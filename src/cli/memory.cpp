#include "cli/memory.hpp"

#include <flint/flint.h>
#include <gmp.h>
#include <malloc.h>
#include <sys/resource.h>
#include <unistd.h>

#include <algorithm>
#include <cstdlib>
#include <new>

#include "cli/cgroup.hpp"
#include "cli/huge_pages.hpp"
#include "cli/watchdog.hpp"
#include "groebner/engine/parallel.hpp"

namespace groebner::cli {
namespace {

std::uint64_t machine_memory() {
  const auto installed =
      static_cast<std::uint64_t>(sysconf(_SC_PHYS_PAGES) * sysconf(_SC_PAGE_SIZE));
  return std::min(installed, cgroup_memory_limit());
}

rlim_t address_limit() {
  rlimit addresses{};
  getrlimit(RLIMIT_AS, &addresses);
  return addresses.rlim_cur;
}

// Left to themselves, GMP and FLINT abort.
// NOLINTBEGIN(*-no-malloc)
void* checked(void* block) {
  if (block == nullptr) out_of_memory();
  return block;
}
void* allocate(std::size_t size) {
  void* block = checked(std::malloc(size));
  note_allocation(block, size);
  return block;
}
void* reallocate(void* block, std::size_t /*old*/, std::size_t size) {
  return checked(std::realloc(block, size));
}
void* resize(void* block, std::size_t size) { return reallocate(block, 0, size); }
void* allocate_zeros(std::size_t count, std::size_t size) {
  return checked(std::calloc(count, size));
}
// NOLINTEND(*-no-malloc)

void tune_allocator([[maybe_unused]] rlim_t limit) {
#ifdef __GLIBC__
  // Each matrix reuses the last one's pages, instead of returning them and faulting in new ones.
  mallopt(M_TRIM_THRESHOLD, 1 << 30);
  mallopt(M_MMAP_THRESHOLD, bytes_mapped_alone);
  // Heaps grow in steps that have room for huge pages. Each thread's spare room counts against the
  // limits, so all of it together stays a small part of them.
  const rlim_t spare = std::min(limit, address_limit()) / 32 / detail::engine::usable_threads(0);
  mallopt(M_TOP_PAD, static_cast<int>(std::min<rlim_t>(spare, 60 << 20)));
#endif
}

}  // namespace

const char* limit_memory(std::optional<std::uint64_t> bytes) {
  std::set_new_handler(out_of_memory);
  mp_set_memory_functions(allocate, reallocate, nullptr);
  __flint_set_memory_functions(allocate, allocate_zeros, resize, std::free);
#ifdef GROEBNER_SANITIZED
  if (!bytes) return "";  // a sanitizer reserves terabytes
#endif
  rlimit limit{};
  getrlimit(RLIMIT_DATA, &limit);
  const std::uint64_t wanted = bytes.value_or(machine_memory() / 10 * 9);
  const bool is_capped = std::min(limit.rlim_cur, address_limit()) < wanted;
  limit.rlim_cur = std::min<rlim_t>(limit.rlim_cur, wanted);
  setrlimit(RLIMIT_DATA, &limit);
  tune_allocator(limit.rlim_cur);
  if (is_capped) return " Raise the cap that was set with ulimit.";
  return bytes ? " Raise --max-memory." : " It needs more than this machine or container has.";
}

}  // namespace groebner::cli
