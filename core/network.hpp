#pragma once

#include <span>
#include <vector>

#include "core/count.hpp"

namespace chordlink {

/** All the edges between two nodes, whichever way they point. Its ends are those of the first of them. */
struct Tie {
  int source = 0;
  int target = 0;

  [[nodiscard]] int other(int node) const { return node == source ? target : source; }
};

/** The fixed structure of a graph. One tie is one mark in the drawing: a link or a chord. */
class Network {
 public:
  /** Takes the two ends of each edge. Ties are numbered in the order of their first edges. */
  Network(int nodeCount, const std::vector<int>& sources, const std::vector<int>& targets);

  [[nodiscard]] int nodeCount() const { return count(firstTie_) - 1; }
  [[nodiscard]] const std::vector<Tie>& ties() const { return ties_; }
  [[nodiscard]] const std::vector<int>& tieOfEdge() const { return tieOfEdge_; }

  /** In rising order. A loop is listed once. */
  [[nodiscard]] std::span<const int> tiesAt(int node) const {
    return {incident_.data() + firstTie_[node], incident_.data() + firstTie_[node + 1]};
  }

 private:
  std::vector<Tie> ties_;
  std::vector<int> tieOfEdge_;
  std::vector<int> firstTie_;
  std::vector<int> incident_;
};

}  // namespace chordlink
