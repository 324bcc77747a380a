#pragma once

#include <vector>

#include "core/metrics/edges.hpp"

namespace chordlink::metrics {

/**
 * Brandes' algorithm. A node's value is its mean share of the shortest paths between two other nodes. Paths
 * count steps, not weights, and follow the arrows of a directed graph.
 */
class Betweenness {
 public:
  /** With fewer `samples` than nodes, the values are estimated from that many start nodes, always the same.
   */
  Betweenness(const Edges& edges, int samples);

  /** Does a short step, and gives the share that is done: 1 at the end, and only then. */
  double advance();
  [[nodiscard]] const std::vector<double>& values() const { return values_; }

 private:
  struct Step {
    int from;
    int to;
  };

  /** Adds what the paths from one node give. Gives the work that this took. */
  int addPathsFrom(int start);

  Csr<int> next_;
  /** For each node, how many start nodes its search stands for. */
  std::vector<int> searches_;
  /** How many of those are its leaves. */
  std::vector<int> leaves_;
  std::vector<double> values_;
  double scale_ = 0;
  int searched_ = 0;

  // One search's own, kept to spare allocations. Nodes are numbered here in the order in which they are
  // found.
  std::vector<int> numberOf_;
  std::vector<int> found_;
  std::vector<Step> steps_;
  std::vector<double> paths_;
  std::vector<double> onward_;
};

}  // namespace chordlink::metrics
