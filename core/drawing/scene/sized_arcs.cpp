// Each rim is spaced again in its present order, on a copy of the drawing, and its ports and tracks follow.
// Discs, nodes and spines stay, so nothing is routed again. The copy is made afresh for each update, which
// keeps the scene independent of the order of edits, at a cost that is linear in the drawing.
#include "core/drawing/scene/sized_arcs.hpp"

#include "core/drawing/routed/ports.hpp"
#include "core/drawing/straight/links.hpp"
#include "core/drawing/straight/rims.hpp"
#include "core/error.hpp"
#include "core/rim/whole_rim.hpp"

namespace chordlink {
namespace {

/** A link stays straight while it leaves its rim at over 24 degrees, a little less than the router asks. */
constexpr double kMinUnbentCosine = 0.4;

bool isRing(const Cluster& cluster) { return cluster.exists() && cluster.view == View::Chord; }

void respace(State& state, int id, const std::vector<double>& sizes) {
  Cluster& ring = state.clusters.edit(id);
  WholeRimProblem problem{{}, std::vector<std::vector<double>>(ring.members.size()), innerEdges(state, id)};
  for (const int member : ring.members) problem.sizes.push_back(sizes[member]);
  ring.rim = solveWholeRim(problem, ring.rim.arcs, Effort::Quick);
  std::vector<int> ties;
  for (const TieEnd end : state.outerEnds(id)) ties.push_back(end.tie);
  placePortsOf(state, id, ties, true);
}

/** Whether a straight link would graze or cut a ring at its ends. */
bool needsLane(const State& state, int tie) {
  const std::array points = linkPoints(state, tie);
  for (const int side : {0, 1}) {
    const Cluster* home = state.clusterAt({tie, side});
    if (home == nullptr || !isRing(*home)) continue;
    const Point along = points[1 - side] - points[side];
    if (dot(along, direction(state.linkEnd({tie, side}).port)) <
        kMinUnbentCosine * distance(points[0], points[1]))
      return true;
  }
  return false;
}

std::unique_ptr<State> withSizes(const State& state, const std::vector<double>& sizes) {
  auto copy = std::make_unique<State>(state);
  State& sized = *copy;
  for (int id = 0; id < state.clusters.size(); ++id) {
    if (isRing(state.clusters[id])) respace(sized, id, sizes);
  }
  for (int tie = 0; tie < state.links.size(); ++tie) {
    if (!state.isLink(tie) || state.routes[tie].bundle >= 0 || !needsLane(sized, tie)) continue;
    // Its former line is known to be clear, so a lane leads it there.
    const auto [from, to] = linkPoints(state, tie);
    if (!(from == to)) sized.routes.edit(tie) = {tie, 0, {from, to}};
  }
  StrandShaper shaper(sized);
  const std::vector<bool> all(state.links.size(), true);
  for (int id = 0; id < state.clusters.size(); ++id) {
    if (isRing(state.clusters[id])) placeTracks(sized, shaper, id, all, false);
  }
  return copy;
}

void touchRings(const State& state, Touched& touched) {
  for (int id = 0; id < state.clusters.size(); ++id) {
    if (isRing(state.clusters[id])) touched.clusters.push_back(id);
  }
}

/** An edit to one link can move others to new ports and tracks. */
void touchDifferences(const State& before, const State& after, Touched& touched) {
  for (int id = 0; id < std::min(before.clusters.size(), after.clusters.size()); ++id) {
    const Lanes& old = before.clusters[id].lanes;
    const Lanes& now = after.clusters[id].lanes;
    if (old.tracks != now.tracks || old.height != now.height) touched.clusters.push_back(id);
  }
  for (int tie = 0; tie < after.links.size(); ++tie) {
    bool differs = before.routes[tie].bundle != after.routes[tie].bundle;
    for (const int side : {0, 1}) {
      const LinkEnd& old = before.linkEnd({tie, side});
      const LinkEnd& now = after.linkEnd({tie, side});
      differs = differs || old.port != now.port || old.track != now.track;
    }
    if (differs) touched.links.push_back(tie);
  }
}

}  // namespace

SceneUpdate SizedArcs::setSizes(const State& state, std::vector<double> sizes) {
  require(sizes.empty() || count(sizes) == state.nodes.size(), Fault::UnknownNode);
  sizes_ = std::move(sizes);
  Touched touched;
  if (state.isRouted()) touchRings(state, touched);
  return update(state, std::move(touched));
}

SceneUpdate SizedArcs::update(const State& state, Touched touched) {
  const std::unique_ptr<const State> before = std::move(shown_);
  shown_ = !sizes_.empty() && state.isRouted() ? withSizes(state, sizes_) : nullptr;
  if (before && shown_) {
    touchDifferences(*before, *shown_, touched);
  } else if (before || shown_) {
    touchRings(state, touched);
  }
  return describe(shown_ ? *shown_ : state, touched);
}

}  // namespace chordlink
