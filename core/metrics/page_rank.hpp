#pragma once

#include <vector>

#include "core/metrics/edges.hpp"

namespace chordlink::metrics {

/**
 * PageRank by power iteration, with a damping of 0.85. The walk follows edges of positive weight in
 * proportion to it, and jumps anywhere from a node that has none. The values add up to 1.
 */
class PageRank {
 public:
  explicit PageRank(Edges edges);

  /** Does a round, and gives the share that is done: 1 at the end, and only then. */
  double advance();
  [[nodiscard]] const std::vector<double>& values() const { return ranks_; }

 private:
  Edges edges_;
  std::vector<double> outWeights_;
  std::vector<double> ranks_;
  int rounds_ = 0;
};

}  // namespace chordlink::metrics
