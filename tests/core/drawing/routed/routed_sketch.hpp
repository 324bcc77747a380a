#pragma once

#include "tests/core/drawing/sketch.hpp"

namespace chordlink {

/** A drawing with routed links: four rings of six members, two leaves on each ring, and ten other nodes. */
struct RoutedSketch : Sketch {
  static constexpr int kFirstLeaf = 24;
  static constexpr int kFirstLoner = 32;

  explicit RoutedSketch(Random& random);
};

/** A link as it is drawn, from its source to its target. Empty for a tie inside a cluster. */
std::vector<std::vector<Point>> drawnPaths(const State& state);

}  // namespace chordlink
