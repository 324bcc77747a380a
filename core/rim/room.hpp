#pragma once

#include <algorithm>
#include <vector>

#include "core/geometry.hpp"
#include "core/rim/merging.hpp"

namespace chordlink::rim {

/** The least gap between two arcs, where there is room. */
inline constexpr double kLeastGap = 0.3 * kDegree;
/** How far a port keeps from the middle of a gap: half of that, and half a chord end's room. */
inline constexpr double kPortMargin = 0.4 * kDegree;

/** The length that an arc needs in order to be read. The last term survives rounding. */
inline double leastLength(double ends) { return std::max(2.0, 0.5 * ends) * kDegree + 2e-5; }

/** An arc's claim on the rim that is left over. One without chords still needs a label and a pointer. */
inline double arcWeight(double ends) { return ends + 1.5; }

/** Angles that rise round the rim from any start, not yet wrapped or rounded. */
struct Spacing {
  /** One for each run. */
  std::vector<Arc> arcs;
  /** One for each slot. */
  std::vector<double> ports;
};

/** Gives each run its stretch of the rim. A port slides within its slot's limits, and only to make room. */
Spacing shareRim(const std::vector<Slot>& slots, const std::vector<Copy>& copies,
                 const std::vector<Run>& runs);

}  // namespace chordlink::rim
