#pragma once

// Four floats at once, through the vector extensions of GCC and Clang: WebAssembly SIMD in the browser, and
// the same arithmetic in native tests.
namespace chordlink::forces {

inline constexpr int kLanes = 4;
using Lanes = float __attribute__((vector_size(16)));
using LaneMask = int __attribute__((vector_size(16)));

inline Lanes positivePart(Lanes lanes) {
  return reinterpret_cast<Lanes>(reinterpret_cast<LaneMask>(lanes) & (lanes > Lanes{}));
}

}  // namespace chordlink::forces
