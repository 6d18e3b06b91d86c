#include <pthread.h>
#include <optional>

#include "cutseq/number/detail/flint/flint.hpp"

namespace cutseq::detail {

// A POSIX key is destroyed after the thread's own objects, which may hold FLINT's numbers.
void free_caches_at_thread_exit() {
  static const std::optional<pthread_key_t> key = []() -> std::optional<pthread_key_t> {
    pthread_key_t made{};
    if (pthread_key_create(&made, [](void*) { flint_cleanup(); }) != 0) return std::nullopt;
    return made;
  }();
  if (key) pthread_setspecific(*key, &key);
  thread_frees_caches = true;
}

}  // namespace cutseq::detail
