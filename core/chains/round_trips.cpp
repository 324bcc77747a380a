// There may be astronomically many cycles, but the heaviest use only heavy edges. So each round searches
// depth first among twice as many of the heaviest edges, until enough trips are known. No trip of a later
// round could be heavier than those.
#include "core/chains/round_trips.hpp"

#include <algorithm>
#include <limits>

#include "core/ranking.hpp"

namespace chordlink::chains {
namespace {

constexpr int kFirstRound = 64;
/** A few milliseconds. */
constexpr double kWorkPerStep = 2e5;

/** By node, the fewest steps to it from a start, time aside. `limit` stands for that many or more. */
std::vector<int> stepsFrom(int start, const Transfers& transfers, bool isBackwards, int limit) {
  const std::vector<int>& from = isBackwards ? transfers.targets : transfers.sources;
  const std::vector<int>& to = isBackwards ? transfers.sources : transfers.targets;
  std::vector<int> steps(transfers.nodeCount, limit);
  steps[start] = 0;
  for (int pass = 1; pass < limit; ++pass) {
    for (int edge = 0; edge < count(from); ++edge)
      steps[to[edge]] = std::min(steps[to[edge]], steps[from[edge]] + 1);
  }
  return steps;
}

}  // namespace

RoundTrips::RoundTrips(Transfers transfers, const TripOptions& options)
    : transfers_(std::move(transfers)), options_(options), ranks_(transfers_.sources.size()) {
  std::vector<int> out(transfers_.nodeCount);
  std::vector<int> back = out;
  if (options.through >= 0) {
    out = stepsFrom(options.through, transfers_, false, options.maxSteps);
    back = stepsFrom(options.through, transfers_, true, options.maxSteps);
  }
  for (const int edge : ranking(count(ranks_), [&](int each) { return -transfers_.weights[each]; })) {
    const int source = transfers_.sources[edge];
    const int target = transfers_.targets[edge];
    if (transfers_.weights[edge] <= 0 || source == target || out[source] + back[target] >= options.maxSteps)
      continue;
    ranks_[edge] = count(edges_);
    edges_.push_back(edge);
  }
}

double RoundTrips::advance() {
  for (const double pause = work_ + kWorkPerStep; work_ < pause && !isCutShort();) {
    if (next_ == taken_) {
      if (taken_ == count(edges_) || count(trips_) == options_.maxTrips) return 1;
      beginRound();
    }
    chain_ = {edges_[next_++]};
    ++work_;
    extend();
  }
  return isCutShort() ? 1 : work_ / (options_.maxWork + 1);
}

void RoundTrips::beginRound() {
  searched_ = taken_;
  taken_ = std::min(count(edges_), std::max(kFirstRound, 2 * taken_));
  next_ = 0;
  departures_.emplace(transfers_, std::vector<int>(edges_.begin(), edges_.begin() + taken_));
}

// The depth is at most `maxSteps`.
void RoundTrips::extend() {  // NOLINT(misc-no-recursion)
  if (!departures_) return;
  const int start = transfers_.sources[chain_.front()];
  for (const int edge : departures_->after(chain_.back())) {
    if (++work_ > options_.maxWork) return;
    const int target = transfers_.targets[edge];
    const auto leavesTarget = [&](int step) { return transfers_.sources[step] == target; };
    const bool goesOn =
        count(chain_) + 1 < options_.maxSteps && std::none_of(chain_.begin(), chain_.end(), leavesTarget);
    if (target != start && !goesOn) continue;
    chain_.push_back(edge);
    if (target == start) {
      record();
    } else {
      extend();
    }
    chain_.pop_back();
  }
}

void RoundTrips::record() {
  const auto isNew = [&](int edge) { return ranks_[edge] >= searched_; };
  const auto passes = [&](int edge) { return transfers_.sources[edge] == options_.through; };
  // A trip that takes no time could begin at any of its edges.
  const bool isTurned = transfers_.times[chain_.front()] == transfers_.times[chain_.back()] &&
                        std::min_element(chain_.begin(), chain_.end()) != chain_.begin();
  if (isTurned || std::none_of(chain_.begin(), chain_.end(), isNew)) return;
  if (options_.through >= 0 && std::none_of(chain_.begin(), chain_.end(), passes)) return;
  const double weight = weightOf(chain_);
  const auto place = std::partition_point(trips_.begin(), trips_.end(), [&](const std::vector<int>& trip) {
    return weightOf(trip) > weight || (weightOf(trip) == weight && trip.size() <= chain_.size());
  });
  if (place - trips_.begin() >= options_.maxTrips) return;
  trips_.insert(place, chain_);
  if (count(trips_) > options_.maxTrips) trips_.pop_back();
}

double RoundTrips::weightOf(const std::vector<int>& trip) const {
  double least = std::numeric_limits<double>::infinity();
  for (const int edge : trip) least = std::min(least, transfers_.weights[edge]);
  return least;
}

}  // namespace chordlink::chains
