// Leaves stand on one circle round their chord diagram. Each wants to be at its member's arc, and needs the
// height of a label. A member's own label keeps a place in the middle of its leaves. The places that move
// them least follow from an isotonic regression, by pooling adjacent violators. O(members + leaves).
#include "core/drawing/routed/fans.hpp"

#include "core/drawing/routed/ports.hpp"

namespace chordlink {
namespace {

/** In units: from the end of the lanes' reach to the leaves, and between two places on their circle. */
constexpr double kFanMargin = 0.2;
constexpr double kSpacing = 0.4;
/** A member's label is harder to move than a leaf, since it must stay at its arc. */
constexpr double kLabelWeight = 6;

struct Place {
  /** -1 for a member's label. */
  int leaf;
  double wanted;
  double weight;
};

/** Angles at least `spacing` apart, in the order of the places, as near as they can be to those wanted. */
std::vector<double> spreadOut(const std::vector<Place>& places, double spacing) {
  struct Pool {
    int size;
    double sum;
    double weight;
  };
  std::vector<Pool> pools;
  for (int i = 0; i < count(places); ++i) {
    Pool pool{1, (places[i].wanted - i * spacing) * places[i].weight, places[i].weight};
    for (; !pools.empty() && pools.back().sum / pools.back().weight > pool.sum / pool.weight;
         pools.pop_back())
      pool = {pool.size + pools.back().size, pool.sum + pools.back().sum, pool.weight + pools.back().weight};
    pools.push_back(pool);
  }
  std::vector<double> angles;
  for (const Pool& pool : pools) {
    for (int i = 0; i < pool.size; ++i) angles.push_back(pool.sum / pool.weight + count(angles) * spacing);
  }
  return angles;
}

}  // namespace

void fanOutLeaves(State& state, int cluster, const std::vector<bool>& isLeaf) {
  const Cluster& home = state.clusters[cluster];
  std::vector<Place> lap;
  for (const Arc& arc : home.rim.arcs) {
    const int member = home.members[arc.member];
    const int first = count(lap);
    for (const int tie : state.network().tiesAt(member)) {
      const int other = state.network().ties()[tie].other(member);
      if (isLeaf[other]) lap.push_back({other, (arc.start + arc.end) / 2, 1});
    }
    lap.insert(lap.begin() + (first + count(lap)) / 2, {-1, (arc.start + arc.end) / 2, kLabelWeight});
  }
  const Circle circle{home.disc.centre,
                      home.disc.radius + wantedReach(state, cluster) + kFanMargin * state.unit()};
  const double spacing = std::min(kSpacing * state.unit() / circle.radius, 0.8 * kTau / count(lap));
  // Three laps stand in for the circle, and the middle one is taken.
  std::vector<Place> places;
  for (const double shift : {-kTau, 0.0, kTau}) {
    for (const Place& place : lap) places.push_back({place.leaf, place.wanted + shift, place.weight});
  }
  const std::vector<double> angles = spreadOut(places, spacing);
  for (int i = 0; i < count(lap); ++i) {
    if (lap[i].leaf >= 0)
      state.nodes.edit(lap[i].leaf).at = state.rounded(onRim(circle, angles[count(lap) + i]));
  }
}

std::vector<int> leavesInFan(const State& state, int cluster) {
  const Circle& disc = state.clusters[cluster].disc;
  const double radius = disc.radius + wantedReach(state, cluster) + 3 * kFanMargin * state.unit();
  std::vector<int> leaves;
  for (const TieEnd end : state.outerEnds(cluster)) {
    const int node = state.nodeAt(end.opposite());
    const bool isLeaf = state.nodes[node].cluster == kNoCluster && state.network().tiesAt(node).size() == 1;
    if (isLeaf && distance(state.nodes[node].at, disc.centre) < radius) leaves.push_back(node);
  }
  return leaves;
}

}  // namespace chordlink
