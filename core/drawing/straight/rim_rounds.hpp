#pragma once

#include <vector>

#include "core/drawing/straight/rims.hpp"
#include "core/rim/parcels.hpp"

namespace chordlink {

/**
 * Solves all the chord diagrams of a new drawing with straight links. A diagram depends on the far ports of
 * its links, so they go in rounds within which no two are linked. Those of one round can then be solved in
 * any order, or on another thread, with the same result.
 */
class RimRounds {
 public:
  /** With a `roundSize` of 1 they go in the order of their ids. */
  RimRounds(const State& state, Effort effort, int roundSize);

  /** Solves a diagram, unless the round's others are all lent. Gives the share done. */
  double advance(State& state);

  /** Gives a part of a round that has not begun, for `solveParcel`. It is empty at any other time. */
  Parcel lend(const State& state);
  /** Whether nothing can go on before `takeBack`. */
  [[nodiscard]] bool isWaiting() const { return round_.empty() && !lent_.empty(); }
  void takeBack(State& state, const Parcel& solutions);

 private:
  /** Says whether there was none under way. */
  bool beginRound(const State& state);

  Effort effort_;
  int roundSize_;
  int total_;
  /** Those of later rounds, and those of this one that are still to be solved here. */
  std::vector<int> later_;
  std::vector<PosedRim> round_;
  std::vector<PosedRim> lent_;
};

}  // namespace chordlink
