#include "tests/measure/realtime_guard.h"

#include <dlfcn.h>
#include <pthread.h>

#include <cerrno>
#include <cstddef>

namespace rotunda {
namespace {

thread_local bool guarding = false;
thread_local int offence_count = 0;

void note_offence() { offence_count += guarding ? 1 : 0; }

}  // namespace

RealtimeGuard::RealtimeGuard() {
  offence_count = 0;
  guarding = true;
}
RealtimeGuard::~RealtimeGuard() { guarding = false; }
int RealtimeGuard::offences() const { return offence_count; }

}  // namespace rotunda

// The C library's and the sanitizers' own names.
// NOLINTBEGIN(bugprone-reserved-identifier,readability-inconsistent-declaration-parameter-name)
extern "C" {

#if defined(__SANITIZE_ADDRESS__) || defined(__SANITIZE_THREAD__)
void __sanitizer_malloc_hook(const volatile void*, std::size_t) { rotunda::note_offence(); }
void __sanitizer_free_hook(const volatile void*) { rotunda::note_offence(); }
#else
void* __libc_malloc(std::size_t);
void* __libc_calloc(std::size_t, std::size_t);
void* __libc_realloc(void*, std::size_t);
void* __libc_memalign(std::size_t, std::size_t);
void __libc_free(void*);

void* malloc(std::size_t bytes) noexcept {
  rotunda::note_offence();
  return __libc_malloc(bytes);
}
void* calloc(std::size_t count, std::size_t bytes) noexcept {
  rotunda::note_offence();
  return __libc_calloc(count, bytes);
}
void* realloc(void* memory, std::size_t bytes) noexcept {
  rotunda::note_offence();
  return __libc_realloc(memory, bytes);
}
void* memalign(std::size_t alignment, std::size_t bytes) noexcept {
  rotunda::note_offence();
  return __libc_memalign(alignment, bytes);
}
void* aligned_alloc(std::size_t alignment, std::size_t bytes) noexcept {
  return memalign(alignment, bytes);
}
int posix_memalign(void** memory, std::size_t alignment, std::size_t bytes) noexcept {
  *memory = memalign(alignment, bytes);
  return *memory ? 0 : ENOMEM;
}
void free(void* memory) noexcept {
  if (memory) rotunda::note_offence();
  __libc_free(memory);
}
#endif

int pthread_mutex_lock(pthread_mutex_t* mutex) noexcept {
  using Lock = int (*)(pthread_mutex_t*);
  static thread_local Lock real = nullptr;
  if (!real) real = reinterpret_cast<Lock>(dlsym(RTLD_NEXT, "pthread_mutex_lock"));
  rotunda::note_offence();
  return real(mutex);
}
}
// NOLINTEND(bugprone-reserved-identifier,readability-inconsistent-declaration-parameter-name)
