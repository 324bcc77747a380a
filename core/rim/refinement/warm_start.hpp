#pragma once

#include <optional>
#include <vector>

#include "core/rim/refinement/circular_order.hpp"

namespace chordlink::rim {

/**
 * The circular order for a problem that is most like an earlier diagram. Each copy prefers its earlier angle,
 * and chords that are new are left lifted.
 */
CircularOrder warmStart(const RimProblem& problem, const std::vector<Slot>& slots, const Rim& previous);

/** The earlier diagram itself, with ports, if `warm` would be drawn just like it. Otherwise nothing. */
std::optional<RimSolution> unchanged(const std::vector<Slot>& slots, const CircularOrder& warm,
                                     const Rim& previous);

}  // namespace chordlink::rim
