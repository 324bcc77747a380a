#pragma once

#include <array>
#include <vector>

#include "core/rim/phases/merging.hpp"

namespace chordlink::rim {

/**
 * Estimates how far an order's arcs fall short of the lengths they need, without working out their angles.
 */
class SpacePenalty {
 public:
  SpacePenalty(const RimProblem& problem, const std::vector<Slot>& slots);

  /** In units of one extra arc. 0 if every run can have a fair length with no port sliding. */
  double of(const std::vector<Copy>& copies, const std::vector<Run>& runs) const;

 private:
  /**
   * One value for each of three scenarios, which the sweep follows together: minimum lengths with ports that
   * slide, minimum lengths with exact ports, and fair lengths with exact ports.
   */
  using PerScenario = std::array<float, 3>;

  /** For each slot, over two laps: the latest start and the earliest end of the run that holds it. */
  std::vector<PerScenario> latestStart_;
  std::vector<PerScenario> earliestEnd_;
  double chordEnds_;
  double squeezeWeight_;
};

}  // namespace chordlink::rim
