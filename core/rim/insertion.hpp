#pragma once

#include <vector>

#include "core/rim/merging.hpp"

namespace chordlink::rim {

/** About a quarter of a second. */
inline constexpr double kInsertionWork = 4e7;

/** The two arcs that an edge's chord joins. */
struct Route {
  int source = 0;
  int target = 0;
  friend bool operator==(const Route&, const Route&) = default;
};

/** The middle of each arc. */
std::vector<double> centresOf(const std::vector<Arc>& arcs);

/** The paper's cost of two chords: 0, or from 0.5 for a square crossing up to 1 for a flat one. `centres`
 * rise. */
double crossingCost(Route one, Route other, const std::vector<double>& centres);

/**
 * The paper's ChordInsertion: a route for each edge. If candidates times edges would pass `mostWork`, each
 * edge offers only its shortest candidates.
 */
std::vector<Route> insertChords(const RimProblem& problem, const std::vector<Run>& runs,
                                const std::vector<double>& centres, double mostWork = kInsertionWork);

}  // namespace chordlink::rim
