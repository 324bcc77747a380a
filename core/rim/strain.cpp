#include "core/rim/strain.hpp"

#include "core/count.hpp"
#include "core/rim/room.hpp"

namespace chordlink::rim {
namespace {

/** An arc is comfortable with this part of the length that its weight would earn on a free rim. */
constexpr double kFairPart = 0.5;

/** Steep at first, to avoid any cramp; then flat, so that a hopeless rim does not give up all else for it. */
double crampPrice(double degrees) { return 4 * (std::sqrt(degrees) + std::min(1.0, 10 * degrees)); }

double slidePrice(double degrees) { return 0.03 * degrees; }

/** A slight squeeze goes unnoticed, but a diagram pressed into one corner is unreadable. */
double squeezePrice(double degrees) { return (0.02 + 0.001 * degrees) * degrees; }

}  // namespace

Strain::Strain(const RimProblem& problem, const std::vector<Slot>& slots)
    : chordEnds_(2.0 * count(problem.edges)) {
  const auto lanes = [](double sliding, double exact) {
    return Lanes{static_cast<float>(sliding), static_cast<float>(exact), static_cast<float>(exact)};
  };
  for (const double lap : {0.0, kTau}) {
    for (const Slot& slot : slots) {
      latestStart_.push_back(lanes(slot.high + lap, slot.restHigh() + lap - kPortMargin));
      earliestEnd_.push_back(lanes(slot.low + lap, slot.restLow() + lap + kPortMargin));
    }
  }
}

// Packs the runs as early as their ports allow, and adds up by how much each then starts too late. The first
// lap only finds where the second begins.
double Strain::of(const std::vector<Copy>& copies, const std::vector<Run>& runs) const {
  if (latestStart_.empty()) return 0;
  const double fairShare = kFairPart * kTau / (chordEnds_ + count(runs) * arcWeight(0));
  // What no order could provide is not asked for.
  const double scale = std::min(1.0, kTau / (0.5 * kDegree * chordEnds_ + count(runs) * kLeastGap));
  const auto gapThatMayGo = static_cast<float>(scale * kLeastGap * 2 / 3);
  Lanes reached{-1e3F, -1e3F, -1e3F};
  Lanes missing{};
  for (int lap = 0; lap < 2; ++lap) {
    missing = {};
    for (const Run& run : runs) {
      const auto least = static_cast<float>(scale * (leastLength(run.ends) + kLeastGap));
      const Lanes lengths{least - gapThatMayGo, least, static_cast<float>(fairShare * arcWeight(run.ends))};
      const int slot = copies[run.first].slot;
      for (int lane = 0; lane < 3; ++lane) {
        if (slot < 0) {
          reached[lane] += lengths[lane];
          continue;
        }
        const float start = std::min(reached[lane], latestStart_[slot][lane]);
        missing[lane] += reached[lane] - start;
        reached[lane] = std::max(start + lengths[lane], earliestEnd_[slot + run.size - 1][lane]);
      }
    }
    for (float& angle : reached) angle -= static_cast<float>(kTau);
  }
  return crampPrice(missing[0] / kDegree) + slidePrice(missing[1] / kDegree) +
         squeezePrice(missing[2] / kDegree);
}

}  // namespace chordlink::rim
