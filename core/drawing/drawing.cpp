#include "core/drawing/drawing.hpp"

#include <algorithm>

#include "core/drawing/edits/clearing.hpp"
#include "core/drawing/edits/cluster_merge.hpp"
#include "core/drawing/edits/membership.hpp"
#include "core/drawing/routed/fans.hpp"
#include "core/drawing/routed/rerouting.hpp"
#include "core/drawing/straight/rims.hpp"
#include "core/error.hpp"

namespace chordlink {
namespace {

std::vector<int> withoutRepeats(std::vector<int> nodes) {
  std::set<int> seen;
  std::erase_if(nodes, [&](int node) { return !seen.insert(node).second; });
  return nodes;
}

/** A point on the rim by the member's longest arc, or else by where it stands. */
Point exitOf(const State& state, const Cluster& cluster, int node) {
  double angle = bearing(cluster.disc.centre, state.nodes[node].at);
  double longest = 0;
  for (const Arc& arc : cluster.rim.arcs) {
    if (cluster.members[arc.member] != node || arc.end - arc.start <= longest) continue;
    longest = arc.end - arc.start;
    angle = (arc.start + arc.end) / 2;
  }
  return onRim({cluster.disc.centre, state.footprint(cluster).radius + state.unit()}, angle);
}

}  // namespace

Drawing::Drawing(const Network& network) : state_(network) { state_.commit(); }

template <class Edit>
Change Drawing::apply(Edit edit) {
  Repair repair(state_);
  edit(repair);
  if (state_.isRouted()) {
    reroute(state_, Effort::Full);
  } else {
    noteMoves(repair);
    repair.finish();
  }
  dragged_ = {-1, -1};
  return commit();
}

Change Drawing::commit() {
  Change change = state_.commit();
  touched_.add(change);
  return change;
}

void Drawing::noteMoves(Repair& repair) const {
  for (const auto& [node, before] : state_.nodes.pending()) {
    if (!(before.at == state_.nodes[node].at)) repair.nodeMoved(node);
  }
}

void Drawing::requireNode(int node) const { require(state_.network().hasNode(node), Fault::UnknownNode); }

const Cluster& Drawing::existing(int cluster) const {
  require(cluster >= 0 && cluster < state_.clusters.size() && state_.clusters[cluster].exists(),
          Fault::UnknownCluster);
  return state_.clusters[cluster];
}

Change Drawing::adopt(State other) {
  cancelDrag();
  for (int node = 0; node < other.nodes.size(); ++node) state_.nodes.edit(node) = other.nodes[node];
  state_.clusters.growTo(other.clusters.size());
  for (int id = 0; id < state_.clusters.size(); ++id) {
    state_.clusters.edit(id) = id < other.clusters.size() ? other.clusters.take(id) : Cluster{};
  }
  state_.setUnit(other.unit());
  state_.setStrandPitch(other.strandPitch());
  for (int tie = 0; other.isRouted() && tie < other.routes.size(); ++tie)
    state_.routes.edit(tie) = other.routes[tie];
  // Every node is touched, and so the scene gets every link anew.
  Change change = commit();
  if (other.clusters.size() > 0) {
    other.links.commit();
    change.allLinks = std::exchange(state_.links, std::move(other.links));
  }
  return change;
}

void Drawing::inherit(const State& old, const Succession& succession) {
  apply([&](Repair& repair) {
    const std::vector<int> changed = copyRemainder(state_, repair, old, succession);
    commit();
    mendRemainder(state_, repair, changed, succession.merged);
  });
}

NewCluster Drawing::cluster(std::vector<int> members, std::optional<Circle> disc, Solver solver, View view) {
  cancelDrag();
  for (const int node : members) requireNode(node);
  members = withoutRepeats(std::move(members));
  require(count(members) >= 2, Fault::TooFewMembers);
  require(!disc || isDisc(*disc), Fault::BadCircle);
  const std::optional<Circle> merged = mergedDisc(state_, members);
  if (!disc) disc = merged;
  const int id = newClusterId(state_);
  Change change = apply([&](Repair& repair) {
    leaveClusters(state_, repair, members);
    state_.clusters.edit(id) = {{}, {}, view, solver, {}, false, merged.has_value()};
    setMembers(state_, repair, id, members);
    state_.clusters.edit(id).disc = disc ? *disc : discAround(state_, members);
    for (const int member : members) pullInside(state_, member);
    clearDisc(state_, id);
    // After the clearing, so that members face their neighbours' new places.
    if (merged) spreadMembers(state_, id);
    for (const int member : members) repair.nodeJoined(member);
  });
  return {id, std::move(change)};
}

Change Drawing::addToCluster(int cluster, int node) {
  cancelDrag();
  std::vector<int> members = existing(cluster).members;
  requireNode(node);
  require(state_.nodes[node].cluster != cluster, Fault::NodeInCluster);
  members.push_back(node);
  return apply([&](Repair& repair) {
    leaveClusters(state_, repair, {node});
    setMembers(state_, repair, cluster, members);
    pullInside(state_, node);
    clearDisc(state_, cluster);
    repair.nodeJoined(node);
    repair.viewChanged(cluster);
  });
}

Change Drawing::removeFromCluster(int cluster, int node, std::optional<Point> to) {
  cancelDrag();
  const Cluster& home = existing(cluster);
  requireNode(node);
  require(state_.nodes[node].cluster == cluster, Fault::NotAMember);
  require(!to || isPlace(*to), Fault::BadPosition);
  return apply([&](Repair& repair) {
    state_.nodes.edit(node).at = to ? *to : exitOf(state_, home, node);
    leaveClusters(state_, repair, {node});
    evictNodes(state_, {node});
    repair.nodeMoved(node);
  });
}

Change Drawing::dissolveAll(const std::vector<int>& clusters) {
  cancelDrag();
  for (const int cluster : clusters) static_cast<void>(existing(cluster));
  return apply([&](Repair& repair) { dissolveClusters(state_, repair, clusters); });
}

Change Drawing::setViews(const std::map<int, View>& views) {
  cancelDrag();
  for (const auto& [cluster, view] : views) {
    const int size = count(existing(cluster).members);
    require(view == View::Collapsed || size <= kMaxOpenMembers, Fault::TooManyMembers, kMaxOpenMembers);
  }
  return apply([&](Repair& repair) {
    std::vector<View> before;
    before.reserve(views.size());
    for (const auto& [cluster, view] : views)
      before.push_back(std::exchange(state_.clusters.edit(cluster).view, view));
    // A cluster whose new footprint would overlap something keeps its old view until its turn to clear its
    // disc. A single cluster skips the overlap test, which costs more than the clearing.
    const std::vector<bool> overlaps =
        views.size() > 1 ? overlappingClusters(state_) : std::vector(state_.clusters.size(), true);
    auto earlier = before.begin();
    for (const auto& [cluster, view] : views) {
      if (overlaps[cluster]) state_.clusters.edit(cluster).view = *earlier;
      ++earlier;
    }
    for (const auto& [cluster, view] : views) {
      state_.clusters.edit(cluster).view = view;
      if (view == View::Matrix) orderMatrix(state_, cluster);
      if (overlaps[cluster]) clearDisc(state_, cluster);
      repair.viewChanged(cluster);
    }
  });
}

Change Drawing::setSolver(int cluster, Solver solver) {
  cancelDrag();
  static_cast<void>(existing(cluster));
  return apply([&](Repair& repair) {
    state_.clusters.edit(cluster).solver = solver;
    if (!state_.isRouted()) state_.clusters.edit(cluster).rim = {};
    repair.solve(cluster);
  });
}

void Drawing::beginMove(int node, int cluster, Point to) {
  if (dragged_ != std::pair{node, cluster}) cancelDrag();
  if (cluster == -1) {
    requireNode(node);
    require(state_.nodes[node].cluster == kNoCluster, Fault::NodeInCluster);
  } else {
    static_cast<void>(existing(cluster));
  }
  require(isPlace(to), Fault::BadPosition);
  if (dragged_.second != cluster && cluster != -1)
    carried_ = state_.isRouted() ? leavesInFan(state_, cluster) : std::vector<int>{};
  dragged_ = {node, cluster};
}

void Drawing::carryCluster(int cluster, Point to) {
  const Point shift = to - state_.clusters[cluster].disc.centre;
  for (const int leaf : carried_) state_.nodes.edit(leaf).at = state_.nodes[leaf].at + shift;
  translateCluster(state_, cluster, to);
}

void Drawing::previewDrag(const std::vector<int>& moved) {
  if (state_.isRouted()) {
    reroute(state_, Effort::Quick);
  } else {
    Repair repair(state_);
    for (const int node : moved) repair.nodeMoved(node);
    repair.preview();
  }
  touched_.addPending(state_);
}

Change Drawing::moveNode(int node, Point to) {
  beginMove(node, -1, to);
  return apply([&](Repair& repair) {
    state_.nodes.edit(node).at = to;
    evictNodes(state_, {node});
    // A drag that ends where it began has still re-aimed the links.
    repair.nodeMoved(node);
  });
}

Change Drawing::moveCluster(int cluster, Point to) {
  static_cast<void>(existing(cluster));
  beginMove(-1, cluster, to);
  return apply([&](Repair& repair) {
    carryCluster(cluster, to);
    clearDisc(state_, cluster);
    evictNodes(state_, carried_);
    for (const int member : state_.clusters[cluster].members) repair.nodeMoved(member);
  });
}

void Drawing::dragNode(int node, Point to) {
  beginMove(node, -1, to);
  state_.nodes.edit(node).at = to;
  previewDrag({node});
}

void Drawing::dragCluster(int cluster, Point to) {
  static_cast<void>(existing(cluster));
  beginMove(-1, cluster, to);
  carryCluster(cluster, to);
  previewDrag(state_.clusters[cluster].members);
}

void Drawing::cancelDrag() {
  Change dragged = commit();
  state_.swap(dragged);
  dragged_ = {-1, -1};
}

void Drawing::swap(Change& change) {
  cancelDrag();
  state_.swap(change);
  touched_.add(change);
}

SceneUpdate Drawing::takeUpdate() { return sizedArcs_.update(state_, std::exchange(touched_, {})); }

SceneUpdate Drawing::takePart(int part, int parts) {
  touched_ = {};
  return describePart(state_, part, parts);
}

}  // namespace chordlink
