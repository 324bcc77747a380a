// With straight links a member pays for each direction that its links take with an arc, so hubs stay outside
// and rings stay small. With routed links a member has one arc whatever it links to, and its links join the
// ring's bundles, where a free node needs bundles of its own. So rings grow. Each pass costs O(ties).
#include "core/clusters/routed.hpp"

#include <algorithm>
#include <cmath>
#include <map>

#include "core/clusters/density.hpp"
#include "core/ranking.hpp"

namespace chordlink {
namespace {

/** Routes begin where members link to more than this many further places, on average. docs/routing.md has
 * the networks that lie on either side. */
constexpr double kMaxFurtherPlaces = 0.55;
/** A ring of the usual size has space for about this many labels, */
constexpr int kMaxGrownMembers = 36;
/** and its arcs can be told apart up to this many members, and its chords up to this many. */
constexpr int kMaxRingMembers = 48;
constexpr int kMaxChords = 420;
/** In a large ring this dense, the missing chords are what there is to see, and only a matrix shows them. */
constexpr double kNearlyComplete = 0.8;
/** A node with less than this share of its ties in any one cluster is a broker, and stays outside. */
constexpr double kMinShareToJoin = 0.15;
/** Fewer nodes round a hub read well enough as they are. */
constexpr int kMinNewMembers = 8;
/** Those that join may bring their own neighbours. After three passes hardly any more do. */
constexpr int kPasses = 3;

std::vector<int> clusterOfNodes(const WeightedGraph& graph, const std::vector<ChosenCluster>& clusters) {
  std::vector<int> clusterOf(graph.nodeCount(), -1);
  for (int index = 0; index < count(clusters); ++index) {
    for (const int member : clusters[index].members) clusterOf[member] = index;
  }
  return clusterOf;
}

/** The cluster with space that holds most of a node's ties, and their number. -1 if it belongs to none. */
std::pair<int, int> homeOf(const WeightedGraph& graph, const std::vector<ChosenCluster>& clusters,
                           const std::vector<int>& clusterOf, int node, int maxMembers) {
  std::map<int, int> tiesTo;
  int degree = 0;
  for (const auto& [other, weight] : graph.neighbours(node)) {
    // Its leaves go wherever it goes.
    degree += int{graph.degree(other) > 1};
    if (clusterOf[other] >= 0 && weight > 0) ++tiesTo[clusterOf[other]];
  }
  std::pair best{-1, 1};
  int most = 0;
  for (const auto& [cluster, ties] : tiesTo) {
    most = std::max(most, ties);
    if (ties > best.second && count(clusters[cluster].members) < maxMembers) best = {cluster, ties};
  }
  // A full cluster's node may settle for another only if it is tied half as much to that.
  return best.second >= kMinShareToJoin * degree && 2 * best.second >= most ? best : std::pair{-1, 0};
}

void grow(const WeightedGraph& graph, std::vector<ChosenCluster>& clusters, int maxMembers) {
  std::vector<int> clusterOf = clusterOfNodes(graph, clusters);
  for (int pass = 0; pass < kPasses; ++pass) {
    // Those with the most ties get the places.
    std::vector<std::pair<int, int>> candidates;
    for (int node = 0; node < graph.nodeCount(); ++node) {
      if (clusterOf[node] >= 0) continue;
      const auto [home, ties] = homeOf(graph, clusters, clusterOf, node, maxMembers);
      if (home >= 0) candidates.emplace_back(-ties, node);
    }
    std::sort(candidates.begin(), candidates.end());
    for (const auto& [key, node] : candidates) {
      clusterOf[node] = homeOf(graph, clusters, clusterOf, node, maxMembers).first;
      if (clusterOf[node] < 0) continue;
      std::vector<int>& members = clusters[clusterOf[node]].members;
      members.insert(std::lower_bound(members.begin(), members.end(), node), node);
    }
  }
}

std::vector<int> byFallingDegree(const WeightedGraph& graph) {
  return ranking(graph.nodeCount(), [&](int node) { return -graph.degree(node); });
}

/** A free hub and those of its free neighbours that have a second tie among them, the best tied first. */
std::vector<int> circleRound(const WeightedGraph& graph, const std::vector<int>& clusterOf, int hub,
                             int maxMembers) {
  std::vector<int> nodes{hub};
  for (const auto& [other, weight] : graph.neighbours(hub)) {
    if (clusterOf[other] < 0 && weight > 0) nodes.push_back(other);
  }
  for (int pass = 0; pass < kPasses && count(nodes) >= kMinNewMembers; ++pass) {
    const WeightedGraph inside = graph.induced(nodes);

    std::vector<int> kept;
    for (const int index : byFallingDegree(inside)) {
      if (inside.degree(index) >= 2 && count(kept) < maxMembers) kept.push_back(nodes[index]);
    }
    nodes = std::move(kept);
  }
  return nodes;
}

/** A hub that is left outside would have a bundle to each of its neighbours. It gets a ring of its own with
 * them. */
void ringHubs(const WeightedGraph& graph, std::vector<ChosenCluster>& clusters, int maxMembers) {
  std::vector<int> clusterOf = clusterOfNodes(graph, clusters);
  for (const int hub : byFallingDegree(graph)) {
    if (clusterOf[hub] >= 0 || graph.degree(hub) < kMinNewMembers) continue;
    std::vector<int> nodes = circleRound(graph, clusterOf, hub, maxMembers);
    if (count(nodes) < kMinNewMembers || graph.induced(nodes).tieCount() < 1.5 * count(nodes)) continue;
    for (const int node : nodes) clusterOf[node] = count(clusters);
    std::sort(nodes.begin(), nodes.end());
    clusters.push_back({std::move(nodes)});
  }
}

}  // namespace

bool needsRoutes(const WeightedGraph& graph, const std::vector<ChosenCluster>& clusters) {
  const std::vector<int> clusterOf = clusterOfNodes(graph, clusters);
  // A place is another cluster, or a free node that is no leaf: the layout keeps a member's leaves together.
  std::vector<int> lastVisitor(graph.nodeCount() + clusters.size(), -1);
  int members = 0;
  int furtherPlaces = 0;
  for (int node = 0; node < graph.nodeCount(); ++node) {
    if (clusterOf[node] < 0 || clusters[clusterOf[node]].view == View::Collapsed) continue;
    int places = 0;
    for (const Neighbour& other : graph.neighbours(node)) {
      const int home = clusterOf[other.node];
      if (home == clusterOf[node] || graph.degree(other.node) == 1) continue;
      places +=
          int{std::exchange(lastVisitor[home < 0 ? other.node : graph.nodeCount() + home], node) != node};
    }
    ++members;
    furtherPlaces += std::max(0, places - 1);
  }
  return furtherPlaces > kMaxFurtherPlaces * members;
}

void adaptToRoutes(const WeightedGraph& graph, std::vector<ChosenCluster>& clusters, bool mayGrow,
                   double resolution) {
  if (mayGrow) {
    // Smaller clusters leave more nodes free, which would fill them up again if the limit fell no faster.
    const int maxMembers =
        resolution < 1 ? kMaxRingMembers : limitAt(resolution * std::sqrt(resolution), kMaxGrownMembers);
    grow(graph, clusters, maxMembers);
    ringHubs(graph, clusters, maxMembers);
    grow(graph, clusters, maxMembers);
  }
  for (ChosenCluster& cluster : clusters) {
    const int size = count(cluster.members);
    cluster.view = viewForSize(size, {});
    if (cluster.view != View::Matrix || size > kMaxRingMembers) continue;
    const WeightedGraph inside = graph.induced(cluster.members);
    if (inside.tieCount() <= kMaxChords && density(inside) < kNearlyComplete) cluster.view = View::Chord;
  }
}

}  // namespace chordlink
