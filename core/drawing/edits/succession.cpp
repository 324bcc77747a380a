#include "core/drawing/edits/succession.hpp"

#include "core/drawing/edits/membership.hpp"
#include "core/drawing/routed/ports.hpp"

namespace chordlink {
namespace {

/** A tie that moves to the merged node keeps its far end's port. Where that node has the tie, its own stays.
 */
void copyLinks(State& state, Repair& repair, const State& old, const Succession& succession, bool moved) {
  for (int tie = 0; tie < old.links.size(); ++tie) {
    const int next = succession.ties[tie];
    const int source = succession.nodes[old.nodeAt({tie, 0})];
    const bool hasMoved = source < 0 || succession.nodes[old.nodeAt({tie, 1})] < 0;
    if (next < 0 || hasMoved != moved || state.links.isPending(next)) continue;
    const int flip = int{state.nodeAt({next, 0}) != (source < 0 ? succession.merged : source)};
    state.links.edit(next) = {old.links[tie][flip], old.links[tie][1 - flip]};
    if (hasMoved) {
      repair.tieMoved(next);
    } else if (old.isRouted()) {
      // A bundle that lost its first tie ends at something that has changed, and is routed again.
      Route& route = state.routes.edit(next) = old.routes[tie];
      if (route.bundle >= 0) route.bundle = succession.ties[route.bundle];
    }
  }
}

}  // namespace

std::vector<int> copyRemainder(State& state, Repair& repair, const State& old, const Succession& succession) {
  state.setUnit(old.unit());
  state.setStrandPitch(old.strandPitch());
  for (int node = 0; node < old.nodes.size(); ++node) {
    if (succession.nodes[node] >= 0) state.nodes.edit(succession.nodes[node]) = old.nodes[node];
  }
  for (const bool moved : {false, true}) copyLinks(state, repair, old, succession, moved);

  std::vector<int> changed;
  state.clusters.growTo(old.clusters.size());
  for (int id = 0; id < old.clusters.size(); ++id) {
    Cluster& cluster = state.clusters.edit(id) = old.clusters[id];
    std::vector<int> staying;
    for (int& member : cluster.members) {
      member = succession.nodes[member];
      if (member >= 0) staying.push_back(member);
    }
    const bool holdsMerged = succession.merged >= 0 && state.nodes[succession.merged].cluster == id;
    if (!holdsMerged && staying.size() == cluster.members.size()) continue;
    changed.push_back(id);
    if (count(staying) < 2) {
      cluster.members = std::move(staying);
    } else {
      setMembers(state, repair, id, std::move(staying));
    }
  }
  return changed;
}

void mendRemainder(State& state, Repair& repair, const std::vector<int>& changed, int merged) {
  // To the router, what is in the journal is touched.
  if (merged >= 0) state.nodes.edit(merged);
  std::vector<int> dissolved;
  for (const int id : changed) {
    if (count(state.clusters.edit(id).members) < 2) dissolved.push_back(id);
  }
  dissolveClusters(state, repair, dissolved);
  for (const int id : changed) {
    if (!state.clusters[id].exists()) continue;
    repair.membersLeft(id, {});
    if (state.isRouted() && state.clusters[id].view == View::Chord)
      solveWholeRim(state, id, count(changed) <= kMaxFullWholeRims ? Effort::Full : Effort::Quick);
  }
}

}  // namespace chordlink
