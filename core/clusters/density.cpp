#include "core/clusters/density.hpp"

#include <algorithm>

namespace chordlink {
namespace {

/** That of K4, the smallest clique whose straight links can cross. */
constexpr double kMinTiesPerNode = 1.5;
/** Chosen by trial. A lower limit puts more nodes into clusters, whose diagrams are then mostly empty. */
constexpr double kMinDensity = 0.2;
/** Chosen by trial. In a larger network, discs of four are too small and too many on the first screen. */
constexpr int kMaxSmallNetwork = 300;

/** For a node with exactly two neighbours left. */
bool closesTriangle(const WeightedGraph& graph, const std::vector<bool>& isPeeled, int node) {
  int a = -1;
  int b = -1;
  for (const Neighbour& other : graph.neighbours(node)) {
    if (!isPeeled[other.node]) (a < 0 ? a : b) = other.node;
  }
  if (graph.degree(a) > graph.degree(b)) std::swap(a, b);
  const std::span<const Neighbour> candidates = graph.neighbours(a);
  return std::any_of(candidates.begin(), candidates.end(),
                     [&](const Neighbour& other) { return other.node == b; });
}

}  // namespace

double density(const WeightedGraph& graph) {
  const double nodes = graph.nodeCount();
  return nodes < 2 ? 0 : 2.0 * graph.tieCount() / (nodes * (nodes - 1));
}

bool isDense(const WeightedGraph& graph) {
  return graph.tieCount() >= kMinTiesPerNode * graph.nodeCount() && density(graph) >= kMinDensity;
}

int minMembers(int nodeCount) { return nodeCount > kMaxSmallNetwork ? 5 : 4; }

std::vector<int> denseCore(const WeightedGraph& graph) {
  std::vector<int> degrees(graph.nodeCount());
  std::vector<bool> isPeeled(graph.nodeCount());
  std::vector<int> queue;
  for (int node = 0; node < graph.nodeCount(); ++node) {
    degrees[node] = graph.degree(node);
    if (degrees[node] < 3) queue.push_back(node);
  }
  for (int head = 0; head < count(queue); ++head) {
    const int node = queue[head];
    if (isPeeled[node] || (degrees[node] == 2 && closesTriangle(graph, isPeeled, node))) continue;
    isPeeled[node] = true;
    for (const Neighbour& other : graph.neighbours(node)) {
      if (--degrees[other.node] < 3) queue.push_back(other.node);
    }
  }
  std::vector<int> kept;
  for (int node = 0; node < graph.nodeCount(); ++node) {
    if (!isPeeled[node]) kept.push_back(node);
  }
  return kept;
}

std::vector<int> withoutLowestDegrees(const WeightedGraph& graph) {
  const Csr<int> byDegree(graph.nodeCount(), [&](auto add) {
    for (int node = 0; node < graph.nodeCount(); ++node) add(graph.degree(node), node);
  });
  return {byDegree.items().begin() + (graph.nodeCount() + 9) / 10, byDegree.items().end()};
}

std::vector<int> inWholeGraph(std::span<const int> indices, const std::vector<int>& nodes) {
  std::vector<int> result(indices.size());
  for (int i = 0; i < count(indices); ++i) result[i] = nodes[indices[i]];
  return result;
}

}  // namespace chordlink
