#include "groebner/engine/parallel.hpp"

#include <pthread.h>
#include <sched.h>

#include <algorithm>
#include <atomic>
#include <condition_variable>
#include <exception>
#include <memory>
#include <mutex>
#include <system_error>
#include <thread>
#include <vector>

namespace groebner::detail::engine {
namespace {

// Threads that sleep between loops: a loop may last only a millisecond, and waking a thread is far
// quicker than starting one.
class Crew {
 public:
  Crew() = default;
  Crew(const Crew&) = delete;
  Crew& operator=(const Crew&) = delete;
  ~Crew() {
    std::unique_lock lock(mutex_);
    closing_ = true;
    lock.unlock();
    changed_.notify_all();
    for (std::thread& thread : threads_) thread.join();
  }

  // Runs `task` here, and on up to `helpers` threads that wake before it is over here.
  void run(std::size_t helpers, const std::function<void()>& task) {
    std::unique_lock lock(mutex_);
    if (task_ != nullptr) {  // a loop inside a loop
      lock.unlock();
      task();
      return;
    }
    hire(helpers);
    task_ = &task;
    places_ = helpers;
    lock.unlock();
    changed_.notify_all();
    task();
    lock.lock();
    places_ = 0;
    changed_.wait(lock, [&] { return busy_ == 0; });
    task_ = nullptr;
  }

 private:
  void hire(std::size_t helpers) try {
    while (threads_.size() < helpers) threads_.emplace_back([this] { serve(); });
  } catch (const std::system_error&) {
    return;  // under a tight cap on memory, make do with fewer
  }

  void serve() {
    std::unique_lock lock(mutex_);
    while (true) {
      changed_.wait(lock, [&] { return closing_ || places_ > 0; });
      if (closing_) return;
      --places_;
      ++busy_;
      lock.unlock();
      (*task_)();
      lock.lock();
      --busy_;
      changed_.notify_all();
    }
  }

  std::mutex mutex_;
  std::condition_variable changed_;
  const std::function<void()>* task_ = nullptr;
  std::size_t places_ = 0;
  std::size_t busy_ = 0;
  bool closing_ = false;
  std::vector<std::thread> threads_;
};

// The child of a fork has none of the threads, and would wait for them for ever. So it abandons the
// crew, locks and all, and hires another.
Crew& own_crew() {
  thread_local std::unique_ptr<Crew> crew;
  [[maybe_unused]] static const Crew* volatile abandoned = nullptr;  // in sight of a leak checker
  [[maybe_unused]] static const int registered =
      pthread_atfork(nullptr, nullptr, [] { abandoned = crew.release(); });
  if (!crew) crew = std::make_unique<Crew>();
  return *crew;
}

}  // namespace

void parallel_for(unsigned threads, std::size_t count,
                  const std::function<void(std::size_t)>& work) {
  if (threads <= 1 || count <= 1 || WorkLimit::is_set()) {  // only this thread's steps are counted
    for (std::size_t i = 0; i < count; ++i) {
      stop_if_asked();
      work(i);
    }
    return;
  }
  std::atomic<std::size_t> next = 0;
  std::exception_ptr failure;
  std::atomic_flag has_failed;
  const std::atomic<bool>* flag = StopScope::current();
  own_crew().run(std::min<std::size_t>(threads, count) - 1, [&] {
    const StopScope scope(flag);
    try {
      for (std::size_t i = next++; i < count; i = next++) {
        stop_if_asked();
        work(i);
      }
    } catch (...) {
      next = count;
      if (!has_failed.test_and_set()) failure = std::current_exception();
    }
  });
  if (failure) std::rethrow_exception(failure);
}

unsigned usable_threads(unsigned asked) {
  if (WorkLimit::is_set()) return 1;
  unsigned cores = std::max(1U, std::thread::hardware_concurrency());  // 1 in a browser
#ifdef __linux__
  cpu_set_t allowed{};
  if (sched_getaffinity(0, sizeof allowed, &allowed) == 0)
    cores = static_cast<unsigned>(CPU_COUNT(&allowed));
#endif
  return asked > 0 ? std::min(asked, cores) : cores;
}

}  // namespace groebner::detail::engine
