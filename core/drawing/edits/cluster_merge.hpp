#pragma once

#include <optional>
#include <vector>

#include "core/drawing/state.hpp"

// The paper builds a cluster round its members where they stand, to preserve the user's drawing. When whole
// clusters merge, their members stand in two or more heaps that nobody drew. A disc round them would be huge
// and mostly empty, with all ports in two corners. So a merge gets a disc for its number, and its members new
// places.
namespace chordlink {

/**
 * The disc for a selection that is a merge: one that consists mostly of two or more whole clusters. Nothing
 * for any other selection. Call it before the nodes, which must all differ, leave their clusters.
 */
std::optional<Circle> mergedDisc(const State& state, const std::vector<int>& nodes);

/** Spreads a cluster's members round its disc, facing their outside neighbours. Sorts the members once. */
void spreadMembers(State& state, int cluster);

}  // namespace chordlink
