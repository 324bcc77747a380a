#pragma once

#include "core/communities/weighted_graph.hpp"

namespace chordlink {

/**
 * The same nodes with the same degrees, tied at random. Modularity finds communities even in such a graph, so
 * it tells how much of a network's own is chance. Ties keep their weights, and loops are left out.
 */
WeightedGraph rewired(const WeightedGraph& graph, int seed);

}  // namespace chordlink
