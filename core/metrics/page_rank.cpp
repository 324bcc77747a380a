#include "core/metrics/page_rank.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "core/metrics/counts.hpp"

namespace chordlink::metrics {
namespace {

constexpr double kDamping = 0.85;
/** The sum of a round's changes at which the ranks count as settled. */
constexpr double kTolerance = 1e-12;
/** Each round shrinks the change by the damping at least, so this many reach the tolerance. */
constexpr int kMaxRounds = 180;

}  // namespace

PageRank::PageRank(Edges edges) : edges_(std::move(edges)), ranks_(edges_.nodeCount) {
  for (double& weight : edges_.weights) weight = std::max(weight, 0.0);
  outWeights_ = strengths(edges_, Way::Out);
  for (double& rank : ranks_) rank = 1.0 / edges_.nodeCount;
}

double PageRank::advance() {
  const int nodeCount = edges_.nodeCount;
  std::vector<double> received(nodeCount);
  edges_.forEachArc(!edges_.directed, [&](int from, int to, double weight) {
    if (weight > 0) received[to] += ranks_[from] * (weight / outWeights_[from]);
  });
  double stuck = 0;
  for (int node = 0; node < nodeCount; ++node) stuck += outWeights_[node] > 0 ? 0 : ranks_[node];
  double change = 0;
  for (int node = 0; node < nodeCount; ++node) {
    const double rank = (1 - kDamping + kDamping * stuck) / nodeCount + kDamping * received[node];
    change += std::abs(rank - std::exchange(ranks_[node], rank));
  }
  return change < kTolerance ? 1 : std::min(1.0, ++rounds_ / double{kMaxRounds});
}

}  // namespace chordlink::metrics
