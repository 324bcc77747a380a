#pragma once

#include <optional>
#include <vector>

#include "core/rim/seating.hpp"

namespace chordlink::rim {

/**
 * The seating of a problem that is most like an earlier diagram. Each copy's home is its earlier place,
 * and chords that are new are left lifted.
 */
Seating recall(const RimProblem& problem, const std::vector<Slot>& slots, const Rim& previous);

/** The earlier diagram itself, with ports, if the recalled seating lays out just as it was. */
std::optional<RimSolution> unchanged(const std::vector<Slot>& slots, const Seating& recalled,
                                     const Rim& previous);

}  // namespace chordlink::rim
