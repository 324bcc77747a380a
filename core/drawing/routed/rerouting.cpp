// States a drawing as a problem for core/routing, and stores the answer. The journal says what an edit
// touched: the links of every node and cluster in it are routed again, and so is each bundle that one of
// those now stands on. All links between two bodies are one bundle. Finding what is touched is linear in the
// drawing, and the router bounds the rest.
#include "core/drawing/routed/rerouting.hpp"

#include <map>

#include "core/drawing/routed/ports.hpp"
#include "core/drawing/routed/routes.hpp"
#include "core/drawing/straight/links.hpp"
#include "core/ranking.hpp"

namespace chordlink {
namespace {

// Distances in units. A node's clearance is its dot and about as much again, at the zoom of a first screen.
constexpr double kNodeClearance = 0.24;
constexpr double kNodeComfort = 0.55;
constexpr double kDiscClearance = 0.14;
/** About the length of a member's label. */
constexpr double kDiscComfort = 1.5;
/** A link or a few that are no longer than this, and meet nothing, need no route. */
constexpr double kMaxStraightLength = 2.2;
constexpr int kMaxStraightStrands = 3;
/** Such a link must leave its rim at over 30 degrees. */
constexpr double kMinStraightCosine = 0.5;
/** With more free nodes than this they are a texture on the first screen, and links go round clusters only.
 */
constexpr int kMaxNodeObstacles = 1500;
/** A frame of a drag gets this share of the router's work, which is about 5 ms. */
constexpr double kQuickEffort = 0.025;

/** Every cluster and free node as an obstacle of its own size. `bodies` gets the body of each. */
std::vector<routing::Obstacle> footprints(const State& state, std::vector<int>& bodies) {
  std::vector<routing::Obstacle> obstacles;
  for (int id = 0; id < state.clusters.size(); ++id) {
    if (!state.clusters[id].exists()) continue;
    obstacles.push_back({state.footprint(state.clusters[id])});
    bodies.push_back(state.nodes.size() + id);
  }
  for (int node = 0; node < state.nodes.size(); ++node) {
    if (state.nodes[node].cluster != kNoCluster) continue;
    obstacles.push_back({{state.nodes[node].at, 0}});
    bodies.push_back(node);
  }
  return obstacles;
}

/** Gives each touched cluster the reach that it has space for, and takes reach from one that is crowded now.
 */
void fitReaches(State& state) {
  std::vector<int> bodies;
  const std::vector<routing::Obstacle> obstacles = footprints(state, bodies);
  routing::ObstacleIndex index(obstacles);
  for (int own = 0; own < count(bodies) && bodies[own] >= state.nodes.size(); ++own) {
    const int id = bodies[own] - state.nodes.size();
    if (state.clusters[id].view == View::Collapsed) continue;
    const Circle& disc = obstacles[own].circle;
    const bool isTouched = state.clusters.isPending(id);
    const double wanted = isTouched ? wantedReach(state, id) : state.clusters[id].lanes.reach;
    double reach = wanted;
    for (const int other : index.near(disc.centre, disc.centre, disc.radius + wanted / 0.45)) {
      const Circle& circle = obstacles[other].circle;
      // Two clusters share the gap between them, and leave a little of it for their bundle.
      const double share = circle.radius > 0 ? 0.45 : 0.9;
      if (other != own)
        reach = std::min(reach, share * (distance(disc.centre, circle.centre) - disc.radius - circle.radius));
    }
    if (isTouched || reach < 0.95 * wanted)
      state.clusters.edit(id).lanes.reach = std::max(state.rounded(reach), 1e-5 * disc.radius);
  }
}

}  // namespace

void beginRouting(State& state) {
  if (state.unit() < kMinRoutedUnit) return;
  int links = 0;
  for (int tie = 0; tie < state.links.size(); ++tie) links += int{state.isLink(tie)};
  // On a first screen, strands are half a pixel apart where there are few, and a sixth where there are a
  // thousand.
  state.setStrandPitch(state.rounded(0.17 * state.unit() / std::sqrt(std::clamp(links, 80, 1200))));
}

Rerouting::Rerouting(State& state, Effort effort)
    : state_(state), effort_(effort), shaper_(state), isMarked_(state.links.size()) {}

double Rerouting::advance() {
  if (step_ == 0) {
    if (effort_ == Effort::Full) fitReaches(state_);
    findObstacles();
    markLinks();
    placePorts();
  } else if (step_ == 1) {
    gatherBundles();
    // The space between two bundles must show beside the spaces within them.
    const double gap = 2 * state_.strandPitch();
    if (!bundles_.empty())
      router_.emplace(obstacles_, bundles_,
                      routing::RouterOptions{state_.unit(), gap, effort_ == Effort::Full ? 1 : kQuickEffort});
  } else if (router_) {
    const double share = router_->advance();
    if (share < 1) return 0.9 * share;
    router_.reset();
    storeBundles();
  } else if (!clusters_.empty()) {
    placeTracks(state_, shaper_, clusters_.back(), isMarked_, effort_ != Effort::Full);
    clusters_.pop_back();
  } else {
    return 1;
  }
  return ++step_ <= 2 ? 0 : 0.9;
}

void Rerouting::findObstacles() {
  std::vector<int> bodies;
  obstacles_ = footprints(state_, bodies);
  const int nodeCount = state_.nodes.size();
  const auto clusterCount =
      std::count_if(bodies.begin(), bodies.end(), [&](int body) { return body >= nodeCount; });
  if (count(bodies) - clusterCount > kMaxNodeObstacles) obstacles_.resize(clusterCount);
  obstacleOf_.assign(nodeCount + state_.clusters.size(), -1);
  for (int index = 0; index < count(obstacles_); ++index) {
    routing::Obstacle& obstacle = obstacles_[index];
    obstacleOf_[bodies[index]] = index;
    const Cluster* cluster = index < clusterCount ? &state_.clusters[bodies[index] - nodeCount] : nullptr;
    const bool isOpen = cluster != nullptr && cluster->view != View::Collapsed;
    if (isOpen) obstacle.circle.radius += kMaxLaneShare * cluster->lanes.reach;
    obstacle.clearance = (cluster != nullptr ? kDiscClearance : kNodeClearance) * state_.unit();
    obstacle.comfort = (isOpen ? kDiscComfort : kNodeComfort) * state_.unit();
  }
}

void Rerouting::markLinks() {
  std::vector<routing::Obstacle> moved;
  const auto markAt = [&](int node) {
    for (const int tie : state_.network().tiesAt(node)) isMarked_[tie] = true;
  };
  const auto noteMove = [&](int body) {
    if (obstacleOf_[body] >= 0) moved.push_back(obstacles_[obstacleOf_[body]]);
  };
  for (const auto& entry : state_.nodes.pending()) {
    markAt(entry.first);
    noteMove(entry.first);
  }
  for (const auto& entry : state_.clusters.pending()) {
    for (const int member : state_.clusters[entry.first].members) markAt(member);
    noteMove(state_.nodes.size() + entry.first);
  }
  if (effort_ == Effort::Full && !moved.empty()) markBlocked(std::move(moved));
}

void Rerouting::markBlocked(std::vector<routing::Obstacle> moved) {
  // Only a real overlap counts, so a bundle that already passes a ring closely stays when that is edited.
  // Half of a node's clearance is its dot.
  for (routing::Obstacle& obstacle : moved) obstacle.clearance /= obstacle.circle.radius > 0 ? 3 : 2;
  routing::ObstacleIndex index(moved);
  std::vector<double> halfWidths(state_.links.size());
  for (int tie = 0; tie < state_.links.size(); ++tie) {
    const Route& route = state_.routes[tie];
    if (route.bundle >= 0) halfWidths[route.bundle] = std::max(halfWidths[route.bundle], route.offset);
  }
  for (int tie = 0; tie < state_.links.size(); ++tie) {
    if (isMarked_[tie] || !state_.isLink(tie)) continue;
    const Route& route = state_.routes[tie];
    if (route.bundle >= 0 && route.bundle != tie) continue;
    std::vector<Point> line;
    if (route.bundle < 0) {
      for (const Point end : linkPoints(state_, tie)) line.push_back(end);
    } else {
      line = routing::CentreLine(route.spine).points;
    }
    bool isBlocked = false;
    for (int i = 1; i < count(line) && !isBlocked; ++i)
      isBlocked = !index.near(line[i - 1], line[i], halfWidths[tie]).empty();
    if (!isBlocked) continue;
    // Its bundle is all the links between its two bodies.
    const Cluster* cluster = state_.clusterAt({tie, 0});
    for (const int node : cluster != nullptr ? cluster->members : std::vector{state_.nodeAt({tie, 0})}) {
      for (const int other : state_.network().tiesAt(node)) {
        if (state_.bodiesOf(other) == state_.bodiesOf(tie)) isMarked_[other] = true;
      }
    }
  }
}

void Rerouting::placePorts() {
  std::vector<std::vector<int>> tiesAt(state_.clusters.size());
  for (int tie = 0; tie < state_.links.size(); ++tie) {
    if (!isMarked_[tie]) continue;
    state_.routes.edit(tie) = {};
    for (const int side : {0, 1}) {
      const int cluster = state_.nodes[state_.nodeAt({tie, side})].cluster;
      if (cluster != kNoCluster && state_.isLink(tie)) tiesAt[cluster].push_back(tie);
    }
  }
  for (int cluster = 0; cluster < state_.clusters.size(); ++cluster) {
    const bool isTouched = state_.clusters.isPending(cluster) && state_.clusters[cluster].exists();
    if (!isTouched && tiesAt[cluster].empty()) continue;
    placePortsOf(state_, cluster, tiesAt[cluster], isTouched);
    clusters_.push_back(cluster);
  }
}

bool Rerouting::canStayStraight(const std::vector<int>& ties, routing::ObstacleIndex& index) const {
  if (count(ties) > kMaxStraightStrands) return false;
  for (const int tie : ties) {
    const std::array points = linkPoints(state_, tie);
    // Among too many free nodes to go round, a link between two of them gains nothing by a route.
    const bool isAmongDots =
        obstacleOf_[state_.bodyAt({tie, 0})] < 0 && obstacleOf_[state_.bodyAt({tie, 1})] < 0;
    if (!isAmongDots && distance(points[0], points[1]) > kMaxStraightLength * state_.unit()) return false;
    for (const int side : {0, 1}) {
      const routing::Terminal end = terminalAt(state_, {tie, side});
      const Point heading = normalised(points[1 - side] - points[side]);
      if (end.reach > 0 &&
          std::min(dot(heading, end.heading), dot(heading, direction(end.port))) < kMinStraightCosine)
        return false;
    }
    // A leaf's link ends among the other leaves of its fan, and only has to miss their dots.
    for (const int obstacle : index.near(points[0], points[1], -kNodeClearance / 2 * state_.unit())) {
      if (obstacle != obstacleOf_[state_.bodyAt({tie, 0})] &&
          obstacle != obstacleOf_[state_.bodyAt({tie, 1})])
        return false;
    }
  }
  return true;
}

void Rerouting::gatherBundles() {
  std::map<std::pair<int, int>, std::vector<int>> tiesBetween;
  for (int tie = 0; tie < state_.links.size(); ++tie) {
    const std::pair bodies = state_.bodiesOf(tie);
    if (isMarked_[tie] && bodies.first != bodies.second) tiesBetween[bodies].push_back(tie);
  }
  routing::ObstacleIndex index(obstacles_);
  std::vector<std::vector<int>> lists;
  for (auto& [bodies, ties] : tiesBetween) {
    if (!canStayStraight(ties, index)) lists.push_back(std::move(ties));
  }
  // The widest bundles choose their ways first, and of those as wide the shortest.
  const auto priorityOf = [&](int list) {
    const int tie = lists[list][0];
    const double span = distance(state_.circleAt({tie, 0}).centre, state_.circleAt({tie, 1}).centre);
    return std::pair{-count(lists[list]), span};
  };
  for (const int list : ranking(count(lists), priorityOf)) {
    const std::vector<int>& ties = tiesOf_.emplace_back(std::move(lists[list]));
    routing::Bundle& bundle = bundles_.emplace_back();
    bundle.strands = count(ties);
    bundle.width = (count(ties) - 1) * state_.strandPitch();
    for (const int side : {0, 1}) {
      const TieEnd end{ties[0], side};
      const routing::Terminal terminal = terminalAt(state_, end);
      bundle.ends[side] = obstacleOf_[state_.bodyAt(end)];
      bundle.anchors[side] = terminal.disc.centre;
      if (terminal.reach == 0) continue;
      // A bundle aims at its members' side of the disc, so that it arrives near them and their lanes are
      // short.
      for (const int tie : ties) {
        const double port = state_.linkEnd(state_.endAt(tie, state_.bodyAt(end))).port;
        bundle.anchors[side] =
            bundle.anchors[side] + direction(port) * (0.7 * terminal.disc.radius / count(ties));
      }
      bundle.width = std::min(bundle.width, terminal.disc.radius);
    }
  }
}

void Rerouting::storeBundles() {
  for (int index = 0; index < count(bundles_); ++index) storeBundle(bundles_[index], tiesOf_[index]);
}

void Rerouting::storeBundle(const routing::Bundle& bundle, const std::vector<int>& ties) {
  const int first = ties[0];
  std::vector<Point> spine = bundle.spine;
  const auto isOnLine = [&](Point at) {
    return distanceToSegment(at, spine.front(), spine.back()) < 0.01 * state_.unit();
  };
  if (count(ties) == 1 && std::all_of(spine.begin(), spine.end(), isOnLine)) {
    if (state_.clusterAt({first, 0}) == nullptr && state_.clusterAt({first, 1}) == nullptr) return;
    spine = {spine.front(), spine.back()};
  }
  for (int i = 0; i < count(spine); ++i) {
    const bool isAtNode =
        (i == 0 || i + 1 == count(spine)) && state_.clusterAt({first, i == 0 ? 0 : 1}) == nullptr;
    if (!isAtNode) spine[i] = state_.rounded(spine[i]);
  }
  state_.routes.edit(first) = {first, 0, std::move(spine)};

  // Strands lie in the order of their ports. Where the two ends disagree, they meet half way.
  const std::vector<Point> centre = shaper_.inBundle(first);
  std::vector<double> keys(ties.size());
  for (const int side : {0, 1}) {
    const routing::Terminal terminal = terminalAt(state_, {first, side});
    const double exit = bearing(terminal.disc.centre, side == 0 ? centre.front() : centre.back());
    for (int i = 0; i < count(ties) && terminal.reach > 0; ++i)
      keys[i] += (1 - 2 * side) *
                 signedTurn(state_.linkEnd(state_.endAt(ties[i], state_.bodyAt({first, side}))).port - exit);
  }
  const std::vector<int> order = ranking(keys);
  for (int rank = 0; rank < count(ties); ++rank) {
    Route& route = state_.routes.edit(ties[order[rank]]);
    route.bundle = first;
    route.offset = count(ties) > 1 ? state_.rounded(bundle.width * (rank / (count(ties) - 1.0) - 0.5)) : 0;
  }
}

void reroute(State& state, Effort effort) {
  std::vector<int> unsolved;
  for (const auto& [id, before] : state.clusters.pending()) {
    const Cluster& cluster = state.clusters[id];
    const bool isStale = cluster.rim.arcs.empty() || cluster.members != before.members;
    if (cluster.exists() && cluster.view == View::Chord && isStale) unsolved.push_back(id);
  }
  for (const int id : unsolved)
    solveWholeRim(state, id, count(unsolved) <= kMaxFullWholeRims ? Effort::Full : Effort::Quick);
  Rerouting rerouting(state, effort);
  while (rerouting.advance() < 1) {
  }
}

}  // namespace chordlink
