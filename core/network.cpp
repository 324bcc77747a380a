#include "core/network.hpp"

#include <algorithm>
#include <numeric>

#include "core/error.hpp"

namespace chordlink {
namespace {

/** For each edge, the first edge between the same two nodes. Linear, by bucketing on the lower end. */
std::vector<int> firstParallelEdges(int nodeCount, const std::vector<int>& sources,
                                    const std::vector<int>& targets) {
  std::vector<int> head(nodeCount, -1);
  std::vector<int> next(sources.size());
  for (int edge = count(sources) - 1; edge >= 0; --edge) {
    const int lower = std::min(sources[edge], targets[edge]);
    next[edge] = head[lower];
    head[lower] = edge;
  }
  std::vector<int> first(sources.size());
  std::vector<int> seenFrom(nodeCount, -1);
  std::vector<int> seenEdge(nodeCount);
  for (int lower = 0; lower < nodeCount; ++lower) {
    for (int edge = head[lower]; edge >= 0; edge = next[edge]) {
      const int upper = std::max(sources[edge], targets[edge]);
      if (seenFrom[upper] != lower) seenEdge[upper] = edge;
      seenFrom[upper] = lower;
      first[edge] = seenEdge[upper];
    }
  }
  return first;
}

}  // namespace

Network::Network(int nodeCount, const std::vector<int>& sources, const std::vector<int>& targets)
    : tieOfEdge_(sources.size()), firstTie_(nodeCount + 1) {
  const auto isNode = [&](int node) { return node >= 0 && node < nodeCount; };
  require(sources.size() == targets.size() && std::all_of(sources.begin(), sources.end(), isNode) &&
              std::all_of(targets.begin(), targets.end(), isNode),
          Fault::UnknownNode);

  const std::vector<int> first = firstParallelEdges(nodeCount, sources, targets);
  for (int edge = 0; edge < count(sources); ++edge) {
    tieOfEdge_[edge] = first[edge] == edge ? count(ties_) : tieOfEdge_[first[edge]];
    if (first[edge] == edge) ties_.push_back({sources[edge], targets[edge]});
  }

  for (const Tie& tie : ties_) {
    ++firstTie_[tie.source + 1];
    if (tie.target != tie.source) ++firstTie_[tie.target + 1];
  }
  std::partial_sum(firstTie_.begin(), firstTie_.end(), firstTie_.begin());
  incident_.resize(firstTie_.back());
  std::vector<int> cursor = firstTie_;
  for (int index = 0; index < count(ties_); ++index) {
    const Tie& tie = ties_[index];
    incident_[cursor[tie.source]++] = index;
    if (tie.target != tie.source) incident_[cursor[tie.target]++] = index;
  }
}

}  // namespace chordlink
