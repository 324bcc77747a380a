#include "core/communities/weighted_graph.hpp"

#include <memory>
#include <numeric>
#include <tuple>
#include <utility>

#include "core/error.hpp"
#include "core/traversal.hpp"

namespace chordlink {
namespace {

struct WeightedEdge {
  int source, target;
  double weight;
};

}  // namespace

Partition::Partition(std::vector<int> labels) : setOf(std::move(labels)) {
  std::vector<int> numberOf(setOf.size(), -1);
  for (int& label : setOf) {
    if (label < 0) continue;
    require(label < count(setOf), Fault::UnknownCluster);
    if (numberOf[label] < 0) numberOf[label] = setCount++;
    label = numberOf[label];
  }
}

Csr<int> Partition::members() const {
  return {setCount, [&](auto add) {
            for (int node = 0; node < count(setOf); ++node) {
              if (setOf[node] >= 0) add(setOf[node], node);
            }
          }};
}

template <class EdgeAt>
void WeightedGraph::sortEdges(int edgeCount, EdgeAt edgeAt) {
  edgeCount_ = edgeCount;
  for (int edge = 0; edge < edgeCount; ++edge) {
    const auto [source, target, weight] = edgeAt(edge);
    strengths_[source] += weight;
    strengths_[target] += weight;
  }
  const auto addEnds = [&](auto add) {
    for (int edge = 0; edge < edgeCount; ++edge) {
      const auto [source, target, weight] = edgeAt(edge);
      if (source == target) continue;
      add(source, Neighbour{target, weight});
      add(target, Neighbour{source, weight});
    }
  };
  std::tie(firstOf_, neighbours_) = Csr<Neighbour>(nodeCount(), addEnds).release();
}

WeightedGraph::WeightedGraph(int nodeCount, const std::vector<int>& sources, const std::vector<int>& targets,
                             const std::vector<double>& weights)
    : WeightedGraph(nodeCount) {
  require(targets.size() == sources.size() && weights.size() == sources.size(), Fault::UnknownNode);
  for (int edge = 0; edge < count(sources); ++edge) {
    const auto isNode = [&](int end) { return end >= 0 && end < nodeCount; };
    require(isNode(sources[edge]) && isNode(targets[edge]), Fault::UnknownNode);
  }
  sortEdges(count(sources), [&](int edge) {
    return WeightedEdge{sources[edge], targets[edge], weights[edge]};
  });
  sumRepeats();
}

void WeightedGraph::sumRepeats() {
  std::vector<int> slotOf(nodeCount(), -1);
  int kept = 0;
  for (int node = 0, slot = 0; node < nodeCount(); ++node) {
    const int first = firstOf_[node];
    for (const int end = firstOf_[node + 1]; slot < end; ++slot) {
      const Neighbour next = neighbours_[slot];
      if (slotOf[next.node] >= first) {
        neighbours_[slotOf[next.node]].weight += next.weight;
      } else {
        slotOf[next.node] = kept;
        neighbours_[kept++] = next;
      }
    }
    firstOf_[node + 1] = kept;
  }
  neighbours_.resize(kept);
}

double WeightedGraph::totalStrength() const {
  return std::accumulate(strengths_.begin(), strengths_.end(), 0.0);
}

WeightedGraph WeightedGraph::contracted(const Partition& sets) const {
  WeightedGraph result(sets.setCount);
  const Csr<int> members = sets.members();
  // Left unset, so that only the part that is used costs anything.
  const std::unique_ptr<Neighbour[]> ties(new Neighbour[neighbours_.size()]);
  std::vector<int> slotOf(sets.setCount, -1);
  int size = 0;
  for (const int node : members.items()) {
    const int set = sets.setOf[node];
    const int first = result.firstOf_[set];
    result.strengths_[set] += strengths_[node];
    for (const auto& [neighbour, weight] : neighbours(node)) {
      const int other = sets.setOf[neighbour];
      if (other == set || other < 0) continue;
      if (slotOf[other] >= first) {
        ties[slotOf[other]].weight += weight;
      } else {
        slotOf[other] = size;
        ties[size++] = {other, weight};
      }
    }
    result.firstOf_[set + 1] = size;
  }
  result.neighbours_ = std::vector<Neighbour>(ties.get(), ties.get() + size);
  result.edgeCount_ = result.tieCount();
  return result;
}

WeightedGraph WeightedGraph::induced(const std::vector<int>& nodes, bool keepWeights) const {
  int degrees = 0;
  for (const int node : nodes) {
    require(node >= 0 && node < nodeCount(), Fault::UnknownNode);
    degrees += degree(node);
  }
  subgraphIndexOf_.resize(nodeCount(), -1);
  for (int index = 0; index < count(nodes); ++index) subgraphIndexOf_[nodes[index]] = index;
  // Left unset, as in `contracted`.
  const std::unique_ptr<WeightedEdge[]> ties(new WeightedEdge[degrees]);
  int size = 0;
  for (int index = 0; index < count(nodes); ++index) {
    for (const auto [other, weight] : neighbours(nodes[index])) {
      // Each is written, and kept only if it belongs. A branch here could not be predicted.
      ties[size] = {index, subgraphIndexOf_[other], keepWeights ? weight : 1};
      size += int{other > nodes[index]} & int{subgraphIndexOf_[other] >= 0};
    }
  }
  for (const int node : nodes) subgraphIndexOf_[node] = -1;
  WeightedGraph result(count(nodes));
  result.sortEdges(size, [&](int edge) { return ties[edge]; });
  return result;
}

Partition WeightedGraph::components() const { return components(std::vector<int>(nodeCount())); }

Partition WeightedGraph::components(const std::vector<int>& labels) const {
  return Partition(connectedComponents(nodeCount(), [&](int node, auto visit) {
    for (const Neighbour& next : neighbours(node)) {
      if (labels[next.node] == labels[node]) visit(next.node);
    }
  }));
}

}  // namespace chordlink
