#include "core/drawing/drawing_builder.hpp"

#include <algorithm>

#include "core/drawing/edits/membership.hpp"
#include "core/drawing/routed/fans.hpp"
#include "core/drawing/routed/ports.hpp"
#include "core/drawing/straight/links.hpp"
#include "core/drawing/straight/rims.hpp"
#include "core/error.hpp"

namespace chordlink {
namespace {

/**
 * A picture with more clusters than this gives each only a quick search: more crossings, less delay. By
 * trial.
 */
constexpr int kMaxFullSolves = 150;
/** The diagrams of one round: a few hundredths of a second, against which a message costs little. */
constexpr int kRoundSize = 128;
/**
 * The links aimed in one call of `advance`. It decides how often the caller can pause, and not the result.
 */
constexpr int kTiesPerSlice = 5000;

/** The distance between nodes if they were spread evenly over their bounding box. */
double evenSpacing(const std::vector<Point>& positions) {
  if (positions.empty()) return 0;
  Point low = positions[0];
  Point high = low;
  for (const Point at : positions) {
    low = {std::min(low.x, at.x), std::min(low.y, at.y)};
    high = {std::max(high.x, at.x), std::max(high.y, at.y)};
  }
  return std::max(high.x - low.x, high.y - low.y) / std::sqrt(count(positions));
}

}  // namespace

double typicalLength(const Network& network, const std::vector<Point>& positions) {
  require(count(positions) == network.nodeCount(), Fault::BadPosition);
  std::vector<double> lengths;
  for (const Tie& tie : network.ties()) {
    const double span = distance(positions[tie.source], positions[tie.target]);
    if (span > 0) lengths.push_back(span);
  }
  double typical = evenSpacing(positions);
  if (!lengths.empty()) {
    const auto middle = lengths.begin() + count(lengths) / 2;
    std::nth_element(lengths.begin(), middle, lengths.end());
    typical = std::min(typical, *middle);
  }
  return typical > 0 ? typical : kLayoutUnit;
}

DrawingBuilder::DrawingBuilder(const Network& network, const std::vector<Point>& positions, double unit)
    : state_(network) {
  require(count(positions) == network.nodeCount() && std::all_of(positions.begin(), positions.end(), isPlace),
          Fault::BadPosition);
  for (int node = 0; node < count(positions); ++node) state_.nodes.edit(node).at = positions[node];
  state_.setUnit(unit);
}

void DrawingBuilder::addCluster(int id, Cluster cluster) {
  require(id >= 0 && id < state_.clusterIdLimit(), Fault::UnknownCluster);
  require(count(cluster.members) >= 2, Fault::TooFewMembers);
  require(isDisc(cluster.disc), Fault::BadCircle);
  state_.clusters.growTo(id + 1);
  require(!state_.clusters[id].exists(), Fault::UnknownCluster);
  if (count(cluster.members) > kMaxOpenMembers) cluster.view = View::Collapsed;
  if (cluster.view != View::Chord) cluster.rim = {};
  state_.clusters.edit(id) = std::move(cluster);
  for (const int member : state_.clusters[id].members) {
    require(member >= 0 && member < state_.nodes.size(), Fault::UnknownNode);
    require(state_.nodes[member].cluster == kNoCluster, Fault::NodeInCluster);
    state_.nodes.edit(member).cluster = id;
    pullInside(state_, member);
  }
  if (state_.clusters[id].view == View::Matrix) orderMatrix(state_, id);
  ++clusterCount_;
}

void DrawingBuilder::route(const std::vector<int>& leaves) {
  isLeaf_.resize(state_.nodes.size());
  for (const int leaf : leaves) {
    require(state_.network().hasNode(leaf) && state_.nodes[leaf].cluster == kNoCluster, Fault::UnknownNode);
    isLeaf_[leaf] = true;
  }
  beginRouting(state_);
}

/** Nothing is committed, so that to the router every node and cluster is newly touched. */
double DrawingBuilder::advanceRouted() {
  if (nextCluster_ == state_.clusters.size()) {
    if (!rerouting_) rerouting_.emplace(state_, Effort::Full);
    return 0.25 + 0.75 * rerouting_->advance();
  }
  const int id = nextCluster_++;
  if (state_.clusters[id].exists() && state_.clusters[id].view == View::Chord) {
    solveWholeRim(state_, id, clusterCount_ <= kMaxFullWholeRims ? Effort::Full : Effort::Quick, isLeaf_);
    fanOutLeaves(state_, id, isLeaf_);
  }
  return 0.25 * nextCluster_ / state_.clusters.size();
}

double DrawingBuilder::advance() {
  if (state_.isRouted()) return advanceRouted();
  const int tieCount = clusterCount_ > 0 ? state_.links.size() : 0;
  if (tieCount > 0 && state_.links.allocate(10 * kTiesPerSlice)) return 0;
  double share = 0;
  if (rounds_) {
    share = rounds_->advance(state_);
  } else if (nextTie_ == tieCount) {
    rounds_.emplace(state_, effortFor(clusterCount_, kMaxFullSolves),
                    clusterCount_ > kMaxFullSolves ? kRoundSize : 1);
  }
  for (const int last = std::min(tieCount, nextTie_ + kTiesPerSlice); nextTie_ < last; ++nextTie_) {
    if (!state_.isLink(nextTie_)) continue;
    for (const TieEnd end : {TieEnd{nextTie_, 0}, TieEnd{nextTie_, 1}}) {
      if (state_.clusterAt(end) != nullptr) anchorAtMember(state_, end);
    }
    aimLink(state_, nextTie_);
  }
  state_.commit();
  return share;
}

Parcel DrawingBuilder::lend() { return rounds_ ? rounds_->lend(state_) : Parcel{}; }

void DrawingBuilder::takeBack(const Parcel& solutions) {
  if (rounds_) rounds_->takeBack(state_, solutions);
}

}  // namespace chordlink
