#pragma once

#include <vector>

#include "core/rim/phases/insertion.hpp"

namespace chordlink::rim {

/** Turns an order of copies and an arc pair for each edge into final, rounded angles. */
RimSolution assemble(const std::vector<Slot>& slots, const std::vector<Copy>& copies,
                     const std::vector<ArcPair>& arcPairs);

/** Spreads the chord ends evenly over their arcs, in the order in which chords of one arc do not cross. */
std::vector<Chord> spreadChords(const std::vector<Arc>& arcs, const std::vector<ArcPair>& arcPairs);

}  // namespace chordlink::rim
