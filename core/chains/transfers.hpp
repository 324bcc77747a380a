#pragma once

#include <span>
#include <vector>

#include "core/csr.hpp"

// Chains of dated edges, as when money is followed. In a chain each edge leaves the node that the one before
// it reached, no earlier than that one and at most a gap later.
namespace chordlink::chains {

/** Directed edges with a weight and a time each. Give all the same time to leave the order of time aside. */
struct Transfers {
  int nodeCount = 0;
  std::vector<int> sources;
  std::vector<int> targets;
  std::vector<double> weights;
  std::vector<double> times;
  /** The longest wait between two steps. It may be infinite. */
  double maxGap = 0;
};

/** For each node, some of the edges that leave it, in the order of time. Loops lead nowhere, and are left
 * out. */
class Departures {
 public:
  /** The transfers must outlive it. */
  Departures(const Transfers& transfers, const std::vector<int>& edges);

  [[nodiscard]] std::span<const int> from(int node) const { return edges_[node]; }
  /** The edges that can follow one in a chain. */
  [[nodiscard]] std::span<const int> after(int edge) const;
  /** All rows, end to end. The spans above lie in this. */
  [[nodiscard]] const std::vector<int>& all() const { return edges_.items(); }

 private:
  const Transfers* transfers_;
  Csr<int> edges_;
};

/** In the result of `follow`: an edge that no chain takes, and one that begins a chain. */
constexpr int kUnreached = -2;
constexpr int kFirstStep = -1;

struct Reach {
  /** The edges that are reached, those of fewer steps first, and of those the ends of heavier chains. */
  std::vector<int> order;
  /** By edge: the one before it in the heaviest of the shortest chains. A chain is as heavy as its lightest
   * edge. */
  std::vector<int> previous;
};

/** All that chains of up to `maxSteps` from some nodes take. It costs O(edges log edges). */
Reach follow(const Transfers& transfers, const std::vector<int>& starts, int maxSteps);

/** By node, the share of its receipts that leave it again within the gap. Each payment takes the latest
 * receipts. */
std::vector<double> passedOn(const Transfers& transfers);

}  // namespace chordlink::chains
