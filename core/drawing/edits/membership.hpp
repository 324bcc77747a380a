#pragma once

#include <vector>

#include "core/drawing/state.hpp"
#include "core/drawing/straight/repair.hpp"

namespace chordlink {

/** An id for a new cluster. A dissolved cluster's id is not given out again while others are left. */
int newClusterId(State& state);

/** Gives a cluster other members, and keeps what it can of its rim as the solver's starting point. */
void setMembers(State& state, Repair& repair, int cluster, std::vector<int> members);

/** Frees the members where they stand, or next to a cluster that has since taken their place. */
void dissolveClusters(State& state, Repair& repair, const std::vector<int>& clusters);

/**
 * Takes nodes out of their clusters and leaves them where they stand. A cluster left with one member is
 * dissolved.
 */
void leaveClusters(State& state, Repair& repair, const std::vector<int>& nodes);

/** Brings a member that stands outside its disc just inside it. */
void pullInside(State& state, int member);

}  // namespace chordlink
