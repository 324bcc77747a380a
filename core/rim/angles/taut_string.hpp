#pragma once

#include <vector>

namespace chordlink::rim {

/** Limits on n points round a circle: point i lies in [low[i], high[i]], and point n is point 0 + period. */
struct Bounds {
  /** Stands for no limit. */
  static constexpr double kUnbounded = 1e9;

  std::vector<double> low;
  std::vector<double> high;
  double period = 0;

  /**
   * Takes `lengths[i]` out of the step from point i to the next, and tightens the limits so that no step can
   * be negative.
   */
  void reserve(const std::vector<double>& lengths);

  /**
   * The n + 1 points whose steps follow the positive `weights` as closely as the limits allow. If the whole
   * can turn freely, point 0 comes as near as it can to the direction `start`.
   */
  std::vector<double> tautString(const std::vector<double>& weights, double start) const;
};

}  // namespace chordlink::rim
