#pragma once

#include <vector>

#include "core/rim/replication.hpp"

namespace chordlink::rim {

/** A copy for each slot, with the members of each group dealt so as to retrace earlier arcs. */
std::vector<Copy> traceArcs(const RimProblem& problem, const std::vector<Slot>& slots,
                            const std::vector<Arc>& arcs);

}  // namespace chordlink::rim
