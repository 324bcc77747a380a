#include "core/forces/lattice.hpp"

#include <algorithm>

namespace chordlink::forces {
namespace {

constexpr int kLargestDegree = 10;
/** No planar graph exceeds it. */
constexpr int kMeanDegree = 6;

}  // namespace

std::vector<int> findLattices(const WeightedGraph& graph, const Partition& components) {
  std::vector<int> lattices(components.setCount);
  std::vector<int> depths(graph.nodeCount(), -1);
  std::vector<int> queue;
  for (int root = 0; root < graph.nodeCount(); ++root) {
    if (depths[root] >= 0) continue;
    depths[root] = 0;
    queue.assign(1, root);
    int largestDegree = 0;
    int degreeSum = 0;
    for (int head = 0; head < count(queue); ++head) {
      const int node = queue[head];
      largestDegree = std::max(largestDegree, graph.degree(node));
      degreeSum += graph.degree(node);
      for (const Neighbour& next : graph.around(node)) {
        if (depths[next.node] >= 0) continue;
        depths[next.node] = depths[node] + 1;
        queue.push_back(next.node);
      }
    }
    const double depth = depths[queue.back()];
    lattices[components.setOf[root]] = largestDegree <= kLargestDegree &&
                                       degreeSum <= kMeanDegree * count(queue) &&
                                       2 * depth * depth >= count(queue);
  }
  return lattices;
}

}  // namespace chordlink::forces
