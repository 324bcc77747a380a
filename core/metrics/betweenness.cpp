#include "core/metrics/betweenness.hpp"

#include <algorithm>

#include "core/random.hpp"

namespace chordlink::metrics {
namespace {

/** Nodes and arcs visited in one step: a few milliseconds. */
constexpr int kStepWork = 500'000;

/** The first of the nodes that are linked to this one and to the same others, itself included. */
int firstTwin(const Csr<int>& next, int node, std::vector<int>& markedBy) {
  markedBy[node] = node;
  for (const int other : next[node]) markedBy[other] = node;
  const auto isMarked = [&](int other) { return markedBy[other] == node; };
  int first = node;
  for (const int other : next[node]) {
    const std::span<const int> beyond = next[other];
    if (other < first && beyond.size() == next[node].size() &&
        std::all_of(beyond.begin(), beyond.end(), isMarked))
      first = other;
  }
  return first;
}

}  // namespace

Betweenness::Betweenness(const Edges& edges, int samples)
    : next_(edges.neighbours(!edges.directed)),
      searches_(edges.nodeCount),
      leaves_(edges.nodeCount),
      values_(edges.nodeCount),
      numberOf_(edges.nodeCount, edges.nodeCount),
      found_(edges.nodeCount + 1),
      steps_(next_.items().size() + 1),
      paths_(edges.nodeCount),
      onward_(edges.nodeCount) {
  const int nodeCount = edges.nodeCount;
  if (nodeCount < 3) return;
  samples = std::clamp(samples, 1, nodeCount);
  scale_ = nodeCount / (samples * (nodeCount - 1.0) * (nodeCount - 2.0));
  std::vector<int> starts(nodeCount);
  std::iota(starts.begin(), starts.end(), 0);
  Random(1).shuffle(starts);
  std::vector<int> markedBy(nodeCount, -1);
  for (int i = 0; i < samples; ++i) {
    const int start = starts[i];
    // Without direction, one search serves several starts. A leaf's paths are its neighbour's with one step
    // more, and twins, such as the authors of one paper, have the same paths.
    if (edges.directed) {
      ++searches_[start];
    } else if (count(next_[start]) == 1) {
      ++searches_[next_[start][0]];
      ++leaves_[next_[start][0]];
    } else {
      ++searches_[firstTwin(next_, start, markedBy)];
    }
  }
}

double Betweenness::advance() {
  for (int work = 0; work < kStepWork && searched_ < count(values_); ++searched_) {
    if (searches_[searched_] > 0) work += addPathsFrom(searched_);
  }
  return searched_ < count(values_) ? searched_ / static_cast<double>(values_.size()) : 1;
}

int Betweenness::addPathsFrom(int start) {
  const int unseen = count(values_);
  int foundCount = 1;
  int stepCount = 0;
  int work = 0;
  found_[0] = start;
  numberOf_[start] = 0;
  // The search has no branches on what it finds, since a processor would guess half of them wrong. It writes
  // every entry, and counts only those that are to stay.
  for (int from = 0, levelEnd = 1; from < foundCount; ++from) {
    if (from == levelEnd) levelEnd = foundCount;
    const std::span<const int> nodes = next_[found_[from]];
    work += 1 + count(nodes);
    for (const int node : nodes) {
      const int known = numberOf_[node];
      const int to = std::min(known, foundCount);
      numberOf_[node] = to;
      found_[foundCount] = node;
      foundCount += static_cast<int>(known == unseen);
      steps_[stepCount] = {from, to};
      stepCount += static_cast<int>(to >= levelEnd);
    }
  }

  paths_[0] = 1;
  for (int i = 0; i < stepCount; ++i) paths_[steps_[i].to] += paths_[steps_[i].from];
  // Brandes' dependency, plus 1, over the number of paths. In this form it simply adds up along the steps.
  for (int i = 0; i < foundCount; ++i) onward_[i] = 1 / paths_[i];
  for (int i = stepCount - 1; i >= 0; --i) onward_[steps_[i].from] += onward_[steps_[i].to];

  const double scale = scale_ * searches_[start];
  for (int i = 1; i < foundCount; ++i) values_[found_[i]] += scale * paths_[i] * (onward_[i] - 1 / paths_[i]);
  values_[start] += scale_ * leaves_[start] * (foundCount - 2);
  for (int i = 0; i < foundCount; ++i) {
    numberOf_[found_[i]] = unseen;
    paths_[i] = 0;
  }
  return work;
}

}  // namespace chordlink::metrics
