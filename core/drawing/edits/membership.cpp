#include "core/drawing/edits/membership.hpp"

#include <algorithm>
#include <set>

#include "core/drawing/edits/clearing.hpp"
#include "core/drawing/straight/rims.hpp"

namespace chordlink {

int newClusterId(State& state) {
  int id = state.clusters.size();
  if (id >= state.clusterIdLimit()) {
    for (id = 0; state.clusters[id].exists();) ++id;
  }
  state.clusters.growTo(id + 1);
  return id;
}

void setMembers(State& state, Repair& repair, int cluster, std::vector<int> members) {
  Cluster& changed = state.clusters.edit(cluster);
  if (count(members) > kMaxOpenMembers) changed.view = View::Collapsed;
  if (changed.view != View::Chord) changed.rim = {};
  for (Arc& arc : changed.rim.arcs) {
    const auto place = std::find(members.begin(), members.end(), changed.members[arc.member]);
    arc.member = place == members.end() ? -1 : static_cast<int>(place - members.begin());
  }
  changed.members = std::move(members);
  for (const int member : changed.members) state.nodes.edit(member).cluster = cluster;
  if (changed.view == View::Matrix) orderMatrix(state, cluster);
  repair.solve(cluster);
}

void dissolveClusters(State& state, Repair& repair, const std::vector<int>& clusters) {
  std::vector<int> freed;
  for (const int cluster : clusters) {
    for (const int member : std::exchange(state.clusters.edit(cluster), {}).members) {
      if (state.nodes[member].cluster == cluster) freed.push_back(member);
    }
  }
  for (const int member : freed) {
    state.nodes.edit(member).cluster = kNoCluster;
    repair.nodeMoved(member);
  }
  evictNodes(state, freed);
}

void leaveClusters(State& state, Repair& repair, const std::vector<int>& nodes) {
  std::set<int> left;
  for (const int node : nodes) left.insert(std::exchange(state.nodes.edit(node).cluster, kNoCluster));
  left.erase(kNoCluster);
  for (const int cluster : left) {
    std::vector<int> staying = state.clusters[cluster].members;
    std::erase_if(staying, [&](int member) { return state.nodes[member].cluster != cluster; });
    if (count(staying) < 2) {
      dissolveClusters(state, repair, {cluster});
    } else {
      const std::vector<int> former = state.clusters[cluster].members;
      setMembers(state, repair, cluster, std::move(staying));
      repair.membersLeft(cluster, former);
    }
  }
}

void pullInside(State& state, int member) {
  const Circle disc = state.clusters[state.nodes[member].cluster].disc;
  const Point at = state.nodes[member].at;
  if (distance(at, disc.centre) <= disc.radius) return;
  // Clear of the rim, but still on the side that it came from. 0.75 was chosen by trial.
  state.nodes.edit(member).at = onRim({disc.centre, 0.75 * disc.radius}, bearing(disc.centre, at));
}

}  // namespace chordlink
