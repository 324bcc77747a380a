#pragma once

#include <vector>

#include "core/drawing/state.hpp"

// Clearing keeps free nodes and other clusters out of a cluster's disc. It is the radial push from the
// appendix of the ChordLink paper (Angori et al., 2019): everything near moves straight away from the centre,
// the nearest intruder farthest, so the radial order is kept. It departs from the paper twice. The push fades
// to nothing, so that the far parts of a drawing stay put. And a cluster moves whole, and whatever lands on a
// cluster slides on along its ray until it is clear. With n nodes and c clusters one clearing scans all n +
// c, sorts the clusters, and tests each of them against up to c discs.
namespace chordlink {

/**
 * The disc for a selection of any shape: about its barycentre, holding every member, and padded where that
 * moves nothing.
 */
Circle discAround(const State& state, const std::vector<int>& members);

/** Moves a cluster with its members. */
void translateCluster(State& state, int cluster, Point centre);

/** By id: whether a cluster's footprint touches a free node or another cluster. */
std::vector<bool> overlappingClusters(const State& state);

/**
 * Pushes free nodes and other clusters out of a cluster's footprint. When nothing intrudes, nothing moves.
 */
void clearDisc(State& state, int cluster);

/** Moves each of these free nodes that lies in a cluster to a near point that does not. */
void evictNodes(State& state, const std::vector<int>& nodes);

}  // namespace chordlink
