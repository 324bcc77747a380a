// Finds communities of high modularity by the Leiden method (Traag, Waltman and van Eck, 2019): move nodes
// between communities, refine each community into parts, contract the parts, and repeat on the result.
// Refinement takes the best merge in a random node order, where the paper draws a merge at random, and
// skips its well-connectedness test. A round costs about O(edges).
#include "core/communities/leiden.hpp"

#include <optional>
#include <utility>

namespace chordlink {
namespace {

/** Chosen by trial. The lists of more nodes than this do not fit a processor's cache. */
constexpr int kMaxCachedNodes = 30'000;
constexpr int kNodesPerBlock = 64;

/** Sets of nodes with their strengths, between which single nodes move. */
class Sets {
 public:
  Sets(const WeightedGraph& graph, std::vector<int> labels, double penalty)
      : graph_(graph),
        penalty_(penalty),
        setOf_(std::move(labels)),
        sizes_(setOf_.size()),
        sums_(2 * setOf_.size()),
        touched_(setOf_.size() + 1),
        unused_(setOf_.size() + 1) {
    for (int node = 0; node < count(setOf_); ++node) enter(node, setOf_[node]);
    for (int set = 0; set < count(setOf_); ++set) {
      if (sizes_[set] == 0) unused_[unusedCount_++] = set;
    }
  }

  [[nodiscard]] const std::vector<int>& labels() const { return setOf_; }
  [[nodiscard]] bool isAlone(int node) const { return sizes_[setOf_[node]] == 1; }

  /** Moves a node to the set that gains most, if any does. `communityOf` confines it to its community. */
  bool move(int node, const int* communityOf) {
    // WebAssembly would read a member again after every store.
    const int* const setOf = setOf_.data();
    int* const touched = touched_.data();
    double* const sums = sums_.data();
    int touchedCount = 0;
    for (const auto [other, weight] : graph_.neighbours(node)) {
      if (weight <= 0 || (communityOf && communityOf[other] != communityOf[node])) continue;
      const int set = setOf[other];
      touched[touchedCount] = set;
      touchedCount += int{sums[2 * set + 1] == 0};
      sums[2 * set + 1] += weight;
    }
    const int home = setOf[node];
    const double strength = graph_.strength(node);
    --sizes_[home];
    sums[2 * home] -= strength;
    const double cost = penalty_ * strength;
    const auto gainOf = [&](int set) { return sums[2 * set + 1] - cost * sums[2 * set]; };
    int best = home;
    // The margin keeps rounding errors from moving a node to and fro for ever.
    double bestGain = gainOf(home) + 1e-10 * strength;
    for (const int set : std::span(touched, touchedCount)) {
      const double gain = gainOf(set);
      best = gain > bestGain ? set : best;
      bestGain = gain > bestGain ? gain : bestGain;
      sums[2 * set + 1] = 0;
    }
    if (bestGain < 0 && sizes_[home] > 0) best = unused_[--unusedCount_];
    if (best != home && sizes_[home] == 0) unused_[unusedCount_++] = home;
    enter(node, best);
    return best != home;
  }

 private:
  void enter(int node, int set) {
    setOf_[node] = set;
    ++sizes_[set];
    sums_[2 * set] += graph_.strength(node);
  }

  const WeightedGraph& graph_;
  double penalty_;
  std::vector<int> setOf_;
  std::vector<int> sizes_;
  /** Side by side for each set, as they are read together: its strength, and the moving node's weight to it.
   */
  std::vector<double> sums_;
  std::vector<int> touched_;
  std::vector<int> unused_;
  int unusedCount_ = 0;
};

/** A large graph's nodes come in blocks of consecutive ones, whose lists lie together in memory. */
std::vector<int> randomOrder(int length, Random& random) {
  const int blockSize = length > kMaxCachedNodes ? kNodesPerBlock : 1;
  std::vector<int> blocks = sequence(length / blockSize);
  random.shuffle(blocks);
  if (blockSize == 1) return blocks;
  std::vector<int> order = sequence(length);
  for (int at = 0; at < count(blocks) * blockSize; ++at)
    order[at] = blocks[at / blockSize] * blockSize + at % blockSize;
  return order;
}

Partition moveNodes(const WeightedGraph& graph, std::vector<int> start, double penalty, Random& random) {
  Sets sets(graph, std::move(start), penalty);
  const int size = graph.nodeCount();
  // A ring, which holds each node once at most.
  std::vector<int> queue = randomOrder(size, random);
  std::vector<int> queued(size, 1);
  for (int head = 0, tail = 0, waiting = size; waiting > 0; --waiting) {
    const int node = queue[head];
    if (++head == size) head = 0;
    queued[node] = 0;
    if (!sets.move(node, nullptr)) continue;
    for (const Neighbour& next : graph.neighbours(node)) {
      if (queued[next.node] || sets.labels()[next.node] == sets.labels()[node]) continue;
      queued[next.node] = 1;
      queue[tail] = next.node;
      if (++tail == size) tail = 0;
      ++waiting;
    }
  }
  return Partition(sets.labels());
}

Partition refine(const WeightedGraph& graph, const Partition& communities, double penalty, Random& random) {
  Sets parts(graph, sequence(graph.nodeCount()), penalty);
  for (const int node : randomOrder(graph.nodeCount(), random)) {
    if (parts.isAlone(node)) parts.move(node, communities.setOf.data());
  }
  return Partition(parts.labels());
}

}  // namespace

double modularity(const WeightedGraph& graph, const Partition& communities, double resolution) {
  const double total = graph.totalStrength();
  if (total <= 0) return 0;
  const std::vector<int>& setOf = communities.setOf;
  std::vector<double> strengths(communities.setCount);
  double between = 0;
  for (int node = 0; node < graph.nodeCount(); ++node) {
    if (setOf[node] < 0) continue;
    strengths[setOf[node]] += graph.strength(node);
    for (const auto [other, weight] : graph.neighbours(node))
      between += setOf[other] != setOf[node] && setOf[other] >= 0 ? weight : 0;
  }
  double quality = 1 - between / total;
  for (const double strength : strengths) quality -= resolution * (strength / total) * (strength / total);
  return quality;
}

Partition improveCommunities(const WeightedGraph& graph, const Partition& start, double resolution,
                             Random& random) {
  const double total = graph.totalStrength();
  if (total <= 0) return Partition(sequence(graph.nodeCount()));
  const double penalty = resolution / total;
  std::vector<int> coarseNodeOf = sequence(graph.nodeCount());
  std::vector<int> labels = start.setOf;
  std::optional<WeightedGraph> coarse;
  for (;;) {
    const WeightedGraph& level = coarse ? *coarse : graph;
    const Partition communities = moveNodes(level, labels, penalty, random);
    const Partition parts = refine(level, communities, penalty, random);
    if (parts.setCount == level.nodeCount()) {
      // Each coarse node is connected within itself, so the small graph shows what falls apart.
      const Partition connected = level.components(communities.setOf);
      for (int& node : coarseNodeOf) node = connected.setOf[node];
      return Partition(std::move(coarseNodeOf));
    }
    labels.resize(parts.setCount);
    for (int node = 0; node < level.nodeCount(); ++node) labels[parts.setOf[node]] = communities.setOf[node];
    for (int& node : coarseNodeOf) node = parts.setOf[node];
    coarse = level.contracted(parts);
  }
}

}  // namespace chordlink
