#pragma once

#include <vector>

#include "core/communities/weighted_graph.hpp"

namespace chordlink::forces {

/**
 * For each component, whether it is like a chain, a grid or a road map: sparse, without hubs, and many steps
 * across. Modularity cuts such a component at arbitrary places, which a drawing should not show. O(edges).
 */
std::vector<bool> findLattices(const WeightedGraph& graph, const Partition& components);

}  // namespace chordlink::forces
