#pragma once

#include <vector>

#include "core/communities/weighted_graph.hpp"
#include "core/random.hpp"

namespace chordlink {

/** Newman's modularity, or 0 for a graph without weight. No weight may be negative. */
double modularity(const WeightedGraph& graph, const Partition& communities, double resolution);

/** One round of Leiden. The result is no worse than the start, and each of its communities is connected. */
Partition improveCommunities(const WeightedGraph& graph, const Partition& start, double resolution,
                             Random& random);

}  // namespace chordlink
