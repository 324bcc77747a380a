#pragma once

#include <array>
#include <vector>

#include "core/rim/merging.hpp"

namespace chordlink::rim {

/** Prices an order's lack of room in one sweep, without working out its angles. */
class Strain {
 public:
  Strain(const RimProblem& problem, const std::vector<Slot>& slots);

  /** In units of one extra arc. 0 if every run can have a fair length with no port sliding. */
  double of(const std::vector<Copy>& copies, const std::vector<Run>& runs) const;

 private:
  /** Three questions are asked side by side: least lengths with sliding, least lengths without, fair lengths.
   */
  using Lanes = std::array<float, 3>;

  /** For each slot, over two laps: the latest start and the earliest end of the run that holds it. */
  std::vector<Lanes> latestStart_;
  std::vector<Lanes> earliestEnd_;
  double chordEnds_;
};

}  // namespace chordlink::rim
