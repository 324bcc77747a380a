#include "core/drawing/straight/repair.hpp"

#include <algorithm>

#include "core/drawing/straight/links.hpp"
#include "core/drawing/straight/rims.hpp"

namespace chordlink {
namespace {

/**
 * During a drag a port lags this far behind its exact place before the arcs are laid out again. More makes
 * arcs jump less often, and links look more askew. Chosen by trial.
 */
constexpr double kDragTolerance = 30 * kDegree;
/**
 * If an edit invalidates more rims than this, each gets a quick search: more crossings, less delay. By trial.
 */
constexpr int kMaxFullRepairs = 3;

}  // namespace

void Repair::nodeMoved(int node) {
  for (const int tie : state_.network().tiesAt(node)) movedTies_.push_back(tie);
}

void Repair::nodeJoined(int node) {
  for (const int tie : state_.network().tiesAt(node)) {
    if (!state_.isLink(tie)) continue;
    const TieEnd end{tie, state_.nodeAt({tie, 0}) == node ? 0 : 1};
    anchorAtMember(state_, end);
    attachedEnds_.push_back(end);
  }
}

void Repair::membersLeft(int cluster, const std::vector<int>& former) {
  const std::set<int> wasMember(former.begin(), former.end());
  for (const TieEnd end : state_.outerEnds(cluster)) {
    tiesToCheck_.push_back(end.tie);
    if (!wasMember.contains(state_.nodeAt(end.opposite()))) continue;
    anchorAtMember(state_, end);
    movedTies_.push_back(end.tie);
  }
}

void Repair::viewChanged(int cluster) {
  const Cluster& changed = state_.clusters[cluster];
  const bool unsolved = changed.rim.arcs.empty();
  const bool reattach = changed.view == View::Chord && (changed.stale || unsolved);
  for (const TieEnd end : state_.outerEnds(cluster)) {
    (reattach ? attachedEnds_ : keptEnds_).push_back(end);
  }
  if (reattach) state_.clusters.edit(cluster).stale = false;
  if (reattach && unsolved) solve(cluster);
}

void Repair::aim(int tie) {
  aimLink(state_, tie);
  for (const TieEnd end : {TieEnd{tie, 0}, TieEnd{tie, 1}}) {
    const int id = state_.nodes[state_.nodeAt(end)].cluster;
    if (id == kNoCluster) continue;
    const Cluster& cluster = state_.clusters[id];
    if (cluster.view == View::Chord) {
      reaimed_[id].push_back(end);
    } else if (!cluster.stale && !cluster.rim.arcs.empty()) {
      state_.clusters.edit(id).stale = true;
    }
  }
}

void Repair::attach(TieEnd end) {
  tiesToCheck_.push_back(end.tie);
  if (state_.clusterAt(end)->view != View::Chord) return;
  state_.editLinkEnd(end).port = exactPort(state_, end);
  reaimed_[state_.nodes[state_.nodeAt(end)].cluster].push_back(end);
}

bool Repair::endsInsideItsOwnDisc(int tie) const {
  const Circle source = state_.circleAt({tie, 0});
  const Circle target = state_.circleAt({tie, 1});
  return distance(source.centre, target.centre) < source.radius + target.radius;
}

void Repair::reaimLinks() {
  for (const int tie : newTies_) {
    for (const TieEnd end : {TieEnd{tie, 0}, TieEnd{tie, 1}}) {
      if (state_.clusterAt(end) != nullptr) anchorAtMember(state_, end);
    }
    movedTies_.push_back(tie);
  }
  for (const TieEnd end : attachedEnds_) attach(end);
  // The far end is moved first, so that a diagram comes back from another view just as it was.
  for (const TieEnd end : keptEnds_) {
    if (!isValidLink(state_, end.tie) && state_.clusterAt(end.opposite()) != nullptr) attach(end.opposite());
    tiesToCheck_.push_back(end.tie);
  }
  std::sort(movedTies_.begin(), movedTies_.end());
  movedTies_.erase(std::unique(movedTies_.begin(), movedTies_.end()), movedTies_.end());
  for (const int tie : movedTies_) {
    // A drag clears nothing until it ends, so a link's two ends may overlap. Such a link keeps its ports.
    if (state_.isLink(tie) && !endsInsideItsOwnDisc(tie)) aim(tie);
  }
  for (const int tie : tiesToCheck_) {
    if (state_.isLink(tie) && !isValidLink(state_, tie)) aim(tie);
  }
}

void Repair::finish() {
  reaimLinks();
  std::vector<int> invalidated;
  for (const auto& [cluster, ends] : reaimed_) {
    if (!unsolved_.contains(cluster) && !keepArcs(state_, cluster, ends, 0)) invalidated.push_back(cluster);
  }
  for (const int cluster : invalidated) {
    solveRim(state_, cluster, effortFor(count(invalidated), kMaxFullRepairs));
  }
  for (const int cluster : unsolved_) {
    if (state_.clusters[cluster].view == View::Chord) solveRim(state_, cluster, Effort::Full);
  }
}

void Repair::preview() {
  reaimLinks();
  std::vector<int> invalidated;
  for (const auto& [cluster, ends] : reaimed_) {
    if (!keepArcs(state_, cluster, ends, kDragTolerance)) invalidated.push_back(cluster);
  }
  for (const int cluster : invalidated) solveRim(state_, cluster, Effort::Quick);
}

}  // namespace chordlink
