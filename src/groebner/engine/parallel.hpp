/// @file
/// The engine's one way of using threads.
#pragma once

#include <cstddef>
#include <functional>

namespace groebner::detail::engine {

/// Calls `work(i)` for each `i` below `count`, on up to `threads` threads, and rethrows a failure.
///
/// Plain threads rather than OpenMP or TBB, whose locks the thread sanitizer can't see.
void parallel_for(unsigned threads, std::size_t count,
                  const std::function<void(std::size_t)>& work);

/// Calls both, at once if there are two threads.
inline void side_by_side(unsigned threads, auto first, auto second) {
  parallel_for(threads, 2, [&](std::size_t i) { i == 0 ? first() : second(); });
}

/// The number of cores that this process may use, but at most `asked` unless that is 0.
unsigned usable_threads(unsigned asked);

}  // namespace groebner::detail::engine
