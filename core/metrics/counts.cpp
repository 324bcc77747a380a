#include "core/metrics/counts.hpp"

#include <algorithm>

namespace chordlink::metrics {

std::vector<double> degrees(const Edges& edges) {
  const Csr<int> neighbours = edges.neighbours(true);
  std::vector<double> values(edges.nodeCount);
  for (int node = 0; node < edges.nodeCount; ++node) values[node] = count(neighbours[node]);
  return values;
}

std::vector<double> strengths(const Edges& edges, Way way) {
  std::vector<double> values(edges.nodeCount);
  edges.forEachArc(way == Way::Both || !edges.directed,
                   [&](int from, int to, double weight) { values[way == Way::In ? to : from] += weight; });
  return values;
}

// Peels a level at a time. A node outlasts no more levels than it has neighbours, so the time is linear.
std::vector<double> coreNumbers(const Edges& edges) {
  const Csr<int> neighbours = edges.neighbours(true);
  std::vector<double> values = degrees(edges);
  std::vector<int> left(edges.nodeCount);
  std::iota(left.begin(), left.end(), 0);
  std::vector<int> peeled;
  for (int level = 0; !left.empty(); ++level) {
    for (const int node : left) {
      if (values[node] == level) peeled.push_back(node);
    }
    while (!peeled.empty()) {
      const int node = peeled.back();
      peeled.pop_back();
      for (const int other : neighbours[node]) {
        if (values[other] > level && --values[other] == level) peeled.push_back(other);
      }
    }
    std::erase_if(left, [&](int node) { return values[node] <= level; });
  }
  return values;
}

std::vector<double> otherClusters(const Edges& edges, const std::vector<int>& clusterOf) {
  const Csr<int> neighbours = edges.neighbours(true);
  int clusterLimit = 0;
  for (const int cluster : clusterOf) clusterLimit = std::max(clusterLimit, cluster + 1);
  std::vector<int> countedFor(clusterLimit, -1);
  std::vector<double> values(edges.nodeCount);
  for (int node = 0; node < edges.nodeCount; ++node) {
    for (const int other : neighbours[node]) {
      const int cluster = clusterOf[other];
      if (cluster < 0 || cluster == clusterOf[node] || countedFor[cluster] == node) continue;
      countedFor[cluster] = node;
      ++values[node];
    }
  }
  return values;
}

}  // namespace chordlink::metrics
