#include "core/drawing/straight/rim_rounds.hpp"

namespace chordlink {
namespace {

/** The lender also poses every problem and places every solution, which is a third as much work as solving.
 */
constexpr double kLentShare = 0.55;

bool canLend(const State& state, const PosedRim& rim) {
  const Cluster& cluster = state.clusters[rim.cluster];
  return cluster.solver == Solver::Refined && cluster.annexes && cluster.rim.arcs.empty();
}

}  // namespace

RimRounds::RimRounds(const State& state, Effort effort, int roundSize)
    : effort_(effort), roundSize_(roundSize) {
  for (int id = 0; id < state.clusters.size(); ++id) {
    if (state.clusters[id].exists() && state.clusters[id].view == View::Chord) later_.push_back(id);
  }
  total_ = count(later_);
}

bool RimRounds::beginRound(const State& state) {
  if (!round_.empty() || !lent_.empty()) return false;
  // By id plus 1, so that a free node's kNoCluster has a place too.
  std::vector<bool> isLinked(state.clusters.size() + 1);
  int kept = 0;
  for (const int id : later_) {
    if (count(round_) == roundSize_ || isLinked[id + 1]) {
      later_[kept++] = id;
      continue;
    }
    round_.push_back({id, state.outerEnds(id), {}});
    for (const TieEnd end : round_.back().ends)
      isLinked[state.nodes[state.nodeAt(end.opposite())].cluster + 1] = true;
  }
  later_.resize(kept);
  return true;
}

double RimRounds::advance(State& state) {
  beginRound(state);
  if (!round_.empty()) {
    solveRim(state, round_.back(), effort_);
    round_.pop_back();
  }
  return 1 - (count(later_) + count(round_) + count(lent_)) / std::max(1.0, 1.0 * total_);
}

Parcel RimRounds::lend(const State& state) {
  Parcel parcel;
  if (!beginRound(state)) return parcel;
  for (auto left = static_cast<int>(kLentShare * count(round_)); left > 0 && canLend(state, round_.back());
       --left) {
    poseRim(state, round_.back());
    packProblem(parcel, round_.back().problem, effort_);
    lent_.push_back(std::move(round_.back()));
    round_.pop_back();
  }
  return parcel;
}

void RimRounds::takeBack(State& state, const Parcel& solutions) {
  std::span<const std::uint8_t> rest = solutions;
  for (const PosedRim& rim : lent_) placeRim(state, rim, unpackSolution(rest), effort_);
  lent_.clear();
}

}  // namespace chordlink
