#include "core/communities/weighted_graph.hpp"

#include <numeric>
#include <utility>

#include "core/error.hpp"

namespace chordlink {

std::vector<int> sequence(int length) {
  std::vector<int> items(length);
  std::iota(items.begin(), items.end(), 0);
  return items;
}

Partition::Partition(std::vector<int> labels) : setOf(std::move(labels)) {
  std::vector<int> numberOf(setOf.size(), -1);
  for (int& label : setOf) {
    if (label < 0) continue;
    require(label < count(setOf), Fault::UnknownCluster);
    if (numberOf[label] < 0) numberOf[label] = setCount++;
    label = numberOf[label];
  }
}

std::vector<int> sortedBySet(const Partition& sets) {
  std::vector<int> next(sets.setCount + 1);
  for (const int set : sets.setOf) {
    if (set >= 0) ++next[set + 1];
  }
  std::partial_sum(next.begin(), next.end(), next.begin());
  std::vector<int> nodes(next.back());
  for (int node = 0; node < count(sets.setOf); ++node) {
    if (sets.setOf[node] >= 0) nodes[next[sets.setOf[node]]++] = node;
  }
  return nodes;
}

WeightedGraph::WeightedGraph(int nodeCount, const std::vector<int>& sources, const std::vector<int>& targets,
                             const std::vector<double>& weights)
    : first_(nodeCount + 1), neighbours_(2 * sources.size()), strengths_(nodeCount) {
  require(targets.size() == sources.size() && weights.size() == sources.size(), Fault::UnknownNode);
  for (int edge = 0; edge < count(sources); ++edge) {
    for (const int end : {sources[edge], targets[edge]}) {
      require(end >= 0 && end < nodeCount, Fault::UnknownNode);
      ++first_[end + 1];
      strengths_[end] += weights[edge];
    }
  }
  std::partial_sum(first_.begin(), first_.end(), first_.begin());
  std::vector<int> next = first_;
  for (int edge = 0; edge < count(sources); ++edge) {
    neighbours_[next[sources[edge]]++] = {targets[edge], weights[edge]};
    neighbours_[next[targets[edge]]++] = {sources[edge], weights[edge]};
  }
  *this = contracted(Partition(sequence(nodeCount)));
}

double WeightedGraph::totalStrength() const {
  return std::accumulate(strengths_.begin(), strengths_.end(), 0.0);
}

WeightedGraph WeightedGraph::contracted(const Partition& sets) const {
  WeightedGraph result;
  result.first_.resize(sets.setCount + 1);
  result.strengths_.resize(sets.setCount);
  std::vector<int> slotOf(sets.setCount, -1);
  for (const int node : sortedBySet(sets)) {
    const int set = sets.setOf[node];
    result.strengths_[set] += strengths_[node];
    for (const auto& [neighbour, weight] : around(node)) {
      const int other = sets.setOf[neighbour];
      if (other == set || other < 0) continue;
      if (slotOf[other] < result.first_[set]) {
        slotOf[other] = count(result.neighbours_);
        result.neighbours_.push_back({other, 0});
      }
      result.neighbours_[slotOf[other]].weight += weight;
    }
    result.first_[set + 1] = count(result.neighbours_);
  }
  return result;
}

Partition WeightedGraph::components(const std::vector<int>& labels) const {
  std::vector<int> rootOf(nodeCount(), -1);
  std::vector<int> stack;
  for (int root = 0; root < nodeCount(); ++root) {
    if (rootOf[root] >= 0) continue;
    rootOf[root] = root;
    stack.push_back(root);
    while (!stack.empty()) {
      const int node = stack.back();
      stack.pop_back();
      for (const Neighbour& next : around(node)) {
        if (rootOf[next.node] >= 0 || labels[next.node] != labels[root]) continue;
        rootOf[next.node] = root;
        stack.push_back(next.node);
      }
    }
  }
  return Partition(std::move(rootOf));
}

}  // namespace chordlink
