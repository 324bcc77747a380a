#pragma once

#include <cstdint>
#include <vector>

#include "core/metrics/edges.hpp"

// The metrics that take linear time. Each gives a value for each node.
namespace chordlink::metrics {

/** The number of distinct neighbours, direction aside. */
std::vector<double> degrees(const Edges& edges);

enum class Way : std::uint8_t { Both, Out, In };

/** The sum of the weights. Without direction, every edge goes both out and in. */
std::vector<double> strengths(const Edges& edges, Way way);

/** The largest k for which the node is in a subgraph where each node has k neighbours or more. */
std::vector<double> coreNumbers(const Edges& edges);

/** The number of clusters, other than its own, that hold a neighbour. A free node's cluster is negative. */
std::vector<double> otherClusters(const Edges& edges, const std::vector<int>& clusterOf);

}  // namespace chordlink::metrics
