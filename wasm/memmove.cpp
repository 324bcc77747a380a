// Linked with -Oz, Emscripten 3's memmove, memcpy and memset go a byte at a time, and the refined solver and
// the router lose a sixth of their speed. These are a single instruction each. Only this file is built with
// -mbulk-memory, since Emscripten 3.1.6 cannot link that together with exceptions.
#if defined(__wasm_bulk_memory__) && __EMSCRIPTEN_major__ == 3

#include <cstddef>

extern "C" void* memmove(void* to, const void* from, std::size_t size) {
  return __builtin_memmove(to, from, size);
}

extern "C" void* memcpy(void* to, const void* from, std::size_t size) {
  return __builtin_memmove(to, from, size);
}

extern "C" void* memset(void* to, int value, std::size_t size) { return __builtin_memset(to, value, size); }

#endif
