#pragma once

// Four floats at once, through the vector extensions of GCC and Clang: WebAssembly SIMD in the browser, and
// the same arithmetic in native tests.
namespace chordlink::forces {

inline constexpr int kFloat4Size = 4;
using Float4 = float __attribute__((vector_size(16)));
using Int4 = int __attribute__((vector_size(16)));

inline Float4 positivePart(Float4 values) {
  return reinterpret_cast<Float4>(reinterpret_cast<Int4>(values) & (values > Float4{}));
}

inline Float4 lesser(Float4 a, Float4 b) { return b < a ? b : a; }
inline Float4 greater(Float4 a, Float4 b) { return a < b ? b : a; }

}  // namespace chordlink::forces
