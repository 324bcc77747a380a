#include "core/drawing/straight/links.hpp"

namespace chordlink {
namespace {

/** A link's end, and the way out of its cluster there. The normal is zero where any direction will do. */
struct Terminal {
  Point at;
  Point normal;
};

constexpr std::array<Point, 4> kSides{{{1, 0}, {-1, 0}, {0, 1}, {0, -1}}};

bool shows(const Cluster* cluster, View view) { return cluster != nullptr && cluster->view == view; }

/** The point that a link is aimed at from its other end. */
Point target(const State& state, TieEnd end) {
  const Cluster* cluster = state.clusterAt(end);
  if (cluster == nullptr) return state.nodes[state.nodeAt(end)].at;
  if (cluster->view == View::Collapsed) return cluster->disc.centre;
  return cluster->disc.centre + state.linkEnd(end).anchor * cluster->disc.radius;
}

/** Where the node's row or column, carried on past one side of the matrix, meets the circle. */
Terminal pin(const State& state, TieEnd end, Point side) {
  const Cluster& matrix = *state.clusterAt(end);
  const double row = state.nodes[state.nodeAt(end)].row;
  const double across = kMatrixHalfSide * ((2 * row + 1) / count(matrix.members) - 1);
  const Point offset =
      side * std::sqrt(1 - across * across) + Point{std::abs(side.y), std::abs(side.x)} * across;
  return {matrix.disc.centre + offset * matrix.disc.radius, side};
}

/** Whether a point lies beyond the side of the matrix at which a pin stands. */
bool isBeyond(const Cluster& matrix, Point side, Point point) {
  return dot(point - matrix.disc.centre, side) > kMatrixHalfSide * matrix.disc.radius;
}

/** The pin on the nearest side from which the link does not cross the matrix. */
Terminal nearestPin(const State& state, TieEnd end) {
  const TieEnd far = end.opposite();
  const bool betweenMatrices = shows(state.clusterAt(far), View::Matrix);
  // Matrices crossed, of which there are at most 2, and then length.
  std::pair<int, double> minCost{3, 0};
  Terminal best;
  // Both ends of a link between matrices try the same pairs in the same order, so they agree.
  for (int pair = 0; pair < (betweenMatrices ? 16 : 4); ++pair) {
    const bool swapped = betweenMatrices && end.side == 1;
    const Point side = kSides[swapped ? pair / 4 : pair % 4];
    const Point farSide = kSides[swapped ? pair % 4 : pair / 4];
    const Terminal here = pin(state, end, side);
    const Point there = betweenMatrices ? pin(state, far, farSide).at : target(state, far);
    const int crossings = int{!isBeyond(*state.clusterAt(end), side, there)} +
                          int{betweenMatrices && !isBeyond(*state.clusterAt(far), farSide, here.at)};
    const std::pair cost{crossings, distance(here.at, there)};
    if (cost < minCost) {
      minCost = cost;
      best = here;
    }
  }
  return best;
}

Terminal portAt(const Cluster& cluster, double port) {
  const Point normal = direction(port);
  return {cluster.disc.centre + normal * cluster.disc.radius, normal};
}

Terminal terminal(const State& state, TieEnd end) {
  const Cluster* cluster = state.clusterAt(end);
  if (shows(cluster, View::Chord)) return portAt(*cluster, state.linkEnd(end).port);
  if (shows(cluster, View::Matrix))
    return state.isRouted() ? portAt(*cluster, state.linkEnd(end).port) : nearestPin(state, end);
  return {target(state, end), {}};
}

bool faces(const Terminal& from, Point to, double minCosine) {
  return from.normal == Point{} || dot(to - from.at, from.normal) >= minCosine * distance(from.at, to);
}

}  // namespace

std::array<Point, 2> linkPoints(const State& state, int tie) {
  const std::array aims{terminal(state, {tie, 0}).at, terminal(state, {tie, 1}).at};
  std::array points = aims;
  for (const int side : {0, 1}) {
    const Cluster* cluster = state.clusterAt({tie, side});
    if (!shows(cluster, View::Collapsed)) continue;
    points[side] = onRim(state.footprint(*cluster), bearing(aims[side], aims[1 - side]));
  }
  return points;
}

Point headingAtPort(const Cluster& cluster, double port) {
  const Point outwards = direction(port);
  if (cluster.view != View::Matrix) return outwards;
  return *std::max_element(kSides.begin(), kSides.end(),
                           [&](Point a, Point b) { return dot(a, outwards) < dot(b, outwards); });
}

double pinFacing(const State& state, TieEnd end, double angle) {
  const Cluster& matrix = *state.clusterAt(end);
  return bearing(matrix.disc.centre, pin(state, end, headingAtPort(matrix, angle)).at);
}

bool leavesOutwards(const State& state, TieEnd end, double port, double minCosine) {
  const Terminal here = portAt(*state.clusterAt(end), port);
  const Terminal there = terminal(state, end.opposite());
  const Cluster* far = state.clusterAt(end.opposite());
  const bool farIsClear =
      shows(far, View::Matrix) ? isBeyond(*far, there.normal, here.at) : faces(there, here.at, minCosine);
  return farIsClear && faces(here, there.at, minCosine);
}

bool isValidLink(const State& state, int tie) {
  for (const TieEnd end : {TieEnd{tie, 0}, TieEnd{tie, 1}}) {
    if (shows(state.clusterAt(end), View::Chord)) return leavesOutwards(state, end, state.linkEnd(end).port);
  }
  return true;
}

void anchorAtMember(State& state, TieEnd end) {
  const Circle disc = state.clusterAt(end)->disc;
  const Point offset = (state.nodes[state.nodeAt(end)].at - disc.centre) * (1 / disc.radius);
  // Six decimals keep documents short and ports exact to well under a hundredth of a degree.
  const auto rounded = [](double value) { return std::trunc(value * 1e6) / 1e6; };
  state.editLinkEnd(end).anchor = {rounded(offset.x), rounded(offset.y)};
}

double exactPort(const State& state, TieEnd end) {
  return exitAngle(state.clusterAt(end)->disc, target(state, end), terminal(state, end.opposite()).at);
}

void aimLink(State& state, int tie) {
  for (const TieEnd end : {TieEnd{tie, 0}, TieEnd{tie, 1}}) {
    const Cluster* cluster = state.clusterAt(end);
    if (!shows(cluster, View::Chord)) continue;
    const TieEnd far = end.opposite();
    const Point toward =
        shows(state.clusterAt(far), View::Matrix) ? nearestPin(state, far).at : target(state, far);
    state.editLinkEnd(end).port = exitAngle(cluster->disc, target(state, end), toward);
  }
}

}  // namespace chordlink
