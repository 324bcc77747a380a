#pragma once

#include <optional>
#include <vector>

#include "core/chains/transfers.hpp"

namespace chordlink::chains {

struct TripOptions {
  /** A node that every trip must pass, or -1. */
  int through = -1;
  int maxSteps = 6;
  int maxTrips = 50;
  /** The number of edges that may be tried. */
  double maxWork = 3e7;
};

/**
 * Finds the heaviest round trips, in short steps: chains that end where they began, and pass no node twice. A
 * trip is as heavy as its lightest edge. Edges that weigh nothing or less are in none.
 */
class RoundTrips {
 public:
  RoundTrips(Transfers transfers, const TripOptions& options);
  RoundTrips(const RoundTrips&) = delete;
  RoundTrips& operator=(const RoundTrips&) = delete;

  /** Gives the share of the allowed work that is done, which is 1 only at the end. */
  double advance();

  /** The edges of each trip in order, the heaviest trip first. */
  [[nodiscard]] const std::vector<std::vector<int>>& trips() const { return trips_; }
  /** Whether the work ran out. Trips that are lighter than those found may then be missing. */
  [[nodiscard]] bool isCutShort() const { return work_ > options_.maxWork; }

 private:
  void beginRound();
  void extend();
  void record();
  [[nodiscard]] double weightOf(const std::vector<int>& trip) const;

  Transfers transfers_;
  TripOptions options_;
  /** The edges that can be in a trip, the heaviest first. A round searches among the first `taken_`. */
  std::vector<int> edges_;
  int taken_ = 0;
  int next_ = 0;
  std::optional<Departures> departures_;
  /** By edge, its place in `edges_`. Trips of edges before `searched_` were found in an earlier round. */
  std::vector<int> ranks_;
  int searched_ = 0;
  std::vector<int> chain_;
  std::vector<std::vector<int>> trips_;
  double work_ = 0;
};

}  // namespace chordlink::chains
