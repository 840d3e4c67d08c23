// Large arrays get huge pages, where the system gives them only on request. With small pages, a third of the
// time on a million states goes to page faults and misses of the address cache.
#if defined(__linux__) && !defined(AFTOOLS_SANITIZED)

#include <cstdint>
#include <cstdlib>
#include <new>
#include <sys/mman.h>

// Once it has inlined these, GCC takes the pairing of new with free for a mistake.
[[gnu::noinline]] void* operator new(std::size_t size) {
  constexpr std::size_t kHugePage = std::size_t{1} << 21;
  void* block = nullptr;
  if (size < kHugePage) {
    block = std::malloc(size == 0 ? 1 : size);
  } else if (posix_memalign(&block, kHugePage, size) == 0) {
    madvise(block, size, MADV_HUGEPAGE);
  }
  if (block == nullptr) throw std::bad_alloc();
  return block;
}

[[gnu::noinline]] void operator delete(void* block) noexcept { std::free(block); }
[[gnu::noinline]] void operator delete(void* block, std::size_t /*size*/) noexcept { std::free(block); }

#endif
