#include "cutseq/system/memory.hpp"

#include <flint/flint.h>
#include <gmp.h>
#include <cstdlib>

namespace cutseq {
namespace {

void (*exhausted)() = nullptr;

void* checked(void* block) {
  if (block == nullptr) exhausted();
  return block;
}

void* allocate(std::size_t size) { return checked(std::malloc(size)); }
void* reallocate(void* block, std::size_t size) { return checked(std::realloc(block, size)); }

}  // namespace

void on_exhausted_memory(void (*handler)()) {
  exhausted = handler;
  mp_set_memory_functions(
      allocate, [](void* block, std::size_t, std::size_t size) { return reallocate(block, size); },
      nullptr);
  __flint_set_memory_functions(
      allocate, [](std::size_t n, std::size_t size) { return checked(std::calloc(n, size)); },
      reallocate, std::free);
}

}  // namespace cutseq
