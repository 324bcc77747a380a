#pragma once

#include <cstdint>
#include <utility>
#include <vector>

#include "core/count.hpp"

namespace chordlink {

/** A 64-bit linear congruential generator. The standard distributions differ between libraries. */
class Random {
 public:
  explicit Random(std::uint64_t seed) : state_(seed) { next(); }

  std::uint32_t next() {
    state_ = state_ * 6364136223846793005ULL + 1442695040888963407ULL;
    return static_cast<std::uint32_t>(state_ >> 32);
  }

  /** In [0, bound). */
  int below(int bound) { return static_cast<int>((std::uint64_t{next()} * bound) >> 32); }

  /** In [0, 1). */
  double unit() { return next() / 4294967296.0; }

  double between(double low, double high) { return low + (high - low) * unit(); }

  template <class T>
  void shuffle(std::vector<T>& items) {
    for (int i = count(items) - 1; i > 0; --i) std::swap(items[i], items[below(i + 1)]);
  }

 private:
  std::uint64_t state_;
};

}  // namespace chordlink
