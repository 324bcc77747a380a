#include "core/forces/lattice.hpp"

#include <algorithm>

#include "core/traversal.hpp"

namespace chordlink::forces {
namespace {

/** Chosen by trial: above the degrees of meshes and road maps, and below those of hubs. */
constexpr int kMaxDegree = 10;
/** No planar graph exceeds it. */
constexpr int kMaxMeanDegree = 6;

}  // namespace

std::vector<bool> findLattices(const WeightedGraph& graph, const Partition& components) {
  std::vector<bool> lattices(components.setCount);
  BreadthFirstSearch search(graph.nodeCount());
  for (int root = 0; root < graph.nodeCount(); ++root) {
    if (search.isReached(root)) continue;
    const std::span<const int> nodes = search.from(root, [&](int node, auto visit) {
      for (const Neighbour& next : graph.neighbours(node)) visit(next.node);
    });
    int maxDegree = 0;
    int degreeSum = 0;
    for (const int node : nodes) {
      maxDegree = std::max(maxDegree, graph.degree(node));
      degreeSum += graph.degree(node);
    }
    // A square grid of n nodes is at least about sqrt(n) deep from any node, and a small world about log(n).
    const double depth = search.depths()[nodes.back()];
    lattices[components.setOf[root]] = maxDegree <= kMaxDegree &&
                                       degreeSum <= kMaxMeanDegree * count(nodes) &&
                                       2 * depth * depth >= count(nodes);
  }
  return lattices;
}

}  // namespace chordlink::forces
