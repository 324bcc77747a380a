#pragma once

#include <vector>

#include "core/drawing/state.hpp"

namespace chordlink {

/** Puts the marked nodes that hang on a chord diagram's members just outside its lanes, beside their arcs. */
void fanOutLeaves(State& state, int cluster, const std::vector<bool>& isLeaf);

/** The free nodes that hang on a cluster alone, and stand in its fan. They move with it. */
std::vector<int> leavesInFan(const State& state, int cluster);

}  // namespace chordlink
