#pragma once

#include <vector>

#include "core/rim/phases/merging.hpp"

namespace chordlink::rim {

/** The limit on candidates times edges. It bounds the phase at about a quarter of a second. */
inline constexpr double kMaxInsertionWork = 4e7;

/** The two arcs that an edge's chord joins. */
struct ArcPair {
  int source = 0;
  int target = 0;
  friend bool operator==(const ArcPair&, const ArcPair&) = default;
};

/** The middle of each arc. */
std::vector<double> centresOf(const std::vector<Arc>& arcs);

/**
 * The paper's cost of two chords: 0 if they do not cross, 0.5 if they cross at a right angle, and up to 1 as
 * the angle flattens. `centres` must be in rising order.
 */
double crossingCost(ArcPair one, ArcPair other, const std::vector<double>& centres);

/**
 * The paper's ChordInsertion: an arc pair for each edge. If candidates times edges would pass `maxWork`, each
 * edge offers only its shortest candidates.
 */
std::vector<ArcPair> insertChords(const RimProblem& problem, const std::vector<Run>& runs,
                                  const std::vector<double>& centres, double maxWork = kMaxInsertionWork);

}  // namespace chordlink::rim
