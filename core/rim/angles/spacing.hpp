#pragma once

#include <algorithm>
#include <cmath>
#include <vector>

#include "core/geometry.hpp"
#include "core/rim/phases/merging.hpp"

namespace chordlink::rim {

/** The smallest gap between two arcs, unless the rim is too crowded for it. Chosen by trial. */
inline constexpr double kMinGap = 0.3 * kDegree;
/**
 * How far a port keeps from the middle of a gap: half of kMinGap, and half the 0.5 degrees of a chord end.
 */
inline constexpr double kPortMargin = 0.4 * kDegree;
/** How far an inset port keeps from a border. On a disc of radius 60 pixels, that is an arrowhead's width. */
inline constexpr double kInset = 8 * kDegree;

/** The same for an arc of any length. A short one keeps its middle 30% for ports, so that they can differ. */
inline double insetIn(double length) { return std::min(kInset, 0.35 * length); }

/**
 * The length that an arc needs to be legible: 2 degrees, and 0.5 for each chord end. On a disc of radius 115
 * pixels that is 4 pixels and 1 pixel. The last term keeps the arc that long after its ends are rounded.
 */
inline double minLength(double ends) { return std::max(2.0, 0.5 * ends) * kDegree + 2e-5; }

/**
 * An arc's share of the length that is left over. The constant, chosen by trial, gives an arc without chords
 * enough to be labelled and pointed at. A larger one makes lengths say less about degree.
 */
inline double arcWeight(double ends) { return ends + 1.5; }

/**
 * The same for a whole member, where ports are inset. It rises faster than the number of neighbours, since a
 * minor member at the edge of an empty stretch would otherwise get half of it.
 */
inline double memberWeight(double neighbours) { return (neighbours + 0.5) * std::sqrt(neighbours + 0.5); }

/** Angles that rise round the rim from any start, not yet wrapped or rounded. */
struct Spacing {
  /** One for each run. */
  std::vector<Arc> arcs;
  /** One for each slot. */
  std::vector<double> ports;
};

/**
 * Gives each run its stretch of the rim. A port slides within its slot's limits, and unless it is inset, only
 * if arcs need that.
 */
Spacing shareRim(const std::vector<Slot>& slots, const std::vector<Copy>& copies,
                 const std::vector<Run>& runs);

}  // namespace chordlink::rim
