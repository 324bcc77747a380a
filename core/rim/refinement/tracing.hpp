#pragma once

#include <vector>

#include "core/rim/phases/replication.hpp"

namespace chordlink::rim {

/** A copy for each slot, with each group's members assigned so as to match the earlier arcs. */
std::vector<Copy> traceArcs(const RimProblem& problem, const std::vector<Slot>& slots,
                            const std::vector<Arc>& arcs);

}  // namespace chordlink::rim
