#pragma once

#include <vector>

#include "core/clusters/chooser.hpp"

// What the style of links changes about the choice of clusters.
namespace chordlink {

/** Whether straight links would cut these clusters' rims into too many arcs, or press them into a corner. */
bool needsRoutes(const WeightedGraph& graph, const std::vector<ChosenCluster>& clusters);

/**
 * Gives clusters the views that suit routed links. With `mayGrow`, they first take in the free nodes that
 * belong mostly to one of them, and hubs that remain get new ones, at the end of the list. They grow less at
 * a higher `resolution`.
 */
void adaptToRoutes(const WeightedGraph& graph, std::vector<ChosenCluster>& clusters, bool mayGrow,
                   double resolution = 1);

}  // namespace chordlink
