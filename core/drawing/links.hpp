#pragma once

#include <array>

#include "core/drawing/state.hpp"

// Where links end: at a free node's centre, a chord diagram's port, a matrix's pin or a collapsed node's
// edge.
namespace chordlink {

/** Half the side of a matrix, in radii. */
inline constexpr double kMatrixHalfSide = 0.65;

/** The source's and the target's end of a link. */
std::array<Point, 2> linkPoints(const State& state, int tie);

/** Whether the link would leave both its ends outwards, by at least a cosine, with this end's port there. */
bool leavesOutwards(const State& state, TieEnd end, double port, double leastCosine = 0);

/** Whether the link, as it is, cuts through neither of its own clusters. */
bool isSound(const State& state, int tie);

/** Makes a link's end aim at where its member stands. */
void anchorAtMember(State& state, TieEnd end);

/** Where the segment from this end's anchor to the link's other end, as that is now, crosses the rim. */
double exactPort(const State& state, TieEnd end);

/** Puts the ports at both ends on the segment between the anchors, which is always sound. */
void aimLink(State& state, int tie);

}  // namespace chordlink
