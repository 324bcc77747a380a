#pragma once

#include <vector>

#include "core/drawing/state.hpp"

namespace chordlink {

/** The disc for a selection of any shape: about its barycentre, and no larger than it must or may be. */
Circle discAround(const State& state, const std::vector<int>& members);

/** Moves a cluster with its members. */
void translateCluster(State& state, int cluster, Point centre);

/** By id: whether a cluster's footprint touches a free node or another cluster. */
std::vector<bool> crowdedClusters(const State& state);

/** Pushes free nodes and other clusters out of a cluster's footprint. When nothing intrudes, nothing moves.
 */
void clearDisc(State& state, int cluster);

/** Moves each of these free nodes that lies in a cluster to a near point that does not. */
void evictNodes(State& state, const std::vector<int>& nodes);

}  // namespace chordlink
