/// @file
/// Asking Linux for huge pages, which spare the engine most of its page faults.
#pragma once

#include <cstddef>

namespace groebner::cli {

/// Is told of each block from `malloc`, by `operator new` among others. Every few megabytes, it asks
/// for huge pages in the heap that the block came from.
void note_allocation(void* block, std::size_t size);

/// A block of this size gets a mapping of its own.
inline constexpr int bytes_mapped_alone = 1 << 25;

}  // namespace groebner::cli
