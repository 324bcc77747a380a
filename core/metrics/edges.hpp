#pragma once

#include <vector>

#include "core/csr.hpp"

namespace chordlink::metrics {

/** A graph as its edges were given. Every metric adds repeated edges up, and ignores loops. */
struct Edges {
  int nodeCount = 0;
  std::vector<int> sources;
  std::vector<int> targets;
  std::vector<double> weights;
  bool directed = false;

  /** Calls `visit(from, to, weight)` for each edge but loops, and with `bothWays` for its reverse too. */
  template <class Visit>
  void forEachArc(bool bothWays, Visit visit) const {
    for (int edge = 0; edge < count(sources); ++edge) {
      if (sources[edge] == targets[edge]) continue;
      visit(sources[edge], targets[edge], weights[edge]);
      if (bothWays) visit(targets[edge], sources[edge], weights[edge]);
    }
  }

  /** For each node, the distinct nodes that its edges point to, and with `bothWays` those they come from. */
  [[nodiscard]] Csr<int> neighbours(bool bothWays) const;
};

}  // namespace chordlink::metrics
