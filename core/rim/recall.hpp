#pragma once

#include <optional>
#include <vector>

#include "core/rim/arrangement.hpp"

namespace chordlink {

/**
 * The arrangement of a problem that is most like an earlier diagram. Each copy's home is its earlier place,
 * and chords that are new are left lifted.
 */
Arrangement recall(const RimProblem& problem, const std::vector<Slot>& slots, const Rim& previous);

/** The earlier diagram itself, with ports, if the recalled arrangement lays out just as it was. */
std::optional<RimSolution> unchanged(const std::vector<Slot>& slots, const Arrangement& recalled,
                                     const Rim& previous);

}  // namespace chordlink
