#include "core/network.hpp"

#include <algorithm>

#include "core/error.hpp"

namespace chordlink {
namespace {

/** For each edge, the first edge between the same two nodes. Linear, by bucketing on the lower end. */
std::vector<int> firstParallelEdges(int nodeCount, const std::vector<int>& sources,
                                    const std::vector<int>& targets) {
  const Csr<int> byLowerEnd(nodeCount, [&](auto add) {
    for (int edge = 0; edge < count(sources); ++edge) add(std::min(sources[edge], targets[edge]), edge);
  });
  std::vector<int> first(sources.size());
  std::vector<int> seenFrom(nodeCount, -1);
  std::vector<int> seenEdge(nodeCount);
  for (int lower = 0; lower < nodeCount; ++lower) {
    for (const int edge : byLowerEnd[lower]) {
      const int upper = std::max(sources[edge], targets[edge]);
      if (seenFrom[upper] != lower) seenEdge[upper] = edge;
      seenFrom[upper] = lower;
      first[edge] = seenEdge[upper];
    }
  }
  return first;
}

}  // namespace

Network::Network(int nodeCount, const std::vector<int>& sources, const std::vector<int>& targets) {
  const auto isNode = [&](int node) { return node >= 0 && node < nodeCount; };
  require(sources.size() == targets.size() && std::all_of(sources.begin(), sources.end(), isNode) &&
              std::all_of(targets.begin(), targets.end(), isNode),
          Fault::UnknownNode);

  tieOfEdge_ = firstParallelEdges(nodeCount, sources, targets);
  ties_.reserve(sources.size());
  for (int edge = 0; edge < count(sources); ++edge) {
    const int first = tieOfEdge_[edge];
    tieOfEdge_[edge] = first == edge ? count(ties_) : tieOfEdge_[first];
    if (first == edge) ties_.push_back({sources[edge], targets[edge]});
    Tie& tie = ties_[tieOfEdge_[edge]];
    if (tie.source != sources[edge]) tie.isMutual = true;
  }

  tiesByNode_ = Csr<int>(nodeCount, [&](auto add) {
    for (int index = 0; index < count(ties_); ++index) {
      const Tie& tie = ties_[index];
      add(tie.source, index);
      if (tie.target != tie.source) add(tie.target, index);
    }
  });
}

Csr<int> Network::edgesByTie() const {
  return {count(ties_), [&](auto add) {
            for (int edge = 0; edge < count(tieOfEdge_); ++edge) add(tieOfEdge_[edge], edge);
          }};
}

}  // namespace chordlink
