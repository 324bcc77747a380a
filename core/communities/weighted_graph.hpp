#pragma once

#include <span>
#include <vector>

#include "core/count.hpp"
#include "core/csr.hpp"
#include "core/ranking.hpp"

namespace chordlink {

struct Neighbour {
  int node;
  double weight;
};

/** A numbering of sets from 0, in the order of their first nodes. */
struct Partition {
  std::vector<int> setOf;
  int setCount = 0;

  /** Takes any labels below their own count. A negative label stands for no set, and is kept. */
  explicit Partition(std::vector<int> labels);

  /** A row for each set, with its nodes in rising order. */
  [[nodiscard]] Csr<int> members() const;
};

/**
 * An undirected graph as adjacency lists. All the edges between two nodes are one tie, with the sum of their
 * weights, and a loop adds only to its node's strength. Neighbours are in the order of their first edges.
 */
class WeightedGraph {
 public:
  WeightedGraph(int nodeCount, const std::vector<int>& sources, const std::vector<int>& targets,
                const std::vector<double>& weights);

  [[nodiscard]] int nodeCount() const { return count(strengths_); }
  /** The edges that it was made from, with loops and repeats. */
  [[nodiscard]] int edgeCount() const { return edgeCount_; }
  [[nodiscard]] int tieCount() const { return count(neighbours_) / 2; }
  [[nodiscard]] int degree(int node) const { return firstOf_[node + 1] - firstOf_[node]; }
  /** The weight of all edges at a node. A loop counts twice. */
  [[nodiscard]] double strength(int node) const { return strengths_[node]; }
  [[nodiscard]] double totalStrength() const;

  [[nodiscard]] std::span<const Neighbour> neighbours(int node) const {
    return {neighbours_.data() + firstOf_[node], neighbours_.data() + firstOf_[node + 1]};
  }

  /** One node for each set. Nodes in no set are left out. */
  [[nodiscard]] WeightedGraph contracted(const Partition& sets) const;

  /**
   * The subgraph of some distinct nodes, renumbered from 0 in the order given, with an edge for each tie.
   * Without `keepWeights`, each weighs 1. It costs the sum of their degrees, however large this graph is.
   */
  [[nodiscard]] WeightedGraph induced(const std::vector<int>& nodes, bool keepWeights = true) const;

  [[nodiscard]] Partition components() const;
  /** The components that remain when only ties within one label count. */
  [[nodiscard]] Partition components(const std::vector<int>& labels) const;

 private:
  explicit WeightedGraph(int nodeCount) : firstOf_(nodeCount + 1), strengths_(nodeCount) {}

  /** Fills an empty graph. `edgeAt(index)` gives a source, a target and a weight. */
  template <class EdgeAt>
  void sortEdges(int edgeCount, EdgeAt edgeAt);
  /** Makes one tie of all the items for one neighbour, in place. */
  void sumRepeats();

  /** Where each node's neighbours start, and then where the last one's end. */
  std::vector<int> firstOf_;
  std::vector<Neighbour> neighbours_;
  std::vector<double> strengths_;
  int edgeCount_ = 0;
  /** Scratch space of `induced`, all -1 between calls. */
  mutable std::vector<int> subgraphIndexOf_;
};

}  // namespace chordlink
