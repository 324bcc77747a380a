// Maslov and Sneppen's swaps: two ties a-b and c-d become a-d and c-b, unless one of those is there already
// or is a loop. Each try scans the neighbours of the four ends.
#include "core/communities/rewiring.hpp"

#include <algorithm>

#include "core/random.hpp"

namespace chordlink {
namespace {

/** A try takes two ties, so this leaves about one in 400 untried. */
constexpr int kTriesPerTie = 3;

}  // namespace

WeightedGraph rewired(const WeightedGraph& graph, int seed) {
  std::vector<int> sources;
  std::vector<int> targets;
  std::vector<double> weights;
  std::vector<std::vector<int>> neighbours(graph.nodeCount());
  for (int node = 0; node < graph.nodeCount(); ++node) {
    for (const auto& [other, weight] : graph.neighbours(node)) {
      neighbours[node].push_back(other);
      if (other < node) continue;
      sources.push_back(node);
      targets.push_back(other);
      weights.push_back(weight);
    }
  }
  const auto placeOf = [&](int node, int other) {
    return std::find(neighbours[node].begin(), neighbours[node].end(), other);
  };
  const auto isFree = [&](int a, int b) { return a != b && placeOf(a, b) == neighbours[a].end(); };
  Random random(seed);
  for (int tries = kTriesPerTie * count(sources); tries > 0; --tries) {
    const int one = random.below(count(sources));
    const int other = random.below(count(sources));
    if (random.below(2) == 0) std::swap(sources[other], targets[other]);
    const int a = sources[one];
    const int b = targets[one];
    const int c = sources[other];
    const int d = targets[other];
    if (!isFree(a, d) || !isFree(c, b)) continue;
    *placeOf(a, b) = d;
    *placeOf(b, a) = c;
    *placeOf(c, d) = b;
    *placeOf(d, c) = a;
    std::swap(targets[one], targets[other]);
  }
  return {graph.nodeCount(), sources, targets, weights};
}

}  // namespace chordlink
