#pragma once

#include <vector>

#include "core/communities/weighted_graph.hpp"
#include "core/random.hpp"

namespace chordlink {

/** The graph in which each pair of nodes has the weight that a function gives it, and no edge for 0. */
template <class WeightOf>
WeightedGraph graphWhere(int nodeCount, WeightOf weightOf) {
  std::vector<int> sources;
  std::vector<int> targets;
  std::vector<double> weights;
  for (int high = 0; high < nodeCount; ++high) {
    for (int low = 0; low < high; ++low) {
      const double weight = weightOf(low, high);
      if (weight == 0) continue;
      sources.push_back(low);
      targets.push_back(high);
      weights.push_back(weight);
    }
  }
  return {nodeCount, sources, targets, weights};
}

}  // namespace chordlink
