#pragma once

#include <vector>

#include "core/rim/search.hpp"

// Choices among seatings of equal cost. They need real angles, so they come after the search.
namespace chordlink::rim {

/** Brings introverts nearer to their homes. */
void bringHome(Search& search, const std::vector<Slot>& slots, double work);

/** Moves chords to where they cross more squarely, by the paper's cost, or else to where they have more room.
 */
void squareCrossings(Search& search, const std::vector<Slot>& slots, double work);

}  // namespace chordlink::rim
