#pragma once

#include <vector>

#include "core/rim/phases/replication.hpp"

namespace chordlink::rim {

/**
 * The paper's NodePermutation: trades members within each group so that few arcs remain. The fewest, if no
 * group is interrupted by another's port; never more than before.
 */
void permute(std::vector<Copy>& copies, const std::vector<Slot>& slots, int members);

/** How many arcs the copies merge into. */
int countArcs(const std::vector<Copy>& copies);

/** Trades the members of the copies at two positions, and returns the change in the number of arcs. */
int tradeMembers(std::vector<Copy>& copies, int first, int second);

}  // namespace chordlink::rim
