#include "core/drawing/edits/cluster_merge.hpp"

#include <algorithm>

#include "core/ranking.hpp"

namespace chordlink {
namespace {

/** In radii from the centre. A line through such a point meets the rim at 23 degrees or more. */
constexpr double kDepth = 0.92;
/** More members would stand too close on one circle once the cluster is dissolved, so they fill the disc. */
constexpr int kMaxOnCircle = 40;
/** A member stays within this of the way that its links go, so that they do not pass under other members. */
constexpr double kMaxTurn = 70 * kDegree;

/** For each member, the sum of the unit vectors from the disc's centre to its outside neighbours. */
std::vector<Point> outwardPulls(const State& state, int id) {
  const Cluster& cluster = state.clusters[id];
  std::vector<Point> pulls(cluster.members.size());
  for (int member = 0; member < count(pulls); ++member) {
    for (const int tie : state.network().tiesAt(cluster.members[member])) {
      for (const int side : {0, 1}) {
        const Node& node = state.nodes[state.nodeAt({tie, side})];
        if (node.cluster != id)
          pulls[member] = pulls[member] + direction(bearing(cluster.disc.centre, node.at));
      }
    }
  }
  return pulls;
}

}  // namespace

std::optional<Circle> mergedDisc(const State& state, const std::vector<int>& nodes) {
  std::vector<int> selected(state.clusters.size());
  int wholeClusters = 0;
  int inWholeClusters = 0;
  double largest = 0;
  Point sum;
  for (const int node : nodes) {
    sum = sum + state.nodes[node].at;
    const int id = state.nodes[node].cluster;
    if (id == kNoCluster || ++selected[id] < count(state.clusters[id].members)) continue;
    ++wholeClusters;
    inWholeClusters += selected[id];
    largest = std::max(largest, state.clusters[id].disc.radius);
  }
  if (wholeClusters < 2 || 2 * inWholeClusters <= count(nodes)) return {};
  // The size that a layout gives (`discRadius` in web/layout/extents.ts). Where the user drew larger discs,
  // the merge keeps up with them, to twice that size.
  const double usual = (16 * std::sqrt(count(nodes)) + 13) * state.unit() / kLayoutUnit;
  return Circle{sum * (1.0 / count(nodes)), std::clamp(largest, usual, 2 * usual)};
}

void spreadMembers(State& state, int cluster) {
  const Circle disc = state.clusters[cluster].disc;
  const std::vector<int>& members = state.clusters[cluster].members;
  const int n = count(members);
  const std::vector<Point> pulls = outwardPulls(state, cluster);
  // A member without links keeps to the side that it came from.
  std::vector<double> wanted(n);
  for (int i = 0; i < n; ++i) {
    wanted[i] =
        pulls[i] == Point{} ? bearing(disc.centre, state.nodes[members[i]].at) : bearing({}, pulls[i]);
  }
  // Even bearings in that order, turned as a whole to suit the links best.
  const std::vector<int> order = ranking(wanted);
  Point start;
  for (int rank = 0; rank < n; ++rank) {
    start = start + direction(wanted[order[rank]] - kTau * rank / n) * length(pulls[order[rank]]);
  }
  for (int rank = 0; rank < n; ++rank) {
    const int i = order[rank];
    double offset = signedTurn(bearing({}, start) + kTau * rank / n - wanted[i]);
    // A soft limit, since a hard one would put several members on one spot.
    if (!(pulls[i] == Point{})) offset /= length({1, offset / kMaxTurn});
    // Steps of the golden ratio fill a disc evenly, as in a sunflower.
    const double share = n > kMaxOnCircle ? turn(kTau * std::numbers::phi * (rank + 1)) / kTau : 1;
    state.nodes.edit(members[i]).at =
        onRim({disc.centre, kDepth * std::sqrt(share) * disc.radius}, wanted[i] + offset);
  }
}

}  // namespace chordlink
