#pragma once

#include <array>

#include "core/drawing/state.hpp"

// Where links end. A link is straight, and ends at a free node's centre, at a port on a chord diagram's rim,
// at a pin (where a matrix's row or column meets its circle) or on a collapsed cluster's outline. As in the
// ChordLink paper, a port is where the edge, as it was drawn before clustering, crosses the rim. Each end
// stores that earlier point as an anchor relative to its disc, which the paper does not, so that clusters can
// move and both ends can be in clusters. A link is valid if it cuts neither of its own clusters. Each
// function here takes constant time: a pin is the best of 4 sides, or of 16 pairs of sides between two
// matrices.
namespace chordlink {

/** Half the side of a matrix, in radii. The corners would touch the circle at 0.707; the rest is a margin. */
inline constexpr double kMatrixHalfSide = 0.65;

/** The source's and the target's end of a link that is not in a bundle. */
std::array<Point, 2> linkPoints(const State& state, int tie);

/** The direction in which a routed link leaves a port: along the radius, or along a matrix's row or column.
 */
Point headingAtPort(const Cluster& cluster, double port);

/** The angle of this end's pin on the side of its matrix that faces a direction. */
double pinFacing(const State& state, TieEnd end, double angle);

/** Whether the link would leave both its ends outwards, by at least a cosine, with this end's port there. */
bool leavesOutwards(const State& state, TieEnd end, double port, double minCosine = 0);

/** Whether the link, as it is, cuts through neither of its own clusters. */
bool isValidLink(const State& state, int tie);

/** Makes a link's end aim at where its member stands. */
void anchorAtMember(State& state, TieEnd end);

/** Where the segment from this end's anchor to the link's other end, as that is now, crosses the rim. */
double exactPort(const State& state, TieEnd end);

/** Puts the ports at both ends on the segment between the anchors, which is always valid. */
void aimLink(State& state, int tie);

}  // namespace chordlink
