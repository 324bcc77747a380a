#include "core/drawing/state.hpp"

#include <algorithm>

namespace chordlink {

State::State(const Network& network)
    : nodes(network.nodeCount()), links(count(network.ties())), network_(&network) {}

void State::setStrandPitch(double pitch) {
  scale_.edit(0).strandPitch = pitch;
  if (pitch > 0) routes.growTo(links.size());
}

double State::rounded(double length) const {
  const double steps = std::pow(10.0, 3 - std::floor(std::log10(unit())));
  // Adding 0 turns -0, which JSON cannot hold, into 0.
  return std::round(length * steps) / steps + 0.0;
}

int State::nodeAt(TieEnd end) const {
  const Tie& tie = network_->ties()[end.tie];
  return end.side == 0 ? tie.source : tie.target;
}

const Cluster* State::clusterAt(TieEnd end) const {
  const int id = nodes[nodeAt(end)].cluster;
  return id == kNoCluster ? nullptr : &clusters[id];
}

int State::bodyAt(TieEnd end) const {
  const int id = nodes[nodeAt(end)].cluster;
  return id == kNoCluster ? nodeAt(end) : nodes.size() + id;
}

Circle State::circleAt(TieEnd end) const {
  const Cluster* cluster = clusterAt(end);
  return cluster == nullptr ? Circle{nodes[nodeAt(end)].at, 0} : footprint(*cluster);
}

bool State::isLink(int tie) const {
  const Tie& ends = network_->ties()[tie];
  const int home = nodes[ends.source].cluster;
  return home == kNoCluster || home != nodes[ends.target].cluster;
}

std::vector<int> State::tiesOf(int cluster, bool isInner) const {
  std::vector<int> ties;
  for (const int member : clusters[cluster].members) {
    const std::span<const int> own = network_->tiesAt(member);
    ties.insert(ties.end(), own.begin(), own.end());
  }
  // Without a branch or a call, the processor fetches many ties and nodes at once. In a large network they
  // lie far apart in memory, and this takes about half the time.
  const Tie* all = network_->ties().data();
  const Node* node = &nodes[0];
  int kept = 0;
  for (const int tie : ties) {
    ties[kept] = tie;
    kept += int{(node[all[tie].source].cluster == node[all[tie].target].cluster) == isInner};
  }
  std::sort(ties.begin(), ties.begin() + kept);
  ties.erase(std::unique(ties.begin(), ties.begin() + kept), ties.end());
  return ties;
}

std::vector<TieEnd> State::outerEnds(int cluster) const {
  const std::vector<int> ties = tiesOf(cluster, false);
  std::vector<TieEnd> ends;
  ends.reserve(ties.size());
  for (const int tie : ties) ends.push_back({tie, nodes[nodeAt({tie, 0})].cluster == cluster ? 0 : 1});
  return ends;
}

Circle State::footprint(const Cluster& cluster) const {
  if (cluster.view != View::Collapsed) return cluster.disc;
  const double byArea = unit() / 8 * std::sqrt(count(cluster.members));
  return {cluster.disc.centre, std::min(byArea, cluster.disc.radius)};
}

Circle State::territory(const Cluster& cluster) const {
  Circle circle = footprint(cluster);
  // Enough for a few tracks, and for a bundle to pass between two clusters.
  if (isRouted()) circle.radius += 0.45 * unit();
  return circle;
}

Change State::commit() {
  return {nodes.commit(), links.commit(), clusters.commit(), routes.commit(), scale_.commit()};
}

void State::swap(Change& change) {
  nodes.swap(change.nodes);
  links.swap(change.links);
  if (change.allLinks) std::swap(links, *change.allLinks);
  clusters.swap(change.clusters);
  routes.swap(change.routes);
  scale_.swap(change.scale);
}

}  // namespace chordlink
