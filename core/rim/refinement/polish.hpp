#pragma once

#include <vector>

#include "core/rim/refinement/search.hpp"

namespace chordlink::rim {

/** Moves introverts towards their bearings, wherever that does not raise the cost. */
void restoreBearings(Search& search, const std::vector<Slot>& slots, double work);

/** Moves chords to arc pairs where they cross more squarely, or where the arcs are less crowded. */
void squareCrossings(Search& search, const std::vector<Slot>& slots, double work);

}  // namespace chordlink::rim
