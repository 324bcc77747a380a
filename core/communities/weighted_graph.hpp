#pragma once

#include <span>
#include <vector>

#include "core/count.hpp"

namespace chordlink {

struct Neighbour {
  int node = 0;
  double weight = 0;
};

/** A numbering of sets from 0, in the order of their first nodes. */
struct Partition {
  std::vector<int> setOf;
  int setCount = 0;

  /** Takes any labels below their own count. A negative label stands for no set, and is kept. */
  explicit Partition(std::vector<int> labels);
};

/** An undirected graph in compressed rows. Parallel edges are summed, and loops are kept apart. */
class WeightedGraph {
 public:
  WeightedGraph(int nodeCount, const std::vector<int>& sources, const std::vector<int>& targets,
                const std::vector<double>& weights);

  [[nodiscard]] int nodeCount() const { return count(strengths_); }
  /** Pairs of adjacent nodes. */
  [[nodiscard]] int tieCount() const { return count(neighbours_) / 2; }
  [[nodiscard]] int degree(int node) const { return first_[node + 1] - first_[node]; }
  /** The weight of all edges at a node. A loop counts twice. */
  [[nodiscard]] double strength(int node) const { return strengths_[node]; }
  [[nodiscard]] double totalStrength() const;

  [[nodiscard]] std::span<const Neighbour> around(int node) const {
    return {neighbours_.data() + first_[node], neighbours_.data() + first_[node + 1]};
  }

  /** One node for each set. Nodes in no set are left out. */
  [[nodiscard]] WeightedGraph contracted(const Partition& sets) const;

  /** The connected pieces that remain when only ties within one label count. */
  [[nodiscard]] Partition components(const std::vector<int>& labels) const;

 private:
  WeightedGraph() = default;

  std::vector<int> first_;
  std::vector<Neighbour> neighbours_;
  std::vector<double> strengths_;
};

/** 0, 1, 2 and so on. */
std::vector<int> sequence(int length);

/** The nodes set by set, rising within each. Nodes in no set are left out. */
std::vector<int> sortedBySet(const Partition& sets);

}  // namespace chordlink
